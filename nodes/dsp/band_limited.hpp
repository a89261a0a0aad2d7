// Saw, pulse and triangle waves with their corners rounded over four samples: polyBLEP and polyBLAMP on a
// cubic B-spline (Välimäki, Pekonen and Nam, 2012).
#pragma once

#include "nodes/dsp/phase.hpp"

namespace telar {

template <class B>
class BandLimited {
  using S = typename B::Sample;
  using Int = typename B::Int;
  static constexpr double kSlowest = 4e-6;  ///< In cycles a sample; half its period still fits a `Lag`.

 public:
  void set_pitch(typename B::Fine cycles) {
    cycles_ = cycles;
    half_period_ = typename B::Lag(0.5) / max(cycles, typename B::Fine(kSlowest));
  }

  S saw(Int phase) const {
    const S ramp(Waves<B>::saw(phase));
    if (surely_none(near_peak(ramp, 2))) return ramp;
    const Reach edge = reach(1 - abs(ramp));
    const S rounding = squared(squared(edge.far)) * (1.0 / 12) - squared(squared(edge.near)) * (1.0 / 3);
    return ramp - with_sign_of(ramp, rounding);
  }

  /// High for `width` of each turn, with no DC at any width.
  S pulse(Int phase, Int width) const { return saw(phase + kHalfTurn - width) - saw(phase + kHalfTurn); }

  S triangle(Int phase) const {
    const S ramp(Waves<B>::triangle(phase));
    if (surely_none(near_peak(ramp, 4))) return ramp;
    const Reach corner = reach((1 - abs(ramp)) * 0.5);
    const S fifths =
        squared(squared(corner.far)) * corner.far - squared(squared(corner.near)) * corner.near * 4;
    return ramp - with_sign_of(ramp, fifths * (8.0 / 120) * cycles_);
  }

 private:
  /// How far inside two samples, and inside one sample, of an edge the wave is.
  struct Reach {
    S far;
    S near;
  };

  Reach reach(S half_turns_away) const {
    const S samples_away = half_turns_away * half_period_;
    return {max(2 - samples_away, S(0)), max(1 - samples_away, S(0))};
  }

  /// Within two samples of it, with room for rounding. The ramp moves by `slope` in a cycle.
  typename B::Mask near_peak(S ramp, double slope) const {
    return abs(ramp) > 1 - S(cycles_ + kSlowest) * (2 * slope * 1.02);
  }

  static S squared(S x) { return x * x; }

  typename B::Fine cycles_;
  typename B::Lag half_period_;
};

}  // namespace telar
