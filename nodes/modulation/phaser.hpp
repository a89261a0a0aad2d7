// First-order all-passes in a row, mixed with the direct sound: each pair makes a notch, swept by octaves.
#pragma once

#include "nodes/dsp/one_pole.hpp"
#include "nodes/dsp/sweep_cycle.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Phaser {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  static constexpr int kMostStages = 12;
  static constexpr double kOctavesEachWay = 2;

  static constexpr std::array params{
      knob("rate", Unit::Hz, {0, 20, 0.5}, "Sweeps each second."),
      knob("depth", Unit::Ratio, {0, 1, 0.65}, "How wide the sweep is; 1 is two octaves each way.")
          .at_audio_rate(),
      knob("freq", Unit::Hz, {40, 8000, 700}, "The middle of the sweep.").at_audio_rate(),
      count("stages", {2, kMostStages, 4}, "Every two make one notch."),
      knob("feedback", Unit::Level, {-0.95, 0.95, 0.25}, "Sharpens the peaks between the notches.")
          .at_audio_rate(),
      wet_knob(0.65, "The level of the shifted sound; the notches are deepest when it equals `dry`."),
      dry_knob(0.65),
      kStartPhase,
  };
  static constexpr Info info{"phaser", Family::Modulation, "Sweeps a few notches up and down.", params};

  explicit Phaser(Setup<Phaser>& setup) : stage_count(setup.whole("stages")), cycle(setup.number("phase")) {}

  void update(const Controls<Phaser>& c) { cycle.set_rate(c["rate"], c.sample_rate); }
  void steer(const Steering<Phaser>& steering) { centre = steering.cycles("freq"); }

  void tick(Frame<Phaser>& io) {
    const S octaves = io["depth"] * Waves<B>::sine(cycle.next()) * kOctavesEachWay;
    const Fine share = share_for(min(centre * exp2(octaves), Fine(0.45)));
    // A wire that shakes `freq` at audio rate could pump the loop, so what goes round is limited.
    S y = io.in() + clamp(last * io["feedback"], -32, 32);
    for (int i = 0; i < stage_count; ++i) {
      const S before = stages[i].value() - y;
      y = before + stages[i].lowpass(y, share);
    }
    last = flush(y);
    mix_with_dry(io, y);
  }

  /// The trapezoidal rule's 2 g / (1 + g), with g = tan(pi cycles). That is 1 + tan(x pi / 4), which a
  /// polynomial gives without dividing, within 0.03 % in frequency.
  static Fine share_for(Fine cycles) {
    const Fine line = cycles * 4;
    const Fine x = line - 1;
    return line + line * x * (1 - x) * polynomial(x * x, -0.21477106, -0.05022043, -0.02021127);
  }

  void drift(typename B::Int frames) { cycle.drift(frames); }

  void continue_from(const Phaser& old) {
    cycle.continue_from(old.cycle);
    last = old.last;
    for (int i = 0; i < kMostStages; ++i) stages[i] = old.stages[i];
  }

  int stage_count;
  SweepCycle<B> cycle;
  Fine centre;
  S last;
  OnePole<B> stages[kMostStages];
};

}  // namespace telar
