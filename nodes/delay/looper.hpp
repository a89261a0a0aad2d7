// Records a phrase and plays it round and round. Its buttons are knobs, so that footswitches can press them.
#pragma once

#include "nodes/desktop/tape_loop.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Looper {
  using S = typename B::Sample;

  enum Footswitch { kMomentary, kLatching };
  static constexpr auto footswitches = names("momentary", "latching");
  static constexpr Range kButton{0, 1, 0};
  static constexpr std::array params{
      knob("record", Unit::Number, kButton, "Each press goes on: record, play, overdub, play.")
          .at_audio_rate(),
      knob("overdub", Unit::Number, kButton, "Starts and ends a new layer.").at_audio_rate(),
      knob("play", Unit::Number, kButton, "Ends a recording, or plays from the top.").at_audio_rate(),
      knob("stop", Unit::Number, kButton, "Stops, and keeps the loop.").at_audio_rate(),
      knob("clear", Unit::Number, kButton, "Stops, and forgets it.").at_audio_rate(),
      choice("footswitch", footswitches, kMomentary,
             "For momentary a press is a rise past 0.5; for latching, a move past it either way."),
      knob("feedback", Unit::Level, {0, 1, 1}, "How much of the old layers an overdub keeps.")
          .at_audio_rate(),
      wet_knob(1, "The level of the loop."),
      dry_knob(1),
      fixed("max_time", Unit::Seconds, {0.1, 300, 60}, "A recording this long closes by itself."),
  };
  static constexpr Info info{"looper", Family::Delay, "Records a phrase and repeats it.", params, kMonoIn,
                             kMonoOut, kRingsOut};

  explicit Looper(Setup<Looper>& setup)
      : latching(setup.whole("footswitch") == kLatching),
        loop(setup.number("max_time"), setup.sample_rate()) {}

  static double floats_held(const Settings<Looper>& settings) {
    return settings.number("max_time") * settings.sample_rate();
  }

  void tick(Frame<Looper>& io) {
    watch(io["clear"], TapeLoop::Button::Clear);
    watch(io["stop"], TapeLoop::Button::Stop);
    watch(io["play"], TapeLoop::Button::Play);
    watch(io["overdub"], TapeLoop::Button::Overdub);
    watch(io["record"], TapeLoop::Button::Record);
    // A non-finite sample would get the node reset, and the loop lost.
    const S x = select(abs(io.in()) < 1e15, io.in(), S(0));
    io.out() = x * io["dry"] + S(loop.tick(x.raw, io["feedback"].raw)) * io["wet"];
  }

  void watch(S knob, TapeLoop::Button button) {
    const unsigned bit = 1U << static_cast<int>(button);
    const bool now = knob.raw > 0.5F;
    if (now == ((down & bit) != 0)) return;
    down ^= bit;
    if (now || latching) loop.press(button);
  }

  void clear() {
    loop.erase();
    down = 0;
  }

  bool latching;
  TapeLoop loop;
  unsigned down = 0;  ///< A bit for each button.
};

}  // namespace telar
