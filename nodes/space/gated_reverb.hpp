// A big reverb that is cut off once the playing has stayed under a threshold for a set time.
#pragma once

#include "nodes/dsp/reverb_tail.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct GatedReverb {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  using Int = typename B::Int;
  static constexpr double kOpeningMs = 2;

  static constexpr std::array params{
      knob("time", Unit::Ms, {20, 2000, 250},
           "How long it stays open after the input falls under the threshold."),
      knob("release", Unit::Ms, {2, 1000, 40}, "How long it takes to shut."),
      knob("threshold", Unit::Db, {-80, 0, -30}, "Input above this opens the gate."),
      knob("decay", Unit::Seconds, {0.2, 10, 2.5}, "The T60 while it is open."),
      kDampingParam,
      kSizeParam,
      wet_knob(0.6, "The level of the reverb."),
      dry_knob(1),
  };
  static constexpr Info info{"gated_reverb", Family::Space, "A burst of reverb that stops dead.",
                             params,         kStereoIn,     kStereoOut,
                             kRingsOut};

  explicit GatedReverb(Setup<GatedReverb>& setup)
      : opening_step(1000 / (kOpeningMs * setup.sample_rate())),
        tail(setup.memory, setup.sample_rate(), setup.number("size")) {}

  void update(const Controls<GatedReverb>& c) {
    tail.set(c["decay"], c["damping"]);
    threshold = S(db_to_level(c["threshold"]));
    hold_samples = to_scaled(c["time"] * (c.sample_rate / 1000), 0);
    shutting_step = Fine((1000 / c.sample_rate) / c["release"]);
  }

  void tick(Frame<GatedReverb>& io) {
    const auto playing = max(abs(io.in(0)), abs(io.in(1))) > threshold;
    samples_left = select(playing, hold_samples, max(samples_left - 1, Int(0)));
    open = clamp(open + select(samples_left > 0, Fine(opening_step), -shutting_step), 0, 1);
    // Shutting drains the tail too, so that the last note does not come back with the next.
    const auto wet = tail.tick(io.in(0), io.in(1), open);
    mix_with_dry(io, wet.left * open, 0);
    mix_with_dry(io, wet.right * open, 1);
  }

  void drift(typename B::Int frames) { tail.drift(frames); }

  void continue_from(const GatedReverb& old) {
    tail.continue_from(old.tail);
    samples_left = old.samples_left;
    open = old.open;
  }

  double opening_step;
  ReverbTail<B> tail;
  S threshold;
  Int hold_samples, samples_left;
  Fine shutting_step, open;
};

}  // namespace telar
