// One lane and many lanes, for the instruction set that this file is being compiled for.
//
// Each set gets its own namespace, and all DSP is a template over these types. So the linker can never hand
// an AVX copy of a function to an older processor.
#pragma once

#include <cstdint>
#include <cstring>
#include <xsimd/xsimd.hpp>

#if defined(__AVX512F__)
#define TELAR_ISA avx512
#define TELAR_XSIMD_ARCH avx512f
#elif defined(__AVX2__)
#define TELAR_ISA avx2
#define TELAR_XSIMD_ARCH avx2
#elif defined(__aarch64__)
#define TELAR_ISA baseline
#define TELAR_XSIMD_ARCH neon64
#else
#define TELAR_ISA baseline
#define TELAR_XSIMD_ARCH sse2
#endif

namespace telar::TELAR_ISA {

/// See nodes/kernel/number_map.hpp.
struct NoWitness {};

struct ManyLanes {
  using Witness = NoWitness;
  using Reals = xsimd::batch<float, xsimd::TELAR_XSIMD_ARCH>;
  using Words = xsimd::batch<std::int32_t, xsimd::TELAR_XSIMD_ARCH>;
  using Flags = Reals::batch_bool_type;
  using Widest = ManyLanes;
  static constexpr int kLanes = Reals::size;

  static Reals load(const float* from) { return Reals::load_unaligned(from); }
  static void store(float* to, Reals x) { x.store_unaligned(to); }
  static Words load(const std::int32_t* from) { return Words::load_unaligned(from); }
  static void store(std::int32_t* to, Words x) { x.store_unaligned(to); }

  /// Moves every lane up by one, and puts `first` in lane 0.
  static Reals shift_in(float first, Reals x) {
#if defined(__AVX2__) && !defined(__AVX512F__)
    // Two quick shuffles; one that crosses the halves takes 8 cycles on AMD.
    const __m256 below = _mm256_insertf128_ps(Reals(first), _mm256_castps256_ps128(x), 1);
    return as_reals(_mm256_alignr_epi8(as_words(x), as_words(below), 12));
#else
    return [&]<int... kLane>(std::integer_sequence<int, kLane...>) {
      return __builtin_shufflevector(Reals(first).data, x.data, (kLane == 0 ? 0 : kLanes + kLane - 1)...);
    }
    (std::make_integer_sequence<int, kLanes>{});
#endif
  }

  /// Adds the upper half of the lanes onto the lower, until one is left.
  template <int kWidth = kLanes>
  static float add_lanes(auto lanes) {
    if constexpr (kWidth == 4) {
      const auto pair = lanes + __builtin_shufflevector(lanes, lanes, 2, 3, 2, 3);
      return pair[0] + pair[1];
    } else {
      return add_lanes<kWidth / 2>([&]<int... kLane>(std::integer_sequence<int, kLane...>) {
        return __builtin_shufflevector(lanes, lanes, kLane...) +
               __builtin_shufflevector(lanes, lanes, (kWidth / 2 + kLane)...);
      }(std::make_integer_sequence<int, kWidth / 2>{}));
    }
  }

  static Flags both(Flags a, Flags b) { return a & b; }
  static Flags either(Flags a, Flags b) { return a | b; }
  static Flags neither(Flags a) { return ~a; }
  static Flags flags(Words::batch_bool_type a) {
#if defined(__AVX512F__)
    return a.data;  // Both kinds are the same mask register.
#else
    return xsimd::bool_cast(a);
#endif
  }
  static bool any(Flags a) { return xsimd::any(a); }
  static Reals pick(Flags f, Reals yes, Reals no) { return xsimd::select(f, yes, no); }
  static Words pick(Flags f, Words yes, Words no) { return as_words(pick(f, as_reals(yes), as_reals(no))); }
#if defined(__SSE2__) && !defined(__AVX512F__)
  static Reals zero_if(Flags f, Reals x) { return as_reals(~as_words(f.data).data & as_words(x).data); }
#else
  static Reals zero_if(Flags f, Reals x) { return pick(f, Reals(0.0F), x); }
#endif
#if defined(__SSE2__) && \
    XSIMD_VERSION_MAJOR < 13  // There these give `b` for NaN and for equal zeros, as we must.
  static Reals lesser(Reals a, Reals b) { return xsimd::min(a, b); }
  static Reals greater(Reals a, Reals b) { return xsimd::max(a, b); }
#else
  static Reals lesser(Reals a, Reals b) { return pick(a < b, a, b); }
  static Reals greater(Reals a, Reals b) { return pick(b < a, a, b); }
#endif
  static Reals magnitude(Reals x) { return xsimd::abs(x); }

