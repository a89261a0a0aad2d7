#include "engine/control/memory_forecast.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "engine/patch/patch.hpp"
#include "nodes/kernel/instruction_set.hpp"

namespace telar {
namespace {

struct Crowd {
  std::vector<const Vertex*> vertices;
  double copies = 0;
};

/// A desktop node keeps its audio outside the arena, where it cannot be asked for.
double least_desktop_bytes(const Vertex& vertex) {
  const Info& info = vertex.type->info;
  const int file = info.find_param("file");
  const Sound* sound = file < 0 ? nullptr : vertex.config.sound(file).get();
  double seconds = 0;
  if (info.type == "looper") seconds = vertex.config.number(info.find_param("max_time"));
  if (info.type == "granular" && sound == nullptr) seconds = 7;  // Of the input, at the least.
  // The response's spectra and the input's, each twice its length. Only its start is used, so count a little.
  if (info.type == "convolver") seconds = 4 * std::min(sound->frames() / sound->sample_rate, 10.0);
  return seconds * vertex.config.sample_rate * sizeof(float);
}

/// For one voice. Voices that run side by side share their tables.
double least_bytes(const Vertex& vertex) {
  if (!vertex.type->exportable) return least_desktop_bytes(vertex);
  const InstructionSet& set = best_instruction_set();
  const auto kernel = vertex.poly < 0 ? set.make_single(*vertex.type, vertex.config)
                                      : set.make_voices(*vertex.type, vertex.config);
  return static_cast<double>(kernel->memory().bytes()) / kernel->memory().lanes();
}

}  // namespace

void check_fits_machine(const Graph& graph, const Patch& patch, double limit_bytes) {
  constexpr double kCrowded = 256;
  std::map<const NodeType*, Crowd> crowds;
  for (const Vertex& vertex : graph.vertices) {
    if (vertex.type == nullptr || vertex.type->info.family == Family::Internal) continue;
    Crowd& crowd = crowds[vertex.type];
    crowd.vertices.push_back(&vertex);
    crowd.copies += vertex.poly < 0 ? 1 : graph.polys[vertex.poly].voices;
  }
  double total = 0;
  double largest = 0;
  const Vertex* culprit = nullptr;
  for (const auto& [type, crowd] : crowds) {
    if (crowd.copies < kCrowded) continue;
    const std::vector<const Vertex*>& all = crowd.vertices;
    const double bytes =
        crowd.copies *
        std::min({least_bytes(*all.front()), least_bytes(*all[all.size() / 2]), least_bytes(*all.back())});
    total += bytes;
    if (bytes > largest) culprit = all.front();
    largest = std::max(largest, bytes);
  }
  if (total <= limit_bytes) return;
  throw Error(
      patch.find(culprit->path)->place,
      fmt::format("the nodes need {:.0f} MB or more, over this machine's limit of {:.0f} MB, and those "
                  "of type `{}` the most; use fewer of them, or fewer voices",
                  total / (1 << 20), limit_bytes / (1 << 20), culprit->type->info.type));
}

}  // namespace telar
