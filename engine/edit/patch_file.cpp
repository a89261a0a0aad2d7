#include "engine/edit/patch_file.hpp"

#include <utility>

#include "engine/io/files/safe_write.hpp"
#include "engine/patch/document.hpp"

namespace telar {
namespace {

constexpr std::chrono::seconds kAutosaveDelay{3};

/// A patch with no file is read as if it lay in the root folder, which is the same wherever Telar is started.
std::filesystem::path or_root(const std::filesystem::path& path) {
  return path.empty() ? "/new patch" : path;
}

LoadedPatch as_edited(const PatchEditor& editor, const std::filesystem::path& path) {
  return parse_patch(editor.bytes_for(or_root(path)), or_root(path));
}

}  // namespace

PatchFile::PatchFile(PatchEditor& editor, const LoadedPatch& loaded,
                     const std::filesystem::path& autosave_folder)
    : editor_(editor), autosave_(autosave_folder) {
  follow(loaded);
}

PatchFile::~PatchFile() { autosave(); }

void PatchFile::follow(const LoadedPatch& loaded) {
  path_ = loaded.files.empty() ? std::filesystem::path() : loaded.files.front();
  known_bytes_ = loaded.source->bytes();
  watcher_.watch(loaded.files);
  in_conflict_ = false;
  discard_autosave();
}

Problems PatchFile::recover(const Recovery& recovery) {
  LoadedPatch edited = parse_patch(read_text_bytes(recovery.autosave), or_root(recovery.original));
  if (recovery.original.empty()) edited.files.clear();
  editor_.open(edited);
  follow(edited);
  editor_.mark_unsaved();

  std::error_code missing;
  const bool is_newer = std::filesystem::last_write_time(recovery.original, missing) > recovery.time;
  in_conflict_ = is_newer && changed_outside();
  if (!in_conflict_) keep_mine();

  // The old autosave goes only once a new one holds the same.
  autosaved_revision_.reset();
  if (autosave_.enabled() && autosave().empty()) discard_recovery(recovery);
  return edited.warnings;
}

void PatchFile::save() { save_as(path_); }

void PatchFile::save_as(const std::filesystem::path& path) {
  if (path.empty()) throw Error("the patch has no file yet; save it under a name");
  const bool in_place = !path_.empty() && same_file(path, path_);
  if (in_place && changed_outside()) {
    in_conflict_ = true;
    throw Error({path.string()},
                "another program has changed this file; load its version, or keep yours and save again");
  }
  const LoadedPatch saved = as_edited(editor_, path);
  refuse_to_overwrite(path, {saved.files.begin() + 1, saved.files.end()});
  write_file_atomically(path, saved.source->bytes());
  editor_.mark_saved();
  follow(saved);
}

/// A file that has gone, or cannot be read, holds nothing that a save could destroy.
std::string PatchFile::bytes_on_disk() const {
  try {
    return read_text_bytes(path_);
  } catch (const Error&) {
    return known_bytes_;
  }
}

bool PatchFile::changed_outside() const { return bytes_on_disk() != known_bytes_; }

void PatchFile::keep_mine() {
  if (changed_outside()) editor_.mark_unsaved();
  known_bytes_ = bytes_on_disk();
  in_conflict_ = false;
}

Problems PatchFile::take_theirs() {
  const LoadedPatch loaded = load_patch(path_);
  editor_.reload(loaded);
  editor_.mark_saved();
  follow(loaded);
  return loaded.warnings;
}

std::optional<FileNews> PatchFile::poll(Clock::time_point now) {
  const std::vector<std::filesystem::path> changed = watcher_.poll(now);
  if (std::optional<FileNews> news = changed.empty() ? std::nullopt : follow_outside_change(changed))
    return news;

  if (autosaved_revision_ == editor_.revision()) return {};
  if (!autosave_due_) autosave_due_ = now + kAutosaveDelay;
  if (editor_.dirty() && now < *autosave_due_) return {};
  autosave_due_.reset();
  Problems problems = autosave();
  const bool failed_before = std::exchange(autosave_failed_, !problems.empty());
  if (problems.empty() || failed_before) return {};
  return FileNews{FileNews::Kind::AutosaveFailed, std::move(problems)};
}

std::optional<FileNews> PatchFile::follow_outside_change(const std::vector<std::filesystem::path>& changed) {
  try {
    if (changed_outside()) {
      in_conflict_ = editor_.dirty();
      return in_conflict_ ? FileNews{FileNews::Kind::Conflict}
                          : FileNews{FileNews::Kind::Reloaded, take_theirs()};
    }
    in_conflict_ = false;
    if (changed == std::vector{path_}) return {};  // Our own save, or one that changed nothing.
    if (path_.empty() && !editor_.dirty()) return {};
    if (!editor_.dirty()) return FileNews{FileNews::Kind::Reloaded, take_theirs()};

    // Only a sound or a sub-patch has changed, which is no conflict: the edits are read again with it.
    const LoadedPatch loaded = as_edited(editor_, path_);
    editor_.reload(loaded);
    watcher_.watch(loaded.files);
    return FileNews{FileNews::Kind::Reloaded, loaded.warnings};
  } catch (const Error& error) {
    return FileNews{FileNews::Kind::Refused, error.problems()};
  }
}

Problems PatchFile::autosave() {
  if (std::exchange(autosaved_revision_, editor_.revision()) == editor_.revision() || !autosave_.enabled())
    return {};
  try {
    if (editor_.dirty()) {
      const LoadedPatch edited = as_edited(editor_, path_);
      watcher_.watch(edited.files);
      autosave_.write(path_, edited.source->bytes());
    } else {
      autosave_.remove();
    }
    return {};
  } catch (const Error& error) {
    return error.problems();
  }
}

void PatchFile::discard_autosave() {
  autosave_.remove();
  autosaved_revision_ = editor_.revision();
}

}  // namespace telar
