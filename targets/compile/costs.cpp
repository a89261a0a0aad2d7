#include "targets/compile/costs.hpp"

#include <algorithm>

namespace telar::trace {
namespace {

struct Often {
  Pace pace = Pace::Sample;
  std::size_t times = 1;
};

void count_work(const Program& program, int procedure, Often outer, std::vector<NodeCost>& costs) {
  std::vector<Often> blocks{outer};
  for (const Instruction& instruction : program.procedures[procedure].code) {
    const Op op = instruction.op;
    const Often here = blocks.back();
    NodeCost& cost = costs[instruction.owner];
    if (here.pace != Pace::Event) {
      const int words = op == Op::Reset ? program.variables[instruction.target].count : 1;
      add_work(program, instruction, here.times * words,
               here.pace == Pace::Sample ? cost.each_sample : cost.each_period);
    }
    if (op == Op::If)
      blocks.push_back({std::max(here.pace, static_cast<Pace>(instruction.target)), here.times});
    if (op == Op::Loop) blocks.push_back({here.pace, here.times * instruction.operands[0].constant});
    if (op == Op::End) blocks.pop_back();
    if (op == Op::Call) count_work(program, instruction.target, here, costs);
  }
}

}  // namespace

std::vector<NodeCost> costs_of(const Compiled& compiled) {
  const Program& program = compiled.program;
  std::vector<NodeCost> costs;
  for (const std::string& owner : program.owners) costs.push_back({owner});

  for (const Variable& variable : program.variables) {
    if (variable.count == 0 || variable.kind == Variable::Kind::Scratch) continue;
    NodeCost& cost = costs[variable.owner];
    if (variable.initial.size() > 1) cost.table_words += variable.initial.size();
    if (variable.kind == Variable::Kind::Table) continue;
    add_reset_code(variable, cost.in_code);
    (is_long_ring(variable) ? cost.long_ring_words : cost.state_words) += variable.words();
  }
  for (const Procedure& procedure : program.procedures) {
    for (const Instruction& instruction : procedure.code) {
      WorkCounts& code = costs[instruction.owner].in_code;
      if (instruction.op == Op::Reset) {
        add_reset_code(program.variables[instruction.target], code);
      } else {
        add_work(program, instruction, 1, code);
      }
    }
  }
  count_work(program, Compiled::kTick, {}, costs);
  return costs;
}

}  // namespace telar::trace
