// Keeps an editor and its file in step: open, save, outside changes, and an autosave against crashes.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "engine/edit/autosave.hpp"
#include "engine/edit/patch_editor.hpp"
#include "engine/io/files/file_watcher.hpp"

namespace telar {

/// What `PatchFile::poll` found.
struct FileNews {
  enum class Kind {
    Reloaded,        ///< The file, or one that it names, changed and now plays. `problems` are warnings.
    Refused,         ///< It changed but cannot be played, for `problems`. The old sound goes on.
    Conflict,        ///< It changed under unsaved edits. Answer with `keep_mine` or `take_theirs`.
    AutosaveFailed,  ///< Said once, until an autosave works again.
  };

  Kind kind = Kind::Reloaded;
  Problems problems;
};

/// A call that fails throws `Error` and changes nothing. All of it runs on the control thread.
class PatchFile {
 public:
  using Clock = FileWatcher::Clock;

  /// `loaded` is what the editor was made with. With no `autosave_folder` there is no autosave.
  PatchFile(PatchEditor& editor, const LoadedPatch& loaded,
            const std::filesystem::path& autosave_folder = {});
  /// Leaves an autosave if there are unsaved edits, unless `discard_autosave` came last.
  ~PatchFile();
  PatchFile(const PatchFile&) = delete;
  PatchFile& operator=(const PatchFile&) = delete;

  /// Empty for a new patch.
  const std::filesystem::path& path() const { return path_; }

  /// Brings back the edits of an autosave, as unsaved edits of the file they were made to, and returns its
  /// warnings. It drops the present unsaved edits, so ask first.
  Problems recover(const Recovery& recovery);

  /// Refuses if there is no path yet, or if it would overwrite an outside change; `in_conflict` is then true.
  void save();
  /// Relative file names are re-based, so that they lead to the same files.
  void save_as(const std::filesystem::path& path);

  /// Call it often. Follows outside changes, and autosaves a few seconds after an edit.
  std::optional<FileNews> poll(Clock::time_point now = Clock::now());
  bool in_conflict() const { return in_conflict_; }
  /// The next save overwrites the outside change.
  void keep_mine();
  /// Loads the file as it is now. Undo brings the edits back.
  Problems take_theirs();

  /// For closing without saving.
  void discard_autosave();

 private:
  void follow(const LoadedPatch& loaded);
  std::string bytes_on_disk() const;
  bool changed_outside() const;
  std::optional<FileNews> follow_outside_change(const std::vector<std::filesystem::path>& changed);
  /// Brings the autosave up to date, and returns what kept it from that.
  Problems autosave();

  PatchEditor& editor_;
  std::filesystem::path path_;
  std::string known_bytes_;  ///< What the file held when it was last read or written.
  FileWatcher watcher_;
  bool in_conflict_ = false;
  Autosave autosave_;
  std::optional<std::uint64_t> autosaved_revision_;
  std::optional<Clock::time_point> autosave_due_;
  bool autosave_failed_ = false;
};

}  // namespace telar
