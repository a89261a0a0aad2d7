// Writing files so that a crash or a full disk leaves either the old one or the new one, whole.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string_view>
#include <vector>

namespace telar {

/// A temporary file that takes the place of `path` on `commit()` and is removed otherwise. A symbolic link
/// is followed and permissions are kept. A device or a FIFO is written to, never replaced.
class PendingFile {
 public:
  explicit PendingFile(const std::filesystem::path& path);
  ~PendingFile();
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;

  std::FILE* stream() const { return stream_; }
  bool is_for_device() const { return is_for_device_; }

  /// Throws if any write to `stream()` has failed. Call it straight after writing, while `errno` holds why.
  void check() const;
  /// Writes and flushes, so that a full disk shows now.
  void write(std::string_view bytes);
  void commit();
  /// After a failed write: keeps what there is, under the file's name or, so that an old file stays, under
  /// `name-2` or the next that is free. Returns where, or nothing.
  std::filesystem::path keep_what_there_is();

 private:
  [[noreturn]] void fail(int error_number) const;
  void copy_to_device();

  std::filesystem::path path_;    ///< As the user gave it.
  std::filesystem::path target_;  ///< With links followed.
  std::filesystem::path temporary_;
  std::FILE* stream_ = nullptr;
  bool is_for_device_ = false;
};

void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

/// Whether both name one file, by any spelling or link. Neither need exist yet.
bool same_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// Throws `Error` if `output` is one of `inputs`.
void refuse_to_overwrite(const std::filesystem::path& output,
                         const std::vector<std::filesystem::path>& inputs);

}  // namespace telar
