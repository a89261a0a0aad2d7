#include "app/bank_patches.hpp"

#include <fmt/core.h>

#include <span>

#include "engine/control/shipped_patches.hpp"
#include "engine/patch/load.hpp"
#include "engine/patch/report.hpp"
#include "engine/setlist/setlist.hpp"
#include "engine/setlist/snapshot.hpp"

namespace telar {
namespace {

Patch& add_patch(const std::filesystem::path& file, BankPatches& bank, Terminal& terminal) {
  LoadedPatch loaded = load_patch(file);
  terminal.warn(loaded.warnings);
  bank.files.insert(bank.files.end(), loaded.files.begin(), loaded.files.end());
  return bank.patches.emplace_back(std::move(loaded.patch));
}

void add_entry(const SetlistEntry& entry, BankPatches& bank, Terminal& terminal) {
  if (!entry.problems.empty()) throw Error(entry.problems);
  Patch& patch = add_patch(entry.patch, bank, terminal);
  Report report;
  for (const SnapshotValue& value : entry.snapshot)
    report.attempt(value.place, [&] { set_from_snapshot(patch, value.parameter, value.text); });
  if (!report.empty()) throw Error(report.sorted());
  if (!entry.name.empty()) patch.name = entry.name;
}

/// Gives a control to each patch that has its parameter. Throws if none has.
void share_control(const Setlist& setlist, const Item& item, std::span<Patch> patches, Terminal& terminal) {
  Report faults;
  bool fits = false;
  for (Patch& patch : patches) {
    Mapping control;
    if (!faults.attempt({}, [&] { control = read_setlist_control(setlist, item, patch); })) continue;
    if (control.action != Mapping::Action::None) {
      const Problem left_out{control.place, "an `action` works only on the desktop, so this one is left out"};
      return terminal.warn(std::vector{left_out.text()});
    }
    patch.controls.push_back(control);
    fits = true;
  }
  if (!fits) throw Error(faults.sorted());
}

void add_setlist(const std::string& file, BankPatches& bank, Terminal& terminal) {
  const Setlist setlist = read_setlist(file);
  bank.files.emplace_back(file);
  const std::size_t first = bank.patches.size();
  std::size_t program = first;
  Report report;
  for (const SetlistEntry& entry : setlist.entries) {
    report.attempt(entry.place, [&] { add_entry(entry, bank, terminal); });
    if (entry.bank != 0 || entry.program != program) {
      const Problem moved{
          entry.place, fmt::format("a board numbers its patches in order, so this is program {}", program)};
      terminal.warn(std::vector{moved.text()});
    }
    ++program;
  }
  if (!report.empty()) throw Error(report.sorted());
  for (const Item* item : setlist.controls)
    share_control(setlist, *item, std::span(bank.patches).subspan(first), terminal);
}

}  // namespace

BankPatches bank_patches(const std::vector<std::string>& names, Terminal& terminal) {
  BankPatches bank;
  for (const std::string& name : names) {
    if (is_setlist(name)) {
      add_setlist(name, bank, terminal);
    } else {
      add_patch(find_patch(name), bank, terminal);
    }
  }
  return bank;
}

}  // namespace telar
