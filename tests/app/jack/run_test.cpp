// `telar run` on a real JACK server.
#include <gtest/gtest.h>

#include "tests/support/full_disk.hpp"
#include "tests/support/jack/jack_probe.hpp"
#include "tests/support/jack/jack_server.hpp"
#include "tests/support/signals.hpp"
#include "tests/support/telar_program.hpp"

namespace telar::test {
namespace {

std::string pedalboard(std::string_view chain) {
  return "telar: 1\nnodes:\n  volume: {type: gain}\n  flip: {type: gain, level: -0.5}\nwires: [" +
         std::string(chain) + "]\ncontrols: [{cc: 11, to: volume.level, min: 0, max: 0.5}]\n";
}

TEST(Run, APedalAndASaveChangeTheSoundWithNoClick) {
  const JackServer server({.period_frames = 2048});
  const ScratchFolder folder;
  const std::string patch = folder.write("patch.yaml", pedalboard("in -> volume -> out"));
  Process telar(telar_command({"run", patch}));
  ASSERT_TRUE(telar.wait_for_text("playing")) << telar.err();

  const Signal tone = sine(100, 0.5, 480);
  JackProbe probe(tone);
  probe.connect_audio();
  probe.connect_midi();
  // What is heard of the tone, with its sign, allowing for the period that the way back may take.
  const auto gain_becomes = [&](double expected) {
    return wait_until([&] {
      const Signal y = probe.recording(0);
      if (y.size() < 9600) return false;
      const Signal latest = slice(y, y.size() - 4800);
      const std::complex<double> gain =
          component(latest, 100) / component(slice(probe.played(), y.size() - 4800, y.size()), 100);
      return std::abs(gain - expected) < 1e-4 ||
             std::abs(gain * std::polar(1.0, kTau * 100 * 2048 / kRate) - expected) < 1e-4;
    });
  };
  ASSERT_TRUE(gain_becomes(1));
  const std::size_t steady_from = probe.recorded_frames();

  probe.send_midi({0xB0, 11, 127});
  EXPECT_TRUE(gain_becomes(0.5));

  std::filesystem::rename(folder.write("patch.yaml~", pedalboard("in -> volume -> flip -> out")), patch);
  EXPECT_TRUE(gain_becomes(-0.25));

  folder.write("patch.yaml", pedalboard("in -> volume -> flop -> out"));
  EXPECT_TRUE(telar.wait_for_text("did you mean `flip`?"));
  EXPECT_TRUE(telar.wait_for_text("the old sound goes on"));
  probe.wait_frames(9600);
  EXPECT_TRUE(gain_becomes(-0.25));

  EXPECT_LE(largest_step(slice(probe.recording(0), steady_from)), largest_step(tone) + 0.5 / 240);
}

TEST(Run, CtrlCFadesOutAndLeavesAWholeRecording) {
  const JackServer server;
  const ScratchFolder folder;
  const std::string patch =
      folder.write("patch.yaml", "nodes: {o: {type: oscillator, freq: 50Hz, level: 4}}\nwires: [o -> out]");
  Process telar(telar_command({"run", patch, "--record", folder / "take.wav"}));
  ASSERT_TRUE(telar.wait_for_text("playing")) << telar.err();
  JackProbe probe;
  probe.connect_audio();
  probe.wait_frames(14400);
  telar.send_signal(SIGINT);
  ASSERT_EQ(telar.wait().status, 0) << telar.err();

  std::vector<std::string> warnings;
  const Signal take = read_sound(folder / "take.wav", &warnings).channels.at(0);
  EXPECT_TRUE(warnings.empty());
  EXPECT_GE(take.size(), 9600U);
  EXPECT_NEAR(peak(take), 1, 1e-6) << "the ceiling";
  EXPECT_EQ(take.back(), 0);
  EXPECT_LT(largest_step(slice(take, take.size() - 2400)), kTau * 50 / kRate * 1.1 + 1.0 / 240);
}

TEST(Run, LoopsAFileForExactlyTheSecondsAskedAndIsTransparentBelowFullScale) {
  const JackServer server;
  const ScratchFolder folder;
  const Signal loop = noise(1, 1000);
  const ProcessResult result =
      run_telar({"run", folder.write("patch.yaml", "wires: [in -> out]"), "-i",
                 write_sound(folder / "in.wav", loop), "--seconds", "0.25", "--record", folder / "take.wav"});
  ASSERT_EQ(result.status, 0) << result.err;
  const Signal take = read_sound(folder / "take.wav").channels.at(1);
  EXPECT_EQ(take.size(), 12000U);
  EXPECT_EQ(slice(take, 5000, 6000), loop);
}

TEST(Run, AFullDiskKeepsTheRecordingSoFarAndTheSoundGoesOn) {
  const JackServer server;
  const ScratchFolder folder;
  const std::string patch = folder.write("patch.yaml", "wires: [in -> out]");
  const Signal loop = noise(1, 1000);
  const std::string input = write_sound(folder / "in.wav", loop);
  std::optional<Process> telar;
  {
    const FullDisk full(100'000);
    telar.emplace(telar_command({"run", patch, "-i", input, "--record", folder / "take.wav"}));
  }
  ASSERT_TRUE(telar->wait_for_text("the recording has stopped")) << telar->err();
  JackProbe probe;
  probe.connect_audio();
  EXPECT_TRUE(wait_until([&] { return peak(probe.recording(0)) > 0.5; }));
  telar->send_signal(SIGINT);
  const ProcessResult result = telar->wait();
  EXPECT_EQ(result.status, 1);
  EXPECT_NE(result.err.find("take.wav: this holds what was recorded"), std::string::npos) << result.err;
  EXPECT_EQ(slice(read_sound(folder / "take.wav").channels.at(0), 11000, 12000), loop);
}

TEST(Run, DevicesListsTheServerAndAWrongNameIsRefused) {
  const JackServer server;
  EXPECT_NE(run_telar({"devices"}).out.find("system (JACK"), std::string::npos);
  const ProcessResult wrong = run_telar({"run", "warm-echo", "--device", "no such card"});
  EXPECT_EQ(wrong.status, 1);
  EXPECT_NE(wrong.err.find("no such card"), std::string::npos) << wrong.err;
}

}  // namespace
}  // namespace telar::test
