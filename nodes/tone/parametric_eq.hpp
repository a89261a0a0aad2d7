// Two shelves and three peaks in series, each as the Audio EQ Cookbook defines it.
#pragma once

#include "nodes/dsp/eq_setting.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct ParametricEq {
  static constexpr Range kTravel{-24, 24, 0};
  static constexpr Range kWidths{0.2, 50, 1};
  static constexpr double kShelfQ = 0.70710678;  // The steepest with no overshoot.
  static constexpr std::array params{
      knob("low_freq", Unit::Hz, {20, 20000, 100}, "The corner of the low shelf."),
      knob("low_gain", Unit::Db, kTravel, "Its boost or cut."),
      knob("low_mid_freq", Unit::Hz, {20, 20000, 300}, "The centre of the first peak."),
      knob("low_mid_gain", Unit::Db, kTravel, "Its boost or cut."),
      knob("low_mid_q", Unit::Number, kWidths, "Higher is narrower."),
      knob("mid_freq", Unit::Hz, {20, 20000, 1000}, "The centre of the second peak."),
      knob("mid_gain", Unit::Db, kTravel, "Its boost or cut."),
      knob("mid_q", Unit::Number, kWidths, "Higher is narrower."),
      knob("high_mid_freq", Unit::Hz, {20, 20000, 3000}, "The centre of the third peak."),
      knob("high_mid_gain", Unit::Db, kTravel, "Its boost or cut."),
      knob("high_mid_q", Unit::Number, kWidths, "Higher is narrower."),
      knob("high_freq", Unit::Hz, {20, 20000, 6000}, "The corner of the high shelf."),
      knob("high_gain", Unit::Db, kTravel, "Its boost or cut."),
      knob("level", Unit::Level, {0, 4, 1}, "Gain afterwards.").at_audio_rate(),
  };
  static constexpr Info info{"parametric_eq", Family::Tone,
                             "A five-band equaliser, narrow enough to notch out feedback.", params};

  void update(const Controls<ParametricEq>& c) {
    set_band(low, c["low_freq"], kShelfQ, c["low_gain"], c.sample_rate);
    set_band(low_mid, c["low_mid_freq"], c["low_mid_q"], c["low_mid_gain"], c.sample_rate);
    set_band(mid, c["mid_freq"], c["mid_q"], c["mid_gain"], c.sample_rate);
    set_band(high_mid, c["high_mid_freq"], c["high_mid_q"], c["high_mid_gain"], c.sample_rate);
    set_band(high, c["high_freq"], kShelfQ, c["high_gain"], c.sample_rate);
  }

  void tick(Frame<ParametricEq>& io) {
    io.out() = high.tick(high_mid.tick(mid.tick(low_mid.tick(low.tick(io.in()))))) * io["level"];
  }

  void settle() {
    for (EqBand<B>* band : {&low, &low_mid, &mid, &high_mid, &high}) band->settle();
  }

  EqBand<B> low{Response::LowShelf};
  EqBand<B> low_mid{Response::Peak};
  EqBand<B> mid{Response::Peak};
  EqBand<B> high_mid{Response::Peak};
  EqBand<B> high{Response::HighShelf};
};

}  // namespace telar
