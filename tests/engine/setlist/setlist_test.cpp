// The setlist's file: entries, snapshots, global controls, faults and saves.
#include "engine/edit/patch_editor.hpp"
#include "engine/io/files/safe_write.hpp"
#include "engine/io/files/sound_file.hpp"
#include "tests/engine/setlist/gig.hpp"
#include "tests/support/process.hpp"

namespace telar::test {
namespace {

Gig::Files list_of(const std::string& text) {
  return {{"list.yaml", text},
          {"a.yaml", amp_patch("1")},
          {"b.yaml", amp_patch("0.5")},
          {"bare.yaml", "wires: [in -> out]"}};
}

/// Saves a file, and returns what is said about it.
std::string after_saving(Gig& gig, const std::string& name, const std::string& text) {
  gig.said();
  gig.folder.write(name, text);
  wait_until([&] { return gig.player.follow_files(), !gig.notices.empty(); });
  return gig.said();
}

TEST(Setlists, ProgramsCountOnAndBanksAreSelected) {
  Gig gig(list_of("channel: 2\nsetlist: [a.yaml, {program: 127}, b.yaml, {bank: 130}, b.yaml]"));
  const auto entry_after = [&](std::uint8_t msb, std::uint8_t lsb, std::uint8_t program) {
    for (const MidiMessage message : {MidiMessage{0xB1, 0, msb}, {0xB1, 32, lsb}, {0xC1, program}})
      gig.midi(message);
    return gig.player.current();
  };
  EXPECT_EQ(entry_after(0, 0, 127), 1);
  EXPECT_EQ(entry_after(0, 1, 0), 2);
  EXPECT_EQ(entry_after(1, 2, 1), 4);
  EXPECT_EQ(entry_after(1, 0, 0), 2) << "a controller that sends only CC 0";
  EXPECT_EQ(entry_after(0, 0, 9), 2);
  EXPECT_TRUE(mentions(gig.said(), "no entry has program 9 of bank 0"));
  gig.midi({0xC0, 0});
  EXPECT_EQ(gig.player.current(), 2) << "another channel";
}

TEST(Setlists, ASnapshotIsTakenBackByTheNextEntry) {
  Gig gig(
      list_of("setlist:\n- a.yaml\n- snapshot: {Amp.Level: 25%}\n- snapshot: {amp.bypass: true}\n- b.yaml"));
  for (const auto& [entry, gain] : {std::pair{1, 0.25F}, {2, 1.0F}, {1, 0.25F}, {3, 0.5F}, {0, 1.0F}}) {
    gig.player.select(entry);
    EXPECT_EQ(gig.gain(), gain) << "entry " << entry;
  }
  EXPECT_EQ(gig.value("amp.bypass"), 0);
}

TEST(Setlists, APatchIsEnteredAlreadyAtItsSnapshot) {
  Gig gig(list_of("spillover: 0\nsetlist:\n- bare.yaml\n- a.yaml\n- snapshot: {amp.level: 0}"));
  gig.player.select(2);
  EXPECT_EQ(peak(slice(gig.play(Signal(960, 1)), 490)), 0);
}

TEST(Setlists, GlobalControlsOutliveASwitch) {
  Gig gig(list_of(
      "setlist: [a.yaml, bare.yaml, b.yaml]\ncontrols:\n- {cc: 7, action: volume, max: 0.5, feedback: true}\n"
      "- {cc: 11, to: amp.level, min: 0, max: 2}\n- {cc: 80, action: next}\n- {note: 36, entry: 1}"));
  const auto press = [&] {
    gig.midi({0xB0, 80, 127});
    gig.midi({0xB0, 80, 0});
  };
  gig.midi({0xB0, 7, 127});
  EXPECT_EQ(gig.gain(), 0.5);
  press();
  gig.midi({0xB0, 11, 0});
  EXPECT_EQ(gig.gain(), 0.5) << "the volume stays, and the pedal has nothing to move";
  press();
  gig.midi({0xB0, 11, 127});
  EXPECT_EQ(gig.gain(), 1);
  press();
  EXPECT_EQ(gig.player.current(), 2) << "the end of the list";
  gig.midi({0x90, 36, 100});
  gig.midi({0xB0, 7, 0});
  EXPECT_EQ(gig.player.current(), 0);
  EXPECT_EQ(gig.gain(), 0);

  gig.player.set_volume(0.5);
  EXPECT_EQ(gig.player.take_feedback(gig.seconds).at(0).message, (MidiMessage{0xB0, 7, 127}));
}

TEST(Setlists, BrokenEntriesAreNamedAtLoadAndTheRestPlay) {
  Gig::Files files = list_of(
      "setlist:\n- bad.yaml\n- a.yaml\n- gone.yaml\n- {patch: a.yaml, snapshot: {amp.levle: 1}}\n- {patch: "
      "b.yaml, nme: x}\n"
      "- b.yaml\n- {program: 1}\ncontrols: [{cc: 1, to: ampp.level}]");
  files["bad.yaml"] = "nodes: {x: {type: dealy}}";
  Gig gig(files);
  const std::string said = gig.said();
  for (const char* part :
       {"bad.yaml:1:", "list.yaml:4:3: there is no file", "list.yaml:5:", "did you mean `level`?",
        "did you mean `name`?", "line 3 already has program 1", "did you mean `amp`?", "5 of 7 entries"})
    EXPECT_TRUE(mentions(said, part)) << part << " in\n" << said;
  EXPECT_EQ(gig.gain(), 1);
  gig.player.next();
  EXPECT_EQ(gig.gain(), 0.5);
  gig.midi({0xC0, 0});
  EXPECT_TRUE(mentions(gig.said(), "did you mean `delay`?"));
  EXPECT_EQ(gig.gain(), 0.5);

  after_saving(gig, "bad.yaml", amp_patch("2"));
  EXPECT_EQ(gig.gain(), 0.5);
  gig.midi({0xC0, 0});
  EXPECT_EQ(gig.gain(), 2);
}

TEST(Setlists, AListWithNothingToPlayIsRefusedWithItsPlace) {
  for (const char* text :
       {"setlist:", "setlist: {a: b}", "setlist: [gone.yaml]", "setlist: [[a.yaml]]", "setlist: [{name: x}]",
        "telar: 2\nsetlist: [a.yaml]", "setlist: [list.yaml]", "setlist: [a.yaml]\nspillover: -1"}) {
    try {
      const Gig gig(list_of(text));
      ADD_FAILURE() << text;
    } catch (const Error& error) {
      EXPECT_TRUE(mentions(error.what(), "list.yaml:")) << error.what();
    }
  }
}

TEST(Setlists, AreReadAsPeopleSaveThem) {
  std::string wide = "\xFF\xFE";
  const std::string windows =
      "SetList:\r\n- Name: Canci\xF3n\r\n  PATCH: Fx\\AMP.yaml\r\n  snapshot:\r\n    Amp.Level: 0,25";
  for (const char byte : windows) wide += {byte, '\0'};
  for (
      const std::string& list : std::vector<std::string>{
          windows, wide,
          "\xEF\xBB\xBFsetlist: [{<<: &a {patch: fx/amp.yaml}, name: Canción, snapshot: {amp.level: 25 %}}]",
          R"({"setlist": [{"name": "Canci\u00f3n", "patch": "fx\\amp.yaml", "snapshot": {"amp.level": 0.25}}]})"}) {
    Gig gig({{"list.yaml", list}, {"fx/amp.yaml", amp_patch("1")}});
    EXPECT_EQ(gig.player.entries()[0].name, "Canción");
    EXPECT_EQ(gig.gain(), 0.25);
    EXPECT_EQ(mentions(gig.said(), "Windows-1252"), list == windows);
  }
}

TEST(Setlists, APatchMayUseTheWord) {
  const ScratchFolder folder;
  for (const char* text :
       {"nodes:\n  setlist: {type: gain}", "nodes: {\nsetlist: {type: gain}}", "# setlist: a"})
    EXPECT_FALSE(is_setlist(folder.write("a.yaml", text))) << text;
}

TEST(Setlists, ListEveryFileThatARecordingMustSpare) {
  Gig gig({{"list.yaml", "setlist: [top.yaml, broken.yaml]"},
           {"top.yaml", "nodes: {p: {type: patch, file: amp.yaml}}\nwires: [in -> p -> out]"},
           {"amp.yaml", amp_patch("1")},
           {"broken.yaml", "nodes: 1"}});
  SoundWriter writer(gig.folder / "added.wav", 48000, 1);
  writer.write_interleaved(impulse(8).data(), 8);
  writer.finish();
  gig.player.editor().add_node({.type = "convolver", .file = "added.wav"});
  for (const char* name : {"list.yaml", "top.yaml", "amp.yaml", "broken.yaml", "added.wav"})
    EXPECT_THROW(refuse_to_overwrite(gig.folder / name, gig.player.files()), Error) << name;
  EXPECT_NO_THROW(refuse_to_overwrite(gig.folder / "take.wav", gig.player.files()));
}

TEST(Setlists, SavesKeepThePlaceAndTheSnapshot) {
  Gig gig(list_of("setlist:\n- a.yaml\n- {name: Solo, snapshot: {amp.level: 2}}"));
  gig.player.next();
  EXPECT_TRUE(mentions(after_saving(gig, "a.yaml", amp_patch("0.25")), "reloaded"));
  EXPECT_EQ(gig.gain(), 2);
  after_saving(gig, "list.yaml", "setlist:\n- b.yaml\n- a.yaml\n- {name: Solo, snapshot: {amp.level: 4}}");
  EXPECT_EQ(gig.player.current(), 2);
  EXPECT_EQ(gig.gain(), 4);
  EXPECT_TRUE(mentions(after_saving(gig, "list.yaml", "setlist: ["), "the old sound goes on"));
  gig.player.previous();
  EXPECT_EQ(gig.gain(), 0.25);
}

TEST(Setlists, TheManualsExamplePlays) {
  const std::string page = file_bytes(source_folder() / "docs/setlists.md");
  Gig::Files files;
  for (std::size_t at = 0; (at = page.find("```yaml\n# ", at)) != page.npos;) {
    at += 10;
    const std::size_t body = page.find('\n', at);
    files[page.substr(at, body - at)] = page.substr(body, page.find("```", at) - body);
  }
  Gig gig(files, "friday.yaml");
  EXPECT_EQ(gig.said(), "entry 1: Verse\n");
  gig.midi({0xB0, 81, 127});
  EXPECT_EQ(gig.value("echo.time"), 250);
  gig.midi({0xB0, 32, 1});
  gig.midi({0xC0, 0});
  EXPECT_EQ(gig.value("echo.time"), 380);
  EXPECT_EQ(gig.value("echo.bypass"), 1);
  EXPECT_GT(rms(gig.play(plucks(9600))), 0.01);
  gig.midi({0xB0, 82, 127});
  EXPECT_EQ(peak(slice(gig.play(plucks(9600)), 7200)), 0);
}

}  // namespace
}  // namespace telar::test
