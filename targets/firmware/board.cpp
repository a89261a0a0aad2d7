#include "targets/firmware/board.hpp"

#include <yaml-cpp/yaml.h>

#include <algorithm>

#include "engine/patch/units.hpp"
#include "targets/emit/embedded.hpp"

namespace telar {
namespace {

constexpr auto kContentNames = names("code", "tables", "state", "rings");

/// yaml-cpp's own numbers would follow the locale.
double figure(const YAML::Node& item) {
  static constexpr Param kAny = fixed("figure", Unit::Number, {0, 1e12, 0}, "");
  return item ? parse_value(kAny, item.Scalar()).number : 0;
}

int whole_figure(const YAML::Node& item) { return static_cast<int>(figure(item)); }

Board::Weights read_weights(const YAML::Node& map) {
  Board::Weights weights{};
  for (std::size_t work = 0; work < weights.size(); ++work) {
    const trace::WorkName& name = trace::kWorkNames[work];
    const YAML::Node given = map[std::string(name.key)];
    weights[work] = given ? figure(given) : weights[static_cast<int>(name.like)];
  }
  return weights;
}

Board::PanelCounts read_panel(const YAML::Node& map) {
  Board::PanelCounts counts{};
  for (std::size_t row = 0; map && row < counts.size(); ++row)
    counts[row] = whole_figure(map[std::string(kPanelRows[row].key.name)]);
  return counts;
}

void read_memory(const YAML::Node& list, Board& board) {
  for (const YAML::Node& region : list) {
    for (const YAML::Node& content : region["holds"]) {
      const auto* found = std::find(kContentNames.begin(), kContentNames.end(), content.Scalar());
      board.region_of.at(found - kContentNames.begin()) = static_cast<int>(board.regions.size());
    }
    board.regions.push_back({region["name"].Scalar(), static_cast<std::size_t>(figure(region["bytes"])),
                             static_cast<std::size_t>(figure(region["firmware"]))});
  }
}

}  // namespace

Board board_of(const Target& target) {
  const YAML::Node file =
      YAML::Load(std::string(trace::embedded_text("boards/" + target.name + "/target.yaml")));
  const YAML::Node data = file["board"];
  Board board;
  if (!data) {
    board.regions = {{"tables"}, {"state"}};
    board.region_of = {-1, 0, 1, 1};
    return board;
  }
  board.hz = figure(data["mhz"]) * 1e6;
  for (const YAML::Node& rate : data["rates"]) board.rates.push_back(figure(rate));
  board.block_frames = whole_figure(data["block"]);
  board.codec_bits = whole_figure(data["codec_bits"]);
  board.has_midi = data["midi"].as<bool>(false);
  board.has_menu = data["menu"].as<bool>(false);
  board.panel = read_panel(data["panel"]);
  board.bank_takes = read_panel(data["bank"]);
  board.most_patches = whole_figure(data["bank"]["most"]);
  read_memory(data["memory"], board);
  board.cycles = read_weights(data["cycles"]);
  board.firmware_cycles = figure(data["cycles"]["firmware"]);
  board.code_bytes = read_weights(data["code_bytes"]);
  board.patch_code_bytes = figure(data["code_bytes"]["patch"]);
  return board;
}

}  // namespace telar
