// Saves in every style and encoding, saves that fail, outside changes and crashes.
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/io/files/safe_write.hpp"
#include "tests/engine/edit/desk.hpp"
#include "tests/support/full_disk.hpp"

namespace telar::test {
namespace {

using namespace std::chrono_literals;

/// Polls at made-up times, long enough apart for a save to settle and an autosave to fall due.
std::optional<FileNews::Kind> news_of(PatchFile& file) {
  static PatchFile::Clock::time_point now;
  for (int i = 0; i < 3; ++i) {
    if (const std::optional<FileNews> news = file.poll(now += 10s)) return news->kind;
  }
  return {};
}

std::string every_replaced(std::string text, std::string_view old, std::string_view now) {
  for (std::size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + now.size())) {
    text.replace(at, old.size(), now);
  }
  return text;
}

}  // namespace

TEST(Saving, KeepsTheEncodingAndTheLineEndings) {
  const auto utf16 = [](const std::string& latin1, bool big) {
    std::string bytes;
    for (const char byte : latin1) bytes += big ? std::string{'\0', byte} : std::string{byte, '\0'};
    return bytes;
  };
  const auto forms = [&](const std::string& text) {
    const std::string latin1 = every_replaced(text, "é", "\xE9");
    return std::vector<std::string>{every_replaced(text, "\n", "\r\n"),
                                    every_replaced(text, "\n", "\r"),
                                    text.substr(0, text.size() - 1),
                                    "\xEF\xBB\xBF" + text,
                                    latin1,
                                    "\xFF\xFE" + utf16(latin1, false),
                                    "\xFE\xFF" + utf16(latin1, true),
                                    utf16(latin1, false)};
  };
  const std::string before = with(kWarmEcho, "My rig", "Café");
  const std::vector<std::string> wanted =
      forms(with(before, "Warm echo", "Léger") + "layout:\n  in: [1, 2]\n");
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    Desk desk(forms(before)[i]);
    EXPECT_EQ(desk.text(), forms(before)[i]) << i;
    desk.editor.set_name("Léger");
    desk.editor.move({{"in", {1, 2}}});
    EXPECT_EQ(desk.text(), wanted[i]) << i;
    desk.editor.set_name("ギター 🎸 €");
    desk.file.save();
    EXPECT_EQ(load_patch(desk.file.path()).patch.name, "ギター 🎸 €") << i;
  }
}

TEST(Saving, UsersTextStaysText) {
  Desk desk(kWarmEcho);
  for (const char* text : {"a: b", "# no", "null", "- x", "\"q\" \\ 'r'", "two\nlines\t\x1B", "*/ %s $(x)",
                           "[1, 2]", "~", "&a"}) {
    desk.editor.set_about(text);
    const std::string saved = desk.text();
    EXPECT_EQ(parse_patch(saved).patch.about, text);
    EXPECT_TRUE(saved.ends_with(kWarmEcho.substr(kWarmEcho.find("nodes:")))) << saved;
  }
}

TEST(Saving, JsonStaysJson) {
  Desk desk(R"({
  "nodes": {
    "g": {"type": "gain", "level": 0.5}
  },
  "wires": ["in -> g -> out"]
})");
  desk.editor.set_number({"g", "level"}, 2);
  desk.editor.insert_on_wire({"", 1}, desk.editor.add_node({"delay", "", "", Position{1, 2}}));
  desk.editor.set_text({"delay", "time"}, "20ms");
  desk.editor.set_bypass("g", true);
  EXPECT_EQ(desk.text(), R"({
  "nodes": {
    "g": {"type": "gain", "level": 2, "bypass": true},
    "delay": {"type": "delay", "time": "20ms"}
  },
  "wires": ["in -> g -> delay -> out"],
  "layout": {
    "delay": [1, 2]
  }
})");
}

