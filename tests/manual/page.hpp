// A page of the manual, taken apart.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace telar::test {

struct Page {
  struct Block {
    std::string language;  ///< Empty if the fence names none, or the block is only indented.
    std::string text;

    /// The name in a first line such as `# echo.yaml`; empty if there is none.
    std::string file() const;
  };

  explicit Page(const std::filesystem::path& file);

  std::vector<Block> blocks;
  std::vector<std::string> spans;    ///< What stands between backticks in the prose.
  std::vector<std::string> links;    ///< Their targets.
  std::vector<std::string> anchors;  ///< Of the headings.
};

/// The README and all of `docs/`, relative to the checkout.
std::vector<std::string> manual_pages();

/// The parts between separators that are not empty.
std::vector<std::string> split(const std::string& text, const char* separators);

}  // namespace telar::test
