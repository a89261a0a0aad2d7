// The part of SetlistPlayer that loads files and follows their saves.
#include <fmt/core.h>

#include <algorithm>

#include "engine/patch/document.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/setlist/ready_patch.hpp"
#include "engine/setlist/setlist_player.hpp"

namespace telar {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kNotApplied = "the save was not applied; the old sound goes on";

std::string title_of(const SetlistEntry& entry, const ReadyPatch* patch) {
  if (!entry.name.empty()) return entry.name;
  if (patch != nullptr && !patch->session.patch().name.empty()) return patch->session.patch().name;
  return entry.patch.empty() ? "Untitled" : entry.patch.stem().string();
}

/// Each once, though several entries may share a broken patch.
Problems problems_of(const Setlist& setlist) {
  Report report;
  for (const SetlistEntry& entry : setlist.entries) report.add(entry.problems);
  return report.sorted();
}

}  // namespace

fs::path SetlistPlayer::path() const {
  return is_lone_patch() ? patch_of_entry_[current_]->file.path() : fs::path(setlist_.source->file());
}

std::vector<fs::path> SetlistPlayer::files() const {
  std::vector<fs::path> files{path()};
  for (const PatchPointer& patch : patches_)
    files.insert(files.end(), patch->files.begin(), patch->files.end());
  for (const SetlistEntry& entry : entries()) files.push_back(entry.patch);  // The broken ones too.
  std::erase(files, fs::path());
  return with_sounds_in_use(std::move(files));
}

void SetlistPlayer::open(const fs::path& file) { load(file, false); }

SetlistPlayer::PatchPointer SetlistPlayer::build_patch(const fs::path& file) {
  const LoadedPatch loaded = file.empty() ? blank_patch() : load_patch(file);
  const SessionOptions options{options_.sample_rate, std::max(outputs(), outputs_needed(loaded.patch))};
  auto patch = std::make_shared<ReadyPatch>(loaded, options, options_.autosave_folder);
  if (!options_.editing) patch->editor.keep_no_history();
  notices_.warn(loaded.warnings);
  return patch;
}

std::vector<SetlistPlayer::PatchPointer> SetlistPlayer::build(Setlist& setlist, bool reload) {
  if (setlist.source == nullptr) return {build_patch(setlist.entries[0].patch)};

  std::map<fs::path, PatchPointer> built;
  for (const PatchPointer& patch : patch_of_entry_) {
    if (reload && patch != nullptr) built[file_identity(patch->file.path())] = patch;
  }
  std::map<fs::path, Problems> refused;
  std::vector<PatchPointer> patches;
  for (SetlistEntry& entry : setlist.entries) {
    const fs::path identity = file_identity(entry.patch);
    PatchPointer& patch = built[identity];
    if (entry.problems.empty()) entry.problems = refused[identity];
    try {
      if (entry.problems.empty() && patch == nullptr) patch = build_patch(entry.patch);
      if (entry.problems.empty()) entry.problems = patch->check(entry.snapshot);
      // Finds out now whether it sounds by itself, and not at a switch.
      if (entry.problems.empty() && patch->deck.idle()) patch->allow_tail(entry.spillover_seconds);
    } catch (const Error& error) {
      entry.problems = error.problems();
      if (patch == nullptr) refused[identity] = entry.problems;
    }
    patches.push_back(entry.problems.empty() ? patch : nullptr);
  }
  return patches;
}

void SetlistPlayer::read_global_controls() {
  std::vector<ReadyPatch*> playable;
  for (const PatchPointer& patch : patches_) {
    patch->global_controls.clear();
    if (std::ranges::count(patch_of_entry_, patch) > 0) playable.push_back(patch.get());
  }
  for (const Item* item : setlist_.controls) {
    Report faults;
    bool fits = false;
    for (ReadyPatch* patch : playable) {
      fits |= faults.attempt({}, [&] {
        patch->global_controls.push_back(read_setlist_control(setlist_, *item, patch->session.patch()));
      });
    }
    if (!fits) notices_.error(Error(faults.sorted()));
  }
}

