// An amplifier's four tone knobs, as shelves and peaks in series. It is flat when they are centred.
#pragma once

#include "nodes/dsp/eq_setting.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct ToneStack {
  static constexpr Range kTravel{-15, 15, 0};
  static constexpr std::array params{
      knob("bass", Unit::Db, kTravel, "A shelf below 200 Hz."),
      knob("middle", Unit::Db, kTravel, "A wide peak at 700 Hz."),
      knob("treble", Unit::Db, kTravel, "A shelf above 2.5 kHz."),
      knob("presence", Unit::Db, kTravel, "A peak from 2 to 6 kHz."),
      knob("level", Unit::Level, {0, 4, 1}, "Gain afterwards.").at_audio_rate(),
  };
  static constexpr Info info{"tone_stack", Family::Tone, "Bass, middle, treble and presence.", params};

  void update(const Controls<ToneStack>& c) {
    set_band(bass, 200, 0.6, c["bass"], c.sample_rate);
    set_band(middle, 700, 0.7, c["middle"], c.sample_rate);
    set_band(treble, 2500, 0.6, c["treble"], c.sample_rate);
    set_band(presence, 3464, 0.866, c["presence"], c.sample_rate);
  }

  void tick(Frame<ToneStack>& io) {
    io.out() = presence.tick(treble.tick(middle.tick(bass.tick(io.in())))) * io["level"];
  }

  void settle() {
    for (EqBand<B>* band : {&bass, &middle, &treble, &presence}) band->settle();
  }

  EqBand<B> bass{Response::LowShelf};
  EqBand<B> middle{Response::Peak};
  EqBand<B> treble{Response::HighShelf};
  EqBand<B> presence{Response::Peak};
};

}  // namespace telar
