// The number types of the tracing back end. They have the operations of nodes/backend/float_numbers.hpp, but
// each scale is a type of its own, so code that would go wrong in fixed point does not compile.
#pragma once

#include "targets/trace/lowering.hpp"

namespace telar::trace {

struct Traced {
  explicit Traced(Operand of = {}) : operand(of) {}
  /// Tells `Fields` where it is, when one is looking for an object's state.
  Traced(const Traced& other) noexcept;
  Traced& operator=(const Traced&) = default;

  Operand operand;
};

struct Mask : Traced {
  using Traced::Traced;

  friend Mask operator&(const Mask& a, const Mask& b) { return of(Op::Both, a, b); }
  friend Mask operator|(const Mask& a, const Mask& b) { return of(Op::Either, a, b); }
  friend Mask operator~(const Mask& a) { return Mask(lower::plain(Op::Not, a.operand)); }
  friend bool surely_none(const Mask& /*mask*/) { return false; }

  static Mask of(Op op, const Traced& a, const Traced& b);
};

struct Int : Traced {
  Int() = default;
  Int(std::int64_t constant) : Traced(word(static_cast<Word>(constant))) {}
  explicit Int(Operand of) : Traced(of) {}

  friend Int operator+(const Int& a, const Int& b) { return of(Op::Add, a, b); }
  friend Int operator-(const Int& a, const Int& b) { return of(Op::Subtract, a, b); }
  friend Int operator*(const Int& a, const Int& b) { return of(Op::Multiply, a, b); }
  friend Int operator&(const Int& a, const Int& b) { return of(Op::And, a, b); }
  friend Int operator|(const Int& a, const Int& b) { return of(Op::Or, a, b); }
  friend Int operator^(const Int& a, const Int& b) { return of(Op::Xor, a, b); }
  friend Int operator<<(const Int& a, int bits) { return of(Op::ShiftLeft, a, bits); }
  friend Int operator>>(const Int& a, int bits) { return of(Op::ShiftRight, a, bits); }
  friend Mask operator<(const Int& a, const Int& b) { return Mask::of(Op::Less, a, b); }
  friend Mask operator>(const Int& a, const Int& b) { return b < a; }
  friend Mask operator==(const Int& a, const Int& b) { return Mask::of(Op::Equal, a, b); }
  friend Int select(const Mask& mask, const Int& yes, const Int& no) {
    return Int(lower::plain(Op::Select, mask.operand, yes.operand, no.operand));
  }
  friend Int min(const Int& a, const Int& b) { return of(Op::Min, a, b); }
  friend Int max(const Int& a, const Int& b) { return of(Op::Max, a, b); }

  static Int of(Op op, const Int& a, const Int& b);
};

/// `Control` multiplies only with itself; the others mix freely.
template <Scale kA, Scale kB>
concept Mixable = (kA == Scale::Control) == (kB == Scale::Control);

template <Scale kScale>
struct Number : Traced {
  using Int = trace::Int;
  using Mask = trace::Mask;
  using Fine = Number<kScale == Scale::Control ? Scale::Control : Scale::Fine>;
  using In = const Number&;

  /// Fixed point rounds it to 0, and its `exponent` makes do with that.
  static constexpr double kSmallest = 0x1p-126;

  Number() : Number(0) {}
  Number(double constant) : Traced(lower::constant(constant, kScale)) {}
  explicit Number(Operand of) : Traced(of) {}
  template <Scale kFrom>
  explicit Number(const Number<kFrom>& other) : Traced(lower::convert(other.operand, kFrom, kScale)) {}

  friend Number operator+(In a, In b) { return Number(lower::add(a.operand, b.operand)); }
  friend Number operator-(In a, In b) { return Number(lower::subtract(a.operand, b.operand)); }
  friend Number operator-(In a) { return Number(lower::negate(a.operand)); }
  friend Number operator*(In a, double factor) { return Number(lower::multiply(a.operand, factor)); }
  friend Number operator*(double factor, In a) { return a * factor; }
  friend Number operator/(In a, double divisor) { return Number(lower::divide(a.operand, divisor)); }
  friend Number operator/(double a, In b) { return Number(a) / b; }

  friend Mask operator<(In a, In b) { return Mask(lower::less(a.operand, b.operand)); }
  friend Mask operator<=(In a, In b) { return Mask(lower::less_or_equal(a.operand, b.operand)); }
  friend Mask operator>(In a, In b) { return b < a; }
  friend Mask operator>=(In a, In b) { return b <= a; }
  friend Number select(const Mask& mask, In yes, In no) {
    return Number(lower::plain(Op::Select, mask.operand, yes.operand, no.operand));
  }
  friend Number min(In a, In b) { return Number(lower::smaller(a.operand, b.operand)); }
  friend Number max(In a, In b) { return Number(lower::larger(a.operand, b.operand)); }
  friend Number abs(In a) { return Number(lower::magnitude(a.operand)); }
  friend Number flush(In a) { return Number(lower::flushed(a.operand)); }

  static Number from_scaled(const Int& whole, int bits) {
    return Number(lower::from_scaled(whole.operand, bits, kScale));
  }
  friend Int to_scaled(In a, int bits) { return Int(lower::to_scaled(a.operand, bits, kScale)); }
  friend Number shifted(In a, const Int& octaves) {
    return Number(lower::shifted(a.operand, octaves.operand));
  }
  friend Int exponent(In a) { return Int(lower::exponent(a.operand, kScale)); }
  friend Int octaves_along(In a) {
    if (a.operand.real) return Int(lower::plain(Op::RealBits, a.operand)) - (127 << 23);
    const Int octave = exponent(a);
    return ((octave - 1) << 23) + to_scaled(shifted(a, 0 - octave), 23);
  }
};

template <Scale kA, Scale kB>
requires Mixable<kA, kB> Number<kA>
operator*(const Number<kA>& a, const Number<kB>& b) {
  return Number<kA>(lower::multiply(a.operand, b.operand, kB));
}

template <Scale kA, Scale kB>
requires Mixable<kA, kB> Number<kA>
operator/(const Number<kA>& a, const Number<kB>& b) {
  return Number<kA>(lower::divide(a.operand, b.operand, kB));
}

using Sample = Number<Scale::Sample>;
using Fine = Number<Scale::Fine>;
using Lag = Number<Scale::Lag>;
using Control = Number<Scale::Control>;

class Wide {
 public:
  Sample value() const { return total_; }
  void set(const Sample& sample);
  void add(const Sample& sample, const Fine& fine);
  void add_own(const Fine& fine);
  void settle() { total_ = flush(total_); }

 private:
  /// The low bits start half way, so that `total_` is the sum rounded to nearest.
  static constexpr int kHalf = 1 << 29;

  Sample total_;
  Int low_bits_ = kHalf;
};

}  // namespace telar::trace
