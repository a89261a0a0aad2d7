// How each pure instruction is written in C.
#pragma once

#include <string_view>

#include "targets/program/program.hpp"

namespace telar::trace {

constexpr bool is_pure(Op op) { return op <= Op::Select; }
constexpr bool opens_block(Op op) { return op == Op::If || op == Op::Loop; }

/// With {0}, {1} and {2} for its operands.
constexpr std::string_view c_form(Op op) {
  switch (op) {
    case Op::RealAdd: return "{0} + {1}";
    case Op::RealSubtract: return "{0} - {1}";
    case Op::RealMultiply: return "{0} * {1}";
    case Op::RealDivide: return "{0} / {1}";
    case Op::RealNegate: return "-{0}";
    case Op::RealAbs: return "f_abs({0})";
    case Op::RealMin: return "f_min({0}, {1})";
    case Op::RealMax: return "f_max({0}, {1})";
    case Op::RealFlush: return "f_flush({0})";
    case Op::RealLess: return "{0} < {1}";
    case Op::RealLessEqual: return "{0} <= {1}";
    case Op::RealFromWord: return "(float){0}";
    case Op::RealFloor: return "f_floor({0})";
    case Op::RealRound: return "f_round({0})";
    case Op::RealPowerOfTwo: return "f_power_of_two({0})";
    case Op::RealBits: return "f_bits({0})";
    case Op::Add: return "i_add({0}, {1})";
    case Op::Subtract: return "i_sub({0}, {1})";
    case Op::Multiply: return "i_mul({0}, {1})";
    case Op::And: return "{0} & {1}";
    case Op::Or: return "{0} | {1}";
    case Op::Xor: return "{0} ^ {1}";
    case Op::ShiftLeft: return "i_left({0}, {1})";
    case Op::ShiftRight: return "i_right({0}, {1})";
    case Op::Min: return "i_min({0}, {1})";
    case Op::Max: return "i_max({0}, {1})";
    case Op::Less: return "{0} < {1}";
    case Op::LessEqual: return "{0} <= {1}";
    case Op::Equal: return "{0} == {1}";
    case Op::Not: return "!{0}";
    case Op::Both: return "{0} && {1}";
    case Op::Either: return "{0} || {1}";
    case Op::Offset: return "{0} + {1}";
    case Op::RingIndex: return "ring_index({0}, {1}, {2})";
    case Op::FixedAdd: return "q_add({0}, {1})";
    case Op::FixedSubtract: return "q_sub({0}, {1})";
    case Op::FixedMultiply: return "q_mul({0}, {1}, {2})";
    case Op::FixedCarry: return "q_mul_add({0}, {1}, {2}, 30)";
    case Op::FixedDivide: return "q_div({0}, {1}, {2})";
    case Op::FixedShift: return "q_shift({0}, {1})";
    case Op::FixedTopBit: return "q_top_bit({0})";
    case Op::Select: return "{0} ? {1} : {2}";
    default: return "";
  }
}

}  // namespace telar::trace
