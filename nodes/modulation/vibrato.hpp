// Pitch wobble from a moving delay: d = W (1 + depth sin 2 pi rate t), where W is 294 samples at 44.1 kHz
// and the same time at any other rate.
#pragma once

#include "nodes/dsp/delay_line.hpp"
#include "nodes/dsp/oversampler.hpp"
#include "nodes/dsp/steep_half_band.hpp"
#include "nodes/dsp/sweep_cycle.hpp"
#include "nodes/dsp/taylor_delay.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Vibrato {
  using S = typename B::Sample;
  using Lag = typename B::Lag;
  using Doubler = HalfBand<B, kSteepHalfBand>;

  enum Quality { kFast, kHigh };
  static constexpr auto qualities = names("fast", "high");
  static constexpr auto factors = names("1", "2");
  static constexpr std::array params{
      knob("rate", Unit::Hz, {0, 10, 4}, "Wobbles each second."),
      knob("depth", Unit::Ratio, {0, 1, 0.15}, "How far the pitch bends: at 4 Hz, 0.15 is 44 cents each way.")
          .at_audio_rate(),
      choice("quality", qualities, kHigh,
             "high keeps the top octave whole, 217 samples late; fast has no latency."),
      choice("oversample", factors, 0, "2 runs the delay at twice the sample rate."),
      dry_knob(0),
      kStartPhase,
  };
  static constexpr Info info{"vibrato", Family::Modulation, "Wobbles the pitch.", params};

  explicit Vibrato(Setup<Vibrato>& setup)
      : high(setup.whole("quality") == kHigh),
        factor(setup.whole("oversample") + 1),
        centre(factor * static_cast<int>(__builtin_round(setup.sample_rate() * 294 / 44100))),
        dry_age(latency(setup) + 1),
        cycle(setup.number("phase")),
        direct(setup.memory, dry_age),
        line(setup.memory, high ? 0 : 2 * centre + 1),
        taylor(setup.memory, 2 * centre + 1, high),
        doubler(setup.memory, factor == 2) {}

  /// 217 is odd, so at twice the rate the delay takes one sample more.
  static int latency(const Settings<Vibrato>& settings) {
    const int inner = settings.whole("quality") == kHigh ? TaylorDelay<B>::kLatency : 0;
    return settings.whole("oversample") == 0 ? inner : Doubler::kLatency + (inner + 1) / 2;
  }

  void update(const Controls<Vibrato>& c) { cycle.set_rate(c["rate"], c.sample_rate * factor); }

  void tick(Frame<Vibrato>& io) {
    S pair[2] = {io.in()};
    if (factor == 2) doubler.up(io.in(), pair);
    for (int i = 0; i < factor; ++i) pair[i] = bend(pair[i], io["depth"]);
    direct.write(io.in());
    io.out() = (factor == 2 ? doubler.down(pair) : pair[0]) + direct.read(dry_age) * io["dry"];
  }

  S bend(S x, S depth) {
    const Lag samples = Lag(centre) + Lag(centre) * (Waves<B>::sine(cycle.next()) * depth);
    if (high) return taylor.tick(x, samples + (factor - 1));
    line.write(x);
    return line.read(ReadPoint<B>(samples + 1));
  }

  void drift(typename B::Int frames) { cycle.drift(frames); }
  void continue_from(const Vibrato& old) { cycle.continue_from(old.cycle); }

  bool high;
  int factor;
  int centre;  ///< W, in samples of the delay's own rate.
  int dry_age;
  SweepCycle<B> cycle;
  typename B::Ring direct;
  DelayLine<B> line;
  TaylorDelay<B> taylor;
  Doubler doubler;
};

}  // namespace telar
