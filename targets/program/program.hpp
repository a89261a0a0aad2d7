// A patch as plain arithmetic on 32-bit words: what tracing makes, and what is interpreted or printed as C.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace telar::trace {

enum class Format { Float, Fixed };

/// An integer, a fixed-point number, a truth value of 0 or 1, or the bits of a float.
using Word = std::int32_t;

/// targets/support/arithmetic.h defines the ones that are not operators of C.
enum class Op : std::uint8_t {
  // Float.
  RealAdd,
  RealSubtract,
  RealMultiply,
  RealDivide,
  RealNegate,
  RealAbs,
  RealMin,
  RealMax,
  RealFlush,
  RealLess,
  RealLessEqual,
  RealFromWord,
  RealFloor,
  RealRound,
  RealPowerOfTwo,
  RealBits,
  // Words that wrap.
  Add,
  Subtract,
  Multiply,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  Min,
  Max,
  Less,
  LessEqual,
  Equal,
  Not,
  Both,
  Either,
  Offset,     ///< A sum of indices, which cannot overflow.
  RingIndex,  ///< (position, age, length)
  // Words that saturate.
  FixedAdd,
  FixedSubtract,
  FixedMultiply,  ///< (a, b, bits to drop)
  FixedCarry,     ///< (a, b, low bits carried in)
  FixedDivide,    ///< (a, b, bits to add)
  FixedShift,
  FixedTopBit,
  Select,
  // The rest are not pure.
  Argument,  ///< Number `target`.
  Load,      ///< (voice, index) of variable `target`.
  Store,     ///< (voice, index, value)
  Reset,     ///< (voice): returns variable `target` to its initial values.
  Call,      ///< Procedure `target`, with the operands as its arguments.
  If,        ///< (truth), up to its `End`. `target` is its `Pace`.
  Loop,      ///< (count), up to its `End`. Its value counts from 0.
  End,
};

/// How often the body of an `If` can run, at most.
enum class Pace { Sample, Period, Event };

/// A constant, or the result of an earlier instruction of the same procedure.
struct Operand {
  int source = -1;
  Word constant = 0;
  bool real = false;

  bool is_constant() const { return source < 0; }
  bool operator==(const Operand&) const = default;
};

inline Operand word(Word value) { return {-1, value, false}; }
inline Operand real(float value) { return {-1, __builtin_bit_cast(Word, value), true}; }

struct Instruction {
  Op op = Op::End;
  bool real = false;  ///< Of its result.
  int owner = 0;      ///< An index into `Program::owners`.
  int target = 0;
  std::array<Operand, 3> operands{};
};

struct Procedure {
  std::string name;
  std::vector<std::string> arguments;  ///< Words, but for one called `value`, which is a float.
  int owner = 0;
  std::vector<Instruction> code;
};

struct Variable {
  enum class Kind {
    State,
    Ring,     ///< State that a board may keep in slower memory.
    Scratch,  ///< Holds nothing from one procedure to the next.
    Table,    ///< Never written.
    Port,     ///< Read or written by the caller.
  };

  Kind kind = Kind::State;
  std::string role;  ///< A word for its name in C.
  int owner = 0;
  bool real = false;
  int voices = 1;
  int count = 1;  ///< For each voice.
  /// Repeats to fill one voice after another: so one value, one for each entry, or one for each of every
  /// voice.
  std::vector<Word> initial{0};

  bool is_state() const { return kind == Kind::State || kind == Kind::Ring; }
  std::size_t words() const { return static_cast<std::size_t>(voices) * count; }
};

struct Program {
  Format format = Format::Float;
  std::vector<std::string> owners;  ///< Nodes, as the user spelt them. The first is the patch itself.
  std::vector<Variable> variables;
  std::vector<Procedure> procedures;
};

}  // namespace telar::trace
