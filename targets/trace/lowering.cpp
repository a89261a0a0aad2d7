#include "targets/trace/lowering.hpp"

#include <algorithm>
#include <cmath>

#include "targets/trace/tracer.hpp"

namespace telar::trace::lower {
namespace {

int bits_of(Scale scale) { return static_cast<int>(scale); }

Operand rounded(double value) {
  if (std::isnan(value)) return word(0);
  return word(static_cast<Word>(std::clamp(std::floor(value + 0.5), -0x1p31, 0x1p31 - 1)));
}

Operand times_power_of_two(Operand a, int bits) {
  return plain(Op::RealMultiply, a, real(std::ldexp(1.0F, bits)));
}

Operand either(Op if_real, Op if_fixed, Operand a, Operand b) {
  return plain(a.real ? if_real : if_fixed, a, b);
}

}  // namespace

Operand plain(Op op, Operand a, Operand b, Operand c) { return Tracer::current().emit(op, a, b, c); }

bool is_real(Scale scale) { return scale == Scale::Control || !Tracer::current().fixed_point(); }

Operand constant(double value, Scale scale) {
  return is_real(scale) ? real(static_cast<float>(value)) : rounded(std::ldexp(value, bits_of(scale)));
}

Operand convert(Operand x, Scale from, Scale to) {
  if (is_real(to)) return x.real ? x : from_scaled(x, bits_of(from), to);
  if (x.real) return plain(Op::RealRound, times_power_of_two(x, bits_of(to)));
  return from_scaled(x, bits_of(from), to);
}

Operand add(Operand a, Operand b) { return either(Op::RealAdd, Op::FixedAdd, a, b); }
Operand subtract(Operand a, Operand b) { return either(Op::RealSubtract, Op::FixedSubtract, a, b); }
Operand negate(Operand a) { return a.real ? plain(Op::RealNegate, a) : subtract(word(0), a); }

Operand multiply(Operand a, Operand b, Scale of_b) {
  return a.real ? plain(Op::RealMultiply, a, b) : plain(Op::FixedMultiply, a, b, word(bits_of(of_b)));
}

Operand multiply(Operand a, double factor) {
  if (a.real) return plain(Op::RealMultiply, a, real(static_cast<float>(factor)));
  int exponent = 0;
  std::frexp(factor, &exponent);
  const int bits = std::clamp(31 - exponent, 1, bits_of(Scale::Fine));
  return plain(Op::FixedMultiply, a, rounded(std::ldexp(factor, bits)), word(bits));
}

Operand divide(Operand a, Operand b, Scale of_b) {
  return a.real ? plain(Op::RealDivide, a, b) : plain(Op::FixedDivide, a, b, word(bits_of(of_b)));
}

Operand divide(Operand a, double divisor) {
  return a.real ? plain(Op::RealDivide, a, real(static_cast<float>(divisor))) : multiply(a, 1 / divisor);
}

Operand less(Operand a, Operand b) { return either(Op::RealLess, Op::Less, a, b); }
Operand less_or_equal(Operand a, Operand b) { return either(Op::RealLessEqual, Op::LessEqual, a, b); }
Operand smaller(Operand a, Operand b) { return either(Op::RealMin, Op::Min, a, b); }
Operand larger(Operand a, Operand b) { return either(Op::RealMax, Op::Max, a, b); }
Operand magnitude(Operand a) { return a.real ? plain(Op::RealAbs, a) : larger(a, negate(a)); }
Operand flushed(Operand a) { return a.real ? plain(Op::RealFlush, a) : a; }

Operand from_scaled(Operand whole, int bits, Scale scale) {
  if (is_real(scale)) return times_power_of_two(plain(Op::RealFromWord, whole), -bits);
  return plain(Op::FixedShift, whole, word(bits_of(scale) - bits));
}

Operand to_scaled(Operand a, int bits, Scale scale) {
  if (a.real) return plain(Op::RealFloor, times_power_of_two(a, bits));
  const int up = bits - bits_of(scale);
  return plain(up > 0 ? Op::ShiftLeft : Op::ShiftRight, a, word(std::min(std::abs(up), 31)));
}

Operand shifted(Operand a, Operand octaves) {
  return a.real ? plain(Op::RealMultiply, a, plain(Op::RealPowerOfTwo, octaves))
                : plain(Op::FixedShift, a, octaves);
}

Operand exponent(Operand a, Scale scale) {
  return a.real ? plain(Op::Offset, plain(Op::ShiftRight, plain(Op::RealBits, a), word(23)), word(-127))
                : plain(Op::Offset, plain(Op::FixedTopBit, a), word(-bits_of(scale)));
}

}  // namespace telar::trace::lower
