// Polyphony, and the same bits however it is run.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "engine/offline/offline_clock.hpp"
#include "nodes/kernel/instruction_set.hpp"
#include "tests/support/rig/rig.hpp"

namespace telar::test {
namespace {

double hz_of(double key) { return 440 * std::exp2((key - 69) / 12); }

std::string sine_synth(int voices, std::string_view more = "") {
  return fmt::format(R"(
nodes:
  synth:
    type: poly
    voices: {}
    nodes:
      osc: {{type: oscillator{}}}
      env: {{type: adsr, attack: 10ms, sustain: 1, release: 50ms}}
      amp: {{type: gain}}
    wires: [note.freq -> osc.freq, note.velocity -> osc.level, note.gate -> env -> amp.level, osc -> amp -> out]
wires: [synth -> out]
)",
                     voices, more);
}

double level_of(Rig& rig, double key) { return std::abs(component(rig.play_silence(8192).left, hz_of(key))); }

TEST(Voices, EachNoteHasItsPitchAndVelocityAndTheyAddUnscaled) {
  Rig rig(sine_synth(8));
  rig.note_on(57, 127);
  rig.note_on(64, 64);
  rig.play_silence(1000);
  const Signal y = rig.play_silence(16384).left;
  EXPECT_NEAR(std::abs(component(y, hz_of(57))), 1, 1e-3);
  EXPECT_NEAR(std::abs(component(y, hz_of(64))), 64 / 127.0, 1e-3);
}

TEST(Voices, GatesAreExactToTheSampleAndAVoiceWithNoEnvelopeFades) {
  Rig rig("nodes: {p: {type: poly, wires: [note.velocity -> out]}}\nwires: [p -> out.1, note.gate -> out.2]");
  EXPECT_EQ(peak(rig.play_silence(45).left), 0);
  rig.note_on(60, 127);
  const Stereo held = rig.play_silence(10);
  EXPECT_EQ(held.left, Signal(10, 1));
  EXPECT_EQ(held.right, Signal(10, 1));
  rig.note_off(60);
  const Stereo released = rig.play_silence(480);
  EXPECT_EQ(peak(released.right), 0);
  EXPECT_GT(released.left[0], 0.99);
  EXPECT_LE(largest_step(released.left), 1.0 / 240);
  EXPECT_EQ(released.left.back(), 0);
}

TEST(Voices, AVoiceLastsUntilItsEnvelopeEnds) {
  Rig rig(sine_synth(4));
  rig.note_on(69, 127);
  rig.play_silence(4800);
  rig.note_off(69);
  const Signal y = rig.play_silence(4800).left;
  EXPECT_GT(peak(slice(y, 1200, 1400)), 0.05);
  EXPECT_EQ(peak(slice(y, 2400)), 0);
}

TEST(Voices, StealingTakesTheOldestWithoutAClick) {
  Rig rig(sine_synth(2));
  Signal y;
  for (const int key : {33, 36, 40, 31, 38}) {
    rig.note_on(key, 127);
    const Signal part = rig.play_silence(2571).left;
    y.insert(y.end(), part.begin(), part.end());
  }
  // Three sines at once, one fading over 5 ms and one rising over 10.
  EXPECT_LT(largest_step(y), 3 * kTau * hz_of(40) / kRate + 1.0 / 240 + 1.0 / 480);
  const Signal end = rig.play_silence(65536).left;
  for (const int key : {33, 36, 40}) EXPECT_LT(std::abs(component(end, hz_of(key))), 1e-3) << key;
  for (const int key : {31, 38}) EXPECT_NEAR(std::abs(component(end, hz_of(key))), 1, 1e-2) << key;
}

TEST(Voices, TheSustainPedalHoldsAndTheWheelBendsTwoSemitones) {
  Rig rig(sine_synth(4));
  rig.midi({MidiMessage::kControlChange, 64, 127});
  rig.note_on(69, 127);
  rig.note_off(69);
  rig.play_silence(9600);
  EXPECT_NEAR(level_of(rig, 69), 1, 1e-3);
  rig.midi({MidiMessage::kPitchBend, 127, 127});
  EXPECT_NEAR(level_of(rig, 71), 1, 1e-3);
  rig.midi({MidiMessage::kControlChange, 64, 0});
  rig.play_silence(4800);
  EXPECT_EQ(peak(rig.play_silence(100).left), 0);
}

TEST(Voices, HeldNotesPlayOnThroughEdits) {
  Rig rig(sine_synth(4));
  rig.note_on(45, 127);
  rig.play_silence(4800);
  for (const std::string& yaml : {sine_synth(4, ", wave: triangle"), sine_synth(4), sine_synth(16)}) {
    rig.edit(yaml);
    EXPECT_LT(largest_step(rig.play_silence(2400).left), kTau * hz_of(45) / kRate + 1.0 / 240);
    EXPECT_GT(level_of(rig, 45), 0.8);
  }
}

TEST(Voices, AKnobThatMovesAfterALongRestStillFindsEachNotesPitch) {
  Rig rig(
      "nodes: {synth: {type: poly, voices: 20, nodes: {osc: {type: oscillator, level: 0.5}},\n"
      "  wires: [note.freq -> osc.freq, osc -> out]}}\nwires: [synth -> out]");
  for (int key = 50; key < 90; key += 2) rig.note_on(key);
  rig.play_silence(9600);
  rig.set("synth.osc.detune=100");
  rig.play_silence(9600);
  const Signal y = rig.play_silence(32768).left;
  for (int key = 50; key < 90; key += 2)
    EXPECT_NEAR(std::abs(component(y, hz_of(key + 1))), 0.5, 0.01) << key;
}

TEST(Voices, OutsideAPolyTheEarlierKeyReturnsWhenTheLaterLifts) {
  Rig rig("wires: [note.freq -> out.1, note.gate -> out.2]");
  rig.note_on(57);
  rig.note_on(69);
  EXPECT_EQ(rig.play_silence(1).left[0], 440);
  rig.note_off(69);
  const Stereo y = rig.play_silence(1);
  EXPECT_EQ(y.left[0], 220);
  EXPECT_EQ(y.right[0], 1);
}

constexpr std::string_view kEverything = R"(
nodes:
  slow: {type: lfo, rate: 3Hz}
  synth:
    type: poly
    voices: 20
    nodes:
      osc: {type: oscillator, wave: saw, level: 0.1}
      wander: {type: lfo, wave: drift, rate: 9Hz}
      tone: {type: filter, freq: 900Hz, q: 3}
      bend: {type: shaper, oversample: 2}
      ring: {type: delay, time: 3ms, feedback: 0.5}
      env: {type: adsr, release: 30ms}
      amp: {type: gain}
      place: {type: pan}
    wires:
      - note.freq -> osc.freq
      - note.gate -> env -> amp.level
      - note.random -> place.position
      - osc -> tone -> bend -> ring -> amp -> place -> out
      - {from: ring, to: tone, amount: 0.1}
      - {from: wander, to: tone.freq, amount: 1oct}
      - {from: note.velocity, to: tone.q, amount: 2}
      - {from: in, to: osc.detune, amount: 20}
  sweep: {type: filter, mode: peak, gain: 6dB}
  echo: {type: delay, time: 21ms, feedback: 0.4}
  back: {type: gain, level: 0.2}
  swell: {type: tremolo}
wires:
  - slow -> synth -> sweep -> echo -> swell -> out
  - in -> sweep
  - echo -> back -> sweep
  - {from: slow, to: sweep.freq, amount: 2oct}
  - {from: slow, to: sweep.q, amount: 0.3}
  - {from: slow, to: echo.time, amount: 2ms}
controls:
  - {cc: 1, to: synth.tone.freq, min: 300Hz, max: 4kHz}
  - {cc: 2, to: echo.time, min: 10ms, max: 40ms}
  - {cc: 3, to: sweep.mode}
  - {cc: 4, to: swell.bypass}
  - {cc: 5, to: synth.osc.wave}
)";

