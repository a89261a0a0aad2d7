// `telar check`: every error of every file, with no sound.
#include <fmt/core.h>

#include "app/bank_patches.hpp"
#include "app/commands.hpp"
#include "app/terminal.hpp"
#include "engine/control/memory_forecast.hpp"
#include "engine/control/session.hpp"
#include "engine/control/shipped_patches.hpp"
#include "engine/patch/load.hpp"
#include "engine/setlist/setlist_player.hpp"
#include "targets/firmware/budget.hpp"

namespace telar {
namespace {

void check_patch(const std::string& name, Terminal& terminal) {
  constexpr double kRate = 48000;
  const LoadedPatch loaded = load_patch(find_patch(name));
  terminal.warn(loaded.warnings);
  const Graph graph = flatten(loaded.patch, kRate, outputs_needed(loaded.patch));
  check_memory(graph, loaded.patch);
  const std::string latency = fmt::format(", with {} samples of latency at 48 kHz", graph.latency);
  fmt::print("{}: ok{}\n", printable(name), graph.latency > 0 ? latency : "");
}

/// Loads it as `run` would. Returns whether every entry can be played.
bool check_setlist(const std::string& file, Terminal& terminal) {
  Notices notices;
  const SetlistPlayer player(file, {}, notices);
  bool well = true;
  for (const Notice& notice : notices.take()) {
    if (notice.level != Notice::Level::Info) terminal.say(notice);
    well &= notice.level != Notice::Level::Error;
  }
  const std::size_t count = player.entries().size();
  if (well) fmt::print("{}: ok, {} {}\n", printable(file), count, count == 1 ? "entry" : "entries");
  return well;
}

/// The table is printed even when it shows that the patch does not fit.
void check_budget(const std::string& name, const Target& target, std::optional<double> rate,
                  Terminal& terminal) {
  const std::vector<Patch> patches = bank_patches({name}, terminal).patches;
  try {
    const PatchBank bank = compile_bank(patches, target, rate);
    terminal.warn(bank.warnings);
    const Budget budget = budget_of(bank);
    fmt::print("{} on {}:\n{}", printable(name), target.name, budget_table(budget));
    refuse_excess(budget);
  } catch (const Error& error) {
    Problems problems = error.problems();
    for (Problem& problem : problems) {
      if (problem.place.file.empty()) problem.place.file = name;
    }
    throw Error(problems);
  }
  fmt::print("{}: ok\n", printable(name));
}

struct CheckArguments {
  std::vector<std::string> files;
  std::string target;
  std::optional<double> rate;
};

}  // namespace

void add_check(CommandLine& line) {
  const auto a = std::make_shared<CheckArguments>();
  Command command = line.add("check", "Report every error in some patches or setlists");
  command.texts("FILE", "", a->files, "Patch and setlist files", Command::kRequired);
  command.text("-t,--target", "TARGET", a->target, "Give each file's budget on one of `telar targets`");
  command.number("--rate", "HZ", a->rate, kLowestRate, kHighestRate, "Else the target's own rate");
  command.examples({"telar check *.yaml", "telar check echo.yaml --target bf533"});
  command.action([a] {
    if (a->rate && a->target.empty()) throw UsageError("--rate needs --target");
    const Target* target = a->target.empty() ? nullptr : &find_target(a->target);
    Terminal terminal;
    int status = 0;
    for (const std::string& file : a->files) {
      try {
        if (target != nullptr) {
          check_budget(file, *target, a->rate, terminal);
        } else if (is_setlist(file)) {
          if (!check_setlist(file, terminal)) status = 1;
        } else {
          check_patch(file, terminal);
        }
      } catch (const Error& error) {
        terminal.say(error.what());
        status = 1;
      }
    }
    return status;
  });
}

}  // namespace telar
