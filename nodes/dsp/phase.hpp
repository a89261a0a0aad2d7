// Phases as 32-bit integers: a whole turn is 2^32, so they wrap by themselves and never drift.
#pragma once

#include "nodes/dsp/math.hpp"

namespace telar {

inline constexpr unsigned kQuarterTurn = 0x40000000U;
inline constexpr unsigned kHalfTurn = 0x80000000U;

/// The phase step for 0 to 0.49 cycles per sample.
template <Real T>
auto phase_step(T cycles) {
  return to_scaled(clamp(cycles, 0, 0.49) + 0x1p-33, 32);
}

/// A phase from fewer than 64 turns either way.
template <Real T>
auto to_phase(T turns) {
  return to_scaled(turns, 25) << 7;
}

/// The shapes of a phase. Each runs from -1 to 1, and rises through 0 at phase 0.
template <class B>
struct Waves {
  using Fine = typename B::Fine;
  using Int = typename B::Int;

  static Fine saw(Int phase) { return Fine::from_scaled(phase, 31); }
  static Fine triangle(Int phase) {
    return Fine::from_scaled(select((phase ^ (phase << 1)) < 0, kHalfTurn - phase, phase), 30);
  }
  static Fine sine(Int phase) { return quarter_sine(triangle(phase)); }
  static Fine cosine(Int phase) { return sine(phase + kQuarterTurn); }
  static Fine square(Int phase) { return select(phase < 0, Fine(-1), Fine(1)); }
};

template <class B>
struct Phasor {
  void set_rate(typename B::Control hz, double sample_rate) { step = phase_step(hz / sample_rate); }

  /// This sample's phase; the first is 0.
  typename B::Int next() {
    const typename B::Int now = phase;
    phase = phase + step;
    return now;
  }

  void drift(typename B::Int frames) { phase = phase + step * frames; }

  typename B::Int phase;
  typename B::Int step;
};

}  // namespace telar
