// The operating system's own calls, kept in one place. These are the POSIX versions.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>

namespace telar::os {

int process_id();

/// The running program's own file.
std::filesystem::path program_path();

/// The width of the terminal behind standard error, or 0 if it is not one.
int terminal_columns();

/// All of the machine's, in use or not.
double memory_bytes();

bool may_write(const std::filesystem::path& path);

/// Returns once the file's bytes are on the disk; false, with `errno` set, if they are not.
bool flush_to_disk(std::FILE* file);

/// Makes a rename inside `folder` outlast a power cut, where the file system can.
void flush_folder(const std::filesystem::path& folder);

/// Differs after any save, even one by rename that keeps the size and the date.
struct FileStamp {
  std::uint64_t inode = 0;
  std::int64_t bytes = 0;
  std::int64_t changed_ns = 0;

  bool operator==(const FileStamp&) const = default;
};

/// Follows symbolic links. Empty when the file is missing.
std::optional<FileStamp> file_stamp(const std::filesystem::path& path);

/// Locks a file, making it if need be, until `unlock_file` or the program's end. -1 if it is locked already.
int lock_file(const std::filesystem::path& path);
void unlock_file(int lock);

/// Sets an environment variable unless the user has. Call it before starting threads.
void default_environment(const char* name, const char* value);

/// Discards what any thread writes to standard error while it lives, for libraries that print as they probe.
class SilencedStderr {
 public:
  SilencedStderr();
  ~SilencedStderr();
  SilencedStderr(const SilencedStderr&) = delete;
  SilencedStderr& operator=(const SilencedStderr&) = delete;

 private:
  int saved_;
};

}  // namespace telar::os
