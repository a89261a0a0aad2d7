// What each pure instruction computes, through the same C that an export holds.
#pragma once

#include "targets/program/program.hpp"

namespace telar::trace {

class Evaluator {
 public:
  bool saturated = false;  ///< Set by any result that did not fit; never cleared here.

  [[gnu::always_inline]] Word operator()(Op op, Word a, Word b, Word c) {
    const float x = f_from_bits(a);
    const float y = f_from_bits(b);
    switch (op) {
      case Op::RealAdd: return f_bits(x + y);
      case Op::RealSubtract: return f_bits(x - y);
      case Op::RealMultiply: return f_bits(x * y);
      case Op::RealDivide: return f_bits(x / y);
      case Op::RealNegate: return f_bits(-x);
      case Op::RealAbs: return f_bits(f_abs(x));
      case Op::RealMin: return f_bits(f_min(x, y));
      case Op::RealMax: return f_bits(f_max(x, y));
      case Op::RealFlush: return f_bits(f_flush(x));
      case Op::RealLess: return static_cast<Word>(x < y);
      case Op::RealLessEqual: return static_cast<Word>(x <= y);
      case Op::RealFromWord: return f_bits(static_cast<float>(a));
      case Op::RealFloor: return f_floor(x);
      case Op::RealRound: return f_round(x);
      case Op::RealPowerOfTwo: return f_bits(f_power_of_two(a));
      case Op::RealBits: return f_bits(x);
      case Op::Add:
      case Op::Offset: return i_add(a, b);
      case Op::Subtract: return i_sub(a, b);
      case Op::Multiply: return i_mul(a, b);
      case Op::And:
      case Op::Both: return a & b;
      case Op::Or:
      case Op::Either: return a | b;
      case Op::Xor: return a ^ b;
      case Op::ShiftLeft: return i_left(a, b);
      case Op::ShiftRight: return i_right(a, b);
      case Op::Min: return i_min(a, b);
      case Op::Max: return i_max(a, b);
      case Op::Less: return static_cast<Word>(a < b);
      case Op::LessEqual: return static_cast<Word>(a <= b);
      case Op::Equal: return static_cast<Word>(a == b);
      case Op::Not: return static_cast<Word>(a == 0);
      case Op::RingIndex: return ring_index(a, b, c);
      case Op::FixedAdd: return q_add(a, b);
      case Op::FixedSubtract: return q_sub(a, b);
      case Op::FixedMultiply: return q_mul(a, b, c);
      case Op::FixedCarry: return q_mul_add(a, b, c, 30);
      case Op::FixedDivide: return q_div(a, b, c);
      case Op::FixedShift: return q_shift(a, b);
      case Op::FixedTopBit: return q_top_bit(a);
      case Op::Select: return a != 0 ? b : c;
      default: return 0;
    }
  }

 private:
  using word = Word;
  using uword = std::uint32_t;

#define HELPER
#define SATURATED(limit) (saturated = true, (limit))
#define q_high(a, b) static_cast<word>(std::int64_t{(a)} * (b) >> 32)
#include "targets/support/arithmetic.h"
#undef q_high
#undef SATURATED
#undef HELPER
};

}  // namespace telar::trace
