#include "engine/plan/transition.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/plan/alignment.hpp"

namespace telar {
namespace {

constexpr double kFadeSeconds = 0.010;
constexpr double kLongestWaitSeconds = 0.1;

/// Where each old item stands in a list of all the new ones, followed by the old ones that were not kept.
std::vector<int> joined_places(const std::vector<int>& kept, std::size_t old_count,
                               std::vector<int>& origins) {
  std::vector<int> places(old_count, -1);
  origins.resize(kept.size());
  std::iota(origins.begin(), origins.end(), 0);
  for (int i = 0; i < kept.size(); ++i) {
    if (kept[i] >= 0) places[kept[i]] = i;
  }
  for (int i = 0; i < old_count; ++i) {
    if (places[i] >= 0) continue;
    places[i] = static_cast<int>(origins.size());
    origins.push_back(~i);
  }
  return places;
}

/// Fades in the edges that are new, and adds those that are gone, fading out.
void cross_edges(std::vector<Edge>& edges, std::vector<Edge>& before) {
  auto unmatched = before.begin();
  for (Edge& edge : edges) {
    const auto same = std::find(unmatched, before.end(), edge);
    if (same == before.end()) {
      edge.fade = Fade::In;
    } else {
      std::iter_swap(unmatched++, same);
    }
  }
  for (; unmatched != before.end(); ++unmatched) edges.emplace_back(*unmatched).fade = Fade::Out;
}

/// A leg plays instances that exist already, so it needs no names, values or settings.
Vertex bare(const Vertex& vertex, std::vector<Edge> edges) {
  return {.role = vertex.role,
          .poly = vertex.poly,
          .number = vertex.number,
          .edges = std::move(edges),
          .type = vertex.type};
}

Leg both_together(const Graph& old, const Graph& next, const Lineage& lineage) {
  Leg leg{{.sample_rate = next.sample_rate, .polys = next.polys, .outputs = next.outputs}};
  const std::vector<int> places = joined_places(lineage.kept, old.vertices.size(), leg.vertex_origins);
  const std::vector<int> poly_places = joined_places(lineage.kept_polys, old.polys.size(), leg.poly_origins);
  std::vector<Edge> moved;  // Used again and again, to spare allocations.
  const auto old_edges = [&](int v) -> std::vector<Edge>& {
    moved = old.vertices[v].edges;
    for (Edge& edge : moved) edge.from = places[edge.from];
    return moved;
  };
  const auto before = [&](int v) { return std::max(lineage.kept[v], lineage.predecessor[v]); };

  leg.graph.vertices.reserve(leg.vertex_origins.size());
  for (int v = 0; v < next.vertices.size(); ++v) {
    std::vector<Edge>& edges =
        leg.graph.vertices.emplace_back(bare(next.vertices[v], next.vertices[v].edges)).edges;
    if (before(v) >= 0) {
      cross_edges(edges, old_edges(before(v)));
      continue;
    }
    // A new echo fed a wave from its middle would repeat that step. Once is enough along a chain of new
    // nodes.
    for (Edge& edge : edges) {
      const auto is_signal = [](const Edge& any) { return any.kind == Edge::Kind::Signal; };
      const std::vector<Edge>& upstream = next.vertices[edge.from].edges;
      const bool faded_already =
          before(edge.from) < 0 && std::any_of(upstream.begin(), upstream.end(), is_signal);
      if (is_signal(edge) && !faded_already) edge.fade = Fade::WarmUp;
    }
  }
  for (const int origin : leg.poly_origins) {
    if (origin < 0) leg.graph.polys.push_back(old.polys[~origin]);
  }
  for (const int origin : leg.vertex_origins) {
    if (origin >= 0) continue;
    Vertex& leaving = leg.graph.vertices.emplace_back(bare(old.vertices[~origin], old_edges(~origin)));
    if (leaving.poly >= 0) leaving.poly = poly_places[leaving.poly];
  }
  return leg;
}

/// The old or the new half of a joined leg. Vertices of the other half are left as junctions with no edges.
Leg half_of(Leg leg, const Lineage& lineage, bool new_half) {
  const auto belongs = [&](int v) {
    return new_half ? leg.vertex_origins[v] >= 0 : leg.vertex_origins[v] < 0 || lineage.kept[v] >= 0;
  };
  for (int v = 0; v < leg.graph.vertices.size(); ++v) {
    Vertex& vertex = leg.graph.vertices[v];
    if (!belongs(v)) vertex = {.role = Vertex::Role::Junction};
    std::erase_if(vertex.edges,
                  [&](const Edge& edge) { return edge.fade == (new_half ? Fade::Out : Fade::In); });
  }
  return leg;
}

/// Fades in series multiply, and so steepen; a chain of n takes sqrt(n) times as long to stay as gentle.
void set_times(Leg& leg, const Graph& old, const Graph& next) {
  const std::vector<Vertex>& vertices = leg.graph.vertices;
  std::vector<int> crossings(vertices.size(), 0);
  std::vector<int> warm_after(vertices.size(), -1);  // The latency since a warm-up fade, while in new nodes.
  int most_crossings = 1;
  int longest_latency = -1;
  for (const int v : signal_order(leg.graph)) {
    for (const Edge& edge : vertices[v].edges) {
      const bool crosses = edge.fade == Fade::In || edge.fade == Fade::Out;
      crossings[v] = std::max(crossings[v], crossings[edge.from] + (crosses ? 1 : 0));
      if (!crosses)
        warm_after[v] = std::max(warm_after[v], edge.fade == Fade::WarmUp ? 0 : warm_after[edge.from]);
    }
    const int origin = leg.vertex_origins[v];
    if (warm_after[v] >= 0)
      warm_after[v] += latency_of(origin < 0 ? old.vertices[~origin] : next.vertices[origin]);
    most_crossings = std::max(most_crossings, crossings[v]);
    longest_latency = std::max(longest_latency, warm_after[v]);
  }
  const double rate = leg.graph.sample_rate;
  leg.warm_up_frames = static_cast<int>(kFadeSeconds * rate);
  const int wait = std::min(longest_latency, static_cast<int>(kLongestWaitSeconds * rate));
  leg.wait_frames = longest_latency < 0 ? 0 : leg.warm_up_frames + wait;
  leg.cross_frames = static_cast<int>(kFadeSeconds * rate * std::sqrt(std::min(most_crossings, 16)));
}

}  // namespace

std::vector<Leg> plan_transition(const Graph& old, const Graph& next, const Lineage& lineage) {
  std::vector<Leg> legs;
  Leg together = both_together(old, next, lineage);
  if (std::optional<Schedule> order = schedule(together.graph)) {
    together.order = std::move(*order);
    legs.push_back(std::move(together));
  } else {
    for (const bool new_half : {false, true}) {
      Leg& leg = legs.emplace_back(half_of(together, lineage, new_half));
      leg.order = schedule(leg.graph).value();
    }
  }
  for (Leg& leg : legs) set_times(leg, old, next);
  return legs;
}

}  // namespace telar
