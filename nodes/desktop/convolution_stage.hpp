// One stretch of a long convolution: equal partitions, computed a little at a time.
#pragma once

#include <span>
#include <vector>

#include "nodes/desktop/right_angle_fft.hpp"

namespace telar {

class ConvolutionStage {
 public:
  /// Samples go in and out this many at a time.
  static constexpr int kSlice = RightAngleFft::kPiece;

  /// Convolves with `taps`, two blocks late: one to gather the input and one to work. `block` is a power of
  /// four, and at least a slice. [control]
  ConvolutionStage(std::span<const float> taps, int block);

  /// Takes the latest slice of input, and adds the coming slice of output to `out`. [audio]
  void advance(const Points::Quad* in, Points::Quad* out);
  /// [audio]
  void clear();

 private:
  using Piece = RightAngleFft::Piece;

  /// Does the next piece of the work on a block, and returns its cost.
  int work();
  void multiply(int piece);

  RightAngleFft fft_;
  int pieces_, partitions_;
  std::vector<Piece> response_, history_;  ///< All the partitions of one piece lie together.
  std::vector<Points> working_;
  std::vector<Points> passing_;  ///< The last result is read from it, and the new input takes its place.
  std::vector<Points::Quad> overlap_;
  int slice_ = 0;
  int pass_ = 0;  ///< Counts the splits, the product and the joins.
  int piece_ = 0;
  int work_owed_ = 0;
  int newest_ = 0;  ///< Its partition of `history_`; the older ones follow it.
  int blocks_heard_ = 0;
};

}  // namespace telar
