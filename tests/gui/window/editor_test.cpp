// The editor as a user meets it: a real window, a real JACK server, and files on disk.
#include <sstream>
#include <thread>

#include "engine/edit/autosave.hpp"
#include "tests/gui/model/desk.hpp"
#include "tests/gui/window/driven_editor.hpp"
#include "tests/support/jack/jack_probe.hpp"
#include "tests/support/jack/jack_server.hpp"
#include "tests/support/signals.hpp"
#include "tests/support/telar_program.hpp"

namespace telar::test {
namespace {

using gui::Desk;
using gui::Vec;

constexpr const char* kBareWire = "# Kept by every save.\ntelar: 1\nwires:\n  - in -> out\n";
constexpr const char* kOneEcho =
    "telar: 1\nnodes:\n  echo: {type: delay, time: 320ms}  # slap\nwires: [in -> echo -> out]\n";
constexpr double kToneHz = 200;
constexpr double kToneLevel = 0.25;

/// Saves until the file holds `text`, and returns all of it.
std::string save_with(DrivenEditor& editor, const std::string& file, const std::string& text) {
  editor.press("ctrl+s");
  EXPECT_TRUE(wait_until([&] { return file_bytes(file).find(text) != std::string::npos; }))
      << text << " in\n"
      << file_bytes(file);
  EXPECT_TRUE(editor.wait_for_title("patch.yaml"));
  return file_bytes(file);
}

/// Waits for the tone to come out at this gain.
bool hears(const JackProbe& probe, double gain) {
  return wait_until([&] {
    probe.wait_frames(4800);
    const Signal all = probe.recording(0);
    return std::abs(peak(slice(all, all.size() - 4800)) - gain * kToneLevel) <
           0.01 * gain * kToneLevel + 1e-6;
  });
}

double butterworth_gain(double cutoff_hz) { return 1 / std::sqrt(1 + std::pow(kToneHz / cutoff_hz, 4)); }

/// In clock ticks, by the thread that draws.
long drawing_time(int pid) {
  const std::string id = std::to_string(pid);
  std::istringstream stat(run({"cat", "/proc/" + id + "/task/" + id + "/stat"}).out);
  std::string field;
  for (int i = 0; i < 13; ++i) stat >> field;
  long user = 0;
  long system = 0;
  stat >> user >> system;
  return user + system;
}

TEST(EditorWindow, BuildsAPatchWhileItPlaysWithNoClick) {
  const ScratchFolder home;
  const std::string file = home.write("patch.yaml", kBareWire);
  const JackServer jack({48000, 2048});
  JackProbe probe(sine(kToneHz, kToneLevel, 48000));
  DrivenEditor editor(home);
  editor.start({file});
  const gui::Camera camera = Desk(kBareWire).canvas.camera;
  probe.connect_audio();
  probe.connect_midi();
  probe.wait_frames(9600);
  EXPECT_EQ(peak(probe.recording(0)), 0) << "the input starts muted";
  editor.press("ctrl+i");
  ASSERT_TRUE(hears(probe, 1));

  editor.point({480, 420});
  editor.press("Tab");
  editor.type("filtr");
  editor.press("Return");
  Desk desk(save_with(editor, file, "type: filter"));  // The same picture, to find things in.
  desk.canvas.camera = camera;

  editor.drag(desk.socket("out", false), desk.socket("filter", false));
  editor.drag(desk.socket("filter", true), desk.socket("out", false));
  const Vec knob = desk.knob("filter", "freq");
  editor.drag(knob, knob + Vec{0, 50});
  const std::string turned = save_with(editor, file, "freq:");
  const Desk after_turn(turned);
  EXPECT_EQ(after_turn.wires(), (std::set<std::string>{"in>filter", "filter>out"}));
  const double cutoff_hz = gui::find_setting(after_turn.editor.patch(), {"filter", "freq"}).value();
  EXPECT_NEAR(cutoff_hz, 1000 * std::pow(24000, -0.25), 2);  // A quarter of the way from 24 kHz to 1 Hz.
  EXPECT_TRUE(turned.starts_with("# Kept by every save.\n"));
  ASSERT_TRUE(hears(probe, butterworth_gain(cutoff_hz)));

  editor.press("ctrl+z");
  ASSERT_TRUE(hears(probe, butterworth_gain(1000)));
  editor.press("ctrl+shift+z");
  ASSERT_TRUE(hears(probe, butterworth_gain(cutoff_hz)));
  ASSERT_TRUE(editor.wait_for_title("patch.yaml"));

  editor.click(knob, 3);
  editor.click(knob + Vec{50, 20});  // "MIDI learn", the first row.
  std::uint8_t sweep = 0;
  ASSERT_TRUE(wait_until([&] {
    probe.send_midi({0xB0, 21, static_cast<std::uint8_t>(56 + sweep++ % 4)});
    return editor.title().starts_with("*");
  }));
  const Patch learned = parse_patch(save_with(editor, file, "cc: 21")).patch;
  ASSERT_EQ(learned.controls.size(), 1);
  EXPECT_EQ(learned.controls[0].to, (Endpoint{"filter", "freq"}));
  probe.send_midi({0xB0, 21, 70});
  const Mapping& pedal = learned.controls[0];
  EXPECT_TRUE(hears(probe, butterworth_gain(pedal.min * std::pow(pedal.max / pedal.min, 70 / 127.0))));

  // The tone's own steepest step, and a quarter more for the fades and glides. A cut would be up to 38 times
  // it.
  EXPECT_LT(largest_step(probe.recording(0)), 1.25 * kToneLevel * kTau * kToneHz / kRate);
  editor.press("ctrl+q");
  EXPECT_EQ(editor.program().wait().status, 0);
  EXPECT_NE(file_bytes(home / "config/telar/editor.yaml").find("input_open: true"), std::string::npos);
}

TEST(EditorWindow, EditsWithNoDeviceAndLosesNothingToACrashOrAQuit) {
  const ScratchFolder home;
  const std::string file = home.write("patch.yaml", kOneEcho);
  const std::vector<std::string> arguments{file, "--device", "no such device"};
  DrivenEditor editor(home);
  editor.start(arguments);
  editor.point(Desk(kOneEcho).knob("echo", "time"));
  editor.type("1/8");
  editor.press("Return");
  ASSERT_TRUE(editor.wait_for_title("*patch.yaml"));
  // Until it is on the disk and renamed, the same text is in a temporary file, which a crash rightly leaves
  // out.
  ASSERT_TRUE(wait_until([&] {
    return run({"grep", "-rq", "--include=*.yaml", "1/8", home / "state"}).status == 0;
  }));
  editor.program().send_signal(SIGKILL);
  editor.program().wait();
  EXPECT_EQ(file_bytes(file), kOneEcho);

  editor.start(arguments);
  editor.press("Return");  // "Bring it back"
  ASSERT_TRUE(editor.wait_for_title("*patch.yaml"));
  editor.press("ctrl+q");
  editor.press("Return");  // "Save"
  EXPECT_EQ(editor.program().wait().status, 0);
  EXPECT_EQ(file_bytes(file),
            std::string(kOneEcho).replace(std::string_view(kOneEcho).find("320ms"), 5, "1/8"));
  EXPECT_TRUE(find_recoveries(home / "state/telar/autosave").empty());
}

TEST(EditorWindow, SleepsWhileIdleAndSilent) {
  const ScratchFolder home;
  const JackServer jack;
  DrivenEditor editor(home);
  editor.start({home.write("patch.yaml", kOneEcho)});
  EXPECT_TRUE(wait_until([&] {
    const long before = drawing_time(editor.program().pid());
    std::this_thread::sleep_for(std::chrono::seconds(1));
    return before > 0 && drawing_time(editor.program().pid()) == before;
  }));
}

TEST(EditorWindow, WithNoDisplayPointsToRun) {
  const ProcessResult result = run_telar({"edit"}, {{{"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}}});
  EXPECT_EQ(result.status, 1);
  EXPECT_NE(result.err.find("telar run"), std::string::npos) << result.err;
}

}  // namespace
}  // namespace telar::test
