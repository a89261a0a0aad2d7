// Reads a setlist from YAML.
#include "engine/setlist/setlist.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/control/shipped_patches.hpp"
#include "engine/patch/controls.hpp"
#include "engine/patch/limits.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/patch/reader.hpp"
#include "engine/patch/validate.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

constexpr Param kBankParam = count("bank", {0, 16383, 0}, "");
constexpr Param kProgramParam = count("program", {0, 127, 0}, "");
constexpr Param kSpilloverParam = fixed("spillover", Unit::Seconds, {0, 3600, 0}, "");

/// Reads one part of the file, and keeps that part's problems apart from the others'.
class SetlistReader : Reader {
 public:
  SetlistReader(const Document& document, Loading& loading, double tempo_bpm = 120)
      : Reader(document, loading, std::filesystem::path(document.file()).parent_path(), tempo_bpm) {}

  using Reader::read_control;

  /// Returns what the first entry inherits.
  SetlistEntry read_top(Setlist& setlist) {
    const Item& root = document_.root();
    require_version(root);
    check_keys(root, "a setlist",
               names("telar", "name", "about", "channel", "spillover", "setlist", "controls"),
               names("setlist"));
    read_name(root, setlist.name);
    setlist.channel = static_cast<int>(read_number(root, kChannelParam, 0));
    if (const Item* list = root.find("setlist");
        list && (list->items.empty() || list->items.size() > limits::kSetlistEntries))
      refuse(*list, fmt::format("a setlist has 1 to {} entries; write lines like `- patch: echo.yaml`",
                                limits::kSetlistEntries));

    setlist.controls = entries_of(root.find("controls"));

    SetlistEntry first;
    read_spillover(root, first);
    return first;
  }

  /// `entry` comes with what it inherits: the patch above, the next program and the list's spillover.
  void read_entry(const Item& item, SetlistEntry& entry) {
    entry.place = document_.place(item);
    if (item.kind != Item::Kind::Map) return read_patch_name(item, entry);

    check_keys(item, "an entry", names("name", "patch", "snapshot", "bank", "program", "spillover"));
    if (const Item* patch = item.find("patch")) {
      read_patch_name(*patch, entry);
    } else if (entry.patch.empty()) {
      refuse(item, "there is no patch above for this to be a snapshot of; add `patch`");
    }
    read_name(item, entry.name);
    if (item.find("bank") != nullptr) entry.program = 0;
    entry.bank = static_cast<int>(read_number(item, kBankParam, entry.bank));
    entry.program = static_cast<int>(read_number(item, kProgramParam, entry.program));
    read_spillover(item, entry);
    if (const Item* snapshot = item.find("snapshot")) read_snapshot(*snapshot, entry);
  }

 private:
  void read_name(const Item& map, std::string& name) {
    if (const Item* item = map.find("name")) attempt(*item, [&] { name = text_of(*item, "name"); });
  }

  void read_spillover(const Item& map, SetlistEntry& entry) {
    if (map.find("spillover") != nullptr) entry.spillover_seconds = read_number(map, kSpilloverParam, 0);
  }

  void read_patch_name(const Item& item, SetlistEntry& entry) {
    entry.patch.clear();
    attempt(item, [&] {
      const std::string written(text_of(item, "patch"));
      const bool shipped =
          !written.empty() && written.find('.') == std::string::npos && !written.starts_with('/');
      entry.patch = shipped ? find_patch(written) : folder_ / written;  // Watched even while it is missing.
      entry.patch = shipped ? find_linked_file(entry.patch.parent_path(), entry.patch.filename().string())
                            : find_linked_file(folder_, written);
    });
  }

  void read_snapshot(const Item& map, SetlistEntry& entry) {
    if (map.kind == Item::Kind::Scalar || map.kind == Item::Kind::List)
      refuse(map, "a snapshot gives values by name; write `{drive.gain: 0.8, echo.bypass: true}`");
    for (const Item::Entry& value : map.entries) {
      const Item& item = *value.value;
      if (item.kind != Item::Kind::Scalar && !item.flow) {
        refuse(*value.name,
               "a snapshot needs a value here; write `node.parameter: value`, or a list in `[ ]`");
        continue;
      }
      const std::string text =
          item.flow ? document_.text().substr(item.span.begin, item.span.end - item.span.begin) : item.text;
      entry.snapshot.push_back({value.key, text, document_.place(*value.name)});
    }
  }
};

}  // namespace

bool is_setlist(const std::filesystem::path& file) {
  try {
    const std::string bytes = read_text_bytes(file);
    // The two plain cases spare a large file from being parsed twice: the word is not there, or it is a key
    // at the margin, outside any bracket or quote.
    const std::string text = "\n" + fold_case(decode_text(bytes).utf8);
    if (text.find("setlist") == std::string::npos) return false;
    if (text.find("\nsetlist:") < text.find_first_of("[{\"'")) return true;
    Report ignored;
    return Document(bytes, file.string(), ignored).root().find("setlist") != nullptr;
  } catch (const Error&) {
    return false;  // Loading it as a patch gives the reason.
  }
}

Setlist read_setlist(const std::filesystem::path& file) {
  Setlist setlist;
  Loading top;
  setlist.source = std::make_shared<const Document>(read_text_bytes(file), file.string(), top.errors);
  SetlistEntry inherited;
  top.errors.attempt({file.string()},
                     [&] { inherited = SetlistReader(*setlist.source, top).read_top(setlist); });
  if (!top.errors.empty()) throw Error(top.errors.sorted());

  for (const Item* item : setlist.source->root().find("setlist")->items) {
    SetlistEntry entry = inherited;
    Loading own;
    SetlistReader(*setlist.source, own).read_entry(*item, entry);
    for (const SetlistEntry& earlier : setlist.entries) {
      if (earlier.bank != entry.bank || earlier.program != entry.program) continue;
      own.errors.add(entry.place, fmt::format("line {} already has program {} of bank {}; choose another",
                                              earlier.place.line, entry.program, entry.bank));
    }
    entry.problems = own.errors.sorted();
    inherited.patch = entry.patch;
    inherited.bank = entry.bank + (entry.program + 1) / 128;
    inherited.program = (entry.program + 1) % 128;
    setlist.entries.push_back(std::move(entry));
  }
  return setlist;
}

Mapping read_setlist_control(const Setlist& setlist, const Item& control, const Patch& patch) {
  Loading loading;
  Patch read;
  Scope scope(patch);
  SetlistReader(*setlist.source, loading, patch.tempo_bpm).read_control(control, read, scope);
  for (const Mapping& mapping : read.controls)
    loading.errors.attempt(mapping.place, [&] { check_control(mapping, scope); });
  if (!loading.errors.empty()) throw Error(loading.errors.sorted());
  return read.controls.at(0);
}

}  // namespace telar
