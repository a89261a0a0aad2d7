// Convolution with a response of any length, with no latency and at an even cost for each sample.
//
// The first taps are summed directly, and the rest go to stages whose blocks grow fourfold (Gardner, 1995).
// The work follows the count of samples alone, so the result never depends on the host's block size.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "nodes/desktop/convolution_stage.hpp"

namespace telar {

class Convolution {
 public:
  /// [control]
  explicit Convolution(std::span<const float> taps);

  /// Once it has rung out it stands still, and costs next to nothing. [audio]
  float tick(float x) {
    if (x != 0) frames_to_ring_ = ring_frames_;
    if (frames_to_ring_ == 0) return 0;
    --frames_to_ring_;

    // Each sample is added to the outputs ahead: reading the past instead would wait on the latest store.
    const unsigned quad = position_ / 4;
    const unsigned lane = position_ % 4;
    heard_[quad][lane] = x;
#pragma GCC unroll 9
    for (int q = 0; q < kDirectQuads; ++q) coming_[quad + q] += direct_[lane][q] * x;
    const float y = coming_[quad][lane];
    if (++position_ == kSlice) next_slice();
    return y;
  }
  bool rung_out() const { return frames_to_ring_ == 0; }
  /// [audio]
  void clear();

 private:
  using Quad = Points::Quad;
  static constexpr int kSlice = ConvolutionStage::kSlice;
  static constexpr int kDirectTaps = 2 * kSlice;
  static constexpr int kDirectQuads = kDirectTaps / 4 + 1;

  void next_slice();

  Quad direct_[4][kDirectQuads]{};  ///< The first taps, moved along by each lane's number.
  Quad heard_[kSlice / 4]{};
  Quad coming_[(kSlice + kDirectTaps) / 4]{};  ///< From the start of this slice.
  std::vector<ConvolutionStage> stages_;
  unsigned position_ = 0;
  std::size_t ring_frames_ = 0;  ///< After so much silence, every buffer holds only zeros.
  std::size_t frames_to_ring_ = 0;
};

}  // namespace telar
