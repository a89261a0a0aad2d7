// What a board has to offer: the `board` section of its target.yaml.
#pragma once

#include "engine/patch/panel.hpp"
#include "targets/compile/work.hpp"
#include "targets/export/target.hpp"

namespace telar {

/// What takes up a board's memory. `Rings` are the long delay lines.
enum class Content { Code, Tables, State, Rings };
inline constexpr int kKindsOfContent = 4;

struct Board {
  struct Region {
    std::string name;
    std::size_t bytes = 0;     ///< 0 for no limit.
    std::size_t firmware = 0;  ///< What is taken before any patch is, the stack included.
  };
  using Weights = std::array<double, trace::kWorkNames.size()>;
  using PanelCounts = std::array<int, kPanelRows.size()>;

  double hz = 0;
  std::vector<double> rates;
  int block_frames = 0;
  int codec_bits = 0;
  bool has_midi = false;
  bool has_menu = false;
  PanelCounts panel{};
  PanelCounts bank_takes{};  ///< The last so many of each choose the patch, when there are several.
  int most_patches = 1;

  std::vector<Region> regions;
  std::array<int, kKindsOfContent> region_of{};  ///< By `Content`; -1 if it is not counted.

  Weights cycles{};
  double firmware_cycles = 0;  ///< For each sample.
  Weights code_bytes{};
  double patch_code_bytes = 0;

  /// False for a target that is only C, which has memory to count but no limits.
  bool exists() const { return block_frames > 0; }
};

Board board_of(const Target& target);

}  // namespace telar
