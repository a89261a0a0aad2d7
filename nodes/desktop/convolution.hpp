// Convolution with a response of any length, with no latency and at an even cost for each sample.
//
// The first taps are summed directly, and the rest go to stages whose blocks grow eightfold (Gardner, 1995).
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
    return convolve(x);
  }
  /// [audio]
  void clear();

 private:
  static constexpr int kSlice = ConvolutionStage::kSlice;
  static constexpr int kDirectTaps = 2 * ConvolutionStage::kSmallestBlock;

  float convolve(float x);

  std::array<float, kDirectTaps> direct_{};           ///< Last tap first.
  std::array<float, kDirectTaps + kSlice> recent_{};  ///< The past, then the slice now coming in.
  std::array<float, kSlice> from_stages_{};
  std::vector<ConvolutionStage> stages_;
  int position_ = 0;
  std::size_t ring_frames_ = 0;  ///< After so much silence, every buffer holds only zeros.
  std::size_t frames_to_ring_ = 0;
};

}  // namespace telar
