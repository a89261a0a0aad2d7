// The files that a patch names: finding them, and sharing their sounds.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "nodes/model/sound.hpp"

namespace telar {

/// Where a path written in `folder` leads. As written on another system, it may have backslashes, the wrong
/// letter case, or its accents in another form. Throws `Error` unless it is an ordinary file.
std::filesystem::path find_linked_file(const std::filesystem::path& folder, std::string_view written);

/// While it lives, `find_linked_file` on this thread refuses whatever lies outside a folder, before looking
/// there. For paths that come from the network. With an empty folder it refuses everything.
class FolderFence {
 public:
  explicit FolderFence(std::filesystem::path folder);
  ~FolderFence();
  FolderFence(const FolderFence&) = delete;
  FolderFence& operator=(const FolderFence&) = delete;

  /// Throws `Error` unless the path, which need not exist, is inside once its links are followed.
  void check(const std::filesystem::path& path, std::string_view written) const;

 private:
  std::filesystem::path folder_;
  const FolderFence* outer_;
};

/// The one path of a file, whatever links and dots led to it.
std::filesystem::path file_identity(const std::filesystem::path& path);

/// Reads a sound. While anyone holds it and its file is unchanged, it gives the same pointer. [control]
std::shared_ptr<const Sound> shared_sound(const std::filesystem::path& path,
                                          std::vector<std::string>& warnings);

/// Adds the file of every sound that is held now, such as one that a setting or an edit brought in after the
/// load: what an output must not overwrite.
std::vector<std::filesystem::path> with_sounds_in_use(std::vector<std::filesystem::path> files);

}  // namespace telar
