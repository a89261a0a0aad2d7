// What every command promises about files: inputs are spared, a failed write loses nothing, text stays text.
#include <gtest/gtest.h>

#include <cmath>

#include "tests/support/full_disk.hpp"
#include "tests/support/signals.hpp"
#include "tests/support/telar_program.hpp"

namespace telar::test {
namespace {

using namespace std::string_literals;

class Files : public testing::Test {
 protected:
  using Arguments = std::vector<std::string>;
  using Contents = std::map<std::string, std::string>;

  Files() {
    Signal strike = sine(440, 0.5, 24000);
    for (std::size_t i = 0; i < strike.size(); ++i) strike[i] *= std::exp(i / -3000.0F);
    for (const char* name : {"in.wav", "ir.wav", "sample.wav", "other.wav"})
      write_sound(folder / name, strike);
    folder.write("song.mid", "MThd\0\0\0\6\0\0\0\1\0\x60MTrk\0\0\0\4\0\x90\x3C\x40"s);
    folder.write("plain.yaml", "wires: [in -> out]");
    folder.write("outer.yaml", "nodes: {p: {type: patch, file: plain.yaml}}\nwires: [in -> p -> out]");
    folder.write("sub.yaml", "nodes: {s: {type: sampler, file: sample.wav}}\nwires: [s -> out]");
    folder.write("top.yaml",
                 "nodes: {c: {type: convolver, file: ir.wav}, p: {type: patch, file: sub.yaml}}\n"
                 "wires: [in -> c -> out]");
  }

  ProcessResult telar(const Arguments& arguments) const {
    return run_telar(arguments, {.folder = folder.path()});
  }

  Contents contents(const std::string& inside = "") const {
    Contents all;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder / inside)) {
      if (entry.is_regular_file()) all[entry.path().lexically_relative(folder / inside)] = file_bytes(entry);
    }
    return all;
  }

  void expect_refusal(const Arguments& arguments, const std::string& words) const {
    const Contents before = contents();
    const ProcessResult result = telar(arguments);
    EXPECT_EQ(result.status, 1);
    EXPECT_NE(result.err.find(words), std::string::npos) << result.err;
    EXPECT_TRUE(contents() == before) << "a file was changed, or left behind";
  }

  /// With `output` as a symbolic link to `input`, then as a hard one.
  void expect_spared(const std::string& input, const std::string& output, const Arguments& arguments) const {
    SCOPED_TRACE(output + " as " + input);
    std::filesystem::create_symlink(folder / input, folder / output);
    expect_refusal(arguments, "also an input");
    std::filesystem::remove(folder / output);
    std::filesystem::create_hard_link(folder / input, folder / output);
    expect_refusal(arguments, "also an input");
    std::filesystem::remove(folder / output);
  }

  ScratchFolder folder;
};

TEST_F(Files, RenderSparesEveryInputByAnyPath) {
  const Arguments render{"render",   "top.yaml", "-i",    "in.wav", "--midi",
                         "song.mid", "-o",       "o.wav", "--set",  "c.file=other.wav"};
  for (const char* input :
       {"top.yaml", "sub.yaml", "in.wav", "ir.wav", "sample.wav", "other.wav", "song.mid"})
    expect_spared(input, "o.wav", render);
  std::filesystem::create_directory_symlink(".", folder / "here");
  expect_refusal({"render", "top.yaml", "--demo", "-o", "here/here/./ir.wav"}, "also an input");
  EXPECT_EQ(telar(render).status, 0);
}

TEST_F(Files, AnalyzeSparesItsSound) {
  for (const char* output : {"bell.yaml", "bell-residual.wav"})
    expect_spared("in.wav", output, {"analyze", "in.wav", "-o", "bell.yaml"});
}

TEST_F(Files, ExportSparesItsPatches) {
  for (const char* output : {"patch.c", "Makefile", ".telar-export"}) {
    for (const char* input : {"outer.yaml", "plain.yaml"})
      expect_spared(input, output, {"export", "outer.yaml", "-t", "c", "-o", "."});
  }
}

TEST_F(Files, AFullDiskKeepsTheOldFilesAndLeavesNoOthers) {
  ASSERT_EQ(telar({"export", "plain.yaml", "-t", "c", "-o", "c"}).status, 0);
  folder.write("bell.yaml", "old");
  folder.write("bell-residual.wav", "old");
  const FullDisk full;
  std::signal(SIGXFSZ, SIG_DFL);  // As a shell leaves it.
  expect_refusal({"render", "plain.yaml", "-i", "in.wav", "-o", "other.wav"}, "free some space");
  expect_refusal({"analyze", "in.wav", "-o", "bell.yaml"}, "free some space");
  expect_refusal({"export", "plain.yaml", "-t", "c-fixed", "-o", "c"}, "free some space");
  const ProcessResult listing = telar({"nodes", "--json"});
  std::signal(SIGXFSZ, SIG_IGN);
  EXPECT_EQ(listing.status, 1) << "standard output was cut short";
}

