// Keys on their way from the queue to ImGui, when frames are slow.
#include "gui/platform/keys.hpp"

#include <gtest/gtest.h>
#include <imgui.h>

namespace telar::gui {
namespace {

/// How often Enter is seen to be pressed, at one frame a second. Each burst of events is used up before the
/// next.
int presses_seen(const std::vector<std::vector<Event>>& bursts) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.DisplaySize = {100, 100};
  io.DeltaTime = 1;
  io.Fonts->Build();
  teach_imgui_the_keys();

  int presses = 0;
  EventQueue queue;
  for (const std::vector<Event>& burst : bursts) {
    for (const Event& event : burst) queue.push(event);
    while (!queue.idle()) {
      for (const Event& event : queue.take_frame()) give_to_imgui(event);
      ImGui::NewFrame();
      presses += key_pressed(kEnter) ? 1 : 0;
      ImGui::EndFrame();
    }
  }
  ImGui::DestroyContext();
  return presses;
}

TEST(SlowFrames, ATapIsOnePressAndOnlyTheSystemRepeatsAKey) {
  const Event down{.kind = Event::Kind::Key, .down = true, .key = kEnter};
  const Event repeat{.kind = Event::Kind::Key, .down = true, .repeat = true, .key = kEnter};
  const Event up{.kind = Event::Kind::Key, .key = kEnter};
  EXPECT_EQ(presses_seen({{down, up}}), 1);
  EXPECT_EQ(presses_seen({{down, up, down, up}}), 2);
  EXPECT_EQ(presses_seen({{down}, {repeat}, {repeat}, {up}}), 3);
}

}  // namespace
}  // namespace telar::gui
