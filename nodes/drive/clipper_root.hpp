// The root of the overdrive's wave-digital tree: the voltage v across the clipper for an incident wave a,
// where a = v + R i(v).
//
// The port resistance R moves with the gain knob, so one table covers all of it: a row for each of a few
// resistances, evenly spaced in octaves, along which v is nearly straight. Turning the knob only moves the
// place that is read.
#pragma once

#include "nodes/drive/clipper_devices.hpp"
#include "nodes/dsp/math.hpp"

namespace telar {

template <class B>
class ClipperRoot {
  using S = typename B::Sample;
  using Int = typename B::Int;
  using Control = typename B::Control;

  // Columns are spaced like floating-point numbers in |a| - kOffsetVolts: closest at the knee.
  static constexpr double kOffsetVolts = 0.75;
  static constexpr int kLowestOctave = -2;  // 1 V, where the branches pass a few nanoamps.
  static constexpr int kOctaves = 9;
  static constexpr int kBitsPerOctave = 4;
  static constexpr int kPerOctave = 1 << kBitsPerOctave;
  static constexpr int kColumns = kOctaves * kPerOctave + 1;
  static constexpr int kRows = 5;

 public:
  /// A port resistance, as the start of the row below it and the share of the way to the next.
  struct Place {
    Int row_start;
    S share;
  };

  ClipperRoot(typename B::Memory& memory, double least_ohms, double most_ohms)
      : least_ohms_(least_ohms),
        octaves_per_row_(__builtin_log2(most_ohms / least_ohms) / (kRows - 1)),
        volts_(memory, 2 * kRows * kColumns, [this](int index) { return entry(index); }) {}

  /// In `update`: a position among the rows, which may be ramped.
  Control row_for(Control ohms) const { return log2(ohms * (1 / least_ohms_)) * (1 / octaves_per_row_); }

  static Place place_of(S row) {
    const Int below = to_scaled(clamp(row, 0, kRows - 2), 0);
    return {below * kColumns, row - S::from_scaled(below, 0)};
  }

  S volts(S wave, const Place& place) const {
    const S size = abs(wave);
    const S excess = clamp(size - kOffsetVolts, 1.0 / (1 << -kLowestOctave), 127);
    constexpr int kShareBits = 23 - kBitsPerOctave;
    const Int along = octaves_along(excess) - kLowestOctave * (1 << 23);
    const S share = S::from_scaled(along & ((1 << kShareBits) - 1), kShareBits);

    const Int first =
        select(wave < 0, place.row_start + kRows * kColumns, place.row_start) + (along >> kShareBits);
    const auto column = [&](Int at) { return lerp(volts_.at(at), volts_.at(at + kColumns), place.share); };
    return with_sign_of(wave, min(size, lerp(column(first), column(first + 1), share)));
  }

 private:
  /// The positive branch's rows come first.
  double entry(int index) const {
    const int column = index % kColumns;
    const int row = index / kColumns;
    const double mantissa = 1 + static_cast<double>(column % kPerOctave) / kPerOctave;
    const double wave = kOffsetVolts + __builtin_ldexp(mantissa, column / kPerOctave + kLowestOctave);
    const double ohms = least_ohms_ * __builtin_exp2(row % kRows * octaves_per_row_);
    return column == 0 ? wave : solve(wave, ohms, row >= kRows);
  }

  /// By bisection, on the ratio of the currents.
  static double solve(double wave, double ohms, bool negative) {
    double least_amps = 1e-10;
    double most_amps = wave / ohms;
    for (int i = 0; i < 18; ++i) {
      const double amps = __builtin_sqrt(least_amps * most_amps);
      const bool too_much = clipper_devices::branch_volts(amps, negative) + ohms * amps > wave;
      (too_much ? most_amps : least_amps) = amps;
    }
    return clipper_devices::branch_volts(most_amps, negative);
  }

  double least_ohms_;
  double octaves_per_row_;
  typename B::Table volts_;
};

}  // namespace telar