TEST(Saving, AnEditLeavesTheOtherUsersOfAnAnchorAsTheyWere) {
  const std::string shared = R"(nodes:
  a: &echo {type: delay, time: &t 100ms}
  b: {<<: *echo, wet: 0.2}
  c: *echo
  d: {type: delay, time: *t}
)";
  Desk desk(shared);
  const auto after = [&](const char* node) {
    desk.editor.set_number({node, "time"}, 5);
    std::string text = desk.text();
    desk.editor.undo();
    return text;
  };
  EXPECT_EQ(after("b"), with(shared, "0.2}", "0.2, time: 5ms}"));
  EXPECT_EQ(after("c"), with(shared, "c: *echo", "c: {type: delay, time: 5ms}"));
  EXPECT_EQ(after("d"), with(shared, "*t", "5ms"));
  EXPECT_EQ(after("a"), R"(nodes:
  a: &echo {type: delay, time: &t 5ms}
  b: {wet: 0.2, type: delay, time: 100ms}
  c: {type: delay, time: 100ms}
  d: {type: delay, time: 100ms}
)");
  desk.editor.reset({"b", "time"});
  EXPECT_EQ(desk.text(), with(shared, "<<: *echo, wet: 0.2", "wet: 0.2, type: delay"));
}

TEST(Saving, AFileTooOddToSpliceIsWrittenAnewWithItsComments) {
  // Nodes that are merged in come after the others, so no line that is added can make a node the last.
  Desk desk("nodes:  # one\n  <<: {a: {type: gain}}\n  b: {type: gain}  # two\nname: \"a # b\"\n");
  desk.editor.add_node({"clip"});
  EXPECT_EQ(
      desk.text(),
      "# one\n# two\nnodes:\n  b: {type: gain}\n  a: {type: gain}\n  clip: {type: clip}\nname: \"a # b\"\n");
}

TEST(Saving, ANewPatchIsTidyAndNeedsAName) {
  Desk desk(blank_patch());
  desk.editor.insert_on_wire({"", 0}, desk.editor.add_node({"delay"}));
  desk.editor.connect("", {desk.editor.add_node({"lfo"})}, {"delay", "time"}, Amount{0.25, true});
  desk.editor.set_name("New");
  EXPECT_THROW(desk.file.save(), Error);
  desk.file.save_as(desk.folder / "new.yaml");
  EXPECT_EQ(file_bytes(desk.folder / "new.yaml"), R"(telar: 1
name: New
nodes:
  delay: {type: delay}
  lfo: {type: lfo}
wires:
  - in -> delay -> out
  - {from: lfo, to: delay.time, amount: 0.25oct}
)");
}

TEST(Saving, SaveAsRebasesFileNamesAndSparesTheFilesInUse) {
  const ScratchFolder folder;
  const std::string amp = folder.write("a/parts/amp.yaml", "wires: [in -> out]\n");
  const std::string text = "nodes:\n  amp: {type: patch, file: parts/amp.yaml}  # mine\n";
  Desk desk(load_patch(folder.write("a/rig.yaml", text)));
  desk.file.save_as(folder.write("b/rig.yaml", ""));
  EXPECT_EQ(file_bytes(folder / "b/rig.yaml"), with(text, "parts", "../a/parts"));
  EXPECT_THROW(desk.file.save_as(amp), Error);
  EXPECT_EQ(file_bytes(amp), "wires: [in -> out]\n");
  desk.file.save_as(folder / "a/again.yaml");
  EXPECT_EQ(file_bytes(folder / "a/again.yaml"), text);
}

TEST(Saving, AFullDiskLeavesTheOldFileAndTheEdits) {
  Desk desk(kWarmEcho);
  desk.editor.set_about(std::string(5000, 'x'));
  {
    const FullDisk full;
    EXPECT_NE(refusal_of([&] { desk.file.save(); }).find("free some space"), std::string::npos);
    EXPECT_EQ(news_of(desk.file), FileNews::Kind::AutosaveFailed);
  }
  EXPECT_EQ(file_bytes(desk.file.path()), kWarmEcho);
  EXPECT_TRUE(desk.editor.dirty());
  desk.file.save();
  EXPECT_EQ(load_patch(desk.file.path()).patch.about.size(), 5000U);
}

