// A comb whose teeth sweep: a[n] = x[n-d] + feedback a[n-d], and y = dry x + wet a, with d moving.
#pragma once

#include "nodes/dsp/delay_sweep.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Flanger {
  using S = typename B::Sample;
  using Lag = typename B::Lag;

  static constexpr std::array params{
      knob("rate", Unit::Hz, {0, 20, 0.25}, "Sweeps each second."),
      knob("depth", Unit::Ratio, {0, 1, 0.8}, "How wide the sweep is.").at_audio_rate(),
      knob("time", Unit::Ms, {0, 50, 2.5}, "The delay at the middle of the sweep.")
          .at_audio_rate()
          .sizing_memory(),
      knob("sweep", Unit::Ms, {0, 50, 2.5}, "How far the delay swings each way at full depth, up to `time`.")
          .at_audio_rate()
          .sizing_memory(),
      knob("feedback", Unit::Level, {-0.95, 0.95, 0.4}, "Sharpens the peaks; negative is hollow.")
          .at_audio_rate(),
      wet_knob(0.6, "The level of the delayed sound."),
      dry_knob(0.7),
      choice("wave", kSweepWaves, 0, "The shape of the sweep."),
      kStartPhase,
      fixed("step", Unit::Ms, {0, 10, 0}, "Moves the delay in jumps of this size, which click; 0 is smooth."),
      toggle("stereo", false, "Pans the delayed sound from side to side with the sweep."),
      knob("width", Unit::Ratio, {0, 1, 1}, "How far it pans, in stereo.").at_audio_rate(),
  };
  static constexpr Info info{"flanger", Family::Modulation, "Sweeps a comb of notches, like a passing jet.",
                             params,    kEitherIn,          kEitherOut};

  explicit Flanger(Setup<Flanger>& setup)
      : panning(stereo(setup)),
        step_samples(setup.number("step") > 0
                         ? __builtin_fmax(setup.number("step") * setup.sample_rate() / 1000, 1)
                         : 0),
        sweep(setup),
        line(setup.memory, DelaySweep<B>::longest_samples(setup) + step_samples / 2) {}

  static bool stereo(const Settings<Flanger>& settings) { return settings.on("stereo"); }

  void update(const Controls<Flanger>& c) { sweep.cycle.set_rate(c["rate"], c.sample_rate); }
  void steer(const Steering<Flanger>& steering) { sweep.steer(steering); }

  void tick(Frame<Flanger>& io) {
    const auto wave = sweep.wave(sweep.cycle.next());
    Lag offset = sweep.swing * (wave * io["depth"]);
    if (step_samples > 0) offset = floor(offset * (1 / step_samples) + 0.5) * step_samples;
    const Lag samples = sweep.centre + offset;

    const S echo = line.read(ReadPoint<B>(samples));
    const S now = (panning ? middle_of(io) : io.in()) + echo * io["feedback"];
    line.write(now);
    // The loop needs a whole sample, but what is heard can sweep right down to none.
    const S wet = lerp(echo, now, 1 - clamp(samples, 0, 1));

    if (panning) {
      const S pan = io["width"] * wave;
      mix_with_dry(io, wet * balance_level(pan, 0), 0);
      mix_with_dry(io, wet * balance_level(pan, 1), 1);
    } else {
      mix_with_dry(io, wet);
    }
  }

  void drift(typename B::Int frames) { sweep.cycle.drift(frames); }
  void continue_from(const Flanger& old) { sweep.cycle.continue_from(old.sweep.cycle); }

  bool panning;
  double step_samples;
  DelaySweep<B> sweep;
  DelayLine<B> line;
};

}  // namespace telar
