#include "engine/control/memory_forecast.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "engine/runtime/voices.hpp"
#include "nodes/kernel/instruction_set.hpp"

namespace telar {
namespace {

constexpr double kMegabyte = 1 << 20;

/// A sum that knows its largest term.
struct Tally {
  void add(const Vertex& vertex, double bytes) {
    total += bytes;
    if (bytes > largest) culprit = &vertex;
    largest = std::max(largest, bytes);
  }

  double total = 0;
  double largest = 0;
  const Vertex* culprit = nullptr;
};

int voices_of(const Graph& graph, const Vertex& vertex) {
  return vertex.poly < 0 ? 1 : graph.polys[vertex.poly].voices;
}

/// With the widest lanes, so that a patch is refused on every machine or on none.
Tally delay_lines(const Graph& graph) {
  Tally tally;
  for (const Vertex& vertex : graph.vertices) {
    const int slots = Voices::slots_for(voices_of(graph, vertex));
    const int lanes = vertex.poly < 0 ? 1 : (slots + kMostLanes - 1) / kMostLanes * kMostLanes;
    for (int p = 0; p < vertex.values.size(); ++p) {
      if (!vertex.type->info.params[p].sizes_memory) continue;
      const auto frames = static_cast<std::size_t>(vertex.config.number(p) * graph.sample_rate / 1000);
      tally.add(vertex, static_cast<double>(std::bit_ceil(frames) * sizeof(float)) * lanes);
    }
  }
  return tally;
}

/// For one voice. Voices that run side by side share their tables.
double bytes_when_built(const Vertex& vertex) {
  const InstructionSet& set = best_instruction_set();
  const auto kernel = vertex.poly < 0 ? set.make_single(*vertex.type, vertex.config)
                                      : set.make_voices(*vertex.type, vertex.config);
  return static_cast<double>(kernel->memory().bytes()) / kernel->memory().lanes();
}

/// Of nodes of one type. A desktop-only node says what it holds. Any other must be built to find out, so
/// three are taken to speak for all, and only where there are hundreds.
double least_bytes(const Graph& graph, const std::vector<const Vertex*>& all) {
  constexpr int kCrowded = 256;
  const NodeType& type = *all.front()->type;
  double copies = 0;
  double floats = 0;
  for (const Vertex* vertex : all) {
    copies += voices_of(graph, *vertex);
    floats += voices_of(graph, *vertex) * type.floats_held(vertex->config);
  }
  if (!type.exportable || copies < kCrowded) return floats * sizeof(float);
  return copies * std::min({bytes_when_built(*all.front()), bytes_when_built(*all[all.size() / 2]),
                            bytes_when_built(*all.back())});
}

Tally all_nodes(const Graph& graph) {
  std::vector<std::vector<const Vertex*>> by_type(every_node_type().size());
  for (const Vertex& vertex : graph.vertices) {
    if (vertex.type != nullptr && vertex.type->info.family != Family::Internal)
      by_type[vertex.type->index].push_back(&vertex);
  }
  Tally tally;
  for (const std::vector<const Vertex*>& all : by_type) {
    if (!all.empty()) tally.add(*all.front(), least_bytes(graph, all));
  }
  return tally;
}

}  // namespace

void check_memory(const Graph& graph, const Patch& patch, double machine_bytes) {
  constexpr double kMostLineBytes = 1024 * kMegabyte;
  if (const Tally lines = delay_lines(graph); lines.total > kMostLineBytes) {
    throw Error(patch.find(lines.culprit->path)->place,
                fmt::format("the delay lines need {:.0f} MB, over the limit of {:.0f} MB, and `{}` the most; "
                            "shorten them, set `max_time`, or use fewer voices",
                            lines.total / kMegabyte, kMostLineBytes / kMegabyte, lines.culprit->label));
  }
  if (const Tally nodes = all_nodes(graph); nodes.total > machine_bytes) {
    throw Error(
        patch.find(nodes.culprit->path)->place,
        fmt::format("the nodes need {:.0f} MB or more, over this machine's limit of {:.0f} MB, and "
                    "those of type `{}` the most; use fewer of them, or fewer voices",
                    nodes.total / kMegabyte, machine_bytes / kMegabyte, nodes.culprit->type->info.type));
  }
}

}  // namespace telar
