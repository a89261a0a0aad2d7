// The classic waves, band-limited.
#pragma once

#include "nodes/dsp/band_limited.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Oscillator {
  using S = typename B::Sample;
  using Fine = typename B::Fine;

  enum Wave { kSine, kSaw, kSquare, kTriangle };
  static constexpr auto waves = names("sine", "saw", "square", "triangle");
  static constexpr std::array params{
      choice("wave", waves, kSine, "The shape."),
      knob("freq", Unit::Hz, {0, 24000, 440}, "The pitch.").at_audio_rate(),
      knob("level", Unit::Level, {-16, 16, 1}, "The peak level.").at_audio_rate(),
      knob("ratio", Unit::Number, {0, 32, 1}, "Multiplies the pitch, for octaves and FM operators."),
      knob("detune", Unit::Cents, {-2400, 2400, 0}, "Shifts the pitch."),
      knob("width", Unit::Ratio, {0.01, 0.99, 0.5}, "How much of each cycle the square is high.")
          .at_audio_rate(),
      knob("phase", Unit::Number, {-32, 32, 0}, "An offset in cycles; wire it for FM.").at_audio_rate(),
  };
  static constexpr Info info{"oscillator", Family::Synthesis, "A steady tone.", params, kNoPorts};

  explicit Oscillator(Setup<Oscillator>& setup) : wave(setup.whole("wave")) {}

  void update(const Controls<Oscillator>& c) { transpose = S(c["ratio"] * exp2(c["detune"] * (1.0 / 1200))); }

  void steer(const Steering<Oscillator>& steering) {
    const Fine cycles = min(steering.cycles("freq") * transpose, Fine(0.49));
    phasor.step = phase_step(cycles);
    if (wave != kSine) edges.set_pitch(cycles);
  }

  void tick(Frame<Oscillator>& io) {
    const auto phase = phasor.next() + to_phase(io["phase"]);
    const S y = wave == kSine     ? S(Waves<B>::sine(phase))
                : wave == kSaw    ? edges.saw(phase)
                : wave == kSquare ? edges.pulse(phase, to_phase(io["width"]))
                                  : edges.triangle(phase);
    io.out() = y * io["level"];
  }

  void continue_from(const Oscillator& old) { phasor.phase = old.phasor.phase; }

  static constexpr int kForms = waves.size();
  int form() const { return wave; }

  int wave;
  S transpose;
  Phasor<B> phasor;
  BandLimited<B> edges;
};

}  // namespace telar
