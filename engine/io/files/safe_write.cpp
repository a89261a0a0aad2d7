#include "engine/io/files/safe_write.hpp"

#include <fmt/core.h>

#include <array>
#include <atomic>
#include <cerrno>

#include "engine/base/os.hpp"
#include "engine/base/problem.hpp"

namespace telar {
namespace {

namespace fs = std::filesystem;

/// Unlike `weakly_canonical`, also follows a link whose target does not exist yet.
fs::path with_links_followed(const fs::path& given) {
  constexpr int kMaxLinks = 40;
  std::error_code error;
  fs::path path = fs::absolute(given, error);
  for (int i = 0; i < kMaxLinks && fs::is_symlink(path, error); ++i) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  const fs::path canonical = fs::weakly_canonical(path, error);
  return error ? path : canonical;
}

const char* cure_for_write_error(int error_number) {
  switch (error_number) {
    case ENOENT: return "make its folder first";
    case EISDIR: return "give the name of a file";
    case ENOSPC:
    case EDQUOT:
    case EFBIG: return "free some space or write to another disk";
    case EACCES:
    case EPERM: return "change the permissions or write elsewhere";
    default: return "write elsewhere";
  }
}

}  // namespace

PendingFile::PendingFile(const fs::path& path) : path_(path), target_(with_links_followed(path)) {
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  if (!fs::status_known(old)) fail(error.value());
  if (fs::is_directory(old)) fail(EISDIR);
  if (fs::exists(old) && !os::may_write(path)) fail(EACCES);
  is_for_device_ = fs::is_other(old);

  // A rename is atomic only within one file system, hence the target's own folder.
  const fs::path folder = is_for_device_ ? fs::temp_directory_path(error) : target_.parent_path();
  static std::atomic<unsigned> serial{0};
  do {
    temporary_ = folder / fmt::format(".telar-{}-{}.tmp", os::process_id(), serial++);
    stream_ = std::fopen(temporary_.string().c_str(), "w+bx");
  } while (stream_ == nullptr && errno == EEXIST);
  if (stream_ == nullptr) fail(errno);
  if (fs::is_regular_file(old)) fs::permissions(temporary_, old.permissions(), error);
}

PendingFile::~PendingFile() {
  std::fclose(stream_);
  std::error_code ignored;
  fs::remove(temporary_, ignored);
}

void PendingFile::check() const {
  if (std::ferror(stream_) != 0) fail(errno);
}

void PendingFile::write(std::string_view bytes) {
  if (!bytes.empty()) std::fwrite(bytes.data(), 1, bytes.size(), stream_);
  std::fflush(stream_);
  check();
}

void PendingFile::commit() {
  std::fflush(stream_);
  check();
  if (is_for_device_) return copy_to_device();
  if (!os::flush_to_disk(stream_)) fail(errno);
  std::error_code error;
  fs::rename(temporary_, target_, error);
  if (error) fail(error.value());
  os::flush_folder(target_.parent_path());
}

fs::path PendingFile::keep_what_there_is() {
  if (is_for_device_) return {};
  os::flush_to_disk(stream_);
  std::error_code error;
  fs::path name = target_;
  for (int number = 2; fs::exists(fs::symlink_status(name, error)); ++number)
    name.replace_filename(
        fmt::format("{}-{}{}", target_.stem().string(), number, target_.extension().string()));
  fs::rename(temporary_, name, error);
  return error ? fs::path() : name;
}

void PendingFile::copy_to_device() {
  std::FILE* device = std::fopen(path_.string().c_str(), "wb");
  if (device == nullptr) fail(errno);
  std::rewind(stream_);
  std::array<char, 16384> buffer{};
  bool written = true;
  while (const std::size_t count = written ? std::fread(buffer.data(), 1, buffer.size(), stream_) : 0) {
    written = std::fwrite(buffer.data(), 1, count, device) == count;
  }
  if (std::fclose(device) != 0 || !written) fail(errno);
  check();
}

void PendingFile::fail(int error_number) const {
  throw Error({path_.string()},
              fmt::format("cannot be written ({}); {}", std::generic_category().message(error_number),
                          cure_for_write_error(error_number)));
}

void write_file_atomically(const fs::path& path, std::string_view bytes) {
  PendingFile file(path);
  file.write(bytes);
  file.commit();
}

bool same_file(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  return fs::equivalent(a, b, ignored) || with_links_followed(a) == with_links_followed(b);
}

void refuse_to_overwrite(const std::filesystem::path& output,
                         const std::vector<std::filesystem::path>& inputs) {
  for (const std::filesystem::path& input : inputs) {
    if (same_file(output, input))
      throw Error({output.string()}, "this output is also an input; choose another name");
  }
}

}  // namespace telar
