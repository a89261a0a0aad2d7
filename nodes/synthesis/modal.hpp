// A struck object as a sum of decaying sines. `telar analyze` measures them from a recording.
#pragma once

#include "nodes/dsp/resonator.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Modal {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  using Control = typename B::Control;
  using Part = Resonator<B>;

  enum Column { kFreq, kGain, kDecay };
  static constexpr std::array mode{
      fixed("freq", Unit::Hz, {1, 96000, 440}, "Its frequency."),
      fixed("gain", Unit::Level, {-100, 100, 1}, "Its amplitude after a unit impulse."),
      fixed("decay", Unit::Seconds, {0.001, 100, 1}, "Its time to fall by 60 dB."),
  };
  /// A free bar's first modes stand at 1, 2.756 and 5.404 times its pitch. The gains are low in case
  /// the input is a guitar.
  static constexpr std::array<double, 9> bar{440, 0.04, 1.5, 1212.6, 0.02, 0.6, 2377.8, 0.01, 0.25};
  static constexpr std::array params{
      list("modes", mode, {1, 1024}, bar,
           "The resonances. A steady input needs far lower gains than a strike."),
      knob("freq", Unit::Hz, {0, 24000, 0},
           "Moves `root`, and every mode with it, to this pitch; 0 leaves them."),
      fixed("root", Unit::Hz, {0, 24000, 0}, "The pitch of the modes as listed; 0 takes the first."),
      knob("ring", Unit::Ratio, {0.01, 10, 1}, "Multiplies every decay."),
      knob("level", Unit::Level, {-16, 16, 1}, "The output level.").at_audio_rate(),
      knob("vary", Unit::Ratio, {0, 1, 0}, "How far each mode's gain may stray."),
      knob("scatter", Unit::Ratio, {0, 0.5, 0}, "How far each mode's frequency may stray."),
      knob("variant", Unit::Number, {-1, 1, 0},
           "Picks how they stray; wire `note.random` to vary each strike."),
  };
  static constexpr Info info{"modal",  Family::Synthesis, "Rings like a bell, a bar or a pot when struck.",
                             params,   kMonoIn,           kMonoOut,
                             kRingsOut};

  explicit Modal(Setup<Modal>& setup)
      : root_hz(setup.number("root") > 0 ? setup.number("root") : setup.rows("modes").at(0, kFreq)),
        scale(largest_gain(setup.rows("modes"))),
        bank(setup.memory, setup.rows("modes").count, Part::kColumns,
             [&](int row, int column) { return cell(setup, row, column); }) {}

  void update(const Controls<Modal>& c) {
    const Control pitch = select(c["freq"] > 0, c["freq"] / (root_hz < 1 ? 1 : root_hz), Control(1));
    bank.update(pitch, 1 / c["ring"], Fine(c["vary"]), Fine(c["scatter"]), to_scaled(c["variant"], 20));
  }

  S feed(Frame<Modal>& io) {
    const S half = flush(io.in()) * 0.5;
    const S mean = half + last_half;
    last_half = half;
    return mean;
  }

  void finish(Frame<Modal>& io, S sum) { io.out() = sum * io["level"] * scale; }
  void tick(Frame<Modal>& io) { finish(io, bank.sum(feed(io))); }

  void settle() { bank.settle(); }

  void continue_from(const Modal& old) {
    if (scale == old.scale) bank.continue_from(old.bank);
  }

  static double largest_gain(Rows modes) {
    double largest = 1;
    for (int i = 0; i < modes.count; ++i)
      largest = __builtin_fmax(largest, __builtin_fabs(modes.at(i, kGain)));
    return largest;
  }

  double cell(const Settings<Modal>& settings, int row, int column) const {
    const Rows modes = settings.rows("modes");
    switch (column) {
      case Part::kCycles: return modes.at(row, kFreq) / settings.sample_rate();
      case Part::kFall: return 60 * kOctavesPerDb / (modes.at(row, kDecay) * settings.sample_rate());
      case Part::kGain: return modes.at(row, kGain) / scale;
      default: return (row + 1) * 40503 % 65536;  // Steps of the golden ratio spread evenly.
    }
  }

  double root_hz;
  double scale;  ///< Taken out of the gains, so that they fit a `Fine`.
  typename B::template Bank<Resonator> bank;
  S last_half;
};

}  // namespace telar
