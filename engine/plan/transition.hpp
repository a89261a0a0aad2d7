// How to get from one graph to the next without a click.
#pragma once

#include <vector>

#include "engine/plan/schedule.hpp"

namespace telar {

/// What each vertex and poly of a new graph was in the old one; -1 for nothing.
struct Lineage {
  std::vector<int> kept;  ///< The very same node, with its state.
  std::vector<int>
      predecessor;  ///< A node built otherwise, or for the other channel, whose state it takes over.
  std::vector<int> kept_polys;
};

/// Whether two vertices have the same type and settings; their knobs may differ.
bool built_alike(const Vertex& a, const Vertex& b);

Lineage trace_lineage(const Graph& old, const Graph& next);

/// Whether only values differ.
bool same_wiring(const Graph& old, const Graph& next, const Lineage& lineage);

/// A graph that plays for a moment between two others. Its `WarmUp` edges fade in first, while nothing that
/// they feed is heard; then `In` and `Out` edges cross.
struct Leg {
  Graph graph;  ///< Only its wiring.
  Schedule order;
  /// For each vertex, and each poly: its index in the new graph, or the complement (~) of its index in the
  /// old.
  std::vector<int> vertex_origins, poly_origins;
  int warm_up_frames = 0;  ///< The length of the `WarmUp` fade.
  int wait_frames = 0;     ///< When the crossing starts.
  int cross_frames = 0;
};

/// One leg in which both wirings run together; or two, out and in, where together they would form a loop.
std::vector<Leg> plan_transition(const Graph& old, const Graph& next, const Lineage& lineage);

}  // namespace telar
