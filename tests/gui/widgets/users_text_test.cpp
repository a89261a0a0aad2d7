// The widgets draw every letter of a user's text, in an ImGui with no window.
#include <gtest/gtest.h>
#include <imgui.h>

#include "gui/platform/fonts.hpp"
#include "gui/view/widgets.hpp"

namespace telar::gui {
namespace {

/// Four for each letter, and more for whatever lies behind them.
int vertices_of(const std::function<void()>& draw) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.DisplaySize = {800, 600};
  static float scale = 1;
  prepare_fonts(scale += 0.01F);  // Each context has its own atlas, which only a new scale fills.
  io.Fonts->Build();
  ImGui::NewFrame();
  begin_region("panel", {{0, 0}, {800, 600}}, {0, 0});
  draw();
  const int vertices = ImGui::GetWindowDrawList()->VtxBuffer.Size;
  ImGui::End();
  ImGui::EndFrame();
  ImGui::DestroyContext();
  return vertices;
}

TEST(Widgets, ShowHashesAndPercentSignsAsTheyAre) {
  const std::vector<std::function<void(std::string)>> widgets{
      [](const std::string& text) { paragraph(text); },
      [](const std::string& text) { label(text); },
      [](const std::string& text) { heading(text); },
      [](const std::string& text) { list_row(text); },
      [](const std::string& text) { drop_down("id", text, {}, 400); },
      [](std::string text) { text_box("id", text, 400); },
  };
  for (std::size_t i = 0; i < widgets.size(); ++i) {
    const std::string text = "a##b%s%n###c";
    EXPECT_EQ(vertices_of([&] { widgets[i](text); }) - vertices_of([&] { widgets[i]("a"); }),
              4 * (text.size() - 1))
        << i;
  }
}

}  // namespace
}  // namespace telar::gui
