// Runs a curve at 2, 4 or 8 times the sample rate, so that its harmonics do not fold back.
#pragma once

#include "nodes/model/description.hpp"

namespace telar {

// Half of the odd phase of each half-band filter, outermost tap first. Equiripple (Remez) designs.
// At 48 kHz the first is flat within 0.006 dB to 20 kHz, and 63 dB down from 28 kHz.
inline constexpr double kFirstHalfBand[] = {-0.00101172706, 0.00218155544, -0.0043773754, 0.00785947747,
                                            -0.0130978892,  0.0207225653,  -0.0316716895, 0.0475674914,
                                            -0.0717701844,  0.112994624,   -0.203417461,  0.634020614};
inline constexpr double kSecondHalfBand[] = {-0.00747740045, 0.0411553665, -0.144708757,
                                             0.611030791};                             // 66 dB
inline constexpr double kThirdHalfBand[] = {0.0142338062, -0.104618159, 0.590384353};  // 88 dB

/// One doubling of the rate and the halving that undoes it, in linear phase.
template <class B, const auto& kTaps>
class HalfBand {
  using S = typename B::Sample;
  static constexpr int kPairs = sizeof kTaps / sizeof kTaps[0];

 public:
  /// Of the round trip, in samples of the lower rate.
  static constexpr int kLatency = 2 * kPairs - 1;

  /// One that is not `used` claims no real memory.
  explicit HalfBand(typename B::Memory& memory, bool used = true)
      : input_(memory, used ? 2 * kPairs : 1),
        even_(memory, used ? 2 * kPairs : 1),
        odd_(memory, used ? kPairs + 1 : 1) {}

  void up(S x, S* pair) {
    input_.push(x);
    pair[0] = filtered(input_);
    pair[1] = input_[kPairs - 1];
  }

  S down(const S* pair) {
    even_.push(pair[0]);
    odd_.push(pair[1]);
    return (filtered(even_) + odd_[kPairs]) * 0.5;
  }

 private:
  /// The newest sample comes last, so that the rest of the sum need not wait for it.
  static S filtered(const typename B::Window& window) {
    S sum = (window[kPairs - 1] + window[kPairs]) * kTaps[kPairs - 1];
#pragma GCC unroll 32
    for (int j = kPairs - 2; j >= 0; --j) sum = sum + (window[j] + window[kLatency - j]) * kTaps[j];
    return sum;
  }

  typename B::Window input_, even_, odd_;
};

/// The choices of an `oversample` parameter; the index is the number of doublings.
inline constexpr auto kOversampling = names("1", "2", "4", "8");

template <class B>
class Oversampler {
  using S = typename B::Sample;
  using First = HalfBand<B, kFirstHalfBand>;
  using Second = HalfBand<B, kSecondHalfBand>;
  using Third = HalfBand<B, kThirdHalfBand>;

 public:
  Oversampler(typename B::Memory& memory, int doublings)
      : doublings_(doublings),
        first_(memory, doublings > 0),
        second_(memory, doublings > 1),
        third_(memory, doublings > 2) {}

  /// In whole samples: 0, 23, 27 or 28.
  static int latency(int doublings) {
    const int inner = doublings < 2 ? 0 : Second::kLatency + (doublings == 2 ? 1 : (Third::kLatency + 1) / 2);
    return doublings == 0 ? 0 : First::kLatency + inner / 2;
  }

  bool is_on() const { return doublings_ != 0; }

  /// Calls `shape` once for each sample of the higher rate, in order.
  template <class Shape>
  S tick(S x, Shape shape) {
    if (!is_on()) return shape(x);

    S twice[2];
    S four_times[4];
    S fastest[8];
    const auto stage = [&](int doublings) {
      return doublings == doublings_ ? fastest : doublings == 1 ? twice : four_times;
    };

    first_.up(x, stage(1));
    for (int i = 0; doublings_ > 1 && i < 2; ++i) second_.up(twice[i], stage(2) + 2 * i);
    for (int i = 0; doublings_ > 2 && i < 4; ++i) third_.up(four_times[i], fastest + 2 * i);

    for (int i = 0; i < 1 << doublings_; ++i) fastest[i] = shape(fastest[i]);

    // An inner stage takes an odd number of samples; one more makes it whole at the next rate down.
    for (int i = 0; doublings_ > 2 && i < 4; ++i) four_times[i] = one_later(third_.down(fastest + 2 * i));
    for (int i = 0; doublings_ > 1 && i < 2; ++i) {
      twice[i] = second_.down(stage(2) + 2 * i);
      if (doublings_ == 2) twice[i] = one_later(twice[i]);
    }
    return first_.down(stage(1));
  }

 private:
  S one_later(S x) {
    const S earlier = held_;
    held_ = x;
    return earlier;
  }

  int doublings_;
  First first_;
  Second second_;
  Third third_;
  S held_;
};

}  // namespace telar
