// Echo: a[n] = x[n-M] + feedback a[n-M], and y = dry x + wet a.
#pragma once

#include "nodes/dsp/delay_line.hpp"
#include "nodes/dsp/treble_cut.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Delay {
  using S = typename B::Sample;

  static constexpr std::array params{
      knob("time", Unit::Ms, {0, 10000, 300}, "The time to each repeat.").at_audio_rate().sizing_memory(),
      knob("feedback", Unit::Level, {-1, 1, 0}, "The level of each repeat against the last.").at_audio_rate(),
      wet_knob(0.5, "The level of the first repeat."),
      dry_knob(1),
      fixed("max_time", Unit::Ms, {0, 10000, 0}, "The longest time to keep memory for; 0 works it out."),
      tone_knob(kOpenToneHz, "Each repeat loses more of the treble above this; 20 kHz leaves it whole."),
      toggle("ping_pong", false, "Repeats come from the left and the right in turn."),
  };
  static constexpr Info info{"delay",    Family::Delay, "Repeats the sound.", params, kEitherIn,
                             kEitherOut, kRingsOut};

  struct Side {
    S echo(const ReadPoint<B>& where) { return tone.tick(line.read(where)); }

    DelayLine<B> line;
    TrebleCut<B> tone;
  };

  explicit Delay(Setup<Delay>& setup)
      : ping_pong(stereo(setup)),
        left{{setup.memory, setup.reach_samples("time")}, {}},
        right{{setup.memory, ping_pong ? setup.reach_samples("time") : 0}, {}} {}

  static bool stereo(const Settings<Delay>& settings) { return settings.on("ping_pong"); }

  void update(const Controls<Delay>& c) {
    left.tone.tune(c["tone"], c.sample_rate);
    if (ping_pong) right.tone.tune(c["tone"], c.sample_rate);
  }

  void steer(const Steering<Delay>& steering) { head = ReadPoint<B>(steering.samples("time")); }

  void tick(Frame<Delay>& io) {
    const S ping = left.echo(head);
    mix_with_dry(io, ping);
    if (ping_pong) {
      const S pong = right.echo(head);
      mix_with_dry(io, pong, 1);
      left.line.write(middle_of(io) + pong * io["feedback"]);
      right.line.write(ping * io["feedback"]);
    } else {
      left.line.write(io.in() + ping * io["feedback"]);
    }
  }

  void continue_from(const Delay& old) {
    left.tone.continue_from(old.left.tone);
    right.tone.continue_from(old.right.tone);
  }

  static constexpr int kForms = 1;
  int form() const { return ping_pong; }

  bool ping_pong;
  Side left, right;  ///< A mono delay uses only the left.
  ReadPoint<B> head;
};

}  // namespace telar
