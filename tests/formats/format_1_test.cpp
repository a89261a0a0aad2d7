// The frozen files of format 1 still open, and sound as they did. README.md has the rules.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <fstream>

#include "engine/setlist/mixer.hpp"
#include "engine/setlist/setlist_player.hpp"
#include "tests/support/signals.hpp"
#include "tests/support/telar_program.hpp"
#ifdef TELAR_EDITOR
#include "gui/model/settings.hpp"
#endif

namespace telar::test {
namespace {

namespace fs = std::filesystem;

constexpr int kStretchFrames = 8192;
constexpr int kStretches = 4;
constexpr int kFrames = kStretches * kStretchFrames;
constexpr std::array kBandTopsHz{200, 600, 2000, 6000, 24000};

fs::path frozen(const fs::path& name) { return source_folder() / "tests/formats/1" / name; }

/// Two fading sawtooth notes, then silence for the tails. It is as frozen as the files.
Signal two_notes(int period_frames) {
  constexpr int kNoteFrames = 12000;
  Signal x(kFrames);
  for (int i = 0; i < 2 * kNoteFrames; ++i) {
    const int period = i < kNoteFrames ? period_frames : period_frames * 2 / 3;
    x[i] = static_cast<float>((static_cast<double>(i % period) / period - 0.5) *
                              std::exp(-(i % kNoteFrames) / 5000.0));
  }
  return x;
}

std::vector<double> band_levels_db(const Signal& x) {
  std::vector<double> levels;
  for (int start = 0; start < kFrames; start += kStretchFrames) {
    const std::vector<double> bins = spectrum(slice(x, start, start + kStretchFrames));
    std::size_t bin = 0;
    for (const int top_hz : kBandTopsHz) {
      double power = 1e-12;
      for (; bin < top_hz * kStretchFrames / kRate; ++bin) power += bins[bin] * bins[bin];
      levels.push_back(10 * std::log10(power));
    }
  }
  return levels;
}

Sound rendered_by(const std::string& program, const fs::path& patch,
                  const std::vector<std::string>& options) {
  const ScratchFolder folder;
  SoundWriter input(folder / "in.wav", kRate, 2);
  const Signal left = two_notes(291), right = two_notes(130);
  input.write(std::array{left.data(), right.data()}.data(), kFrames);
  input.finish();
  std::vector<std::string> command{program, "render",          patch, "-i", folder / "in.wav",
                                   "-o",    folder / "out.wav"};
  command.insert(command.end(), options.begin(), options.end());
  const ProcessResult result = run(command);
  EXPECT_EQ(result.err, "");
  return read_sound(folder / "out.wav");
}

void freeze_if_asked(const fs::path& levels, const fs::path& patch, const std::vector<std::string>& options) {
  const char* released = std::getenv("TELAR_FREEZE_WITH");
  if (released == nullptr || exists(levels)) return;
  std::string text;
  for (const Signal& channel : rendered_by(released, patch, options).channels) {
    for (const double level : band_levels_db(channel)) text += fmt::format("{:.2f} ", level);
    text.back() = '\n';
  }
  std::ofstream(levels) << text;
}

void expect_levels(const std::vector<Signal>& channels, const fs::path& levels) {
  std::istringstream expected(file_bytes(levels));
  for (std::size_t channel = 0; channel < channels.size(); ++channel) {
    const std::vector<double> heard = band_levels_db(channels[channel]);
    for (std::size_t i = 0; i < heard.size(); ++i) {
      double wanted = 0;
      ASSERT_TRUE(expected >> wanted) << "there are more outputs than " << levels << " has";
      const double amplitude_gap = std::abs(std::pow(10, heard[i] / 20) - std::pow(10, wanted / 20));
      if (std::abs(heard[i] - wanted) <= 0.05 || db(amplitude_gap) <= -80) continue;
      ADD_FAILURE() << fmt::format("out.{}, stretch {}, up to {} Hz: {:.2f} dB, where {} has {}", channel + 1,
                                   i / kBandTopsHz.size() + 1, kBandTopsHz[i % kBandTopsHz.size()], heard[i],
                                   levels.string(), wanted);
    }
  }
  EXPECT_TRUE((expected >> std::ws).eof()) << "there are fewer outputs than " << levels << " has";
}

void expect_frozen_sound_in(const fs::path& folder, int least_patches) {
  const std::vector<std::string> options{"--midi", frozen("parts/keys.mid")};
  int patches = 0;
  for (const fs::path& patch : std::vector<fs::path>(fs::directory_iterator(folder), {})) {
    if (patch.extension() != ".yaml" && patch.extension() != ".json") continue;
    SCOPED_TRACE(patch);
    const fs::path levels = fs::path(patch).replace_extension(".levels");
    freeze_if_asked(levels, patch, options);
    expect_levels(rendered_by(TELAR_PROGRAM, patch, options).channels, levels);
    ++patches;
  }
  EXPECT_GE(patches, least_patches);
}

TEST(Format1, PatchesSoundAsTheyDid) { expect_frozen_sound_in(frozen(""), 5); }
TEST(Format1, NodesSoundAsTheyDid) { expect_frozen_sound_in(frozen("nodes"), 10); }

std::vector<Signal> played_by(SetlistPlayer& player, const Signal& input) {
  std::vector<Signal> out(2, Signal(input.size()));
  for (std::size_t at = 0; at < input.size(); at += 64) {
    const float* in = &input[at];
    player.mixer().process(&in, 1, std::array{&out[0][at], &out[1][at]}.data(), 2, 64);
    player.service();
  }
  return out;
}

TEST(Format1, EachEntryOfASetlistSoundsAsItsPatchDid) {
  struct Entry {
    std::string name, patch;
    std::vector<std::string> snapshot;
    std::vector<MidiMessage> chosen_by;
  };
  const std::vector<Entry> entries{
      {"plain", "plain.json", {}, {{0xC0, 1}}},  // The wrong channel.
      {"Verse", "parts/pedal.yaml", {}, {{0xB0, 83, 127}}},
      {"Solo",
       "parts/pedal.yaml",
       {"--set", "fuzz.threshold=-30dB", "--set", "echo.bypass=true"},
       {{0xB1, 32, 1}, {0xC1, 5}}},
  };
  for (const Entry& entry : entries) {
    Notices notices;
    SetlistPlayer player(frozen("gig/setlist.yaml"), {}, notices);
    for (const Notice& notice : notices.take()) EXPECT_EQ(notice.level, Notice::Level::Info) << notice.text;
    for (const MidiMessage message : entry.chosen_by) player.midi({message});
    EXPECT_EQ(player.entries()[player.current()].name, entry.name);
    played_by(player, Signal(kFrames));

    const fs::path levels = frozen("gig/" + entry.name + ".levels");
    freeze_if_asked(levels, frozen(entry.patch), entry.snapshot);
    expect_levels(played_by(player, two_notes(291)), levels);
  }
}

#ifdef TELAR_EDITOR
TEST(Format1, TheEditorsSettingsAreRead) {
  const gui::Settings settings = gui::Settings::load(frozen("parts/editor.yaml"));
  EXPECT_EQ(settings.audio.device, "Scarlett 2i2 USB");
  EXPECT_EQ(settings.audio.sample_rate, 96000);
  EXPECT_EQ(settings.audio.block_frames, 128);
  EXPECT_TRUE(settings.input_open);
  EXPECT_EQ(settings.scale, 1.5);
  EXPECT_EQ(settings.board, "bf533");
  EXPECT_EQ(settings.midi_inputs, std::vector<std::string>{"FCB1010"});
  EXPECT_EQ(settings.recent, (std::vector<std::string>{"/home/ana/Canción.yaml", "/home/ana/a: b.yaml"}));
}
#endif

}  // namespace
}  // namespace telar::test
