// The trapezoidal state-variable filter (Zavalishin; Simper): a biquad's response that survives fast sweeps.
#pragma once

#include "nodes/dsp/math.hpp"

namespace telar {

/// With g = tan(pi f), the usual a1 = 1 / (1 + g (g + k)), a2 = g a1 and a3 = g a2. They are found from a
/// sine and a cosine instead, so that every term stays under 1 and fits fixed point at any cutoff.
template <class B>
struct SvfTuning {
  using S = typename B::Sample;
  using Fine = typename B::Fine;

  /// `damping` is k = 1 / Q. The two scales, at most 1, multiply g by `sine_scale / cosine_scale`.
  void set(Fine cycles, S damping, Fine sine_scale = 1, Fine cosine_scale = 1) {
    const Fine angle = cycles + cycles;
    const Fine sine = quarter_sine(angle) * sine_scale;
    const Fine cosine = quarter_sine(1 - angle) * cosine_scale;
    const Fine sines = sine * sine;
    const Fine cross = sine * cosine;
    const S inverse = S(1) / (S(sines + cosine * cosine) + damping * cross);
    const S twice = inverse + inverse;
    twice_a2 = cross * twice;
    twice_a3 = sines * twice;
    band_loss = -(twice_a3 + twice_a2 * damping);
  }

  Fine twice_a2, twice_a3;
  Fine band_loss;  ///< 2 (a1 - 1), kept as a difference because a1 is too near 1 at a low cutoff.
};

template <class B>
class Svf {
 public:
  using S = typename B::Sample;

  /// The high-pass is `x - damping * band - low`.
  struct Outputs {
    S band() const { return twice_band * 0.5; }

    S twice_band;  ///< Whoever scales it anyway can save a multiply.
    S low;
  };

  Outputs tick(S x, const SvfTuning<B>& tuning) {
    const S band = band_.value();
    const S low = low_.value();
    const S error = x - low;
    band_.add(band, tuning.band_loss);
    band_.add(error, tuning.twice_a2);
    low_.add(band, tuning.twice_a2);
    low_.add(error, tuning.twice_a3);
    return {band + band_.value(), (low + low_.value()) * 0.5};
  }

  void settle() {
    band_.settle();
    low_.settle();
  }

 private:
  typename B::Wide band_, low_;
};

}  // namespace telar
