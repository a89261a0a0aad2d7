// The loops that call a node's per-sample code over a stretch of frames.
#pragma once

#include <type_traits>
#include <utility>

#include "nodes/backend/float_backend.hpp"
#include "nodes/kernel/finite.hpp"
#include "nodes/kernel/kernel.hpp"
#include "nodes/model/node.hpp"

namespace telar {

/// No buffer overlaps the node, so its state can stay in registers. Inlining a loop would forget that.
template <class Node>
class NodeLoops {
  using B = typename BackendOf<Node>::Type;
  using M = typename B::Machine;
  using S = typename B::Sample;
  static constexpr int kParams = Node::info.params.size();
  static constexpr int kInputs = 2 * Node::info.inputs.size();
  static constexpr int kOutputs = 2 * Node::info.outputs.size();
  static constexpr bool kHasForms = requires { Node::kForms; };
  static constexpr bool kFeedsBank = requires { &Node::feed; }
  &&M::kLanes == 1 && M::Widest::kLanes > 1;
  static constexpr bool kStateless = std::is_empty_v<Node>;

 public:
  static S load(const float* buffer, std::ptrdiff_t frame) {
    return S::of(M::load(buffer + frame * M::kLanes));
  }

  static bool run(Node& node, const Block& block) {
    [[maybe_unused]] const bool still = block.still && block.steer == Block::Steer::No;
    if constexpr (kFeedsBank) {
      if (node.bank.prefers_stretch(block.end - block.first)) return run_bank(node, block);
    } else if constexpr (kHasForms) {
      if (still && node.form() < Node::kForms) return run_still(node, block);
    } else if constexpr (kStateless) {
      if (still) return run_still(node, block);
    }
    return run_moving(node, block);
  }

  [[gnu::flatten, gnu::noinline]] static bool run_cascade(Node& __restrict node, const Cascade& shared) {
    static_assert(Cascade::kSkew == 2, "`latest` and `earlier` are the rows in flight");
    const Cascade cascade = shared;
    const int frames = cascade.end - cascade.first;
    const int last_start = (cascade.stages - 1) * Cascade::kSkew;
    const Levels levels(cascade.knobs, 0);
    const State before(node);
    S sum;
    const auto loop = [&] {
      S latest;
      S earlier;
      const auto advance = [&](int read, int write) {
        const S x = S::of(M::shift_in(cascade.input[cascade.first + read], earlier.raw));
        earlier = latest;
        tick(
            node, [&](int) { return x; }, levels, [&](int, S y) { latest = y; });
        float stages[M::kLanes];
        M::store(stages, latest.raw);
        cascade.output[cascade.first + write] = stages[cascade.stages - 1];
        sum = sum + latest;
      };
      const auto advance_some = [&](typename B::Mask lanes, int read, int write) {
        const State waiting(node);
        advance(read, write);
        waiting.restore_outside(lanes, node);
      };
      // Each lane's frame, offset so that one signed comparison finds both ends.
      auto frame = kIntMin - B::voice_number(0) * Cascade::kSkew;
      std::ptrdiff_t row = 0;
      for (; row < last_start; ++row, frame = frame + 1)
        advance_some(frame < kIntMin + frames, row < frames ? row : 0, 0);
      frame = frame + (row < frames ? frames - row : 0);
      for (; row < frames; ++row) advance(row, row - last_start);
      for (; row < last_start + frames; ++row, frame = frame + 1)
        advance_some(frame < kIntMin + frames, 0, row - last_start);
    };
    if (!for_its_form(node, loop)) loop();
    settle_at(cascade.end, node);
    if (TELAR_ISA::lanes_are_finite(sum.raw)) return true;
    before.restore_outside(S(0) < 0, node);  // Outside no lane, so in all.
    return false;
  }

 private:
  static constexpr std::int64_t kIntMin = INT32_MIN;

