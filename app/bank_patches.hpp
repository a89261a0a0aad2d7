// The patches that files give a bank: a patch's own, and one for each entry of a setlist.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "app/terminal.hpp"
#include "engine/patch/patch.hpp"

namespace telar {

struct BankPatches {
  std::vector<Patch> patches;
  std::vector<std::filesystem::path> files;  ///< All that was read for them.
};

/// Each name is a file or a shipped patch. An entry's patch has its name, its snapshot and the setlist's
/// controls. What a board would do otherwise than the desktop is warned of.
BankPatches bank_patches(const std::vector<std::string>& names, Terminal& terminal);

}  // namespace telar
