// The kinds of work that a board gives a cost to, and which of them an instruction asks for.
#pragma once

#include <array>
#include <string_view>

#include "targets/program/program.hpp"

namespace telar::trace {

/// A ring at least this long for each voice may go to external memory.
inline constexpr int kLongRingWords = 256;

inline bool is_long_ring(const Variable& variable) {
  return variable.kind == Variable::Kind::Ring && variable.count >= kLongRingWords;
}

enum class Work {
  Logic,
  Compare,  ///< Or a choice between two values.
  Branch,
  Constant,  ///< More, for each operand that is too long for an instruction to hold.
  Memory,
  Indexed,   ///< Memory at a place that is worked out.
  Clear,     ///< The code that resets an array. Its time counts as `Memory`.
  External,  ///< More, for a word of a long delay line.
  Add,
  Ring,  ///< Finding a place in one.
  Shift,
  VariableShift,
  Multiply,
  WholeMultiply,
  WideMultiply,  ///< One that drops fewer bits than a sample has after its point.
  Divide,
  FloatAdd,
  FloatCompare,
  FloatLimit,
  Floor,
  Round,
  FloatMultiply,
  FloatDivide,
};

struct WorkName {
  std::string_view key;  ///< In target.yaml.
  Work like;             ///< What it costs as, on a board that gives no figure for it. If itself, nothing.
};

/// By `Work`.
inline constexpr auto kWorkNames = std::to_array<WorkName>({
    {"logic", Work::Logic},
    {"compare", Work::Logic},
    {"branch", Work::Logic},
    {"constant", Work::Constant},
    {"memory", Work::Memory},
    {"indexed", Work::Memory},
    {"clear", Work::Memory},
    {"external", Work::External},
    {"add", Work::Add},
    {"ring", Work::Add},
    {"shift", Work::Add},
    {"variable_shift", Work::Add},
    {"multiply", Work::Multiply},
    {"whole_multiply", Work::Multiply},
    {"wide_multiply", Work::Multiply},
    {"divide", Work::Divide},
    {"float_add", Work::FloatAdd},
    {"float_compare", Work::FloatAdd},
    {"float_limit", Work::FloatAdd},
    {"floor", Work::FloatAdd},
    {"round", Work::FloatAdd},
    {"float_multiply", Work::FloatMultiply},
    {"float_divide", Work::FloatDivide},
});
static_assert(kWorkNames.size() == static_cast<int>(Work::FloatDivide) + 1);

/// By `Work`.
using WorkCounts = std::array<std::size_t, kWorkNames.size()>;

/// Adds the work of doing an instruction so many times.
void add_work(const Program& program, const Instruction& instruction, std::size_t times, WorkCounts& counts);

/// Adds the code that gives a variable its first value.
void add_reset_code(const Variable& variable, WorkCounts& counts);

}  // namespace telar::trace
