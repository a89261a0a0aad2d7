// Included once for each instruction set.
#pragma once

#include "nodes/backend/float_backend.hpp"
#include "nodes/dsp/modulation.hpp"
#include "nodes/kernel/buffer_ops.hpp"
#include "nodes/kernel/finite.hpp"

namespace telar::TELAR_ISA {

/// Calls `step(machine, index)` on whole vectors, then on the floats left over.
template <class Step>
void sweep(int count, Step step) {
  int i = 0;
  for (; i + ManyLanes::kLanes <= count; i += ManyLanes::kLanes) step(ManyLanes{}, i);
  for (; i < count; ++i) step(OneLane{}, i);
}

[[gnu::flatten]] inline void mix(float* to, const float* from, float gain, const float* fade, bool add,
                                 int count) {
  sweep(count, [&]<class M>(M, int i) {
    auto term = M::load(from + i) * gain;
    if (fade != nullptr) term *= M::load(fade + i);
    M::store(to + i, add ? M::load(to + i) + term : term);
  });
}

[[gnu::flatten]] inline void modulate(float* values, const float* octaves, float low, float high, int count) {
  sweep(count, [&]<class M>(M, int i) {
    using F = Float<M>;
    F value = F::of(M::load(values + i));
    if (octaves != nullptr) value = transposed(value, F::of(M::load(octaves + i)));
    M::store(values + i, clamp(value, low, high).raw);
  });
}

template <class M>
[[gnu::flatten]] void spread(float* to, const float* from, int count) {
  for (int i = 0; i < count; ++i) M::store(to + i * M::kLanes, typename M::Reals(from[i]));
}

template <class M>
[[gnu::flatten]] void repeat(float* to, const float* frame, int count) {
  const auto lanes = M::load(frame);
#pragma GCC unroll 4
  for (std::ptrdiff_t i = 0; i < count; ++i) M::store(to + i * M::kLanes, lanes);
}

using Quad = float __attribute__((vector_size(16), aligned(4), may_alias));

/// Turns four runs of four floats on their side. `from(i)` and `to(i)` give the runs.
template <class From, class To>
void transpose(From from, To to) {
  const auto load = [&](int i) { return Quad(*reinterpret_cast<const Quad*>(from(i))); };
  const Quad a = __builtin_shufflevector(load(0), load(1), 0, 4, 1, 5);
  const Quad b = __builtin_shufflevector(load(0), load(1), 2, 6, 3, 7);
  const Quad c = __builtin_shufflevector(load(2), load(3), 0, 4, 1, 5);
  const Quad d = __builtin_shufflevector(load(2), load(3), 2, 6, 3, 7);
  *reinterpret_cast<Quad*>(to(0)) = __builtin_shufflevector(a, c, 0, 1, 4, 5);
  *reinterpret_cast<Quad*>(to(1)) = __builtin_shufflevector(a, c, 2, 3, 6, 7);
  *reinterpret_cast<Quad*>(to(2)) = __builtin_shufflevector(b, d, 0, 1, 4, 5);
  *reinterpret_cast<Quad*>(to(3)) = __builtin_shufflevector(b, d, 2, 3, 6, 7);
}

/// Calls `square(lane, frame)` for each four lanes by four frames, and `single` for what is left over.
template <class M, class Square, class Single>
void tile(int first, int end, Square square, Single single) {
  const int squared_end = M::kLanes < 4 ? first : first + (end - first) / 4 * 4;
  for (int lane = 0; lane + 4 <= M::kLanes; lane += 4) {
    for (std::ptrdiff_t i = first; i < squared_end; i += 4) square(lane, i);
  }
  for (std::ptrdiff_t i = squared_end; i < end; ++i) {
    for (int lane = 0; lane < M::kLanes; ++lane) single(lane, i);
  }
}

template <class M>
[[gnu::flatten]] void interleave(float* to, const float* const* __restrict lanes, int first, int end) {
  tile<M>(
      first, end,
      [&](int lane, std::ptrdiff_t i) {
        transpose([&](int k) { return lanes[lane + k] + i; },
                  [&](int k) { return to + (i + k) * M::kLanes + lane; });
      },
      [&](int lane, std::ptrdiff_t i) { to[i * M::kLanes + lane] = lanes[lane][i]; });
}

template <class M>
[[gnu::flatten]] void deinterleave(float* const* __restrict lanes, const float* from, int first, int end) {
  tile<M>(
      first, end,
      [&](int lane, std::ptrdiff_t i) {
        transpose([&](int k) { return from + (i + k) * M::kLanes + lane; },
                  [&](int k) { return lanes[lane + k] + i; });
      },
      [&](int lane, std::ptrdiff_t i) { lanes[lane][i] = from[i * M::kLanes + lane]; });
}

[[gnu::flatten]] inline bool copy_finite(float* to, const float* from, int count) {
  sweep(count, [&]<class M>(M, int i) { M::store(to + i, M::load(from + i)); });
  return surely_finite(from, count);
}

[[gnu::flatten]] inline float peak(const float* values, int count) {
  ManyLanes::Reals in_lanes(0.0F);
  float most = 0;
  sweep(count, [&]<class M>(M, int i) {
    if constexpr (M::kLanes > 1) {
      in_lanes = M::greater(M::magnitude(M::load(values + i)), in_lanes);
    } else {
      most = M::greater(M::magnitude(values[i]), most);
    }
  });
  for (int lane = 0; lane < ManyLanes::kLanes; ++lane) most = OneLane::greater(in_lanes.data[lane], most);
  return most;
}

template <class M>
[[gnu::flatten]] void add_voices(float* partials, const float* voices, const float* gains, int gain_stride,
                                 int count) {
  using F = Float<M>;
  const auto add = [&](std::ptrdiff_t i, F gain) {
    const F voice = F::of(M::load(voices + i * M::kLanes));
    M::store(partials + i * kMostLanes,
             M::load(partials + i * kMostLanes) + M::zero_if((gain <= 0).raw, (voice * gain).raw));
  };
  if (gain_stride != 0) {
    for (std::ptrdiff_t i = 0; i < count; ++i) add(i, F::of(M::load(gains + i * gain_stride)));
    return;
  }
  const F gain = F::of(M::load(gains));
#pragma GCC unroll 4
  for (std::ptrdiff_t i = 0; i < count; ++i) add(i, gain);
}

[[gnu::flatten]] inline void fold_voices(float* to, float* partials, int count) {
  for (int i = 0; i < count; ++i) {
    Partials<OneLane> row;
#pragma GCC unroll 4
    for (auto& sums : row.vectors) {
      sums = ManyLanes::load(partials);
      ManyLanes::store(partials, 0.0F);
      partials += ManyLanes::kLanes;
    }
    to[i] = row.total().raw;
  }
}

/// For voices that run on `M`.
template <class M>
constexpr BufferOps buffer_ops() {
  return {mix,         modulate, spread<M>,     repeat<M>,  interleave<M>, deinterleave<M>,
          copy_finite, peak,     add_voices<M>, fold_voices};
}

}  // namespace telar::TELAR_ISA
