// A smooth stereo reverb: pre-delay, a tone control, and a dense tail.
#pragma once

#include "nodes/dsp/reverb_tail.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Reverb {
  using S = typename B::Sample;

  static constexpr std::array params{
      knob("decay", Unit::Seconds, {0.2, 60, 1.8}, "The time to fall by 60 dB (T60)."),
      knob("predelay", Unit::Ms, {0, 500, 20}, "The gap before it begins.").at_audio_rate().sizing_memory(),
      kDampingParam,
      tone_knob(7000, "Treble above this is kept out of the reverb."),
      kSizeParam,
      wet_knob(0.3, "The level of the reverb; at 1 it is about as loud as the direct sound."),
      dry_knob(1),
  };
  static constexpr Info info{"reverb",   Family::Space, "The wash of a hall or a plate.", params, kStereoIn,
                             kStereoOut, kRingsOut};

  explicit Reverb(Setup<Reverb>& setup)
      : predelays{{setup.memory, setup.reach_samples("predelay")},
                  {setup.memory, setup.reach_samples("predelay")}},
        tail(setup.memory, setup.sample_rate(), setup.number("size")) {}

  void update(const Controls<Reverb>& c) {
    tail.set(c["decay"], c["damping"]);
    for (TrebleCut<B>& tone : tones) tone.tune(c["tone"], c.sample_rate);
  }

  void steer(const Steering<Reverb>& steering) { head = ReadPoint<B>(steering.samples("predelay")); }

  void tick(Frame<Reverb>& io) {
    const auto wet = tail.tick(predelays[0].read(head), predelays[1].read(head));
    predelays[0].write(tones[0].tick(io.in(0)));
    predelays[1].write(tones[1].tick(io.in(1)));
    mix_with_dry(io, wet.left, 0);
    mix_with_dry(io, wet.right, 1);
  }

  void drift(typename B::Int frames) { tail.drift(frames); }

  void continue_from(const Reverb& old) {
    tail.continue_from(old.tail);
    for (int side = 0; side < 2; ++side) tones[side].continue_from(old.tones[side]);
  }

  TrebleCut<B> tones[2];
  DelayLine<B> predelays[2];
  ReadPoint<B> head;
  ReverbTail<B> tail;
};

}  // namespace telar