  /// Calls `visit(index)` for each index, as a compile-time constant.
  template <int kCount, class Visit>
  static void for_each(Visit visit) {
    [&]<int... kIndex>(std::integer_sequence<int, kIndex...>) {
      (visit(std::integral_constant<int, kIndex>{}), ...);
    }
    (std::make_integer_sequence<int, kCount>{});
  }

  static constexpr bool in_use(std::span<const Port> ports, int slot) {
    return slot % 2 == 0 || ports[slot / 2].width != Port::Width::Mono;
  }

  /// A block's pointers, copied so that no store to a buffer can be thought to change them.
  struct Buffers {
    explicit Buffers(const Block& block) {
      for_each<kInputs>([&](auto slot) { inputs[slot] = block.inputs[slot]; });
      for_each<kParams>([&](auto p) { knobs[p] = block.knobs[p]; });
      for_each<kOutputs>([&](auto slot) { outputs[slot] = block.outputs[slot]; });
    }

    auto input_at(std::ptrdiff_t i) const {
      return [this, i](int slot) { return load(inputs[slot], i); };
    }
    auto knob_at(std::ptrdiff_t i) const {
      return [this, i](int p) { return load(knobs[p], i); };
    }
    auto output_at(std::ptrdiff_t i) const {
      return [this, i](int slot, S y) { M::store(outputs[slot] + i * M::kLanes, y.raw); };
    }

    bool finite(int first, int end) const {
      bool all = true;
      for_each<kOutputs>([&](auto slot) {
        if constexpr (in_use(Node::info.outputs, decltype(slot)::value))
          all &= TELAR_ISA::surely_finite(outputs[slot] + first * M::kLanes, (end - first) * M::kLanes);
      });
      return all;
    }

    const float* inputs[kInputs + 1];
    const float* knobs[kParams + 1];
    float* outputs[kOutputs + 1];
  };

  /// One frame of the audio-rate knobs.
  struct Levels {
    Levels(const float* const* knobs, int frame) {
      for_each<kParams>([&](auto p) {
        if constexpr (Node::info.params[decltype(p)::value].audio_rate) values[p] = load(knobs[p], frame).raw;
      });
    }
    S operator()(int p) const { return S::of(values[p]); }

    typename M::Reals values[kParams + 1];
  };

  /// `load_knob(param)` gives an audio-rate knob.
  template <class Load>
  static void steer([[maybe_unused]] Node& node, [[maybe_unused]] Load load_knob) {
    if constexpr (requires(Steering<Node> steering) { node.steer(steering); }) {
      Unset<Steering<Node>> steering;
      for_each<kParams>([&](auto p) {
        if constexpr (is_steered(Node::info.params[decltype(p)::value])) {
          steering.value.frequencies[p] = steering.value.times[p] = load_knob(p);
        }
      });
      node.steer(steering.value);
    }
  }

  template <class LoadInput, class LoadKnob, class Store, class Use>
  static void with_frame(LoadInput load_input, const LoadKnob& load_knob, Store store, Use use) {
    Unset<Frame<Node>> unset;
    Frame<Node>& frame = unset.value;
    for_each<kInputs>([&](auto slot) {
      constexpr bool kUsed = in_use(Node::info.inputs, decltype(slot)::value);
      frame.inputs[slot] = kUsed ? load_input(slot) : S(0);
    });
    for_each<kParams>([&](auto p) {
      if constexpr (Node::info.params[decltype(p)::value].audio_rate) frame.levels[p] = load_knob(p);
    });
    for_each<kOutputs>([&](auto slot) { frame.outputs[slot] = 0; });
    use(frame);
    for_each<kOutputs>([&](auto slot) {
      if constexpr (in_use(Node::info.outputs, decltype(slot)::value)) store(slot, frame.outputs[slot]);
    });
  }

  template <class LoadInput, class LoadKnob, class Store>
  static void tick(Node& node, LoadInput load_input, const LoadKnob& load_knob, Store store) {
    with_frame(load_input, load_knob, store, [&](Frame<Node>& frame) { node.tick(frame); });
  }

