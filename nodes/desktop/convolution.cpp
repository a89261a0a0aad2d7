#include "nodes/desktop/convolution.hpp"

#include <algorithm>

namespace telar {

Convolution::Convolution(std::span<const float> taps) {
  constexpr std::size_t kGrowth = 4;
  constexpr std::size_t kLargestBlock = 65536;
  constexpr std::size_t kMostPartitions = 32;  // Up to here, more partitions cost less than another stage.

  std::size_t first = std::min<std::size_t>(kDirectTaps, taps.size());
  for (int lane = 0; lane < 4; ++lane) {
    for (std::size_t i = 0; i < first; ++i) direct_[lane][(lane + i) / 4][(lane + i) % 4] = taps[i];
  }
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

void Convolution::next_slice() {
  position_ = 0;
  constexpr int kLeft = kDirectTaps / 4;
#pragma GCC unroll 12
  for (int q = 0; q < std::ssize(coming_); ++q) coming_[q] = q < kLeft ? coming_[q + kSlice / 4] : Quad{};
  for (ConvolutionStage& stage : stages_) stage.advance(heard_, coming_);
}

void Convolution::clear() {
  std::ranges::fill(coming_, Quad{});
  position_ = 0;
  frames_to_ring_ = 0;
  for (ConvolutionStage& stage : stages_) stage.clear();
}

}  // namespace telar