Stereo busy_performance(int block, const InstructionSet& instructions) {
  std::mt19937 random(7);
  const auto byte = [&](unsigned low, unsigned count) {
    return static_cast<std::uint8_t>(low + random() % count);
  };
  MidiSequence midi;
  for (int i = 0; i < 300; ++i) {
    const MidiMessage messages[] = {{MidiMessage::kNoteOn, byte(40, 40), byte(1, 127)},
                                    {MidiMessage::kNoteOff, byte(40, 40)},
                                    {MidiMessage::kControlChange, byte(1, 5), byte(0, 128)},
                                    {MidiMessage::kPitchBend, 0, byte(0, 128)}};
    midi.messages.push_back({i * 0.00131, messages[i % 7 % 4]});
  }
  const Signal x = plucks(24000);
  Stereo y{Signal(x.size()), Signal(x.size())};
  Session session(patch_from(kEverything), {kRate, 2, &instructions});
  OfflineClock clock(session, midi);
  for (int at = 0; at < x.size(); at += block) {
    const float* input = &x[at];
    float* outputs[] = {&y.left[at], &y.right[at]};
    clock.play(&input, 1, outputs, 2, std::min<int>(block, x.size() - at));
  }
  return y;
}

TEST(SameBits, ForEveryBlockSizeAndInstructionSet) {
  const Stereo expected = busy_performance(64, instruction_sets().front());
  ASSERT_GT(rms(expected.left), 0.01);
  for (const InstructionSet& instructions : instruction_sets()) {
    for (const int block : {1, 37, 64, 1024}) {
      const Stereo y = busy_performance(block, instructions);
      EXPECT_EQ(first_difference(y.left, expected.left), -1) << instructions.name << ", block " << block;
      EXPECT_EQ(first_difference(y.right, expected.right), -1) << instructions.name << ", block " << block;
    }
  }
}

}  // namespace
}  // namespace telar::test