void SetlistPlayer::load(const fs::path& file, bool reload) {
  Setlist setlist;
  if (reload || (!file.empty() && is_setlist(file))) {
    setlist = read_setlist(file);
    Report guessed;
    setlist.source->warn_of_guess(guessed);
    notices_.warn(guessed.sorted());
  } else {
    setlist.entries.push_back({.patch = file});
  }
  std::vector<PatchPointer> patches = build(setlist, reload);

  std::vector<fs::path> watched{file};
  std::optional<int> start;
  int best_fit = -1;
  for (int i = 0; i < patches.size(); ++i) {
    SetlistEntry& entry = setlist.entries[i];
    entry.name = title_of(entry, patches[i].get());
    if (patches[i] == nullptr) {
      watched.push_back(entry.patch);
      continue;
    }
    const int fit = !reload ? 0
                            : 4 * (entry.name == entries()[current_].name) +
                                  2 * (patches[i] == patch_of_entry_[current_]) + (i == current_);
    if (fit > best_fit) start = i;
    best_fit = std::max(best_fit, fit);
  }
  if (!start) throw Error(problems_of(setlist));
  patches[*start]->recall(setlist.entries[*start].snapshot);

  if (const auto broken = std::ranges::count(patches, nullptr); broken > 0) {
    notices_.error(Error(problems_of(setlist)));
    notices_.warn(
        fmt::format("{} of {} entries cannot be played, and will be skipped", broken, patches.size()));
  }
  if (!patches_.empty()) hand_over(*patches[*start]);
  for (const PatchPointer& old : patch_of_entry_) {
    if (!reload && old != nullptr) old->file.discard_autosave();
  }
  setlist_ = std::move(setlist);
  patch_of_entry_ = std::move(patches);
  for (const PatchPointer& patch : patch_of_entry_) {
    if (patch != nullptr && std::ranges::count(patches_, patch) == 0) patches_.push_back(patch);
  }
  read_global_controls();
  watcher_.watch(is_lone_patch() ? std::vector<fs::path>{} : watched);
  make_ready(*patch_of_entry_[*start], *start);
  enter(*start);
  for (int i = 0; i < entries().size(); ++i) {
    if (patch_of_entry_[i] != nullptr && !entries()[i].snapshot.empty()) patch_of_entry_[i]->mark_stale();
  }
  service();
}

void SetlistPlayer::follow_files() {
  bool list_is_old = !watcher_.poll().empty();
  for (const PatchPointer& patch : patches_) {
    if (patch.use_count() > 1) list_is_old |= follow_file(*patch);
  }
  if (!list_is_old || is_lone_patch()) return;
  try {
    load(path(), true);
    notices_.info("reloaded " + path().string());
  } catch (const Error& error) {
    notices_.error(error);
    notices_.info(kNotApplied);
  }
}

bool SetlistPlayer::follow_file(ReadyPatch& patch) {
  std::optional<FileNews> news = patch.file.poll();
  if (!news) return false;
  if (news->kind == FileNews::Kind::Conflict && !options_.editing) {
    try {
      news = {FileNews::Kind::Reloaded, patch.file.take_theirs()};
    } catch (const Error& error) {
      news = {FileNews::Kind::Refused, error.problems()};
    }
  }
  switch (news->kind) {
    case FileNews::Kind::Reloaded:
      patch.note_reload();
      notices_.warn(news->problems);
      notices_.info("reloaded " + patch.file.path().string());
      return true;
    case FileNews::Kind::Refused:
      notices_.error(Error(news->problems));
      notices_.info(kNotApplied);
      break;
    case FileNews::Kind::Conflict:
      notices_.warn(patch.file.path().string() +
                    " has been changed by another program; choose a version to keep");
      break;
    case FileNews::Kind::AutosaveFailed: notices_.warn(news->problems); break;
  }
  return false;
}

}  // namespace telar
