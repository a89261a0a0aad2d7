// `telar export`: a patch as a folder of C that `make` builds.
#include <fmt/core.h>

#include "app/bank_patches.hpp"
#include "app/commands.hpp"
#include "app/terminal.hpp"
#include "engine/control/session.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/patch/setting.hpp"
#include "targets/firmware/budget.hpp"

namespace telar {
namespace {

struct ExportArguments {
  std::vector<std::string> patches;
  std::string target, folder;
  std::string prefix = "patch";
  std::vector<std::string> settings;
  std::optional<double> rate;
};

void export_patches(const ExportArguments& arguments) {
  Terminal terminal;
  const Target& target = find_target(arguments.target);
  auto [patches, inputs] = bank_patches(arguments.patches, terminal);
  for (Patch& patch : patches) {
    for (const std::string& setting : arguments.settings) apply_setting(patch, setting);
  }

  const PatchBank bank = compile_bank(patches, target, arguments.rate);
  terminal.warn(bank.warnings);
  const ProjectFiles files = bank_files(bank, arguments.prefix);
  for (const std::string& name : write_project(files, arguments.folder, with_sounds_in_use(inputs))) {
    terminal.warn(
        std::vector{fmt::format("kept your own {}; remove it and export again for a new one", name)});
  }
  const Budget budget = budget_of(bank);
  fmt::print("{}: {} at {} Hz; run `make` there\n{}", printable(arguments.folder), target.name,
             budget.sample_rate, budget_table(budget));
}

}  // namespace

void add_export(CommandLine& line) {
  const auto a = std::make_shared<ExportArguments>();
  Command command = line.add("export", "Compile a patch to static C, in a folder that `make` builds");
  command.texts("PATCH", "", a->patches,
                "A patch file, or the name of a shipped patch; several, or a setlist, make a board's bank",
                Command::kRequired);
  command.text("-t,--target", "TARGET", a->target, "One of `telar targets`", Command::kRequired);
  command.text("-o,--output", "FOLDER", a->folder, "Files there that you have changed are never overwritten",
               Command::kRequired);
  command.number("--rate", "HZ", a->rate, kLowestRate, kHighestRate, "Else the target's own rate");
  command.text("--name", "PREFIX", a->prefix, "Starts the names in patch.h, in place of `patch`");
  command.texts("--set", "NODE.PARAM=VALUE", a->settings, "Change a value; may be repeated");
  command.examples({"telar export echo.yaml --target c-fixed -o echo && make -C echo runner",
                    "telar export echo.yaml flanger.yaml --target bf533 -o pedal"});
  command.action([a] {
    if (a->folder.empty()) throw UsageError("-o needs the name of a folder");
    export_patches(*a);
    return 0;
  });
}

}  // namespace telar
