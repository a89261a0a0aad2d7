// Copies of the sound on moving delays, evenly spaced round one cycle and spread from left to right.
#pragma once

#include "nodes/dsp/delay_sweep.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Chorus {
  using S = typename B::Sample;

  static constexpr std::array params{
      knob("rate", Unit::Hz, {0, 20, 0.7}, "Sweeps each second."),
      knob("depth", Unit::Ratio, {0, 1, 0.4}, "How far the voices detune.").at_audio_rate(),
      knob("time", Unit::Ms, {0, 100, 14}, "The delay at the middle of the sweep.")
          .at_audio_rate()
          .sizing_memory(),
      knob("sweep", Unit::Ms, {0, 50, 5}, "How far the delay swings each way at full depth, up to `time`.")
          .at_audio_rate()
          .sizing_memory(),
      count("voices", {1, 8, 3}, "How many copies."),
      knob("width", Unit::Ratio, {0, 1, 1}, "How far the voices spread from the centre.").at_audio_rate(),
      wet_knob(0.8, "The level of the voices together."),
      dry_knob(0.75),
      choice("wave", kSweepWaves, 0, "A triangle holds each detuning steady."),
      kStartPhase,
  };
  static constexpr Info info{"chorus", Family::Modulation, "Makes one player sound like several.",
                             params,   kStereoIn,          kStereoOut};

  explicit Chorus(Setup<Chorus>& setup)
      : voices(setup.whole("voices")),
        phase_apart((std::int64_t{1} << 32) / voices),
        pan_apart(voices > 1 ? 2.0 / (voices - 1) : 0),
        voice_level(1 / __builtin_sqrt(voices)),
        sweep(setup),
        line(setup.memory, DelaySweep<B>::longest_samples(setup) + 1) {}

  void update(const Controls<Chorus>& c) { sweep.cycle.set_rate(c["rate"], c.sample_rate); }
  void steer(const Steering<Chorus>& steering) { sweep.steer(steering); }

  void tick(Frame<Chorus>& io) {
    line.write(middle_of(io));
    const auto phase = sweep.cycle.next();
    const auto swing = sweep.swing * io["depth"];
    S left, right;
    for (int v = 0; v < voices; ++v) {
      const S voice = line.read(ReadPoint<B>(sweep.centre + 1 + swing * sweep.wave(phase + v * phase_apart)));
      const S pan = io["width"] * (pan_apart * (v - 0.5 * (voices - 1)));
      left = left + voice * balance_level(pan, 0);
      right = right + voice * balance_level(pan, 1);
    }
    mix_with_dry(io, left * voice_level, 0);
    mix_with_dry(io, right * voice_level, 1);
  }

  void drift(typename B::Int frames) { sweep.cycle.drift(frames); }
  void continue_from(const Chorus& old) { sweep.cycle.continue_from(old.sweep.cycle); }

  int voices;
  std::int64_t phase_apart;
  double pan_apart, voice_level;
  DelaySweep<B> sweep;
  DelayLine<B> line;
};

}  // namespace telar
