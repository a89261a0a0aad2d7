// Turns a patch into a target's project folder.
#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "targets/compile/compile.hpp"
#include "targets/export/target.hpp"

namespace telar {

struct Patch;

/// At the target's own rate, unless one is given. Throws an `Error` that names any node that cannot be
/// exported.
trace::Compiled compile_for(const Patch& patch, const Target& target, std::optional<double> sample_rate = {});

/// Text by path inside the folder.
using ProjectFiles = std::map<std::string, std::string>;

/// patch.c, patch.h and the target's own files, with `prefix` in their names from patch.h. A board
/// needs more: see `bank_files`.
ProjectFiles project_files(const trace::Compiled& compiled, const Target& target, std::string_view title,
                           const std::string& prefix = "patch");

/// Never overwrites a file that is not as an earlier export left it; returns the names of those it kept. If
/// a patch* file is one, the folder would not play this patch: then it throws, having written nothing.
/// Likewise if any of its files is one of `inputs`.
std::vector<std::string> write_project(const ProjectFiles& files, const std::filesystem::path& folder,
                                       const std::vector<std::filesystem::path>& inputs = {});

}  // namespace telar
