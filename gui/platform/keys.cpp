#include "gui/platform/keys.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <cstring>

namespace telar::gui {
namespace {

struct KeyNames {
  int glfw;
  int imgui;
  int key = kOtherKey;
};

constexpr std::array kKeyNames{
    KeyNames{GLFW_KEY_ESCAPE, ImGuiKey_Escape, kEscape},
    KeyNames{GLFW_KEY_ENTER, ImGuiKey_Enter, kEnter},
    KeyNames{GLFW_KEY_KP_ENTER, ImGuiKey_KeyPadEnter, kEnter},
    KeyNames{GLFW_KEY_TAB, ImGuiKey_Tab, kTab},
    KeyNames{GLFW_KEY_BACKSPACE, ImGuiKey_Backspace, kBackspace},
    KeyNames{GLFW_KEY_DELETE, ImGuiKey_Delete, kDelete},
    KeyNames{GLFW_KEY_LEFT, ImGuiKey_LeftArrow, kLeft},
    KeyNames{GLFW_KEY_RIGHT, ImGuiKey_RightArrow, kRight},
    KeyNames{GLFW_KEY_UP, ImGuiKey_UpArrow, kUp},
    KeyNames{GLFW_KEY_DOWN, ImGuiKey_DownArrow, kDown},
    KeyNames{GLFW_KEY_HOME, ImGuiKey_Home, kHome},
    KeyNames{GLFW_KEY_END, ImGuiKey_End, kEnd},
    KeyNames{GLFW_KEY_F1, -1, kF1},
    KeyNames{GLFW_KEY_F2, -1, kF2},
    KeyNames{GLFW_KEY_F5, -1, kF5},
    KeyNames{GLFW_KEY_A, ImGuiKey_A, 'A'},
    KeyNames{GLFW_KEY_C, ImGuiKey_C, 'C'},
    KeyNames{GLFW_KEY_V, ImGuiKey_V, 'V'},
    KeyNames{GLFW_KEY_X, ImGuiKey_X, 'X'},
    KeyNames{GLFW_KEY_Y, ImGuiKey_Y, 'Y'},
    KeyNames{GLFW_KEY_Z, ImGuiKey_Z, 'Z'},
};

/// What the layout prints on a key, so that Ctrl+Z is where it is labelled. A layout with no Latin letters
/// goes by place.
int labelled_key(int key, int scancode) {
  if (key < GLFW_KEY_WORLD_1) {
    const char* name = key > GLFW_KEY_SPACE ? glfwGetKeyName(key, scancode) : nullptr;
    if (!name || std::strlen(name) != 1) return std::max(key, 0);
    return *name >= 'a' && *name <= 'z' ? *name - 'a' + 'A' : *name;
  }
  const auto found = std::ranges::find(kKeyNames, key, &KeyNames::glfw);
  return found == kKeyNames.end() ? kOtherKey : found->key;
}

}  // namespace

void set_modifiers(Event& event, int mods) {
  event.ctrl = mods & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER);
  event.shift = mods & GLFW_MOD_SHIFT;
}

Event key_event(int key, int scancode, int action, int mods) {
  Event event{Event::Kind::Key};
  event.down = action != GLFW_RELEASE;
  event.repeat = action == GLFW_REPEAT;
  event.key = labelled_key(key, scancode);
  event.place = key > GLFW_KEY_SPACE && key < GLFW_KEY_WORLD_1 ? key : 0;
  set_modifiers(event, mods);
  // X11 reports the modifiers as they were before this very key.
  if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) event.shift = event.down;
  if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL || key == GLFW_KEY_LEFT_SUPER)
    event.ctrl = event.down;
  return event;
}

void teach_imgui_the_keys() {
  // Only the system repeats a key. By ImGui's own clock, a tap whose release waits behind slow frames is a
  // hold.
  ImGui::GetIO().KeyRepeatDelay = FLT_MAX;
  for (const KeyNames& names : kKeyNames) {
    if (names.imgui >= 0) ImGui::GetIO().KeyMap[names.imgui] = names.key;
  }
}

void give_to_imgui(const Event& event) {
  ImGuiIO& io = ImGui::GetIO();
  if (event.kind == Event::Kind::Key || event.kind == Event::Kind::Button) {
    io.KeyCtrl = event.ctrl;
    io.KeyShift = event.shift;
  }
  switch (event.kind) {
    case Event::Kind::Move: io.MousePos = {event.at.x, event.at.y}; break;
    case Event::Kind::Button:
      io.MouseDown[event.code] = event.down;
      io.MouseDoubleClickTime = event.repeat ? 60 : 0;  // Timed as it arrived, not as it is drawn.
      break;
    case Event::Kind::Wheel:
      io.MouseWheelH += event.at.x;
      io.MouseWheel += event.at.y;
      break;
    case Event::Kind::Key:
      io.KeysDown[event.key] = event.down;
      if (event.repeat) io.KeysDownDuration[event.key] = -1;  // The next frame then sees a new press.
      break;
    case Event::Kind::Text: io.AddInputCharacter(event.code); break;
    case Event::Kind::FocusLost: io.ClearInputKeys(); break;
    default: break;
  }
}

bool key_pressed(Key key) { return ImGui::IsKeyPressed(key); }

bool is_space_held() { return ImGui::GetIO().KeysDown[GLFW_KEY_SPACE]; }

}  // namespace telar::gui
