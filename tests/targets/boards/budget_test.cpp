// What fits a board, and what is said of what does not.
#include "tests/support/rig/rig.hpp"
#include "tests/support/telar_program.hpp"
#include "tests/targets/boards/project.hpp"

namespace telar::test {
namespace {

std::string verdict(const std::string& target, const Texts& yamls, std::optional<double> rate = {}) {
  return refusal_from([&] { bank_files(bank_from(target, yamls, rate)); });
}

std::string echo_of(const std::string& time) { return through("type: delay, time: " + time); }

TEST(Budget, EachReferenceDesignFitsItsOwnBoard) {
  int patches = 0;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(source_folder() / "patches/classics")) {
    if (file.path().extension() != ".yaml") continue;
    EXPECT_EQ(verdict(file.path().parent_path().filename().string(), {file_bytes(file.path())}), "accepted")
        << file;
    ++patches;
  }
  EXPECT_GT(patches, 25);
  EXPECT_EQ(verdict("c5402", {classic("c5402/reverb"), classic("c5402/echo"), classic("c5402/flanger"),
                              classic("c5402/chopper")}),
            "accepted");
}

TEST(Budget, TheC5402HoldsItsFourEffectsInAChain) {
  const Budget budget = budget_of(bank_from("c5402", {classic("c5402/all-four")}));
  EXPECT_EQ(budget.resources.at(0).available, 12500);
  EXPECT_LE(budget.resources.at(0).used, 12500);
  // Its delays hold 800 and 1200 samples, of two 16-bit words each.
  EXPECT_GT(budget.resources.at(1).used, 2000 * 4);
  EXPECT_LE(budget.resources.at(1).used, 16384 * 2);
}

TEST(Budget, TheOmapHoldsOverdriveAndVibratoWithUnderTwoMilliseconds) {
  const Budget budget = budget_of(bank_from("omap-l138", {classic("omap-l138/overdrive-and-vibrato")}));
  EXPECT_LE(budget.resources.at(0).used, 300e6 / 48000);
  EXPECT_LT(budget.buffered_frames / budget.sample_rate, 0.002);
}

TEST(Budget, ABankTakesTheLongestDelayAndAllTheCode) {
  const Budget one = budget_of(bank_from("bf533", {echo_of("1s")}));
  const Budget both = budget_of(bank_from("bf533", {echo_of("1s"), echo_of("0.5s")}));
  EXPECT_NEAR(one.resources.back().used, 48000 * 4, 64);
  EXPECT_EQ(both.resources.back().used, one.resources.back().used);
  EXPECT_EQ(both.resources[0].used, one.resources[0].used);
  EXPECT_GT(both.resources[1].used, one.resources[1].used);
}

TEST(Budget, TheTableNamesNodesAndMarksEstimates) {
  const std::string table = budget_table(budget_of(bank_from("bf533", {echo_of("1s")})));
  for (const char* part : {"cycles*", "L1 code*", "SDRAM\n", "\n  it ", "12375", "* An estimate", "1.33 ms"})
    EXPECT_HOLDS(table, part);
  EXPECT_HOLDS(budget_table(budget_of(bank_from("c", {echo_of("1s")}))), "state\n");
}

TEST(Budget, ARefusalNamesTheNodesAndTheCure) {
  const std::string memory =
      verdict("c5402", {"nodes: {Short: {type: delay, time: 50ms}, Long: {type: delay, time: 1s}}\n"
                        "wires: [in -> short -> long -> out]"});
  for (const char* part : {"bytes of DARAM", "most for `Long` (", "), `Short` (", "shorten the delays"})
    EXPECT_HOLDS(memory, part);

  const std::string cycles = verdict("adsp-21061", {through("type: overdrive")}, 48000);
  for (const char* part : {"cycles a sample and adsp-21061 has 833", "`it`", "lower `--rate`"})
    EXPECT_HOLDS(cycles, part);

  const std::string plain = "wires: [in -> out]";
  EXPECT_HOLDS(verdict("bf533", {plain, "name: Loop\n" + through("type: looper")}),
               "in Loop, `it` is a `looper`");
  EXPECT_HOLDS(verdict("c5402", {plain}, 44100), "choose one of 8000, 16000");
  EXPECT_HOLDS(verdict("c5402", Texts(5, plain)), "among 4 patches");
  EXPECT_HOLDS(verdict("c", Texts(2, plain)), "only a board");
  EXPECT_HOLDS(verdict("daisy", {"wires: [in.3 -> out]"}), "channel 3");
}

TEST(Budget, AControlThatTheBoardLacksIsWarnedOf) {
  const std::string yaml =
      through("type: gain") + "\ncontrols: [{knob: 2, to: it.level}, {button: 4, to: it.bypass}]";
  EXPECT_HOLDS(bank_from("daisy", {yaml}).warnings.at(0),
               "daisy has no button 4, so this control answers only to CC 113");
  EXPECT_EQ(bank_from("bf533", {yaml}).warnings.size(), 1);
  EXPECT_HOLDS(bank_from("bf533", {yaml, yaml}).warnings.at(1), "button 4 chooses the patch");
  EXPECT_HOLDS(bank_from("adsp-21061", {yaml}).warnings.at(0), "stays still");
  EXPECT_TRUE(bank_from("c", {yaml}).warnings.empty());
}

TEST(Budget, TheCommandsShowItAndARefusalWritesNothing) {
  const ScratchFolder folder;
  const std::string brief = folder.write("brief.yaml", echo_of("50ms"));
  const std::string vast = folder.write("vast.yaml", echo_of("2s"));
  const ProcessResult check = run_telar({"check", vast, brief, "--target", "c5402"});
  EXPECT_EQ(check.status, 1);
  EXPECT_HOLDS(check.err, "vast.yaml: this needs about");
  EXPECT_HOLDS(check.out, "DARAM*");
  EXPECT_HOLDS(check.out, "brief.yaml: ok");

  EXPECT_EQ(run_telar({"export", brief, vast, "--target", "c5402", "-o", folder / "bank"}).status, 1);
  EXPECT_FALSE(std::filesystem::exists(folder / "bank"));
  const Texts both{"export", brief, vast, "--target", "bf533", "--name", "echo", "-o", folder / "bank"};
  EXPECT_EQ(run_telar(both).status, 0);
  EXPECT_HOLDS(file_bytes(folder / "bank/patch2.c"), "void echo2_init(");
  folder.write("bank/patch2.c", "/* mine */");
  EXPECT_HOLDS(run_telar(both).err, "patch2.c: this file holds changes");
}

TEST(Budget, ASetlistIsABankOfItsEntries) {
  const ScratchFolder folder;
  folder.write("echo.yaml", echo_of("50ms"));
  folder.write("plain.yaml", "wires: [in -> out]");
  const std::string gig = folder.write("gig.yaml", R"(telar: 1
setlist:
  - {name: Verse, patch: echo.yaml}
  - {name: Solo, snapshot: {it.time: 1s}}
  - {patch: plain.yaml, program: 9}
controls: [{cc: 11, to: it.feedback, max: 0.8}, {cc: 80, action: next}]
)");
  const ProcessResult check = run_telar({"check", gig, "--target", "bf533"});
  EXPECT_EQ(check.status, 0) << check.err;
  EXPECT_HOLDS(check.out, "Verse: it");
  EXPECT_HOLDS(check.err, "so this is program 2");
  EXPECT_HOLDS(check.err, "an `action` works only on the desktop");
  EXPECT_HOLDS(run_telar({"check", gig, "--target", "c5402"}).err, "most for `Solo: it`");

  EXPECT_EQ(run_telar({"export", gig, "--target", "bf533", "-o", folder / "bank"}).status, 0);
  EXPECT_HOLDS(file_bytes(folder / "bank/patch2.h"), "PATCH2_PARAM_IT_FEEDBACK");
  EXPECT_HOLDS(file_bytes(folder / "bank/patch3.h"), "PATCH3_PARAMS 0");

  folder.write("gig.yaml", "setlist:\n  - {patch: echo.yaml, snapshot: {it.tmie: 1s}}");
  const ProcessResult wrong = run_telar({"check", gig, "--target", "bf533"});
  EXPECT_EQ(wrong.status, 1);
  EXPECT_HOLDS(wrong.err, "gig.yaml:2:");
}

}  // namespace
}  // namespace telar::test
