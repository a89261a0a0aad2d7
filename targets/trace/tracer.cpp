#include "targets/trace/tracer.hpp"

#include <algorithm>
#include <utility>

namespace telar::trace {
namespace {

thread_local Tracer* current_tracer = nullptr;

bool gives_real(Op op) { return op <= Op::RealFlush || op == Op::RealFromWord || op == Op::RealPowerOfTwo; }

}  // namespace

Tracer::Tracer(Program& program) : program_(program), outer_(std::exchange(current_tracer, this)) {}

Tracer::~Tracer() { current_tracer = outer_; }

Tracer& Tracer::current() { return *current_tracer; }

Operand Tracer::emit(Op op, Operand a, Operand b, Operand c, int target) {
  Procedure& into = program_.procedures[procedure];
  const bool is_real = op == Op::Select     ? b.real
                       : op == Op::Load     ? program_.variables[target].real
                       : op == Op::Argument ? into.arguments[target] == "value"
                                            : gives_real(op);
  into.code.push_back({op, is_real, owner, target, {a, b, c}});
  return {static_cast<int>(into.code.size()) - 1, 0, is_real};
}

Operand Tracer::argument(int number) { return emit(Op::Argument, {}, {}, {}, number); }

int Tracer::declare(Variable::Kind kind, const char* role, bool real, int count) {
  const bool shared = kind == Variable::Kind::Table || kind == Variable::Kind::Scratch;
  program_.variables.push_back({kind, role, owner, real, shared ? 1 : voices, count});
  return static_cast<int>(program_.variables.size()) - 1;
}

int Tracer::declare_table(const char* role, const std::vector<Operand>& entries) {
  const bool real = !entries.empty() && entries.front().real;
  std::vector<Word> values(std::max<std::size_t>(entries.size(), 1));
  for (std::size_t i = 0; i < entries.size(); ++i) values[i] = entries[i].constant;
  // A board has room for few tables, so nodes that need the same one share it.
  for (int v = 0; v < program_.variables.size(); ++v) {
    const Variable& it = program_.variables[v];
    if (it.kind == Variable::Kind::Table && it.real == real && it.count == entries.size() &&
        it.initial == values)
      return v;
  }
  const int table = declare(Variable::Kind::Table, role, real, static_cast<int>(entries.size()));
  program_.variables[table].initial = std::move(values);
  return table;
}

int Tracer::add_procedure(const char* name, std::vector<std::string> arguments) {
  program_.procedures.push_back({name, std::move(arguments), owner, {}});
  return static_cast<int>(program_.procedures.size()) - 1;
}

Operand Tracer::load(int variable, Operand index) {
  return emit(Op::Load, voice_of(variable), index, {}, variable);
}

void Tracer::store(int variable, Operand value, Operand index) {
  emit(Op::Store, voice_of(variable), index, value, variable);
}

Operand Tracer::voice_of(int variable) const {
  return program_.variables[variable].voices > 1 ? voice : Operand{};
}

}  // namespace telar::trace
