// From an outline to a graph: every wire gets its width, and every channel its own vertex and edge.
#include <map>
#include <numeric>

#include "engine/plan/alignment.hpp"
#include "engine/plan/components.hpp"
#include "engine/plan/outline.hpp"

namespace telar {
namespace {

int width_of(const Port& port, const Vertex& part) {
  const bool stereo = port.width == Port::Width::Stereo ||
                      (port.width == Port::Width::BySettings && part.type->stereo(part.config));
  return stereo ? 2 : 1;
}

/// Whether a part has only mono ports, and so runs once for each channel that it is fed.
bool runs_per_channel(const Vertex& part) {
  if (part.role != Vertex::Role::Node) return part.role != Vertex::Role::Output;
  for (const auto ports : {part.type->info.inputs, part.type->info.outputs}) {
    for (const Port& port : ports) {
      if (width_of(port, part) == 2) return false;
    }
  }
  return true;
}

class Splitter {
 public:
  explicit Splitter(Outline& outline) : outline_(outline), copies_(outline.parts.size(), 1) {
    for (const Vertex& part : outline.parts) per_channel_.push_back(runs_per_channel(part));
    spread_stereo();
  }

  /// Takes the parts out of the outline.
  std::vector<Vertex> split() {
    vertices_.reserve(std::reduce(copies_.begin(), copies_.end()));
    for (std::size_t i = 0; i < outline_.parts.size(); ++i) {
      first_vertex_.push_back(static_cast<int>(vertices_.size()));
      vertices_.push_back(std::move(outline_.parts[i]));
      if (copies_[i] == 1) continue;
      Vertex& right = vertices_.emplace_back(vertices_.back());
      right.key += kRightChannel;
      right.number = 1;
      right.config.seed = ~right.config.seed;
    }
    for (const Link& link : outline_.links) connect(link);
    return std::move(vertices_);
  }

 private:
  const Vertex& part_at(int index) const {
    return vertices_.empty() ? outline_.parts[index] : vertices_[first_vertex_[index]];
  }

  int source_width(const Pin& pin) const {
    const Vertex& part = part_at(pin.part);
    return per_channel_[pin.part] ? copies_[pin.part] : width_of(part.type->info.outputs[pin.port], part);
  }

  int target_width(const Link& link) const {
    const Vertex& part = part_at(link.to.part);
    if (per_channel_[link.to.part] || part.type == nullptr) return copies_[link.to.part];
    return link.kind == Edge::Kind::Signal ? width_of(part.type->info.inputs[link.to.port], part) : 1;
  }

  void spread_stereo() {
    std::vector<int> open(outline_.links.size());
    std::iota(open.begin(), open.end(), 0);
    std::vector<std::pair<int, int>> sources;
    sources.reserve(open.size());
    for (const int link : open) sources.emplace_back(link, outline_.links[link].from.part);
    const Feeders leaving(static_cast<int>(outline_.parts.size()), sources);
    while (!open.empty()) {
      const Link& link = outline_.links[open.back()];
      open.pop_back();
      const int to = link.to.part;
      const bool stereo = link.to.channel != kAllChannels ||
                          (link.from.channel == kAllChannels && source_width(link.from) == 2);
      if (stereo && per_channel_[to] && std::exchange(copies_[to], 2) == 1) {
        open.insert(open.end(), leaving.of(to).begin(), leaving.of(to).end());
      }
    }
  }

  /// Mono into stereo is copied; stereo into mono is the mean.
  void connect(const Link& link) {
    const bool one_target = link.to.channel != kAllChannels || target_width(link) == 1;
    const bool one_source = link.from.channel != kAllChannels || source_width(link.from) == 1;
    for (int side = 0; side < (one_source && one_target ? 1 : 2); ++side) {
      const int from =
          std::min(one_source ? std::max(link.from.channel, 0) : side, source_width(link.from) - 1);
      const int to = one_target ? std::max(link.to.channel, 0) : side;
      const bool own_source = per_channel_[link.from.part];
      const bool own_target = per_channel_[link.to.part];
      Edge edge{
          .from = first_vertex_[link.from.part] + (own_source ? from : 0),
          .from_slot = 2 * link.from.port + (own_source ? 0 : from),
          .kind = link.kind,
          .slot = link.kind == Edge::Kind::Signal ? 2 * link.to.port + (own_target ? 0 : to) : link.to.port,
          .gain = link.gain * (one_target && !one_source ? 0.5 : 1),
      };
      if (link.closes_loop) delay_one_sample(edge);
      vertices_[first_vertex_[link.to.part] + (own_target ? to : 0)].edges.push_back(edge);
    }
  }

  void delay_one_sample(Edge& edge) {
    const auto [entry, fresh] = feedback_.try_emplace({edge.from, edge.from_slot}, vertices_.size());
    if (fresh) vertices_.push_back(follower({.role = Vertex::Role::Feedback}, vertices_, edge, "loop"));
    edge.from = entry->second;
    edge.from_slot = 0;
  }

  Outline& outline_;
  std::vector<bool> per_channel_;
  std::vector<int> copies_;
  std::vector<int> first_vertex_;
  std::vector<Vertex> vertices_;
  std::map<std::pair<int, int>, int> feedback_;
};

}  // namespace

Graph flatten(const Patch& patch, double sample_rate, int outputs) {
  Outline outline = outline_of(patch, sample_rate, outputs);
  settle_configs(outline);
  mark_loops(outline);

  Graph graph{sample_rate, Splitter(outline).split(), std::move(outline.polys), std::move(outline.controls)};
  graph.outputs = outputs;
  for (const Vertex& vertex : graph.vertices) {
    if (vertex.role == Vertex::Role::Input) graph.inputs = std::max(graph.inputs, vertex.number + 1);
  }
  align_latencies(graph);
  return graph;
}

}  // namespace telar
