// An equaliser of any shape. The curve is applied to a spectrum, but through a filter of limited length, so
// nothing wraps around within a block as it does when bins are simply scaled.
#pragma once

#include "nodes/desktop/convolution.hpp"
#include "nodes/desktop/drawn_filter.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct FftEq {
  using S = typename B::Sample;

  enum PhaseChoice { kMinimum, kLinear };
  static constexpr auto phases = names("minimum", "linear");
  static constexpr std::array point{
      fixed("freq", Unit::Hz, {10, 24000, 1000}, "The frequency."),
      fixed("gain", Unit::Db, {-80, 24, 0}, "Boost or cut there."),
  };
  static constexpr std::array<double, 6> flat{100, 0, 1000, 0, 10000, 0};
  static constexpr std::array params{
      list("points", point, {1, 256}, flat, "The corners of the curve, in any order."),
      choice("phase", phases, kMinimum,
             "minimum has no latency; linear delays every frequency by half the `length`."),
      fixed("length", Unit::Ms, {5, 500, 100}, "Longer follows the curve more closely in the bass."),
      knob("level", Unit::Level, {0, 4, 1}, "Gain afterwards.").at_audio_rate(),
  };
  static constexpr Info info{"fft_eq", Family::Tone, "An equaliser that follows a drawn curve.", params};

  explicit FftEq(Setup<FftEq>& setup)
      : convolution(drawn_filter_taps(setup.rows("points"), 2 * half_length(setup) + 1,
                                      setup.whole("phase") == kLinear, setup.sample_rate())) {}

  static int half_length(const Settings<FftEq>& settings) {
    return static_cast<int>(settings.number("length") * settings.sample_rate() / 2000);
  }
  static int latency(const Settings<FftEq>& settings) {
    return settings.whole("phase") == kLinear ? half_length(settings) : 0;
  }

  void tick(Frame<FftEq>& io) { io.out() = S(convolution.tick(flush(io.in()).raw)) * io["level"]; }
  bool rung_out() const { return convolution.rung_out(); }
  void clear() { convolution.clear(); }

  Convolution convolution;
};

}  // namespace telar
