#include "targets/export/export.hpp"

#include <fmt/core.h>

#include <fstream>
#include <sstream>

#include "engine/io/files/safe_write.hpp"
#include "engine/plan/graph.hpp"
#include "targets/emit/embedded.hpp"
#include "targets/emit/emit.hpp"

namespace telar {
namespace {

namespace fs = std::filesystem;

/// A line for each file that an export wrote: its checksum and its name.
constexpr const char* kRecord = ".telar-export";

/// 64-bit FNV-1a.
std::string checksum(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

std::string bytes_of(const fs::path& path) {
  std::error_code ignored;
  std::ostringstream bytes;
  if (fs::is_regular_file(path, ignored)) bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

std::map<std::string, std::string> read_record(const fs::path& folder) {
  std::map<std::string, std::string> checksums;
  std::istringstream lines(bytes_of(folder / kRecord));
  for (std::string sum, name; lines >> sum >> name;) checksums[name] = sum;
  return checksums;
}

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw Error({folder.string()}, "cannot make this folder: " + error.message() + "; choose another");
}

}  // namespace

trace::Compiled compile_for(const Patch& patch, const Target& target, std::optional<double> sample_rate) {
  return trace::compile(flatten(patch, sample_rate.value_or(target.sample_rate), outputs_needed(patch)),
                        target.format);
}

ProjectFiles project_files(const trace::Compiled& compiled, const Target& target, std::string_view title,
                           const std::string& prefix) {
  trace::CSource c = trace::emit_c(compiled, title, prefix);
  ProjectFiles files{{"patch.c", std::move(c.source)}, {"patch.h", std::move(c.header)}};
  for (const auto& [name, text] : target.files) files[name] = trace::filled(text, prefix);
  return files;
}

std::vector<std::string> write_project(const ProjectFiles& files, const fs::path& folder,
                                       const std::vector<fs::path>& inputs) {
  refuse_to_overwrite(folder / kRecord, inputs);
  std::map<std::string, std::string> checksums = read_record(folder);
  std::vector<std::string> stale;
  std::vector<std::string> kept;
  Problems problems;
  for (const auto& [name, text] : files) {
    refuse_to_overwrite(folder / name, inputs);
    std::error_code ignored;
    const bool exists = fs::exists(fs::symlink_status(folder / name, ignored));
    const std::string present = bytes_of(folder / name);
    if (exists && present == text) {
      checksums[name] = checksum(text);
    } else if (!exists || (checksums.contains(name) && checksums[name] == checksum(present))) {
      checksums[name] = checksum(text);
      stale.push_back(name);
    } else if (name.starts_with("patch")) {
      problems.push_back({{(folder / name).string()},
                          "this file holds changes that an export would lose; move it away, or export to "
                          "another folder"});
    } else {
      kept.push_back(name);
    }
  }
  if (!problems.empty()) throw Error(problems);

  std::string record;
  for (const auto& [name, sum] : checksums) record += fmt::format("{} {}\n", sum, name);
  // Nothing takes its place until everything is written, so a full disk leaves the old export whole.
  std::vector<std::unique_ptr<PendingFile>> pending;
  const auto write = [&](const fs::path& path, const std::string& text) {
    make_folder(path.parent_path());
    pending.push_back(std::make_unique<PendingFile>(path));
    pending.back()->write(text);
  };
  for (const std::string& name : stale) write(folder / name, files.at(name));
  write(folder / kRecord, record);
  for (const auto& file : pending) file->commit();
  return kept;
}

}  // namespace telar
