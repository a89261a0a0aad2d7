// A Fourier transform for convolution alone, in SIMD, that can be left off after any 16 points.
//
// A block of N samples is taken as a polynomial modulo z^N - i. The product of two then holds all 2N real
// results, the later half in its imaginary parts (Crandall's right-angle convolution). Each pass splits every
// remainder into four, modulo the fourth roots of its constant (Bernstein, "Multidigit multiplication for
// mathematicians"). The bins are never sorted, since a product does not mind their order. KissFFT has no SIMD
// and no way to pause.
#pragma once

#include <array>
#include <vector>

namespace telar {

/// Four complex numbers.
struct Points {
  using Quad = float __attribute__((vector_size(16)));

  friend Points operator+(Points a, Points b) { return {a.re + b.re, a.im + b.im}; }
  friend Points operator-(Points a, Points b) { return {a.re - b.re, a.im - b.im}; }
  friend Points operator*(Points a, Points b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  /// Undoes a product with `b`, if that is a rotation.
  friend Points turned_back(Points a, Points b) {
    return {a.re * b.re + a.im * b.im, a.im * b.re - a.re * b.im};
  }

  Quad re{}, im{};
};

/// Forward: every piece of each `split` pass in rising order, then `bins_of` each piece. Back: `from_bins`,
/// then the `join` passes in falling order. The round trip multiplies by the size. All but the constructor
/// may run on the audio thread.
class RightAngleFft {
 public:
  static constexpr int kPiece = 16;
  using Piece = std::array<Points, 4>;

  /// `size` is a power of four, and at least one piece.
  explicit RightAngleFft(int size);

  int passes() const { return passes_; }

  void split(Points* block, int pass, int piece) const {
    const Site site = site_of(block, pass, piece);
    site.store(butterfly(site.load(), site.roots));
  }
  void join(Points* block, int pass, int piece) const {
    const Site site = site_of(block, pass, piece);
    site.store(butterfly_back(site.load(), site.roots));
  }

  Piece bins_of(const Points* block, int piece) const {
    const Points* x = &block[4 * piece];
    return butterfly(transposed({x[0], x[1], x[2], x[3]}), last_roots_[piece]);
  }
  void from_bins(Points* block, int piece, const Piece& bins) const {
    Site{&block[4 * piece], 1, last_roots_[piece]}.store(
        transposed(butterfly_back(bins, last_roots_[piece])));
  }

 private:
  /// The first three powers of the fourth root of a remainder's constant.
  using Roots = std::array<Points, 3>;

  struct Site {
    Piece load() const { return {first[0], first[apart], first[2 * apart], first[3 * apart]}; }
    void store(const Piece& x) const {
#pragma GCC unroll 4
      for (int k = 0; k < 4; ++k) first[k * apart] = x[k];
    }

    Points* first;
    std::ptrdiff_t apart;
    const Roots& roots;
  };

  Site site_of(Points* block, int pass, int piece) const {
    const int bits = 2 * (passes_ - 1 - pass);
    const int remainder = piece >> bits;
    return {&block[piece + (3 * remainder << bits)], 1 << bits, roots_[(1 << 2 * pass) / 3 + remainder]};
  }

  static Piece four_point(Points a, Points b, Points c, Points d) {
    const Points even = a - c;
    const Points odd = b - d;
    return {(a + c) + (b + d), Points{even.re - odd.im, even.im + odd.re}, (a + c) - (b + d),
            Points{even.re + odd.im, even.im - odd.re}};
  }
  static Piece butterfly(const Piece& x, const Roots& roots) {
    return four_point(x[0], x[1] * roots[0], x[2] * roots[1], x[3] * roots[2]);
  }
  static Piece butterfly_back(const Piece& x, const Roots& roots) {
    const Piece y = four_point(x[0], x[3], x[2], x[1]);
    return {y[0], turned_back(y[1], roots[0]), turned_back(y[2], roots[1]), turned_back(y[3], roots[2])};
  }

  static Piece transposed(const Piece& x) {
    const auto low = [](Points a, Points b) {
      return Points{__builtin_shufflevector(a.re, b.re, 0, 4, 1, 5),
                    __builtin_shufflevector(a.im, b.im, 0, 4, 1, 5)};
    };
    const auto high = [](Points a, Points b) {
      return Points{__builtin_shufflevector(a.re, b.re, 2, 6, 3, 7),
                    __builtin_shufflevector(a.im, b.im, 2, 6, 3, 7)};
    };
    const Piece y{low(x[0], x[2]), low(x[1], x[3]), high(x[0], x[2]), high(x[1], x[3])};
    return {low(y[0], y[1]), high(y[0], y[1]), low(y[2], y[3]), high(y[2], y[3])};
  }

  int passes_ = 0;
  std::vector<Roots> roots_;       ///< Pass after pass, alike in all four lanes.
  std::vector<Roots> last_roots_;  ///< For the split within each `Points`, four at a time.
};

}  // namespace telar
