// Late reverberation: diffusers into a 16-line feedback delay network (Jot).
//
// Each line loses in proportion to its length, so all modes die together and none is left ringing. The
// feedback matrix turns slowly (Schlecht and Habets): that blurs the modes as moving delays would, but stays
// lossless and needs no interpolation.
#pragma once

#include "nodes/dsp/diffusion.hpp"
#include "nodes/dsp/phase.hpp"
#include "nodes/dsp/ramp.hpp"
#include "nodes/dsp/treble_cut.hpp"

namespace telar {

inline constexpr double kTailLinesMs[] = {19.3, 22.9, 26.3, 29.1, 33.7, 37.1, 41.9, 45.7,
                                          51.1, 55.3, 61.7, 66.1, 73.3, 79.1, 87.7, 96.7};

inline constexpr Param kSizeParam =
    fixed("size", Unit::Number, {0.25, 2, 1},
          "Small is quick and dense, like a plate; large opens slowly, like a hall.");
inline constexpr Param kDampingParam =
    knob("damping", Unit::Ratio, {0, 0.9, 0.35},
         "How much sooner the treble dies: at 0.5, 4 kHz lasts half as long.");

/// Its impulse response has an energy of 1 in each channel, before damping, whatever the decay.
template <class B>
class ReverbTail {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  using Control = typename B::Control;
  static constexpr int kLines = 16;
  static constexpr double kTrebleHz = 4000;
  static constexpr double kTurnsPerSecond[] = {0.23, 0.37};
  static constexpr double kOnsetLevel = 0.7;  ///< Of the diffused input, heard until the first lines answer.
  static constexpr double kRootOf8 = 2.8284271247461903;

 public:
  struct Outputs {
    S left;
    S right;
  };

  ReverbTail(typename B::Memory& memory, double sample_rate, double size)
      : sample_rate_(sample_rate),
        left_(memory, __builtin_sqrt(size) * sample_rate / 1000),
        right_(memory, __builtin_sqrt(size) * sample_rate / 1000),
        network_(memory, size * sample_rate / 1000) {}

  /// In `update`. `decay_seconds` is the T60 of the bass and middle.
  void set(Control decay_seconds, Control damping) {
    const Control db_per_sample = (-60 / sample_rate_) / decay_seconds;
    const Control treble_excess = damping / (1 - damping);
    Control kept = 0;
    for (int i = 0; i < kLines; ++i) {
      const Control db = db_per_sample * network_.lengths[i];
      const Control gain = db_to_level(db);
      const Control treble_loss = exp2m1(min(db * treble_excess * (-2 * kOctavesPerDb), Control(6)));
      // The three stages of sums and differences in `tick` gain the root of 8.
      losses_[i].set(pole_for_loss(treble_loss, Control(kTrebleHz / sample_rate_)), gain * (1 / kRootOf8));
      kept = kept + gain * gain * (1.0 / kLines);
    }
    // The trips round the network have an energy of kept + kept^2 + ..., which is kept / (1 - kept).
    send_.glide_to(sqrt((1 - kept) / (kept + (1 - kept) * (kOnsetLevel * kOnsetLevel))));
    for (int i = 0; i < 2; ++i) turns_[i].set_rate(kTurnsPerSecond[i], sample_rate_);
  }

  /// `sustain` under 1 drains the network.
  Outputs tick(S left, S right, Fine sustain = 1) {
    const Fine send = send_.next();
    const S onset[] = {left_.tick(left * send), right_.tick(right * send)};

    // Even lines mix among themselves and make the left channel; odd lines make the right.
    S mixed[kLines];
#pragma GCC unroll 16
    for (int i = 0; i < kLines; ++i) mixed[i] = losses_[i].tick(network_.lines[i].read(network_.lengths[i]));
    butterflies<2>(mixed);
    butterflies<4>(mixed);
    butterflies<8>(mixed);

    // Each left sum turns against a right one, and the results are dealt out to both sides.
    const S feed[] = {onset[0] * 0.25, onset[1] * 0.25};
#pragma GCC unroll 2
    for (int half = 0; half < 2; ++half) {
      const auto angle = turns_[half].next() + kQuarterTurn / 2;
      const Fine cosine = Waves<B>::cosine(angle) * sustain;
      const Fine sine = Waves<B>::sine(angle) * sustain;
#pragma GCC unroll 4
      for (int i = 8 * half; i < 8 * half + 8; i += 2) {
        const int line = 5 * i / 2;
        const S in = (kInverted >> i / 2 & 1) != 0 ? -feed[line % 2] : feed[line % 2];
        network_.lines[line % kLines].write(mixed[i] * cosine + mixed[i + 1] * sine + in);
        network_.lines[(line + 8) % kLines].write(mixed[i + 1] * cosine - mixed[i] * sine - in);
      }
    }
    return {onset[0] * kOnsetLevel + mixed[6] * 4, onset[1] * kOnsetLevel + mixed[11] * 4};
  }

  void drift(typename B::Int frames) {
    for (Phasor<B>& turn : turns_) turn.drift(frames);
  }

  void continue_from(const ReverbTail& old) {
    for (int i = 0; i < 2; ++i) turns_[i].phase = old.turns_[i].phase;
    for (int i = 0; i < kLines; ++i) losses_[i].continue_from(old.losses_[i]);
  }

 private:
  static constexpr int kInverted = 0b01001110;  ///< Irregular signs, so that the bass does not pile up.

  template <int kApart>
  static void butterflies(S* x) {
#pragma GCC unroll 16
    for (int i = 0; i < kLines; ++i) {
      if ((i & kApart) != 0) continue;
      const S sum = x[i] + x[i + kApart];
      x[i + kApart] = x[i] - x[i + kApart];
      x[i] = sum;
    }
  }

  double sample_rate_;
  Diffuser<B, kLeftDiffusionMs> left_;
  Diffuser<B, kRightDiffusionMs> right_;
  PrimeLines<B, typename B::Ring, kTailLinesMs> network_;  ///< `losses_` flush what goes round.
  TrebleCut<B> losses_[kLines];
  Phasor<B> turns_[2];
  Ramp<Fine> send_;
};

}  // namespace telar
