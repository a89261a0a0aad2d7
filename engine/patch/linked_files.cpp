// Resolves paths, and keeps track of the sounds in use.
#include "engine/patch/linked_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "engine/base/problem.hpp"
#include "engine/io/files/sound_file.hpp"
#include "engine/patch/accents.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

namespace fs = std::filesystem;

thread_local const FolderFence* standing_fence = nullptr;

std::vector<std::string> names_in_folder(const fs::path& folder) {
  std::vector<std::string> found;
  std::error_code error;
  fs::directory_iterator entry(folder.empty() ? "." : folder, error);
  for (; !error && entry != fs::directory_iterator(); entry.increment(error)) {
    found.push_back(entry->path().filename().string());
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::string loose_spelling(std::string_view name) { return join_accents(fold_case(name)); }

fs::path find_loosely(fs::path path, std::string_view written) {
  std::string slashed(written);
  std::ranges::replace(slashed, '\\', '/');
  for (const fs::path& part : fs::path(slashed)) {
    if (standing_fence != nullptr) standing_fence->check(path, written);
    std::error_code ignored;
    if (exists(path / part, ignored)) {
      path /= part;
      continue;
    }
    const std::vector<std::string> there = names_in_folder(path);
    const std::string wanted = loose_spelling(part.string());
    if (std::ranges::count(there, wanted, loose_spelling) != 1) {
      const bool escaped = printable(written) != written;
      throw Error(fmt::format("there is no file {}; {}", ticked(written),
                              escaped ? "a backslash in double quotes begins an escape, so use `/`"
                                      : suggest(wanted, Words(there.begin(), there.end()),
                                                "check the path, which is relative to the patch")));
    }
    path /= *std::ranges::find(there, wanted, loose_spelling);
  }
  return path;
}

struct SoundInUse {
  fs::file_time_type written;
  std::uintmax_t bytes = 0;
  std::weak_ptr<const Sound> sound;
  std::vector<std::string> warnings;
};

struct SoundShelf {
  std::mutex mutex;
  std::map<fs::path, SoundInUse> in_use;
};

SoundShelf& sound_shelf() {
  static SoundShelf shelf;
  return shelf;
}

}  // namespace

FolderFence::FolderFence(fs::path folder) : folder_(std::move(folder)), outer_(standing_fence) {
  standing_fence = this;
}

FolderFence::~FolderFence() { standing_fence = outer_; }

void FolderFence::check(const fs::path& path, std::string_view written) const {
  if (folder_.empty()) throw Error("the patch has no folder yet, so files are out of reach; save it first");
  // A part at a time: `weakly_canonical` stops following links at the first part that is missing.
  std::error_code error;
  fs::path real;
  for (const fs::path& part : absolute(path.empty() ? "." : path, error)) {
    real = (real / part).lexically_normal();
    std::error_code missing;
    if (!error && is_symlink(real, missing)) real = canonical(real, error);
  }
  const fs::path way = real.lexically_relative(file_identity(folder_));
  if (error || way.empty() || *way.begin() == "..")
    throw Error(ticked(written) + " leads out of the patch's folder; keep the file inside it");
}

fs::path find_linked_file(const fs::path& folder, std::string_view written) {
  if (written.empty()) throw Error("the file's name is missing; give its path, relative to the patch");
  std::error_code ignored;
  fs::path path = folder / written;
  if (standing_fence != nullptr) standing_fence->check(path, written);
  if (!exists(path, ignored)) path = find_loosely(folder, written);
  if (standing_fence != nullptr) standing_fence->check(path, written);
  if (!is_regular_file(path, ignored)) throw Error(ticked(written) + " is not an ordinary file; name one");
  return path;
}

fs::path file_identity(const fs::path& path) {
  std::error_code error;
  const fs::path identity = canonical(path, error);
  return error ? path : identity;
}

std::shared_ptr<const Sound> shared_sound(const fs::path& path, std::vector<std::string>& warnings) {
  auto& [mutex, in_use] = sound_shelf();
  const std::scoped_lock lock(mutex);
  std::erase_if(in_use, [](const auto& entry) { return entry.second.sound.expired(); });

  std::error_code ignored;
  SoundInUse now{last_write_time(path, ignored), file_size(path, ignored)};
  SoundInUse& known = in_use[file_identity(path)];
  std::shared_ptr<const Sound> sound = known.sound.lock();
  if (!sound || known.written != now.written || known.bytes != now.bytes) {
    now.sound = sound = std::make_shared<const Sound>(read_sound(path, &now.warnings));
    if (sound->sample_rate < 1e3 || sound->sample_rate > 1e6) {
      throw Error(fmt::format("{} claims a rate of {} Hz; save it at 1 kHz to 1 MHz",
                              ticked(path.filename().string()), sound->sample_rate));
    }
    known = std::move(now);
  }
  warnings = known.warnings;
  return sound;
}

std::vector<fs::path> with_sounds_in_use(std::vector<fs::path> files) {
  auto& [mutex, in_use] = sound_shelf();
  const std::scoped_lock lock(mutex);
  for (const auto& [path, known] : in_use) {
    if (!known.sound.expired()) files.push_back(path);
  }
  return files;
}

}  // namespace telar
