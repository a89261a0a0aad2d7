// A node as the exporter sees it: each call adds the node's own code to the procedure being traced.
#pragma once

#include "nodes/model/catalogue.hpp"
#include "targets/trace/backend.hpp"

namespace telar::trace {

/// `knobs` go by parameter index, each in the scale that the node reads it in. Ports have two slots each.
class TracedNode {
 public:
  virtual ~TracedNode() = default;

  virtual void update(const Operand* knobs) = 0;
  virtual void steer(const Operand* knobs) = 0;
  virtual void tick(const Operand* inputs, const Operand* knobs, Operand* outputs) = 0;
  virtual void settle() = 0;
  virtual Mask sounding() = 0;
  /// `old` is of the same type.
  virtual void continue_from(TracedNode& old) = 0;
  virtual bool is_proportional() const = 0;
};

/// Traces the node's constructor. The type must be exportable.
std::unique_ptr<TracedNode> trace_node(const NodeType& type, const Config& config);

template <class Node>
class TracedAs final : public TracedNode {
  static constexpr int kParams = Node::info.params.size();

 public:
  explicit TracedAs(const Config& config)
      : sample_rate_(config.sample_rate), node_(build<Node>(config, memory_), "state") {}

  void update([[maybe_unused]] const Operand* knobs) override {
    if constexpr (requires(Node node, Controls<Node> controls) { node.update(controls); }) {
      Controls<Node> controls;
      controls.sample_rate = sample_rate_;
      for (int p = 0; p < kParams; ++p) controls.knobs[p].operand = knobs[p];
      node_.use([&](Node& node) { node.update(controls); });
    }
  }

  void steer([[maybe_unused]] const Operand* knobs) override {
    if constexpr (requires(Node node, Steering<Node> steering) { node.steer(steering); }) {
      Steering<Node> steering;
      for (int p = 0; p < kParams; ++p)
        steering.frequencies[p].operand = steering.times[p].operand = knobs[p];
      node_.use([&](Node& node) { node.steer(steering); });
    }
  }

  void tick(const Operand* inputs, const Operand* knobs, Operand* outputs) override {
    Frame<Node> frame;
    for (int slot = 0; slot < 2 * Node::info.inputs.size(); ++slot) frame.inputs[slot].operand = inputs[slot];
    for (int p = 0; p < kParams; ++p) frame.levels[p].operand = knobs[p];
    node_.use([&](Node& node) { node.tick(frame); });
    for (int slot = 0; slot < 2 * Node::info.outputs.size(); ++slot)
      outputs[slot] = frame.outputs[slot].operand;
  }

  void settle() override {
    if constexpr (requires(Node node) { node.settle(); }) node_.use([](Node& node) { node.settle(); });
  }

  Mask sounding() override {
    if constexpr (requires(const Node node) { node.sounding(); }) return node_.loaded().sounding();
    return Mask(word(0));
  }

  void continue_from([[maybe_unused]] TracedNode& old) override {
    if constexpr (requires(Node node) { node.continue_from(node); }) {
      node_.use([&](Node& node) { node.continue_from(static_cast<TracedAs&>(old).node_.loaded()); });
    }
  }

  bool is_proportional() const override {
    if constexpr (requires(const Node node) { node.proportional(); }) return node_.settings().proportional();
    return false;
  }

 private:
  double sample_rate_;
  Memory memory_;
  Kept<Node> node_;
};

}  // namespace telar::trace
