#include "targets/trace/numbers.hpp"

namespace telar::trace {

Mask Mask::of(Op op, const Traced& a, const Traced& b) {
  return Mask(lower::plain(op, a.operand, b.operand));
}

Int Int::of(Op op, const Int& a, const Int& b) { return Int(lower::plain(op, a.operand, b.operand)); }

void Wide::set(const Sample& sample) {
  total_ = sample;
  low_bits_ = kHalf;
}

void Wide::add(const Sample& sample, const Fine& fine) {
  if (sample.operand.real) {
    total_ = total_ + sample * fine;
    return;
  }
  total_ = total_ + Sample(lower::plain(Op::FixedCarry, sample.operand, fine.operand, low_bits_.operand));
  low_bits_ = (low_bits_ + Int(sample.operand) * Int(fine.operand)) & (2 * kHalf - 1);
}

void Wide::add_own(const Fine& fine) {
  if (total_.operand.real) {
    total_ = total_ * (fine + 1);
  } else {
    add(value(), fine);
  }
}

}  // namespace telar::trace
