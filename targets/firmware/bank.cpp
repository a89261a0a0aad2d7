#include "targets/firmware/bank.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/plan/graph.hpp"

namespace telar {
namespace {

void check_rate(const PatchBank& bank, double rate) {
  const std::vector<double>& rates = bank.board.rates;
  if (rates.empty() || std::count(rates.begin(), rates.end(), rate) > 0) return;
  std::string choices;
  for (const double choice : rates) choices += fmt::format("{}{}", choices.empty() ? "" : ", ", choice);
  throw Error(fmt::format("{} cannot run at {} Hz; choose {}{}", bank.target->name, rate,
                          rates.size() > 1 ? "one of " : "", choices));
}

void check_count(const PatchBank& bank, std::size_t count) {
  if (count <= bank.board.most_patches) return;
  throw Error(bank.board.exists()
                  ? fmt::format("{} can choose among {} patches, and this bank has {}; leave some out",
                                bank.target->name, bank.board.most_patches, count)
                  : "only a board can switch between patches; export each with its own `--name`");
}

PatchBank::Entry compile_entry(const PatchBank& bank, const Patch& patch, std::string title, double rate) {
  Graph graph = flatten(patch, rate, outputs_needed(patch));
  if (bank.board.exists() && std::max(graph.inputs, graph.outputs) > 2) {
    throw Error(fmt::format("the patch uses channel {}, and {} has two at most; wire it to channel 1 or 2",
                            std::max(graph.inputs, graph.outputs), bank.target->name));
  }
  trace::Compiled compiled = trace::compile(graph, bank.target->format);
  return {std::move(title), std::move(compiled), std::move(graph.controls)};
}

/// Empty if the control works as it is written.
std::string obstacle_to(const Mapping& control, const PatchBank& bank) {
  const std::string& board = bank.target->name;
  if (!control.panel)
    return bank.board.has_midi ? "" : board + " has no MIDI input, so this control stays still";
  const PanelRow& row = kPanelRows[static_cast<int>(*control.panel)];
  const int number = control.cc - row.first_cc + 1;
  if (number <= bank.playing(*control.panel)) return "";
  const bool chooses = number <= bank.board.panel[static_cast<int>(*control.panel)];
  return fmt::format("{}, so this control {}",
                     chooses ? fmt::format("{} {} chooses the patch in a bank", row.key.name, number)
                             : fmt::format("{} has no {} {}", board, row.key.name, number),
                     bank.board.has_midi ? fmt::format("answers only to CC {}", control.cc) : "stays still");
}

}  // namespace

PatchBank compile_bank(std::span<const Patch> patches, const Target& target,
                       std::optional<double> sample_rate) {
  PatchBank bank{&target, board_of(target)};
  const double rate = sample_rate.value_or(target.sample_rate);
  check_rate(bank, rate);
  check_count(bank, patches.size());

  Problems problems;
  for (std::size_t i = 0; i < patches.size(); ++i) {
    const std::string title = patches[i].name.empty() ? fmt::format("Patch {}", i + 1) : patches[i].name;
    try {
      bank.patches.push_back(compile_entry(bank, patches[i], title, rate));
    } catch (const Error& error) {
      for (Problem problem : error.problems()) {
        if (problem.place.file.empty() && !patches[i].nodes.empty())
          problem.place.file = patches[i].nodes.front().place.file;
        if (patches.size() > 1) problem.message.insert(0, "in " + title + ", ");
        problems.push_back(std::move(problem));
      }
    }
  }
  if (!problems.empty()) throw Error(problems);

  if (!bank.board.exists()) return bank;
  for (const PatchBank::Entry& entry : bank.patches) {
    for (const Mapping& control : entry.controls) {
      const std::string obstacle = obstacle_to(control, bank);
      if (!obstacle.empty()) bank.warnings.push_back(Problem{control.place, obstacle}.text());
    }
  }
  return bank;
}

}  // namespace telar