  static void settle_at([[maybe_unused]] int end, [[maybe_unused]] Node& node) {
    if constexpr (requires { node.settle(); }) {
      if (end == kPeriod) node.settle();
    }
  }

  /// Calls a copy of `loop` in which the compiler knows the node's form. False if that form has no copy.
  template <class Loop>
  static bool for_its_form([[maybe_unused]] const Node& node, [[maybe_unused]] const Loop& loop) {
    if constexpr (kHasForms) {
      return [&]<int... kForm>(std::integer_sequence<int, kForm...>) {
        return ((node.form() == kForm && (loop(), true)) || ...);
      }
      (std::make_integer_sequence<int, Node::kForms>{});
    } else {
      loop();
      return true;
    }
  }

  /// A copy of a node in lanes. The compiler drops the words that cannot have changed, the settings among
  /// them.
  struct State {
    static constexpr int kVectors = sizeof(Node) / sizeof(S);

    explicit State(const Node& node) {
      for_each<kVectors>([&](auto v) { vectors[v] = load(reinterpret_cast<const float*>(&node), v).raw; });
    }
    void restore_outside(typename B::Mask lanes, Node& node) const {
      auto* words = reinterpret_cast<float*>(&node);
      for_each<kVectors>([&](auto v) {
        M::store(words + v * M::kLanes, M::pick(lanes.raw, load(words, v).raw, vectors[v]));
      });
    }

    typename M::Reals vectors[kVectors];
  };

  [[gnu::flatten, gnu::noinline]] static bool run_moving(Node& __restrict node, const Block& shared) {
    const Block block = shared;
    const Buffers buffers(block);
    for (std::ptrdiff_t i = block.first; i < block.end;) {
      if (block.steer != Block::Steer::No) steer(node, buffers.knob_at(i));
      const std::ptrdiff_t stop = block.steer == Block::Steer::EverySample ? i + 1 : block.end;
      do {
        tick(node, buffers.input_at(i), buffers.knob_at(i), buffers.output_at(i));
      } while (++i < stop);
    }
    settle_at(block.end, node);
    return buffers.finite(block.first, block.end);
  }

  [[gnu::flatten, gnu::noinline]] static bool run_bank(Node& __restrict node, const Block& shared) {
    const Block block = shared;
    const Buffers buffers(block);
    float values[kPeriod];
    for (int i = block.first; i < block.end; ++i) {
      with_frame(
          buffers.input_at(i), buffers.knob_at(i), [](int, S) {},
          [&](Frame<Node>& frame) { values[i] = node.feed(frame).raw; });
    }
    node.bank.sum_stretch(values + block.first, block.end - block.first);
    for (int i = block.first; i < block.end; ++i) {
      with_frame(buffers.input_at(i), buffers.knob_at(i), buffers.output_at(i),
                 [&](Frame<Node>& frame) { node.finish(frame, load(values, i)); });
    }
    settle_at(block.end, node);
    return buffers.finite(block.first, block.end);
  }

  [[gnu::flatten, gnu::noinline]] static bool run_still(Node& __restrict node, const Block& shared) {
    const Block block = shared;
    const Buffers buffers(block);
    const Levels levels(block.knobs, block.first);
    // With one lane the sum goes unused, since it would keep the compiler from doing several frames at once.
    S sum;
    for_its_form(node, [&] {
      std::ptrdiff_t i = block.first;
      do {
        tick(node, buffers.input_at(i), levels, [&](int slot, S y) {
          buffers.output_at(i)(slot, y);
          sum = sum + y;
        });
      } while (++i < block.end);
    });
    settle_at(block.end, node);
    if constexpr (M::kLanes > 1) return TELAR_ISA::lanes_are_finite(sum.raw);
    return buffers.finite(block.first, block.end);
  }
};

}  // namespace telar
