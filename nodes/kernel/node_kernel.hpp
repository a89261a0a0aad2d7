// Turns a node's per-sample code into a kernel.
#pragma once

#include <new>
#include <type_traits>

#include "nodes/kernel/node_loops.hpp"

namespace telar {

/// A desktop-only node owns ordinary memory, so it cannot be restarted by copying: it has a `clear()`
/// instead.
template <class Node>
concept ClearsItself = requires(Node node) {
  node.clear();
};

/// Whether a node is worth moving into shared lanes: a very small one costs less to run than to move.
template <class Node>
constexpr bool is_mappable() {
  if constexpr (ClearsItself<Node>) {
    return false;
  } else {
    using Single = typename BackendOf<Node>::template On<TELAR_ISA::Scalar>;
    using Shared = typename BackendOf<Node>::template On<TELAR_ISA::Lanes>;
    constexpr std::size_t kBytes = sizeof(Single);
    return kBytes >= 8 * sizeof(float) && kBytes <= kMostMappedNumbers * sizeof(float) &&
           sizeof(Shared) > kBytes;
  }
}

template <class Node>
class NodeKernel final : public Kernel {
  using B = typename BackendOf<Node>::Type;
  using M = typename B::Machine;
  using S = typename B::Sample;
  using Loops = NodeLoops<Node>;
  static constexpr int kParams = Node::info.params.size();
  static constexpr bool kDrifts = requires(Node node) { node.drift(0); };
  static constexpr bool kMappable = is_mappable<Node>();
  static_assert(ClearsItself<Node> || std::is_trivially_copyable_v<Node>);

 public:
  [[gnu::flatten, gnu::cold]] explicit NodeKernel(const Config& config)
      : Kernel(M::kLanes),
        node_(*new (memory().claim_state(sizeof(Node))) Node(build<Node>(config, memory()))),
        sample_rate_(config.sample_rate) {
    memory().remember_start();
  }
  ~NodeKernel() override { node_.~Node(); }

  [[gnu::flatten]] void update([[maybe_unused]] const float* values) override {
    if constexpr (requires(Controls<Node> controls) { node_.update(controls); }) {
      Controls<Node> controls;
      controls.sample_rate = sample_rate_;
      for (int p = 0; p < kParams; ++p) controls.knobs[p] = Loops::load(values, p);
      node_.update(controls);
    }
  }

  bool process(const Block& block) override { return Loops::run(node_, block); }

  bool drifts() const override { return kDrifts; }

  [[gnu::flatten]] void drift([[maybe_unused]] int frames) override {
    if constexpr (kDrifts) node_.drift(frames);
  }

  bool containers_rest() const override {
    if constexpr (requires { node_.rung_out(); }) return node_.rung_out();
    return !ClearsItself<Node>;
  }

  void restart(LaneSet lanes, const float* controls) override {
    if constexpr (ClearsItself<Node>) {
      if (started_) node_.clear();  // It was built silent, and clearing may be long.
      started_ = true;
      update(controls);
      update(controls);
    } else {
      Kernel::restart(lanes, controls);
    }
  }

  [[gnu::flatten]] LaneSet sounding() const override {
    LaneSet lanes = 0;
    if constexpr (requires { node_.sounding(); }) {
      float flags[M::kLanes];
      M::store(flags, select(node_.sounding(), S(1), S(0)).raw);
      for (int lane = 0; lane < M::kLanes; ++lane) lanes |= static_cast<LaneSet>(flags[lane]) << lane;
    }
    return lanes;
  }

  [[gnu::flatten]] void continue_from([[maybe_unused]] const Kernel& old) override {
    if constexpr (requires { node_.continue_from(node_); }) {
      node_.continue_from(static_cast<const NodeKernel&>(old).node_);
    }
  }

  std::size_t mappable_bytes() const override { return kMappable ? sizeof(Node) : 0; }

  [[gnu::cold]] NumberMap map_numbers([[maybe_unused]] const Config& config) const override {
    if constexpr (kMappable) {
      using Counted = typename BackendOf<Node>::template On<FloatBackend<Witnessed<M>>>;
      static_assert(sizeof(Counted) == sizeof(Node));
      Arena scratch(M::kLanes);
      void* place = scratch.claim_state(sizeof(Counted));
      const NumberCensus census(place, sizeof(Counted));
      new (place) Counted(build<Counted>(config, scratch));
      return census.map();
    }
    return {};
  }

  bool process_cascade([[maybe_unused]] const Cascade& cascade) override {
    if constexpr (kMappable && M::kLanes > 1 && is_simple_effect(Node::info)) {
      return Loops::run_cascade(node_, cascade);
    }
    return false;
  }

 private:
  Node& node_;
  double sample_rate_;
  bool started_ = false;
};

}  // namespace telar
