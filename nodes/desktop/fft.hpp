// The discrete Fourier transform, through KissFFT, for analysis and filter design.
#pragma once

#include <memory>

struct kiss_fft_state;

namespace telar {

class Fft {
 public:
  struct Bin {
    float re = 0;
    float im = 0;

    friend Bin operator*(Bin a, Bin b) { return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }
  };
  enum class Direction { Forward, Inverse };

  /// `size` is a power of two. Neither direction scales its result. [control]
  Fft(int size, Direction direction);

  /// The two arrays must not overlap. [control]
  void transform(const Bin* in, Bin* out) const;

 private:
  std::shared_ptr<kiss_fft_state> tables_;
};

}  // namespace telar
