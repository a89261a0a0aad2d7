// The filters of a graphic equaliser: peaks in series, on the ISO 266 centres.
//
// Each peak spills into its neighbours, so the filters' gains are not the sliders' but are solved from them,
// through the inverse of the matrix of spills (after Välimäki and Liski, 2017).
#pragma once

#include "nodes/dsp/eq_setting.hpp"
#include "nodes/model/node.hpp"

namespace telar {

inline constexpr auto kThirdOctaveNames =
    names("hz25", "hz31", "hz40", "hz50", "hz63", "hz80", "hz100", "hz125", "hz160", "hz200", "hz250",
          "hz315", "hz400", "hz500", "hz630", "hz800", "hz1000", "hz1250", "hz1600", "hz2000", "hz2500",
          "hz3150", "hz4000", "hz5000", "hz6300", "hz8000", "hz10000", "hz12500", "hz16000", "hz20000");

/// Which of those is the lowest of 10, 15 or 30 bands, so that 1 kHz is among them.
template <int kBands>
inline constexpr int kFirstThirdOctave = kBands == 10 ? 1 : 0;

/// The sliders, lowest first, and then `level`.
template <int kBands>
constexpr auto slider_params() {
  std::array<Param, kBands + 1> params;
  for (int i = 0; i < kBands; ++i) {
    params[i] = knob(kThirdOctaveNames[kFirstThirdOctave<kBands> + i * (30 / kBands)], Unit::Db, {-12, 12, 0},
                     "Boost or cut around this frequency.");
  }
  params[kBands] = knob("level", Unit::Level, {0, 4, 1}, "Gain afterwards.").at_audio_rate();
  return params;
}

template <class B, int kBands>
class SliderBands {
  using S = typename B::Sample;
  using Control = typename B::Control;
  using Matrix = double[kBands][kBands];

  static constexpr int kThirdsApart = 30 / kBands;
  /// Q (f / f0 - f0 / f) at the next band down. Wider peaks ripple less between bands, but need more gain.
  static constexpr double kDetuningOfNeighbour = 1.5;
  /// A strong peak spills more than its share. A cubic term, exact at this gain, allows for that.
  static constexpr double kStrongDb = 20;
  static constexpr int kReach = 5;  ///< Bands further apart than this are left out of each other's sums.

 public:
  /// Bands too near half the sample rate are left out.
  explicit SliderBands(double sample_rate) : sample_rate_(sample_rate) {
    while (count_ < kBands && centre_hz(count_) < 0.46 * sample_rate) ++count_;

    Matrix spill;
    const double strong = __builtin_pow(10, kStrongDb / 20);
    for (int band = 0; band < count_; ++band) {
      hz_[band] = centre_hz(band);
      q_[band] = kDetuningOfNeighbour / detuning(band, band - 1);
      for (int at = 0; at < count_; ++at) {
        const double away = __builtin_pow(q_[band] * detuning(at, band), 2);
        const double strong_spill_db = 10 * __builtin_log10((away + strong) / (away + 1 / strong));
        spill[at][band] = 1 / (1 + away);
        cubic_spill_[at][band] = (strong_spill_db / kStrongDb - spill[at][band]) / (kStrongDb * kStrongDb);
      }
    }
    invert(spill);
  }

  void update(const Control* sliders_db) {
    Control cubes[kBands];
    Control targets_db[kBands];
    for (int i = 0; i < count_; ++i) {
      const Control rough_db = row_times(unspill_, i, sliders_db);
      cubes[i] = rough_db * rough_db * rough_db;
    }
    for (int i = 0; i < count_; ++i) targets_db[i] = sliders_db[i] - row_times(cubic_spill_, i, cubes);
    for (int i = 0; i < count_; ++i) {
      set_band(peaks_[i], hz_[i], q_[i], row_times(unspill_, i, targets_db), sample_rate_);
    }
  }

  S tick(S x) {
    for (int i = 0; i < count_; ++i) x = peaks_[i].tick(x);
    return x;
  }

  void settle() {
    for (int i = 0; i < count_; ++i) peaks_[i].settle();
  }

 private:
  /// A third of an octave is a tenth of a decade, and 1 kHz is the sixteenth above 25 Hz.
  static double centre_hz(int band) {
    return 1000 * __builtin_pow(10, (kFirstThirdOctave<kBands> + band * kThirdsApart - 16) / 10.0);
  }

  /// f / f0 - f0 / f, on the filters' warped axis.
  double detuning(int band, int from) const {
    const double ratio = __builtin_tan(kPi * centre_hz(band) / sample_rate_) /
                         __builtin_tan(kPi * centre_hz(from) / sample_rate_);
    return ratio - 1 / ratio;
  }

  /// Gauss-Jordan elimination. The diagonal dominates, so it needs no pivoting.
  void invert(Matrix& spill) {
    for (int i = 0; i < count_; ++i) unspill_[i][i] = 1;
    for (int pivot = 0; pivot < count_; ++pivot) {
      const double diagonal = spill[pivot][pivot];
      for (int j = 0; j < count_; ++j) {
        spill[pivot][j] /= diagonal;
        unspill_[pivot][j] /= diagonal;
      }
      for (int row = 0; row < count_; ++row) {
        const double share = row == pivot ? 0 : spill[row][pivot];
        for (int j = 0; j < count_; ++j) {
          spill[row][j] -= share * spill[pivot][j];
          unspill_[row][j] -= share * unspill_[pivot][j];
        }
      }
    }
  }

  Control row_times(const Matrix& matrix, int row, const Control* column) const {
    Control sum;
    for (int j = row < kReach ? 0 : row - kReach; j <= row + kReach && j < count_; ++j) {
      sum = sum + column[j] * matrix[row][j];
    }
    return sum;
  }

  double sample_rate_;
  int count_ = 0;
  double hz_[kBands] = {};
  double q_[kBands] = {};
  Matrix unspill_ = {};
  Matrix cubic_spill_ = {};
  EqBand<B> peaks_[kBands];
};

}  // namespace telar
