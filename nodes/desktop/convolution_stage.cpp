#include "nodes/desktop/convolution_stage.hpp"

#include <algorithm>

namespace telar {
namespace {

constexpr int kQuads = ConvolutionStage::kSlice / 4;
/// Of one piece, against its product with one partition.
constexpr int kPassCost = 2;

}  // namespace

ConvolutionStage::ConvolutionStage(std::span<const float> taps, int block)
    : fft_(block),
      pieces_(block / kSlice),
      partitions_((static_cast<int>(taps.size()) + block - 1) / block),
      response_(pieces_ * partitions_),
      history_(response_.size()),
      working_(block / 4),
      passing_(block / 4),
      overlap_(block / 4) {
  for (int partition = 0; partition < partitions_; ++partition) {
    for (int i = 0; i < block; ++i) {
      const std::size_t tap = partition * block + i;
      working_[i / 4].re[i % 4] = tap < taps.size() ? taps[tap] / block : 0;
      working_[i / 4].im[i % 4] = 0;
    }
    for (int pass = 0; pass < fft_.passes(); ++pass) {
      for (int piece = 0; piece < pieces_; ++piece) fft_.split(working_.data(), pass, piece);
    }
    for (int piece = 0; piece < pieces_; ++piece)
      response_[piece * partitions_ + partition] = fft_.bins_of(working_.data(), piece);
  }
  clear();
}

void ConvolutionStage::clear() {
  // The history is long, so it is counted as empty instead of being wiped.
  std::ranges::fill(working_, Points{});
  std::ranges::fill(passing_, Points{});
  std::ranges::fill(overlap_, Points::Quad{});
  slice_ = pass_ = piece_ = work_owed_ = blocks_heard_ = 0;
}

[[gnu::flatten]] void ConvolutionStage::advance(const Points::Quad* in, Points::Quad* out) {
  for (int q = 0; q < kQuads; ++q) passing_[slice_ * kQuads + q] = {in[q]};

  // A block has as many slices as a pass has pieces, so the last slice ends the last pass.
  work_owed_ += 2 * (fft_.passes() + 1) * kPassCost + partitions_;
  while (work_owed_ > 0) work_owed_ -= work();
  if (++slice_ == pieces_) {
    working_.swap(passing_);
    newest_ = (newest_ == 0 ? partitions_ : newest_) - 1;
    blocks_heard_ = std::min(blocks_heard_ + 1, partitions_);
    slice_ = pass_ = 0;
  }

  for (int q = 0, i = slice_ * kQuads; q < kQuads; ++q, ++i) {
    out[q] += passing_[i].re + overlap_[i];
    overlap_[i] = passing_[i].im;
  }
}

int ConvolutionStage::work() {
  const int pass = pass_;
  const int piece = piece_;
  if (++piece_ == pieces_) {
    piece_ = 0;
    ++pass_;
  }
  if (pass < fft_.passes()) {
    fft_.split(working_.data(), pass, piece);
  } else if (pass > fft_.passes()) {
    fft_.join(working_.data(), 2 * fft_.passes() - pass, piece);
  } else {
    multiply(piece);
    return 2 * kPassCost + partitions_;
  }
  return kPassCost;
}

void ConvolutionStage::multiply(int piece) {
  const Piece* response = &response_[piece * partitions_];
  Piece* history = &history_[piece * partitions_];
  history[newest_] = fft_.bins_of(working_.data(), piece);

  Piece sum;
  const auto add = [&](const Piece* heard, int count) {
    for (const Piece* end = heard + count; heard != end; ++heard, ++response) {
#pragma GCC unroll 4
      for (int q = 0; q < kQuads; ++q) sum[q] = sum[q] + (*heard)[q] * (*response)[q];
    }
  };
  const int before_wrap = std::min(blocks_heard_, partitions_ - newest_);
  add(history + newest_, before_wrap);
  add(history, blocks_heard_ - before_wrap);
  fft_.from_bins(working_.data(), piece, sum);
}

}  // namespace telar
