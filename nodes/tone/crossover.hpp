// A fourth-order Linkwitz-Riley crossover. Its bands are in phase, and add up to an allpass.
#pragma once

#include "nodes/dsp/svf.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Crossover {
  using S = typename B::Sample;

  static constexpr std::array params{
      count("ways", {2, 3, 2}, "The number of bands."),
      knob("freq", Unit::Hz, {20, 20000, 250}, "Where the low band ends.").at_audio_rate(),
      knob("high_freq", Unit::Hz, {20, 20000, 2500}, "Where the high band starts, with three ways.")
          .at_audio_rate(),
  };
  static constexpr std::array outputs{
      Port{"low", "The low band."},
      Port{"mid", "The middle band; silent with two ways."},
      Port{"high", "The high band."},
  };
  static constexpr Info info{"crossover", Family::Tone, "Splits a sound into bands whose sum is flat.",
                             params,      kMonoIn,      outputs};

  static constexpr double kButterworthDamping = 1.41421356237;

  explicit Crossover(Setup<Crossover>& setup) : three_ways(setup.whole("ways") == 3) {}

  void steer(const Steering<Crossover>& steering) {
    lower.tuning.set(steering.cycles("freq"), kButterworthDamping);
    if (three_ways) upper.tuning.set(steering.cycles("high_freq"), kButterworthDamping);
  }

  void tick(Frame<Crossover>& io) {
    const Halves first = lower.tick(io.in());
    if (three_ways) {
      // The low band takes the phase that the upper split gives the other two.
      const Halves second = upper.tick(first.above);
      io.output("low") = allpass(first.below, low_phase.tick(first.below, upper.tuning).band());
      io.output("mid") = second.below;
      io.output("high") = second.above;
    } else {
      io.output("low") = first.below;
      io.output("mid") = 0;
      io.output("high") = first.above;
    }
  }

  void settle() {
    lower.settle();
    if (!three_ways) return;
    upper.settle();
    low_phase.settle();
  }

  static S allpass(S x, S band) { return x - band * (2 * kButterworthDamping); }

  struct Halves {
    S below;
    S above;
  };

  /// The high-pass is what the low-pass leaves of the allpass, which saves a filter.
  struct TwoWay {
    Halves tick(S x) {
      const auto once = first.tick(x, tuning);
      const S below = second.tick(once.low, tuning).low;
      return {below, allpass(x, once.band()) - below};
    }

    void settle() {
      first.settle();
      second.settle();
    }

    SvfTuning<B> tuning;
    Svf<B> first, second;
  };

  bool three_ways;
  TwoWay lower, upper;
  Svf<B> low_phase;
};

}  // namespace telar
