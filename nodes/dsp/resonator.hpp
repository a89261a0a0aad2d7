// One ringing mode, for a `Bank`: the modified coupled form (Gordon and Smith, 1985) with one damped side.
//
//   swing += gain x - loss swing - turn lean;  lean += turn swing
//
// It takes four multiplies, the gain's among them. Both states stay at the size of the output, and the
// coefficients are small numbers instead of numbers near 1, so low, long modes hold in fixed point. The poles
// lie at radius R and angle w when loss = 1 - R^2 and turn^2 = (1 - R)^2 + 4 R sin^2(w / 2).
#pragma once

#include "nodes/dsp/phase.hpp"

namespace telar {

/// Fed the mean of each two samples, it answers a unit impulse with gain R^n cos(w n), halved at n = 0.
template <class B>
class Resonator {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  using Int = typename B::Int;
  using Control = typename B::Control;

 public:
  /// `kFall` is in octaves per sample, `kGain` is from -1 to 1, and `kLuck` is any 16-bit whole number.
  enum Column { kCycles, kFall, kGain, kLuck, kColumns };

  explicit Resonator(const Control* row)
      : cycles_(row[kCycles]), fall_(row[kFall]), set_gain_(row[kGain]), luck_(to_scaled(row[kLuck], 0)) {}

  /// `pitch` and `haste` multiply the frequency and the rate of decay. `vary` and `scatter` are the largest
  /// shares by which `variant` moves the gain and the frequency.
  void update(Control pitch, Control haste, Fine vary, Fine scatter, Int variant) {
    const Fine stronger = Waves<B>::triangle((luck_ + 0x4000) * variant + luck_ * 0x9E3779B9U);
    const Fine sharper = Waves<B>::triangle((0x14000 - luck_) * variant + luck_ * 0x85EBCA6BU);
    const Fine cycles = Fine(min(cycles_ * pitch, Control(1))) * (1 + sharper * scatter);
    const Fine half_angle = min(cycles, Fine(kHighest)) * 2;
    const Control sine(quarter_sine(half_angle));
    const Control shrink = -exp2m1(-min(fall_ * haste, Control(1)));  // 1 - R
    retune(Fine(sqrt(shrink * shrink + (1 - shrink) * sine * sine * 4)),
           Control(quarter_sine(1 - half_angle)));
    // R^2 as a float, which every back end can hold. At 48 kHz that moves a 10 s decay by up to 0.1 %.
    minus_loss_ = Fine(min(shrink * (shrink - 2) + 1, Control(1 - 0x1p-24)) - 1);
    gain_ = select(cycles < kHighest, set_gain_ * (1 + stronger * vary), Fine(0));
  }

  S tick(S x) {
    swing_.add_own(minus_loss_);
    swing_.add(lean_.value(), -turn_);
    swing_.add(x, gain_);
    lean_.add(swing_.value(), turn_);
    return swing_.value();
  }

  void settle() {
    swing_.settle();
    lean_.settle();
  }

  void continue_from(const Resonator& old) {
    swing_ = old.swing_;
    lean_ = old.lean_;
  }

 private:
  static constexpr double kHighest = 0.49;  // A mode above this is left out, so that it cannot alias.

  /// The states trace an ellipse whose shape follows the frequency, so a fast sweep could pump it up. This
  /// moves them to the new ellipse of the same amplitude: (lean - turn swing / 2) / cos(w / 2) is kept.
  void retune(Fine turn, Control cosine) {
    const S half_swing = swing_.value() * 0.5;
    const S quadrature = lean_.value() - half_swing * turn_;
    lean_.set(flush(lean_.value() + quadrature * S(cosine / cosine_ - 1) + half_swing * (turn - turn_)));
    turn_ = turn;
    cosine_ = cosine;
  }

  typename B::Wide swing_, lean_;
  Fine turn_, minus_loss_, gain_;
  Control cycles_, fall_;
  Control cosine_ = 1;
  Fine set_gain_;
  Int luck_;
};

}  // namespace telar
