// When a node's `update`, `steer` and `tick` run: engine/runtime/instance.cpp, traced.
#pragma once

#include "targets/compile/set_values.hpp"
#include "targets/trace/traced_node.hpp"

namespace telar::trace {

/// What a node needs to know of the present sample.
struct Moment {
  const Graph& graph;
  const std::vector<std::vector<bool>>& outputs_taken;  ///< By vertex and slot: whether an edge reads it.
  const Signals& signals;
  Mask on_grid;
  Mask starting;  ///< The first sample of the patch, of a voice or of a choice.
  Mask notes_changed;
};

class NodeRun {
 public:
  /// Traces the node's start, up to its set values. `config` is the vertex's own but for a controlled choice.
  NodeRun(const Vertex& vertex, const Config& config, const SetValues& set_values);

  TracedNode& node() { return *node_; }
  /// Makes the present voice as new.
  void reset() const { variables_.reset(); }

  /// Each sample calls both, in this order.
  void update(const Moment& moment);
  std::vector<Signal> tick(const Moment& moment);

 private:
  const Param& param(int p) const { return vertex_.type->info.params[p]; }
  bool can_move(int p) const { return set_values_.of(vertex_, p).control != nullptr || is_wired(vertex_, p); }
  void steer(const Moment& moment, const Operand* knobs);

  const Vertex& vertex_;
  const SetValues& set_values_;
  VariableRange variables_;  // Must come before all that declares variables.
  std::unique_ptr<TracedNode> node_;
  std::map<int, Cell<Control>> seen_;  ///< The control-rate knobs that can move, as `update` last saw them.
  Cell<Mask> settling_{"settling"};
  Cell<Mask> updated_{"updated"};
  int update_ = 0;
};

}  // namespace telar::trace