TEST(Saving, AKillInTheMiddleOfASaveLeavesTheOldFileAndAnAutosave) {
  Desk desk(kWarmEcho);
  const std::string about(5000, 'x');
  const pid_t child = fork();
  if (child == 0) {
    desk.editor.set_about(about);
    news_of(desk.file);
    const FullDisk at_2000_bytes;
    std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
    desk.file.save();
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  ASSERT_TRUE(WIFSIGNALED(status));
  EXPECT_EQ(file_bytes(desk.file.path()), kWarmEcho);

  const std::vector<Recovery> found = find_recoveries(desk.folder / "autosave");
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].original, desk.file.path());
  desk.file.recover(found[0]);
  EXPECT_TRUE(desk.editor.dirty());
  EXPECT_TRUE(find_recoveries(desk.folder / "autosave").empty()) << "a running editor's autosave is its own";
  desk.file.save();
  EXPECT_EQ(file_bytes(desk.file.path()), with(kWarmEcho, "nodes:", "about: " + about + "\nnodes:"));
  EXPECT_TRUE(std::filesystem::is_empty(desk.folder / "autosave"));
}

TEST(Saving, ClosingLeavesAnAutosaveUnlessItIsDiscarded) {
  Desk desk(kWarmEcho);
  const std::string folder = desk.folder / "others";
  for (const bool discard : {true, false}) {
    Desk blank(blank_patch());
    PatchFile file(blank.editor, blank.loaded, folder);
    blank.editor.add_node({"gain"});
    news_of(file);
    if (discard) file.discard_autosave();
  }
  const std::vector<Recovery> found = find_recoveries(folder);
  ASSERT_EQ(found.size(), 1U);
  desk.file.recover(found[0]);
  EXPECT_TRUE(desk.file.path().empty());
  EXPECT_NE(desk.editor.patch().find("gain"), nullptr);
}

TEST(OutsideChange, IsLoadedButOurOwnSaveIsNone) {
  Desk desk(kWarmEcho);
  desk.editor.set_name("Mine");
  desk.file.save();
  desk.editor.set_name("Mine again");
  EXPECT_EQ(news_of(desk.file), std::nullopt);
  desk.editor.undo();

  const std::string theirs = "# New\n" + with(kWarmEcho, "40%", "10%");
  write_file_atomically(desk.file.path(), theirs);
  EXPECT_EQ(news_of(desk.file), FileNews::Kind::Reloaded);
  EXPECT_EQ(desk.text(), theirs);
  EXPECT_FALSE(desk.editor.dirty());

  write_file_atomically(desk.file.path(), "nodes: [");
  EXPECT_EQ(news_of(desk.file), FileNews::Kind::Refused);
  EXPECT_EQ(desk.text(), theirs);
}

TEST(OutsideChange, UnderUnsavedEditsIsAConflictThatLosesNeitherSide) {
  Desk desk(kWarmEcho);
  desk.editor.set_name("Mine");
  const std::string mine = desk.text();
  const std::string theirs = "# Longer\n" + with(kWarmEcho, "40%", "10%");
  write_file_atomically(desk.file.path(), theirs);
  EXPECT_THROW(desk.file.save(), Error);
  EXPECT_EQ(news_of(desk.file), FileNews::Kind::Conflict);
  EXPECT_EQ(file_bytes(desk.file.path()), theirs);

  desk.file.take_theirs();
  EXPECT_EQ(desk.text(), theirs);
  desk.editor.undo();
  EXPECT_EQ(desk.text(), mine);

  write_file_atomically(desk.file.path(), theirs + "# More\n");
  EXPECT_EQ(news_of(desk.file), FileNews::Kind::Conflict);
  desk.file.keep_mine();
  desk.file.save();
  EXPECT_EQ(file_bytes(desk.file.path()), mine);
}

TEST(OutsideChange, ToASubPatchJustAddedIsHeardAndKeepsTheEdits) {
  Desk desk(kWarmEcho);
  const std::string amp = desk.folder.write("amp.yaml", "wires: [in -> out]\n");
  desk.editor.add_node({.type = "patch", .id = "amp", .file = amp});
  EXPECT_EQ(news_of(desk.file), std::nullopt);
  const std::string mine = desk.text();
  write_file_atomically(amp, "nodes: {g: {type: gain}}\nwires: [in -> g -> out]\n");
  EXPECT_EQ(news_of(desk.file), FileNews::Kind::Reloaded);
  EXPECT_NE(desk.editor.patch().find("amp.g"), nullptr);
  EXPECT_EQ(desk.text(), mine);
  EXPECT_TRUE(desk.editor.dirty());
}

}  // namespace telar::test
