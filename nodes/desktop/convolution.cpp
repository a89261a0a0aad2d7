#include "nodes/desktop/convolution.hpp"

#include <algorithm>

#include "nodes/desktop/dot_product.hpp"

namespace telar {

Convolution::Convolution(std::span<const float> taps) {
  constexpr std::size_t kGrowth = 8;
  constexpr std::size_t kLargestBlock = 32768;
  constexpr std::size_t kMostPartitions = 64;  // Up to here, more partitions cost less than another stage.

  std::size_t first = std::min<std::size_t>(kDirectTaps, taps.size());
  std::copy_n(taps.begin(), first, direct_.rbegin());
  ring_frames_ = kDirectTaps + kSlice;
  while (first < taps.size()) {
    const std::size_t block = first / 2;
    const bool last = block == kLargestBlock || taps.size() - first <= kMostPartitions * block;
    const std::size_t end = last ? taps.size() : first * kGrowth;
    stages_.emplace_back(taps.subspan(first, end - first), static_cast<int>(block));
    // A block each to round up the taps, to finish gathering and to overlap.
    ring_frames_ = end + 3 * block;
    first = end;
  }
}

float Convolution::convolve(float x) {
  recent_[kDirectTaps + position_] = x;
  const float y = dot_product(direct_.data(), &recent_[position_ + 1], kDirectTaps) + from_stages_[position_];
  if (++position_ == kSlice) {
    position_ = 0;
    from_stages_ = {};
    for (ConvolutionStage& stage : stages_) stage.advance(&recent_[kDirectTaps], from_stages_.data());
    std::copy(recent_.begin() + kSlice, recent_.end(), recent_.begin());
  }
  return y;
}

void Convolution::clear() {
  recent_ = {};
  from_stages_ = {};
  position_ = 0;
  frames_to_ring_ = 0;
  for (ConvolutionStage& stage : stages_) stage.clear();
}

}  // namespace telar
