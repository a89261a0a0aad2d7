// The number types of the float back ends, over a machine `M` that is one lane or many.
//
// Every back end has the same operations. Here `Sample`, `Fine`, `Lag` and `Control` are all `Float`; in
// fixed point they differ (docs/nodes-howto.md), so node code converts between them explicitly, as in
// `Fine(x)`.
#pragma once

#include <cstdint>

namespace telar {

template <class M>
struct FloatMask {
  typename M::Flags raw;

  friend FloatMask operator&(FloatMask a, FloatMask b) { return {M::both(a.raw, b.raw)}; }
  friend FloatMask operator|(FloatMask a, FloatMask b) { return {M::either(a.raw, b.raw)}; }
  friend FloatMask operator~(FloatMask a) { return {M::neither(a.raw)}; }

  /// For skipping work that would change nothing. A back end on which a branch gains nothing says false.
  friend bool surely_none(FloatMask a) { return M::kLanes > 1 && !M::any(a.raw); }
};

/// 32 bits that wrap. Comparisons and `>>` are signed.
template <class M>
struct Integer {
  using Mask = FloatMask<M>;

  [[no_unique_address]] typename M::Witness witness;
  typename M::Words raw;

  Integer() : Integer(0) {}
  Integer(std::int64_t constant) : raw(static_cast<std::int32_t>(constant)) {}
  static Integer of(typename M::Words words) {
    Integer result;
    result.raw = words;
    return result;
  }

  friend Integer operator+(Integer a, Integer b) { return of(M::add(a.raw, b.raw)); }
  friend Integer operator-(Integer a, Integer b) { return of(M::subtract(a.raw, b.raw)); }
  friend Integer operator*(Integer a, Integer b) { return of(M::multiply(a.raw, b.raw)); }
  friend Integer operator&(Integer a, Integer b) { return of(a.raw & b.raw); }
  friend Integer operator|(Integer a, Integer b) { return of(a.raw | b.raw); }
  friend Integer operator^(Integer a, Integer b) { return of(a.raw ^ b.raw); }
  friend Integer operator<<(Integer a, int bits) { return of(a.raw << bits); }
  friend Integer operator>>(Integer a, int bits) { return of(a.raw >> bits); }
  friend Mask operator<(Integer a, Integer b) { return {M::flags(a.raw < b.raw)}; }
  friend Mask operator>(Integer a, Integer b) { return b < a; }
  friend Mask operator==(Integer a, Integer b) { return {M::flags(a.raw == b.raw)}; }
  friend Integer select(Mask mask, Integer yes, Integer no) { return of(M::pick(mask.raw, yes.raw, no.raw)); }
  friend Integer min(Integer a, Integer b) { return select(a < b, a, b); }
  friend Integer max(Integer a, Integer b) { return select(a > b, a, b); }
};

template <class M>
struct Float {
  using Int = Integer<M>;
  using Mask = FloatMask<M>;
  using Fine = Float;  ///< The type that holds this one's values under 2 most precisely.

  static constexpr double kSmallest = 0x1p-126;

  [[no_unique_address]] typename M::Witness witness;
  typename M::Reals raw;

  Float() : Float(0) {}
  /// Constants round to float first, so no back end ever computes in double.
  Float(double constant) : raw(static_cast<float>(constant)) {}
  static Float of(typename M::Reals reals) {
    Float result;
    result.raw = reals;
    return result;
  }

  friend Float operator+(Float a, Float b) { return of(a.raw + b.raw); }
  friend Float operator-(Float a, Float b) { return of(a.raw - b.raw); }
  friend Float operator*(Float a, Float b) { return of(a.raw * b.raw); }
  friend Float operator/(Float a, Float b) { return of(a.raw / b.raw); }
  /// A product, because xsimd's AVX-512 negation is 0 - a, which gives a zero the wrong sign.
  friend Float operator-(Float a) { return of(a.raw * -1.0F); }
  friend Mask operator<(Float a, Float b) { return {a.raw < b.raw}; }
  friend Mask operator<=(Float a, Float b) { return {a.raw <= b.raw}; }
  friend Mask operator>(Float a, Float b) { return b < a; }
  friend Mask operator>=(Float a, Float b) { return b <= a; }
  friend Float select(Mask mask, Float yes, Float no) { return of(M::pick(mask.raw, yes.raw, no.raw)); }
  /// Both give `b` when either is NaN.
  friend Float min(Float a, Float b) { return of(M::lesser(a.raw, b.raw)); }
  friend Float max(Float a, Float b) { return of(M::greater(a.raw, b.raw)); }
  friend Float abs(Float a) { return of(M::magnitude(a.raw)); }

  /// Zero for anything under -300 dB. Feedback needs it: subnormals are slow, and C89 cannot turn them off.
  friend Float flush(Float a) { return of(M::zero_if((abs(a) < 1e-15).raw, a.raw)); }

  /// `whole` times 2^-bits.
  static Float from_scaled(Int whole, int bits) { return of(M::to_reals(whole.raw)) * power_of_two(-bits); }

  /// The floor of `a` times 2^bits, which must fit in 32 bits.
  friend Int to_scaled(Float a, int bits) { return Int::of(M::round_down((a * power_of_two(bits)).raw)); }

  /// `a` times 2^octaves, for -126 to 127 octaves.
  friend Float shifted(Float a, Int octaves) { return a * of(M::as_reals(((octaves + 127) << 23).raw)); }

  /// The floor of log2 `a`, for `a` of at least `kSmallest`.
  friend Int exponent(Float a) { return (Int::of(M::as_words(a.raw)) >> 23) - 127; }

  /// Its `exponent` times 2^23, plus how far it is along that octave: a logarithm made of straight lines.
  friend Int octaves_along(Float a) { return Int::of(M::as_words(a.raw)) - (127 << 23); }

 private:
  static Float power_of_two(int bits) { return __builtin_bit_cast(float, (bits + 127) << 23); }
};

/// A running sum that loses nothing to small steps: in fixed point it carries each product's low bits along.
template <class M>
class FloatWide {
 public:
  Float<M> value() const { return total_; }
  void set(Float<M> sample) { total_ = sample; }
  void add(Float<M> sample, Float<M> fine) { total_ = total_ + sample * fine; }
  /// As `add(value(), fine)` with one addition fewer. `1 + fine` must be a float, for the two to agree.
  void add_own(Float<M> fine) { total_ = total_ * (fine + 1); }
  /// At least once a period, wherever the sum can decay.
  void settle() { total_ = flush(total_); }

 private:
  Float<M> total_;
};

}  // namespace telar
