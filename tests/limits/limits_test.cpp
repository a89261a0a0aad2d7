// docs/limits.md states the code's own limits, and memory is refused before it is taken.
#include <fmt/core.h>

#include <sstream>

#include "engine/control/memory_forecast.hpp"
#include "engine/io/files/sound_file.hpp"
#include "engine/offline/offline_clock.hpp"
#include "engine/osc/osc_limits.hpp"
#include "engine/patch/limits.hpp"
#include "engine/setlist/mixer.hpp"
#include "targets/export/export.hpp"
#include "targets/firmware/bank.hpp"
#include "tests/engine/patch/reading.hpp"
#include "tests/support/files.hpp"

namespace telar::test {
namespace {

std::string with_commas(double number) {
  std::string digits = fmt::format("{:.0f}", number);
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

/// So many of one node in each of 128 voices.
Patch crowd_of(const std::string& node, int count) {
  return parse_patch("nodes: {p: {type: poly, voices: 128, nodes: {" +
                         repeated("n@: {" + node + "}, ", count) + "}, wires: [" +
                         repeated("in -> n@ -> out, ", count) + "]}}\nwires: [in -> p -> out]",
                     "p.yaml")
      .patch;
}

std::string megabytes_in(const std::string& refusal) {
  return with_commas(std::stod(refusal.substr(refusal.find("limit of ") + 9))) + " MB";
}

TEST(Limits, TheManualStatesEachAsTheCodeHasIt) {
  const Patch echoes = crowd_of("type: delay, time: 10s", 50);
  const std::map<std::string, std::string> wanted{
      {"size of a patch or setlist file", with_commas(limits::kFileBytes >> 20) + " MB"},
      {"keys and values", with_commas(limits::kValues)},
      {"lists and maps inside one another", with_commas(limits::kNesting)},
      {"sub-patches inside one another", with_commas(limits::kSubPatchDepth)},
      {"nodes", with_commas(limits::kNodes)},
      {"nodes, counting each voice", with_commas(limits::kVoicedNodes)},
      {"wires", with_commas(limits::kWires)},
      {"voices of a `poly`", with_commas(kVoicesParam.range.max)},
      {"letters in an id", with_commas(limits::kIdLetters)},
      {"input channels, and output channels", with_commas(kMostChannels)},
      {"entries of a setlist", with_commas(limits::kSetlistEntries)},
      {"delay lines", megabytes_in(error_of([&] { Session{echoes}; }))},
      {"all of a patch's nodes", "the machine's memory"},
      {"an exported patch", megabytes_in(error_of([&] { compile_for(echoes, find_target("c")); }))},
      {"sample rate", with_commas(kLowestRate) + " to " + with_commas(kHighestRate) + " Hz"},
      {"samples of a sound held in memory", with_commas(kMaxSoundSamples)},
      {"size of a MIDI file", with_commas(kMaxMidiFileBytes >> 20) + " MB"},
      {"`--seconds`, `--tail`, or a MIDI file's length", with_commas(kLongestRenderSeconds) + " s"},
      {"OSC bundles inside one another", with_commas(limits::kOscBundleNesting)},
      {"problems reported at once", with_commas(limits::kProblems)},
      {"patches ringing out at once", with_commas(Mixer::kMostTails)},
      {"OSC subscribers", with_commas(limits::kOscSubscribers)},
      {"subscriptions of each", with_commas(limits::kOscSubscriptions)},
  };
  std::map<std::string, std::string> stated;
  std::istringstream page(file_bytes(source_folder() / "docs/limits.md"));
  for (std::string line; std::getline(page, line) && line != "## How quickly";) {
    if (!line.starts_with("| ") || line.starts_with("| What |") || line.starts_with("| ---")) continue;
    const std::size_t second = line.find(" | ") + 3;
    stated[line.substr(2, second - 5)] = line.substr(second, line.find(" |", second) - second);
  }
  EXPECT_EQ(stated, wanted);
}

TEST(Limits, DelayLinesAndVoicesAreRefusedAtTheirPlace) {
  EXPECT_TRUE(says(error_of([] { Session{crowd_of("type: delay, time: 10s", 50)}; }),
                   "p.yaml:1:", "`p.n0` the most"));
  EXPECT_TRUE(says(refusal("nodes: {p: {type: poly, voices: 129}}"), "p.yaml:1:33:", "1 to 128"));
  const Patch echo = crowd_of("type: delay, time: 10s", 1);
  EXPECT_TRUE(says(error_of([&] { compile_bank({&echo, 1}, find_target("c"), {}); }), "p.yaml: ", "256 MB"));
}

TEST(Limits, NodesThatCannotFitTheMachineAreRefusedUnbuilt) {
  constexpr double kGigabyte = 1 << 30;
  const auto on_a_small_machine = [&](const std::string& node, int count) {
    const Patch patch = crowd_of(node, count);
    return error_of([&] { check_memory(flatten(patch, 48000, 2), patch, kGigabyte); });
  };
  // 256 tapes of 60 s, at 48,000 floats a second, are 2,812.5 MB.
  EXPECT_TRUE(says(on_a_small_machine("type: looper", 2),
                   "p.yaml:1:", "need 2812 MB or more, over this machine's limit of 1024 MB"));
  EXPECT_EQ(on_a_small_machine("type: looper, max_time: 1s", 2), "accepted");
  // Half as many, too few to be a crowd, are 1,406.25 MB.
  EXPECT_TRUE(says(on_a_small_machine("type: looper", 1), "p.yaml:1:", "need 1406 MB or more"));
  EXPECT_TRUE(
      says(on_a_small_machine("type: multitap, taps: [{time: 10s}]", 5), "p.yaml:1:", "`multitap` the most"));
  EXPECT_EQ(on_a_small_machine("type: multitap, taps: [{time: 10ms}]", 5), "accepted");
  EXPECT_EQ(on_a_small_machine("type: filter", 50), "accepted");
}

TEST(Limits, TheTypeThatIsBlamedHoldsTheMostInAllThoughNoNodeOfItIsTheLargest) {
  const Patch patch = parse_patch(R"(
nodes:
  a: {type: looper, max_time: 7s}
  b: {type: looper, max_time: 7s}
  c: {type: looper, max_time: 7s}
  cloud: {type: granular}
wires: [in -> a -> b -> c -> cloud -> out])",
                                  "p.yaml")
                          .patch;
  EXPECT_TRUE(says(error_of([&] { check_memory(flatten(patch, 48000, 2), patch, 1 << 20); }),
                   "p.yaml:3:", "`looper` the most"));
}

}  // namespace
}  // namespace telar::test