TEST_F(Files, InputsPastALimitAreNamed) {
  folder.write("endless.mid", "MThd\0\0\0\6\0\0\0\1\0\1MTrk\0\0\0\7\xFF\xFF\xFF\x7F\x90\x3C\x40"s);
  expect_refusal({"render", "plain.yaml", "--midi", "endless.mid", "-o", "o.wav"},
                 "endless.mid: it lasts 134217728 s, past the limit");
  EXPECT_EQ(telar({"render", "plain.yaml", "--midi", "endless.mid", "--seconds", "0.1", "-o", "null"}).status,
            0);
  write_sound(folder / "slow.wav", {0, 1}, 10);
  expect_refusal({"render", "plain.yaml", "-i", "slow.wav", "-o", "o.wav"}, "slow.wav: its rate of 10 Hz");
  expect_refusal({"render", "plain.yaml", "-i", "slow.wav", "--rate", "48000", "-o", "o.wav"},
                 "slow.wav: cannot resample");
}

TEST_F(Files, SoundPlaysAtAnyRateWithAnyChannelsEmptyOrCutShort) {
  for (const auto& [rate, channels] : {std::pair{1234, 1}, {44100, 3}, {384000, 40}}) {
    Signal frames(100 * channels);
    for (int i = 0; i < 100; ++i) frames[i * channels] = i / 128.0F;
    for (const int count : {100, 0}) {
      SoundWriter writer(folder / "año.aiff", rate, channels);
      writer.write_interleaved(frames.data(), count);
      writer.finish();
      if (count > 0)
        std::filesystem::resize_file(folder / "año.aiff",
                                     file_bytes(folder / "año.aiff").size() - 30 * channels);
      const ProcessResult result = telar({"render", "plain.yaml", "-i", "año.aiff", "-o", "回声.wav"});
      ASSERT_EQ(result.status, 0) << result.err;
      EXPECT_EQ(result.err.find("cut short") != std::string::npos, count > 0) << result.err;
      const Sound heard = read_sound(folder / "回声.wav");
      EXPECT_EQ(heard.sample_rate, rate);
      ASSERT_EQ(heard.frames(), count > 0 ? 90 : 0);
      for (int i = 0; i < heard.frames(); ++i) EXPECT_EQ(heard.channels[0][i], i / 128.0F);
    }
  }
}

TEST_F(Files, NoNameDrivesTheTerminal) {
  const std::string name = "\x1B[2J\a\r\u009B %s {}";
  folder.write(name + ".yaml", R"({name: "\e]0;x\a", wires: [in -> out]})");
  folder.write("bad.yaml", R"({"\e[2J": 1, nodes: {"\e[H": {type: "\x9b2J", file: "\a"}}})");
  folder.write("list.yaml", R"(setlist: [{name: "\e[2J", patch: plain.yaml}, "\e[H.yaml"])");
  for (const Arguments& arguments : std::vector<Arguments>{
           {"check", name + ".yaml", "bad.yaml", "list.yaml", name},
           {"check", name + ".yaml", "-t", "bf533"},
           {"render", name + ".yaml", "--seconds", "0", "-o", name + ".wav"},
           {"render", "plain.yaml", "--seconds", "0", "-o", "null", "--set", name},
           {"export", name + ".yaml", "-t", "daisy", "-o", name},
           {"analyze", "in.wav", "-o", name + "2.yaml"},
           {"nodes", name, "--json"},
           {name},
       }) {
    const ProcessResult result = telar(arguments);
    const std::string shown = result.out + result.err;
    EXPECT_NE(shown.find("\\x1B"), std::string::npos) << shown;
    EXPECT_EQ(shown.find_first_of("\x1B\a\r\x9B"), std::string::npos) << arguments[0];
  }
}

TEST_F(Files, NoNameReachesAMakefileOrChangesABoardsC) {
  const std::string name = "*/ \"q\" '%s' ## $(shell touch x) `y` ?\?/ @size@ while \\";
  const std::string rest =
      "\nnodes: {while: {type: gain}}\nwires: [in -> while -> out]\ncontrols: [{cc: 1, to: while.level}]";
  folder.write("clean.yaml", "name: Clean" + rest);
  folder.write("$(x) #.yaml", "name: |\n  " + name + "\n  #error" + rest);
  for (const std::string target : {"c", "daisy", "bf536-uclinux"}) {
    ASSERT_EQ(telar({"export", "clean.yaml", "-t", target, "-o", "clean-" + target}).status, 0);
    ASSERT_EQ(telar({"export", "$(x) #.yaml", "-t", target, "-o", "$(x) " + target}).status, 0);
    const Contents clean = contents("clean-" + target);
    for (const auto& [file, text] : contents("$(x) " + target)) {
      const bool titled =
          file == "patch.c" || file == "patch.h" || file == "patches.h" || file == ".telar-export";
      EXPECT_TRUE(titled || text == clean.at(file)) << target << " " << file;
    }
  }
  folder.write("$(x) daisy/title.c",
               "#include <stdio.h>\n#include \"patches.h\"\nint main(void) { return fputs(BANK_TITLES, "
               "stdout) < 0; }\n");
  const ProcessResult built = run({"sh", "-c", "cc -std=c89 -pedantic -Werror title.c patch.c && ./a.out"},
                                  {.folder = folder / "$(x) daisy"});
  EXPECT_EQ(built.out, name + "\\x0A#error") << built.err;
}

}  // namespace
}  // namespace telar::test
