// The server as the editor uses it, on a real JACK server.
#include "engine/live/server.hpp"
#include "engine/control/mapping_learner.hpp"

#include <cstdlib>
#include <mutex>

#include "engine/edit/patch_file.hpp"
#include "tests/stage/stage.hpp"

namespace telar::test {
namespace {

class Serving : public testing::Test {
 protected:
  void start(ServerOptions options) {
    setenv("XDG_STATE_HOME", folder.path().c_str(), 1);
    options.editing = true;
    server.emplace(std::move(options));
  }

  template <class Work>
  auto locked(const Work& work) {
    const std::scoped_lock lock(*server);
    return work(*server);
  }

  bool says(std::string_view part) {
    return wait_until([&] {
      for (const Notice& notice : locked([](Server& it) { return it.take_notices(); }))
        said += notice.text + "\n";
      return said.find(part) != std::string::npos;
    });
  }

  JackServer jack{kSlowJack};
  ScratchFolder folder;
  std::string said;
  std::optional<Server> server;
};

TEST_F(Serving, EditsWithNoDeviceAndPlaysWhenOneComes) {
  jack.stop();
  start({.audio = {.device = "system"}});
  EXPECT_TRUE(says("you can edit, but not hear"));
  locked([&](Server& it) {
    EXPECT_EQ(it.device(), nullptr);
    EXPECT_THROW(it.start_recording(folder / "take.wav"), Error);
    it.open(folder.write("amp.yaml", amp_at("1")));
    it.editor().set_number({"amp", "level"}, 0.25);
    it.editor().connect("", {"in", ""}, {"out", ""});
  });
  jack.start();
  ASSERT_TRUE(says("playing"));
  JackProbe probe(kTone);
  probe.connect_audio();
  EXPECT_TRUE(level_becomes(probe, 1.25));
}

TEST_F(Serving, SourcesRecordingAndLearningWorkWhileItPlays) {
  start({.input_open = false});
  EXPECT_TRUE(says("playing on `system`")) << "no file is open yet, so none is named";
  JackProbe probe(kTone);
  probe.connect_audio();
  probe.connect_midi();
  EXPECT_TRUE(level_becomes(probe, 0));

  locked([](Server& it) { it.start_capture(0.1); });
  std::optional<Sound> captured;
  ASSERT_TRUE(wait_until(
      [&] { return (captured = locked([](Server& it) { return it.take_capture(); })).has_value(); }));
  EXPECT_NEAR(rms(captured->channels.at(0)), rms(kTone), 1e-6);
  EXPECT_NEAR(locked([](Server& it) { return it.status(); }).input_peaks[0], 0.5, 1e-6);

  locked([](Server& it) { it.set_input_open(true); });
  EXPECT_TRUE(level_becomes(probe, 1));
  locked([&](Server& it) {
    EXPECT_THROW(it.set_input({InputChoice::Kind::File, folder / "missing.wav"}), Error);
    it.set_input({InputChoice::Kind::File, write_sound(folder / "loop.wav", sine(100, 0.25, 960))});
    it.open(folder.write("amp.yaml", amp_at("0.5")));
  });
  EXPECT_TRUE(level_becomes(probe, 0.25));
  EXPECT_LE(largest_step(probe.recording(0)), kSteepestSmoothStep);

  locked([&](Server& it) {
    EXPECT_THROW(it.start_recording(folder / "loop.wav"), Error);
    it.start_recording(folder / "take.wav");
  });
  probe.wait_frames(9600);
  locked([](Server& it) { it.stop_recording(); });
  EXPECT_NEAR(peak(read_sound(folder / "take.wav").channels.at(1)), 0.125, 1e-6);

  probe.send_midi({0xB2, 21, 5});
  ASSERT_TRUE(
      wait_until([&] { return locked([](Server& it) { return it.learner().learned().has_value(); }); }));
  EXPECT_EQ(locked([](Server& it) { return it.learner().learned()->cc; }), 21);
}

TEST_F(Serving, AWrongDeviceLeavesTheOldOnePlayingAndKeysStillPlay) {
  start({.file = folder.write("gate.yaml", "wires: [note.gate -> out]")});
  locked([](Server& it) {
    EXPECT_THROW(it.set_audio({.device = "no such card"}), Error);
    ASSERT_NE(it.device(), nullptr);
    it.set_audio({.device = "system", .sample_rate = 44100});
    it.set_midi_inputs({"no such keyboard"});
    EXPECT_EQ(it.open_midi_inputs().size(), 1U);
    it.play({0x90, 60, 100});
  });
  EXPECT_TRUE(says("cannot run at 44100 Hz"));
  EXPECT_TRUE(
      wait_until([&] { return locked([](Server& it) { return it.status(); }).output_peaks[0] == 1; }));
}

TEST_F(Serving, AutosavesAndNoticesAConflictWithNoWindowLoop) {
  const std::string patch = folder.write("amp.yaml", amp_at("1"));
  start({.file = patch});
  locked([](Server& it) { it.editor().set_number({"amp", "level"}, 0.25); });
  EXPECT_TRUE(wait_until([&] {
    std::error_code missing;
    for (const auto& entry : std::filesystem::directory_iterator(default_autosave_folder(), missing)) {
      if (entry.path().extension() == ".yaml") return true;
    }
    return false;
  }));
  folder.write("amp.yaml", amp_at("2"));
  EXPECT_TRUE(says("changed by another program"));
  EXPECT_EQ(locked([](Server& it) { return it.editor().spelling({"amp", "level"}); }), "0.25");
}

}  // namespace
}  // namespace telar::test
