// Things that are struck or plucked, against the formula of a decaying sine.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "nodes/kernel/instruction_set.hpp"
#include "tests/support/rig/rig.hpp"

namespace telar::test {
namespace {

/// Between two windows of 0.1 s that are 0.2 s apart.
double measured_t60(const Signal& y, double hz, double rate = kRate) {
  const auto level = [&](double seconds) {
    return db(std::abs(component(slice(y, seconds * rate, (seconds + 0.1) * rate), hz, rate)));
  };
  return 60 * 0.2 / (level(0.1) - level(0.3));
}

TEST(Modal, AnImpulseRingsEachModeAtItsGainAndDecay) {
  for (const auto& [hz, rate] :
       {std::pair{20.0, 96000.0}, {440.0, 48000.0}, {3500.0, 8000.0}, {19000.0, 44100.0}}) {
    const std::string patch =
        through(fmt::format("type: modal, modes: [{{freq: {}, gain: 3, decay: 20}}]", hz));
    Signal expected(8000, 1.5);
    for (std::size_t n = 1; n < expected.size(); ++n) {
      expected[n] = 3 * std::pow(1e-3, n / (20 * rate)) * std::cos(kTau * hz * n / rate);
    }
    EXPECT_LT(error_db(render(patch, impulse(8000), rate), expected), -45) << hz;
  }
}

TEST(Modal, ALongDecayIsWithinHalfAFloatsStepOfWhatIsSet) {
  for (const double decay : {10, 100}) {
    const Signal y = render(through(fmt::format("type: modal, modes: [{{freq: 1000, decay: {}}}]", decay)),
                            impulse(20000));
    const double loss = 6 * std::log(10) / (decay * kRate);  // Of power, in each sample.
    EXPECT_NEAR(measured_t60(y, 1000) / decay, 1, 0x1p-25 / loss) << decay;
  }
}

TEST(Modal, HoldsOverAThousandModes) {
  std::string modes;
  for (int i = 1; i <= 1024; ++i)
    modes += fmt::format("{{freq: {}, gain: {}, decay: 100}},", 20 * i, i * 1e-6);
  const Signal y = render(through("type: modal, modes: [" + modes + "]"), impulse(14400));
  for (const int i : {17, 500, 1024})
    EXPECT_NEAR(db(std::abs(component(y, 20 * i)) / (i * 1e-6)), -0.09, 0.02);
}

TEST(Modal, ALongBankHasTheSameBitsAStretchAtATime) {
  const Signal x = noise(0.5, 300);
  for (const int count : {7, 16, 25, 47, 48, 49, 56, 63, 96, 104, 105, 113, 203}) {
    std::string modes;
    for (int i = 1; i <= count; ++i) modes += fmt::format("{{freq: {}, gain: 0.01}},", 97 * i);
    const std::string patch = through("type: modal, modes: [" + modes + "]");
    const Signal expected =
        Rig(patch, {.block = 1, .instructions = &instruction_sets().front()}).play(x).left;
    for (const InstructionSet& set : instruction_sets()) {
      EXPECT_EQ(first_difference(Rig(patch, {.block = 45, .instructions = &set}).play(x).left, expected), -1)
          << count << " modes, " << set.name;
    }
  }
}

TEST(Modal, FreqMovesEveryModeAndDropsThoseThatWouldAlias) {
  const Signal y =
      render(through("type: modal, freq: 600, ring: 0.5, modes: [{freq: 200}, {freq: 530}, {freq: 9000}]"),
             impulse(20000));
  EXPECT_NEAR(strongest_hz(y, 100, 1000), 600, 0.1);
  EXPECT_NEAR(strongest_hz(y, 1000, 23000), 1590, 0.1);
  EXPECT_NEAR(measured_t60(y, 1590), 0.5, 0.005);
  EXPECT_LT(std::abs(component(y, 48000 - 27000)) + std::abs(component(y, 0.49 * kRate)), 1e-6);
}

TEST(Modal, KeepsItsAmplitudeThroughWildJumpsInPitch) {
  Rig rig(
      "nodes: {it: {type: modal, freq: 12kHz, modes: [{freq: 1000, decay: 100}]}}\n"
      "wires: [in -> it -> out, {from: in.2, to: it.freq, amount: 11kHz}]");
  Signal jumps(64);
  const Signal wild = noise(1, 9600);
  jumps.insert(jumps.end(), wild.begin(), wild.end());
  const Signal y = rig.play(impulse(jumps.size()), jumps).left;
  EXPECT_NEAR(peak(slice(y, 8000)), 0.99, 0.01);
}

TEST(Modal, VariesFromStrikeToStrikeOnlyWhenAsked) {
  const auto strike_levels = [](double vary) {
    Rig rig(fmt::format(R"(
nodes:
  keys:
    type: poly
    nodes: {{hit: {{type: strike}}, body: {{type: modal, vary: {}, modes: [{{freq: 1000, decay: 100}}]}}}}
    wires: [note.gate -> hit -> body -> out, note.random -> body.variant]
wires: [keys -> out])",
                        vary));
    std::vector<double> levels;
    for (int i = 0; i < 16; ++i) {
      rig.note_on(60);
      levels.push_back(peak(rig.play_silence(480).left));
      rig.note_off(60);
      rig.play_silence(4800);
    }
    return std::ranges::minmax(levels);
  };
  EXPECT_NEAR(strike_levels(0).min, strike_levels(0).max, 1e-6);
  const auto varied = strike_levels(0.5);
  EXPECT_NEAR(varied.min, 0.6, 0.11);
  EXPECT_NEAR(varied.max, 1.4, 0.11);
}

TEST(Strike, GivesOneBlowOfUnitSizeEachTimeTheGateOpens) {
  Signal gate(48000, 1);
  gate[23999] = 0;
  Signal clicks = impulse(48000);
  clicks[24000] = 1;
  EXPECT_EQ(render(through("type: strike"), gate), clicks);

  const Signal mallet = render(through("type: strike, shape: mallet, time: 2ms"), gate);
  EXPECT_NEAR(response(mallet, 0).real(), 2, 1e-3);
  EXPECT_EQ(peak(slice(mallet, 98, 24000)), 0);
  EXPECT_NEAR(rms(render(through("type: strike, shape: noise, time: 200ms"), gate)), std::sqrt(2.0 / 48000),
              3e-4);
}

TEST(Pluck, IsInTuneAndDecaysAsSetAtAnyRate) {
  for (const double rate : {44100, 96000}) {
    for (const double hz : {82.41, 329.63, 987.77, 2093.0}) {
      const Signal y =
          render(through(fmt::format("type: pluck, freq: {}, decay: 3s", hz)), Signal(rate * 0.8, 1), rate);
      EXPECT_NEAR(1200 * std::log2(strongest_hz(y, hz * 0.8, hz * 1.2, rate) / hz), 0, 0.5) << hz;
      EXPECT_NEAR(measured_t60(y, hz, rate), 3, 0.3) << hz;
    }
  }
}

TEST(Pluck, OvertonesDieFirstAndThePluckingPointLeavesAGap) {
  const Signal y = render(through("type: pluck, freq: 200, position: 0.25"), Signal(20000, 1));
  EXPECT_LT(measured_t60(y, 3000), measured_t60(y, 200) / 2);
  EXPECT_LT(std::abs(component(y, 800)), std::abs(component(y, 1000)) / 100);
}

TEST(Pluck, KeepsItsVoiceThroughItsRelease) {
  Rig rig(
      "nodes: {keys: {type: poly, nodes: {it: {type: pluck, release: 500ms}}, wires: [note -> it -> "
      "out]}}\nwires: [keys -> out]");
  rig.note_on(57);
  rig.play_silence(4800);
  rig.note_off(57);
  const Signal y = rig.play_silence(40000).left;
  EXPECT_NEAR(measured_t60(y, 220), 0.5, 0.01);
  EXPECT_EQ(peak(slice(y, 36000)), 0);
}

}  // namespace
}  // namespace telar::test
