#include "targets/compile/work.hpp"

#include <algorithm>

#include "targets/program/operations.hpp"
#include "targets/trace/lowering.hpp"

namespace telar::trace {
namespace {

/// Arguments and scratch values at a known index stay in registers, and a known offset is part of an address.
bool is_free(const Program& program, const Instruction& instruction) {
  const bool known = instruction.operands[1].is_constant();
  if (instruction.op != Op::Load && instruction.op != Op::Store)
    return instruction.op == Op::Argument || (instruction.op == Op::Offset && known);
  return known && program.variables[instruction.target].kind == Variable::Kind::Scratch;
}

bool is_long_constant(const Operand& operand) {
  return operand.is_constant() && operand.constant != static_cast<std::int16_t>(operand.constant);
}

Work work_of(const Instruction& instruction) {
  const auto& [a, b, c] = instruction.operands;
  switch (instruction.op) {
    case Op::Less:
    case Op::LessEqual:
    case Op::Equal:
    case Op::Both:
    case Op::Either:
    case Op::Select: return Work::Compare;
    case Op::Call:
    case Op::If:
    case Op::Loop: return Work::Branch;
    case Op::Load:
    case Op::Store: return a.is_constant() && b.is_constant() ? Work::Memory : Work::Indexed;
    case Op::Reset: return Work::Memory;
    case Op::FixedAdd:
    case Op::FixedSubtract: return Work::Add;
    case Op::RingIndex: return Work::Ring;
    case Op::FixedShift: return b.is_constant() ? Work::Shift : Work::VariableShift;
    case Op::FixedMultiply:
      return c.constant < static_cast<int>(Scale::Sample) ? Work::WideMultiply : Work::Multiply;
    case Op::FixedCarry: return Work::Multiply;
    case Op::Multiply:
    case Op::FixedTopBit: return Work::WholeMultiply;
    case Op::FixedDivide: return Work::Divide;
    case Op::RealAdd:
    case Op::RealSubtract:
    case Op::RealFromWord: return Work::FloatAdd;
    case Op::RealLess:
    case Op::RealLessEqual: return Work::FloatCompare;
    case Op::RealMin:
    case Op::RealMax:
    case Op::RealFlush: return Work::FloatLimit;
    case Op::RealFloor: return Work::Floor;
    case Op::RealRound: return Work::Round;
    case Op::RealMultiply: return Work::FloatMultiply;
    case Op::RealDivide: return Work::FloatDivide;
    default: return Work::Logic;
  }
}

}  // namespace

void add_work(const Program& program, const Instruction& instruction, std::size_t times, WorkCounts& counts) {
  if (is_free(program, instruction)) return;
  const auto add = [&](Work work, std::size_t count) { counts[static_cast<int>(work)] += count * times; };
  add(work_of(instruction), 1);
  if (is_pure(instruction.op))
    add(Work::Constant, std::ranges::count_if(instruction.operands, is_long_constant));
  const bool accesses = instruction.op == Op::Load || instruction.op == Op::Store;
  if (accesses && is_long_ring(program.variables[instruction.target])) add(Work::External, 1);
}

void add_reset_code(const Variable& variable, WorkCounts& counts) {
  ++counts[static_cast<int>(variable.count > 1 ? Work::Clear : Work::Memory)];
}

}  // namespace telar::trace
