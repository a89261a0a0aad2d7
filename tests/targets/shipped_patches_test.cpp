// Every shipped patch that can be exported, played as a sub-patch with notes and with its own controls.
#include <algorithm>
#include <map>
#include <set>

#include "engine/plan/graph.hpp"
#include "tests/targets/agreement.hpp"

namespace telar::test {
namespace {

std::vector<std::string> shipped_families() {
  std::set<std::string> folders;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source_folder() / "patches")) {
    if (entry.path().extension() != ".yaml") continue;
    folders.insert(entry.path().parent_path().lexically_relative(source_folder() / "patches").string());
  }
  return {folders.begin(), folders.end()};
}

/// An export crossfades a choice in its own way, so controllers that move one are left alone.
Performance moving_every_control(const Patch& patch, const Graph& graph, std::size_t frames) {
  std::set<int> on_choices;
  for (const Mapping& mapping : graph.controls) {
    if (mapping.to.port == "bypass") continue;
    const Info& info = patch.find(mapping.to.node)->type->info;
    if (info.params[info.find_param(mapping.to.port)].kind != Param::Kind::Knob)
      on_choices.insert(mapping.cc);
  }
  Performance performance{plucks(frames), {midi_at(0, 0x90, 52, 100), midi_at(333, 0x90, 59, 70)}};
  for (const Mapping& mapping : graph.controls) {
    const int status = 0xB0 + std::max(mapping.channel - 1, 0);
    if (!on_choices.contains(mapping.cc)) performance.events.push_back(midi_at(1000, status, mapping.cc, 80));
  }
  performance.events.push_back(midi_at(1700, 0x80, 52));
  return performance;
}

/// By name.
std::map<std::string, Case> exportable_cases(const std::string& family, std::size_t frames) {
  std::map<std::string, Case> cases;
  for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "patches" / family)) {
    if (entry.path().extension() != ".yaml") continue;
    const std::string yaml = through("type: patch, file: '" + entry.path().string() + "'");
    const Patch patch = patch_from(yaml);
    const Graph graph = flatten(patch, kRate, 2);
    const auto on_desktop = [](const Vertex& vertex) {
      return vertex.type != nullptr && !vertex.type->exportable;
    };
    if (std::none_of(graph.vertices.begin(), graph.vertices.end(), on_desktop))
      cases[entry.path().stem().string()] = {yaml, moving_every_control(patch, graph, frames)};
  }
  return cases;
}

/// The difference of two spectra's magnitudes, against the second's.
double spectral_error_db(const Signal& actual, const Signal& expected) {
  const auto magnitudes = [](const Signal& x) {
    const std::vector<double> bins = spectrum(x);
    return Signal(bins.begin(), bins.end());
  };
  return error_db(magnitudes(actual), magnitudes(expected));
}

class ShippedFamily : public testing::TestWithParam<std::string> {};

TEST_P(ShippedFamily, ExportsAsItPlays) {
  std::vector<Case> cases;
  for (const auto& [name, it] : exportable_cases(GetParam(), 2400)) {
    expect_float_is_the_engine(it);
    cases.push_back(it);
  }
  if (!cases.empty()) expect_c_is_the_preview(cases);
}

TEST_P(ShippedFamily, InFixedPointIsCloseToFloat) {
  // The first two have hard thresholds. The others have a phase or a read head that sums a rounded pitch.
  const std::set<std::string> unlike_sample_by_sample{"flanger-stepped", "lo-fi", "pitch-pedal",
                                                      "wavetable-lead"};
  for (const auto& [name, it] : exportable_cases(GetParam(), 16384)) {
    const Signal fixed = play_interpreted(compile_yaml(it.yaml, Format::Fixed), it.performance).left;
    const Signal engine = play_in_engine(it.yaml, it.performance).left;
    if (unlike_sample_by_sample.contains(name)) {
      EXPECT_LT(spectral_error_db(fixed, engine), -40) << name;
    } else {
      EXPECT_LT(error_db(fixed, engine), -60) << name;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Export, ShippedFamily, testing::ValuesIn(shipped_families()), [](const auto& test) {
  std::string name = test.param;
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
});

}  // namespace
}  // namespace telar::test