  static Words add(Words a, Words b) { return a + b; }
  static Words subtract(Words a, Words b) { return a - b; }
  static Words multiply(Words a, Words b) {
    using Unsigned = xsimd::batch<std::uint32_t, xsimd::TELAR_XSIMD_ARCH>;  // Signed overflow is undefined.
    return xsimd::bitwise_cast<Words>(xsimd::bitwise_cast<Unsigned>(a) * xsimd::bitwise_cast<Unsigned>(b));
  }

  static Reals to_reals(Words x) { return xsimd::to_float(x); }
  static Words round_down(Reals x) {
#if defined(__SSE2__) && !defined(__SSE4_1__)
    const Words truncated = xsimd::to_int(x);
    return pick(x < to_reals(truncated), truncated - 1, truncated);
#else
    return xsimd::to_int(xsimd::floor(x));
#endif
  }
  static Reals as_reals(Words x) { return xsimd::bitwise_cast<Reals>(x); }
  static Words as_words(Reals x) { return xsimd::bitwise_cast<Words>(x); }
};

struct OneLane {
  using Witness = NoWitness;
  using Reals = float;
  using Words = std::int32_t;
  using Flags = bool;
  using Widest = ManyLanes;  ///< What banks and long filters inside a node run on.
  static constexpr int kLanes = 1;

  static float load(const float* from) { return *from; }
  static void store(float* to, float x) { *to = x; }
  static Words load(const Words* from) { return *from; }
  static void store(Words* to, Words x) { *to = x; }

  static bool both(bool a, bool b) { return a && b; }
  static bool either(bool a, bool b) { return a || b; }
  static bool neither(bool a) { return !a; }
  static bool flags(bool a) { return a; }
  static bool any(bool a) { return a; }
  static float pick(bool f, float yes, float no) { return f ? yes : no; }
  static Words pick(bool f, Words yes, Words no) { return f ? yes : no; }
  static float zero_if(bool f, float x) {
    // A branch is predicted, so it adds nothing to a filter's recurrence; a mask would add its latency.
    if (__builtin_expect(static_cast<long>(f), 0) != 0) {
      asm("");
      return 0;
    }
    return x;
  }
  static float lesser(float a, float b) { return a < b ? a : b; }
  static float greater(float a, float b) { return a > b ? a : b; }
  static float magnitude(float x) { return __builtin_fabsf(x); }

  static Words add(Words a, Words b) { return static_cast<Words>(bits(a) + bits(b)); }
  static Words subtract(Words a, Words b) { return static_cast<Words>(bits(a) - bits(b)); }
  static Words multiply(Words a, Words b) { return static_cast<Words>(bits(a) * bits(b)); }

  static float to_reals(Words x) { return static_cast<float>(x); }
  static Words round_down(float x) {
#if defined(__SSE2__) && !defined(__SSE4_1__)
    const auto truncated = static_cast<Words>(x);
    return x < static_cast<float>(truncated) ? subtract(truncated, 1) : truncated;
#else
    return static_cast<Words>(__builtin_floorf(x));
#endif
  }
  static float as_reals(Words x) { return __builtin_bit_cast(float, x); }
  static Words as_words(float x) { return __builtin_bit_cast(Words, x); }

 private:
  static std::uint32_t bits(Words x) { return static_cast<std::uint32_t>(x); }
};

}  // namespace telar::TELAR_ISA

#if defined(__aarch64__)
/// xsimd 8 multiplies by an estimate of the reciprocal here, which one lane would not match.
template <>
inline auto xsimd::batch<float, xsimd::neon64>::operator/=(const batch& other) noexcept -> batch& {
  return *this = vdivq_f32(data, other.data);
}
#endif
