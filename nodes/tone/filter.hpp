// A second-order filter that can be swept at audio rate.
#pragma once

#include "nodes/dsp/eq_band.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Filter {
  static constexpr std::array params{
      choice("mode", kResponses, 0, "The response; bandpass peaks at 0 dB."),
      knob("freq", Unit::Hz, {1, 24000, 1000}, "The cutoff or centre.").at_audio_rate(),
      knob("q", Unit::Number, {0.1, 1000, 0.70710678}, "Higher is narrower, and rings longer."),
      knob("gain", Unit::Db, {-36, 36, 0}, "Boost or cut, for peak and the shelves."),
  };
  static constexpr Info info{"filter", Family::Tone, "Passes, cuts or boosts a range of frequencies.",
                             params};

  explicit Filter(Setup<Filter>& setup) : band(static_cast<Response>(setup.whole("mode"))) {}

  void update(const Controls<Filter>& c) { band.shape(c["q"], c["gain"]); }
  void steer(const Steering<Filter>& steering) { band.tune(steering.cycles("freq")); }
  void tick(Frame<Filter>& io) { io.out() = band.tick(io.in()); }
  void settle() { band.settle(); }
  void continue_from(const Filter& old) { band.continue_from(old.band); }

  static constexpr int kForms = kResponses.size();
  int form() const { return static_cast<int>(band.response()); }

  EqBand<B> band;
};

}  // namespace telar
