// Hard and mixed clipping: from the threshold T outward, y = slope x + level T sign(x).
#pragma once

#include "nodes/dsp/math.hpp"
#include "nodes/dsp/oversampler.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Clip {
  using S = typename B::Sample;

  static constexpr std::array params{
      knob("threshold", Unit::Level, {0, 16, 0.5}, "The level where the wave is cut off.").at_audio_rate(),
      knob("slope", Unit::Level, {-1, 1, 0}, "How much of the wave is mixed back in past the threshold.")
          .at_audio_rate(),
      knob("level", Unit::Level, {0, 4, 1},
           "The height of the cut-off part, in thresholds. The curve jumps unless this is 1 - slope.")
          .at_audio_rate(),
      choice("oversample", kOversampling, 0, "More removes aliasing and adds latency."),
  };
  static constexpr Info info{"clip", Family::Drive, "Cuts off the peaks of the wave.", params};

  explicit Clip(Setup<Clip>& setup) : oversampler(setup.memory, setup.whole("oversample")) {}

  static int latency(const Settings<Clip>& settings) {
    return Oversampler<B>::latency(settings.whole("oversample"));
  }

  void tick(Frame<Clip>& io) {
    const S threshold = io["threshold"];
    const S plateau = threshold * io["level"];
    io.out() = oversampler.tick(io.in(), [&](S x) {
      const S size = min(abs(x), S(127));  // Even infinity comes out clipped.
      return select(size < threshold, x, with_sign_of(x, size * io["slope"] + plateau));
    });
  }

  static constexpr int kForms = 1;
  int form() const { return oversampler.is_on() ? kForms : 0; }

  Oversampler<B> oversampler;
};

}  // namespace telar
