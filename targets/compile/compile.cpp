#include "targets/compile/compile.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "targets/compile/desktop_midi.hpp"
#include "targets/compile/graph_trace.hpp"
#include "targets/program/interpreter.hpp"
#include "targets/program/optimise.hpp"

namespace telar::trace {
namespace {

void refuse_desktop_nodes(const Graph& graph) {
  Problems problems;
  std::set<std::string> named;
  for (const Vertex& vertex : graph.vertices) {
    if (vertex.type == nullptr || vertex.type->exportable || !named.insert(vertex.path).second) continue;
    problems.push_back(
        {{},
         fmt::format("`{}` is a `{}`, which runs only on the desktop; take it out of the patch to export it",
                     vertex.label, vertex.type->info.type)});
  }
  if (!problems.empty()) throw Error(problems);
}

void refuse_huge_state(const Program& program) {
  constexpr std::size_t kWordsPerMb = 1 << 18;
  constexpr std::size_t kMostMb = 256;
  std::vector<std::size_t> words(program.owners.size());
  std::size_t total = 0;
  for (const Variable& variable : program.variables) {
    words[variable.owner] += variable.words();
    total += variable.words();
  }
  if (total <= kMostMb * kWordsPerMb) return;
  throw Error(fmt::format(
      "the patch needs {} MB, over an export's limit of {} MB, and `{}` the most; shorten its delays, "
      "set `max_time`, or use fewer voices",
      total / kWordsPerMb, kMostMb,
      program.owners[std::max_element(words.begin(), words.end()) - words.begin()]));
}

/// Runs the nodes' constructors and first updates here, so that the board is left only their results.
void run_start(Compiled& compiled, int start) {
  Program& program = compiled.program;
  Interpreter interpreter(program);
  interpreter.run(start);
  for (int v = 0; v < program.variables.size(); ++v) {
    Variable& variable = program.variables[v];
    if (!variable.is_state() && variable.kind != Variable::Kind::Table) continue;
    const std::span<const Word> words = interpreter.variable(v);
    if (words.empty()) continue;
    const auto repeats_after = [&](int length) {
      return std::equal(words.begin() + length, words.end(), words.begin());
    };
    const std::size_t length = repeats_after(1)                ? 1
                               : repeats_after(variable.count) ? variable.count
                                                               : words.size();
    variable.initial.assign(words.begin(), words.begin() + length);
  }
  for (int owner = 0; owner < program.owners.size(); ++owner) {
    if (interpreter.saturated(owner)) compiled.saturating.push_back(owner);
  }
}

/// Empties the procedures that no entry leads to, so that what they write counts as constant.
void drop_uncalled(Program& program) {
  std::vector<bool> called(program.procedures.size());
  for (const int procedure : call_order(program)) called[procedure] = true;
  for (std::size_t p = 0; p < called.size(); ++p) {
    if (!called[p]) program.procedures[p].code.clear();
  }
}

void add_callees_then(const Program& program, int procedure, std::vector<int>& order) {
  if (std::count(order.begin(), order.end(), procedure) > 0) return;
  for (const Instruction& instruction : program.procedures[procedure].code) {
    if (instruction.op == Op::Call) add_callees_then(program, instruction.target, order);
  }
  order.push_back(procedure);
}

}  // namespace

std::vector<int> call_order(const Program& program) {
  std::vector<int> order;
  for (int entry = 0; entry < Compiled::kEntries; ++entry) add_callees_then(program, entry, order);
  return order;
}

Compiled compile(const Graph& graph, Format format) {
  refuse_desktop_nodes(graph);
  refuse_desktop_midi(graph);
  Compiled compiled{{format}, graph.sample_rate, std::max(graph.inputs, 1), graph.outputs, graph.latency};
  const int start = trace_graph(graph, compiled);
  refuse_huge_state(compiled.program);
  run_start(compiled, start);
  drop_uncalled(compiled.program);
  fold_constants(compiled.program);
  drop_uncalled(compiled.program);  // Folding takes away calls.
  remove_dead_code(compiled.program);
  return compiled;
}

}  // namespace telar::trace
