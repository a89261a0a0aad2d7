// Exports built by cross compilers, and run on simulators.
#include <set>
#include <sstream>

#include "tests/targets/boards/project.hpp"

namespace telar::test {
namespace {

constexpr const char* kEveryKindOfWork = R"(
nodes:
  rumble: {type: filter, mode: highpass, freq: 35Hz}
  drive: {type: overdrive}
  sweep: {type: lfo, rate: 9Hz}
  wah: {type: filter, mode: lowpass, freq: 900Hz, q: 4}
  shake: {type: tremolo, rate: 20Hz}
  echo: {type: delay, time: 1.3ms, feedback: 0.6}
  voice: {type: oscillator, wave: saw, level: 0.1}
  bell: {type: modal, level: 8}
wires:
  - in -> rumble -> drive -> wah -> shake -> echo -> out.1
  - {from: sweep, to: wah.freq, amount: 1oct}
  - note.freq -> voice.freq
  - voice -> bell -> out.2
controls: [{cc: 1, to: drive.gain}]
)";

/// Inlined, the patch would overflow the AVR, and take long to compile.
constexpr const char* kExactC =
    " -O2 -fno-inline -std=c89 -ffp-contract=off -DFRAMES=256 play.c patch.c -o program";
constexpr const char* kBlackfin =
    "bfin-elf-gcc -mcpu=bf533 -msim -DTELAR_BOARD_HEADER='\"multiply.h\"' fast_float.s soft_float.c";

Texts checksums_in(const std::string& text) {
  Texts sums;
  for (std::size_t at = text.find('<'); at != std::string::npos; at = text.find('<', at + 1))
    sums.push_back(text.substr(at, 10));
  return sums;
}

/// The export's tests hold this machine's C to the preview, so agreeing with it is agreeing with that.
void expect_the_hosts_bits(const std::string& target, const std::string& compiler,
                           const std::string& simulator) {
  const Project project(bank_from(target, {kEveryKindOfWork}));
  project.add("machines");
  const Texts host = checksums_in(project.output_of(std::string("cc") + kExactC + " -O0 && ./program"));
  ASSERT_EQ(std::set(host.begin(), host.end()).size(), 256 / 32);
  EXPECT_EQ(checksums_in(project.output_of(compiler + kExactC + " && " + simulator + " program")), host);
}

void expect_the_hosts_bits_on_cortex_m7(const std::string& target) {
  SKIP_WITHOUT("arm-none-eabi-gcc");
  SKIP_WITHOUT("qemu-system-arm");
  expect_the_hosts_bits(
      target,
      "arm-none-eabi-gcc -mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-d16 --specs=rdimon.specs "
      "-Wl,--section-start=.vectors=0 cortex-m7.c",
      "qemu-system-arm -M mps2-an500 -nographic -semihosting -kernel");
}

TEST(SameBits, FixedPointOnACortexM7) { expect_the_hosts_bits_on_cortex_m7("c-fixed"); }

TEST(SameBits, TheDaisysFloatOnACortexM7) { expect_the_hosts_bits_on_cortex_m7("daisy"); }

TEST(SameBits, FixedPointWithASixteenBitInt) {
  SKIP_WITHOUT("avr-gcc");
  SKIP_WITHOUT("simavr");
  expect_the_hosts_bits("c-fixed", "avr-gcc -mmcu=atmega1284p -Dinline=__inline__ avr.c",
                        "simavr -m atmega1284p -f 16000000");
}

TEST(SameBits, FixedPointOnBlackfinWithItsOwnMultiply) {
  SKIP_WITHOUT("bfin-elf-run");
  expect_the_hosts_bits("bf533", kBlackfin, "bfin-elf-run");
}

TEST(Blackfin, ItsOwnMultiplyIsExact) {
  SKIP_WITHOUT("bfin-elf-run");
  const Project project(bank_from("bf533", {"wires: [in -> out]"}));
  project.add("machines");
  EXPECT_EQ(project.output_of(std::string(kBlackfin) + " -O2 multiply.c -o program && bfin-elf-run program"),
            "0 of 2196\n");
}

TEST(Blackfin, ItsFloatRoutinesGiveTheBitsOfAnFpu) {
  const Project project(bank_from("bf533", {"wires: [in -> out]"}));
  project.add("machines");
  EXPECT_EQ(project.output_of("cc -O1 -DROUNDS=1000000 floats.c -o program && ./program"), "0 of 3000676\n");
}

TEST(Blackfin, ItsFloatAssemblyGivesTheBitsOfThoseRoutines) {
  SKIP_WITHOUT("bfin-elf-run");
  const Project project(bank_from("bf533", {"wires: [in -> out]"}));
  project.add("machines");
  EXPECT_EQ(project.output_of(
                "bfin-elf-gcc -mcpu=bf533 -msim -O1 -DROUNDS=3000 floats.c fast_float.s -o program && "
                "bfin-elf-run program"),
            "0 of 9676\n");
}

/// None of these patches was in the fit of the weights.
TEST(Blackfin, ItsCyclesAreEstimatedWithinAFifth) {
  SKIP_WITHOUT("bfin-elf-run");
  for (const char* name : {"bf533/hundred-modes", "omap-l138/overdrive", "bf536-uclinux/chorus"}) {
    PatchBank bank = bank_from("bf533", {classic(name)});
    const Project project(bank);
    project.add("machines");
    const double simulated = std::stod(
        project.output_of("make -s patch.o && " + std::string(kBlackfin) +
                          " -O2 -DTELAR_EXTERNAL_RINGS cycles.c patch.o -o program && bfin-elf-run program"));
    // The simulator has no codec to serve, and its memory never waits.
    bank.board.firmware_cycles = bank.board.cycles[static_cast<int>(trace::Work::External)] = 0;
    EXPECT_NEAR(budget_of(bank).resources[0].used, simulated, 0.2 * simulated) << name;
  }
}

TEST(Blackfin, RunsAHundredResonatorsInSeventyPercentOfItsTime) {
  SKIP_WITHOUT("bfin-elf-run");
  const PatchBank bank = bank_from("bf533", {classic("bf533/hundred-modes")});
  const Project project(bank);
  project.add("machines");
  project.output_of("make -s patch.o");
  const auto instructions = [&](int frames) {
    const std::string report = project.output_of(
        kBlackfin + (" -O2 -DTELAR_EXTERNAL_RINGS -DQUIET -DFRAMES=" + std::to_string(frames)) +
        " play.c patch.o -o program && bfin-elf-run -v program");
    std::string digits = report.substr(report.find("Total instructions:"));
    digits = digits.substr(0, digits.find('\n'));
    std::erase_if(digits, [](char letter) { return letter < '0' || letter > '9'; });
    return std::stod(digits);
  };
  const double each_sample = (instructions(512) - instructions(256)) / 256;
  RecordProperty("instructions", static_cast<int>(each_sample));
  EXPECT_GT(each_sample, 100 * 4);
  EXPECT_LE(each_sample, 8600);
  EXPECT_GE(budget_of(bank).resources[0].used, each_sample);
}

/// Builds the folder as a user would, and compares each region with the linker's report, which has the same
/// order.
void expect_the_link_map(const PatchBank& bank) {
  const std::string report = Project(bank).output_of("make -s");
  EXPECT_EQ(report.find("warning"), std::string::npos) << report;
  std::istringstream lines(report.substr(report.find('\n', report.find("Memory region"))));
  const Budget budget = budget_of(bank);
  for (std::size_t i = 1; i < budget.resources.size(); ++i) {
    const auto read_bytes = [&] {
      double number = 0;
      std::string unit;
      lines >> number >> unit;
      return number * (unit == "B" ? 1 : unit == "KB" ? 1 << 10 : 1 << 20);
    };
    std::string word;
    lines >> word;
    const double used = read_bytes();
    const Budget::Resource& predicted = budget.resources[i];
    // With no long delay line, a word stands in for one.
    EXPECT_NEAR(predicted.used, used, std::max(0.05 * used, 4.0)) << bank.patches[0].title << ": " << word;
    EXPECT_EQ(predicted.available, read_bytes()) << word;
    lines >> word;
  }
}

TEST(LinkMap, TheBf533sIsPredicted) {
  SKIP_WITHOUT("bfin-elf-run");
  expect_the_link_map(bank_from("bf533", {classic("bf533/hundred-modes")}));
  expect_the_link_map(bank_from("bf533", {classic("omap-l138/overdrive"), classic("c5402/all-four")}));
}

/// libDaisy is not at hand, so this links the bank alone and leaves out the allowance for the library.
TEST(LinkMap, TheDaisysOwnDataIsPredicted) {
  SKIP_WITHOUT("arm-none-eabi-gcc");
  const PatchBank bank = bank_from("daisy", {classic("bf533/hundred-modes"), classic("c5402/all-four")});
  std::istringstream report(
      Project(bank).output_of("arm-none-eabi-gcc -mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-d16 "
                              "-fdata-sections -DTELAR_EXTERNAL_RINGS -r "
                              "-nostdlib bank.c patch*.c -o bank.o && arm-none-eabi-size -A bank.o"));
  std::map<std::string, double> sections;
  for (std::string word; report >> word;) {
    if (word[0] == '.') report >> sections[word];
  }
  const Budget budget = budget_of(bank);
  const std::vector<double>& allowance = budget.shares.back().amounts;
  EXPECT_EQ(budget.resources[2].used - allowance[2], sections[".bss.states"]);
  EXPECT_EQ(budget.resources[3].used - allowance[3], sections[".sdram_bss"]);
}

TEST(LinkMap, TheOmapsIsPredicted) {
  SKIP_WITHOUT("tic6x-elf-gcc");
  expect_the_link_map(bank_from("omap-l138", {classic("omap-l138/overdrive-and-vibrato")}));
  expect_the_link_map(bank_from("omap-l138", {classic("c5402/echo"), classic("c5402/all-four")}));
}

TEST(Omap, ItsCompilerDoesNotApproximateADivision) {
  SKIP_WITHOUT("tic6x-elf-gcc");
  const Project project(bank_from("omap-l138", {classic("c5402/all-four")}));
  EXPECT_HOLDS(project.output_of("make -s patch.o && tic6x-elf-nm -u patch.o"), "__c6xabi_divf");
}

}  // namespace
}  // namespace telar::test
