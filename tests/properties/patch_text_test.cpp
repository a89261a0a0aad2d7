// However a patch is spelt it loads alike, and whatever is edited a save reads back.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "engine/edit/compare.hpp"
#include "engine/edit/patch_editor.hpp"
#include "engine/patch/scope.hpp"
#include "engine/patch/words.hpp"
#include "tests/engine/patch/reading.hpp"
#include "tests/properties/property.hpp"

namespace telar::test {
namespace {

std::string replaced(std::string text, std::string_view old, std::string_view now) {
  for (std::size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + now.size()))
    text.replace(at, old.size(), now);
  return text;
}

std::string in_any_case(std::string word) {
  for (char& letter : word) {
    if (letter >= 'a' && letter <= 'z' && any_between(0, 1) == 1) letter += 'A' - 'a';
  }
  return replaced(word, "ñ", any_of({"ñ", "Ñ"}));
}

std::string any_gap() { return any_of({"", " ", "  "}); }

struct Saved {
  std::string bytes;
  std::string line_end;  ///< As it stands in `bytes`.
};

/// `text` holds nothing beyond ASCII but ñ and Ñ.
Saved saved_anyhow(std::string text) {
  const std::string line_end = any_of({"\n", "\r\n", "\r"});
  if (any_between(0, 1) == 1) text.pop_back();
  text = replaced(text, "\n", line_end);
  const std::string latin = replaced(replaced(text, "ñ", "\xF1"), "Ñ", "\xD1");
  const int form = any_between(0, 4);
  if (form < 3) return {std::array{text, "\xEF\xBB\xBF" + text, latin}[form], line_end};
  const auto wide = [&](const std::string& narrow) {
    std::string bytes;
    for (const char byte : narrow) bytes += form == 3 ? std::string{byte, '\0'} : std::string{'\0', byte};
    return bytes;
  };
  return {(form == 3 ? "\xFF\xFE" : "\xFE\xFF") + wide(latin), wide(line_end)};
}

/// `in -> eñe -> out`, with a delay of so many tenths of a millisecond.
std::string echo_spelt_anyhow(int tenths) {
  const bool flow = any_between(0, 1) == 1;
  const std::string point = flow ? "." : any_of({".", ","});
  const std::string time =
      any_of({fmt::format("{}{}{}{}{}", tenths / 10, point, tenths % 10, any_gap(), any_of({"", "ms"})),
              fmt::format("{}{}{:04}{}s", tenths / 10000, point, tenths % 10000, any_gap()),
              fmt::format("{}00{}us", tenths, any_gap())});
  const std::string quote = any_of({"", "'", "\""});
  const std::string type = any_of({"type: delay", "<<: &base {type: delay, time: 1}"});
  const std::string value = "time: " + quote + time + quote;
  const std::string node =
      flow ? " {" + type + "," + any_gap() + value + "}" : "\n    " + type + "\n    " + value;
  const std::string arrow = any_gap() + "->" + any_gap();
  const std::string chain = "in" + arrow + "eñe" + arrow + "out";
  return in_any_case("telar: 1\nnodes:" + any_of({"", " # año"}) + "\n  eñe:" + node +
                     "\nwires:" + any_of({" [" + chain + "]", "\n- " + chain, "\n  - " + chain}) + "\n");
}

/// Made of all that has a meaning in YAML, JSON, C, make or a terminal.
std::string any_text() {
  std::string text = "a";
  for (int parts = any_between(0, 6); parts > 0; --parts) {
    text += any_of({": ",   " #", "\"", "'", "\\",     "\n",     "\r",     "\t",     "\x1B",
                    "\x7F", "{",  "]",  ",", "- ",     "&a",     "*/",     "%s",     "$(",
                    "é",    "€",  "回", "🎸", "\u0085", "\u2028", "\uFEFF", "\u00A0", "  "});
  }
  return std::string(trim(text.substr(any_between(0, 1)) + "z"));  // A value loses the blanks at its ends.
}

TEST(PatchText, EverySpellingLoadsAlike) {
  expect_always([] {
    const int tenths = any_between(1, 99999);
    const Patch patch = parse_patch(saved_anyhow(echo_spelt_anyhow(tenths)).bytes).patch;
    RC_ASSERT(value_of(patch, "eñe", "time").number == tenths / 10.0);
    RC_ASSERT(wiring(patch) == "in>eñe eñe>out");
  });
}

TEST(PatchText, ASaveKeepsTheLineEndingsAndLosesNoCharacter) {
  expect_always([] {
    const Saved file = saved_anyhow(echo_spelt_anyhow(125));
    const LoadedPatch loaded = parse_patch(file.bytes, "/p.yaml");
    Session session(loaded.patch);
    PatchEditor editor(session, loaded);
    RC_ASSERT(editor.bytes_for("/p.yaml") == file.bytes);

    const std::string name = any_text();
    editor.set_name(name);
    editor.set_number({"eñe", "feedback"}, any_between(0, 900) / 1000.0);
    editor.insert_on_wire({"", 1}, editor.add_node({any_of({"gain", "shaper", "poly"})}));
    const std::string saved = editor.bytes_for("/p.yaml");
    const Patch back = parse_patch(saved, "/p.yaml").patch;
    RC_ASSERT(back.name == name);
    RC_ASSERT(same_patch(back, editor.patch()));
    RC_ASSERT(replaced(saved, file.line_end, "").find_first_of("\r\n") == std::string::npos);
  });
}

TEST(PatchText, JsonStaysJsonWhateverItsName) {
  expect_always([] {
    const std::string about = any_text();
    const nlohmann::json written{{"about", about}, {"wires", {"in -> out"}}};
    const int indent = any_between(-1, 2);
    const LoadedPatch loaded = parse_patch(written.dump(indent, ' ', any_between(0, 1) == 1), "/p.json");
    RC_ASSERT(loaded.patch.about == about);

    Session session(loaded.patch);
    PatchEditor editor(session, loaded);
    const std::string name = any_text();
    editor.set_name(name);
    const nlohmann::json back = nlohmann::json::parse(editor.bytes_for("/p.json"));
    RC_ASSERT(back["name"].get<std::string>() == name);
    RC_ASSERT(back["about"].get<std::string>() == about);
  });
}

}  // namespace
}  // namespace telar::test
