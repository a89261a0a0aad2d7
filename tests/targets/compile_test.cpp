// The compiler on whole patches: accuracy, notes, controls, scales and what it folds away.
#include <algorithm>
#include <cmath>

#include "targets/compile/costs.hpp"
#include "targets/compile/player.hpp"
#include "tests/targets/agreement.hpp"

namespace telar::test {
namespace {

constexpr const char* kSweptEcho = R"(
nodes:
  drive: {type: shaper, drive: 6}
  wah: {type: filter, mode: lowpass, freq: 900Hz, q: 4}
  sweep: {type: lfo, rate: 3Hz}
  echo: {type: delay, time: 40ms, feedback: 0.5}
  drift: {type: lfo, rate: 0.7Hz}
wires:
  - in -> drive -> wah -> echo -> out
  - {from: sweep, to: wah.freq, amount: 1.5oct}
  - {from: drift, to: echo.time, amount: 3ms}
)";

constexpr const char* kSynth = R"(
nodes:
  synth:
    type: poly
    voices: 3
    nodes:
      osc: {type: oscillator, wave: saw, level: 0.2}
      tone: {type: filter, freq: 1kHz, q: 2}
      env: {type: adsr, attack: 2ms, decay: 20ms, release: 15ms}
      amp: {type: gain}
    wires:
      - note.freq -> osc.freq
      - note.gate -> env
      - env -> amp.level
      - osc -> tone -> amp -> out
      - {from: note.key, to: tone.freq, amount: 1oct}
      - {from: note.pressure, to: tone.freq, amount: 2oct}
      - {from: note.random, to: tone.q, amount: 1}
      - {from: note.velocity, to: osc.level, amount: 0.1}
  lead: {type: oscillator, level: 0}
wires: [synth -> out.1, note.freq -> lead.freq, note.gate -> lead.level, lead -> out.2]
)";

/// Keys, pedals, wheels and pressure on two channels, thick enough to steal voices all the time.
Performance keyboard_storm(unsigned seed) {
  Performance performance{Signal(12000), {}};
  const Signal dice = noise(1, 1000, seed);
  std::size_t thrown = 0;
  const auto roll = [&](int sides) {
    return std::min(static_cast<int>(std::abs(dice[thrown++]) * sides), sides - 1);
  };
  for (std::size_t frame = 0; thrown < 990 && frame < 11000; frame += roll(3) * roll(4) * 40) {
    const int channel = roll(2), key = 55 + 2 * roll(6), value = roll(128);
    constexpr int kKinds[] = {0x90, 0x90, 0x90, 0x90, 0x80, 0x80, 0x80, 0x80, 0xA0, 0xB0, 0xB0, 0xD0, 0xE0};
    const int kind = kKinds[roll(13)];
    constexpr int kControllers[] = {64, 64, 64, 64, 120, 121, 123};
    const int first = kind == 0xB0 ? kControllers[roll(7)] : key;
    performance.events.push_back(midi_at(frame, kind | channel, first, kind == 0xD0 ? 0 : value));
  }
  return performance;
}

trace::NodeCost cost_of(const trace::Compiled& compiled, const std::string& node) {
  const auto costs = trace::costs_of(compiled);
  return *std::find_if(costs.begin(), costs.end(), [&](const auto& cost) { return cost.node == node; });
}

std::vector<std::string> saturating(std::string_view yaml, const Signal& input) {
  trace::Player player(compile_yaml(yaml, Format::Fixed));
  Signal output(input.size());
  const float* in = input.data();
  float* const out[] = {output.data(), output.data()};
  player.process(&in, out, static_cast<int>(input.size()));
  return player.saturated_nodes();
}

TEST(Compile, ASweptEchoIsTheSameInTheEngineAndInCFromBothCompilers) {
  const Case echo{kSweptEcho, {plucks(24000), {}}};
  expect_float_is_the_engine(echo);
  expect_c_is_the_preview({echo}, {"gcc", "-O2"});
  expect_c_is_the_preview({echo}, {"clang", "-O2"});
}

TEST(Compile, FixedPointIsWithin60DbOfFloat) {
  constexpr const char* kPedalboard = R"(
nodes:
  rumble: {type: filter, mode: highpass, freq: 35Hz}
  drive: {type: overdrive, gain: 0.6}
  wah: {type: filter, mode: bandpass, freq: 700Hz, q: 3}
  sweep: {type: lfo, rate: 2Hz}
  trem: {type: tremolo}
  echo: {type: delay, time: 120ms, feedback: 0.6}
wires: [in -> rumble -> drive -> wah -> trem -> echo -> out, {from: sweep, to: wah.freq, amount: 1oct}]
)";
  const Signal guitar = plucks(24000);
  for (const char* yaml : {kSweptEcho, kPedalboard}) {
    EXPECT_LT(error_db(render_fixed(yaml, guitar).left, render(yaml, guitar)), -60) << yaml;
  }
}

TEST(Compile, ALowNarrowFilterSurvivesFixedPointAt96kHz) {
  const std::string yaml = through("type: filter, mode: bandpass, freq: 20Hz, q: 50");
  const Signal input = sine(20, 0.5, 96000, 96000);
  EXPECT_LT(error_db(render_fixed(yaml, input, 96000).left, render(yaml, input, 96000)), -60);
}

TEST(Compile, NotesGetTheEnginesVoices) {
  for (unsigned seed = 1; seed <= 6; ++seed) expect_float_is_the_engine({kSynth, keyboard_storm(seed)});
  expect_c_is_the_preview({{kSynth, keyboard_storm(1)}}, {"clang"});

  const Performance storm = keyboard_storm(2);
  EXPECT_LT(error_db(play_interpreted(compile_yaml(kSynth, Format::Fixed), storm).left,
                     play_in_engine(kSynth, storm).left),
            -60);
}

TEST(Compile, APitchInHzCrossesFixedPointWires) {
  constexpr const char* kTwelfthUp = R"(
nodes: {triple: {type: gain, level: 3}, osc: {type: oscillator}}
wires: [note.freq -> triple -> osc.freq, osc -> out]
)";
  const Performance a6{Signal(8192), {midi_at(0, 0x90, 93, 100)}};
  EXPECT_NEAR(strongest_hz(play_interpreted(compile_yaml(kTwelfthUp, Format::Fixed), a6).left, 100, 20000),
              3 * 1760, 0.1);
}

TEST(Compile, AGainPastTheRangeOfASampleStillWorks) {
  const Signal faint = sine(440, 0.001, 480);
  EXPECT_NEAR(peak(render_fixed(through("type: gain, level: 900"), faint).left), 0.9, 1e-3);
}

TEST(Compile, ControlsFollowTheEngine) {
  constexpr const char* kPedals = R"(
nodes:
  tone: {type: filter, freq: 500Hz}
  echo: {type: delay, time: 10ms, feedback: 0.5}
  volume: {type: gain, level: 0.5}
wires: [in -> tone -> echo -> volume -> out]
controls:
  - {cc: 1, to: tone.freq, min: 200Hz, max: 4kHz, curve: log, channel: 2}
  - {cc: 2, to: echo.time, min: 5ms, max: 20ms}
  - {cc: 3, to: echo.bypass}
  - {cc: 4, to: volume.level, min: 0, max: 1, pickup: true}
)";
  const Case pedals{kPedals,
                    {plucks(9600),
                     {midi_at(100, 0xB0, 1, 127),
                      midi_at(640, 0xB1, 1, 100),
                      midi_at(1000, 0xB0, 4, 10),
                      midi_at(1500, 0xB0, 4, 30),
                      {2001, {}, "echo.time", 17.5F},
                      midi_at(3000, 0xB0, 4, 120),
                      midi_at(4000, 0xB0, 3, 127),
                      {5000, {}, "volume.level", 0.25F},
                      midi_at(6000, 0xB0, 4, 110),
                      midi_at(7000, 0xB0, 3, 0),
                      midi_at(8000, 0xB0, 4, 5)}}};
  expect_float_is_the_engine(pedals);
  expect_c_is_the_preview({pedals});
}

TEST(Compile, AControlledChoiceCrossfadesAndKeepsItsPhase) {
  constexpr const char* kWaves = R"(
nodes: {it: {type: lfo, wave: sine, rate: 70Hz}}
wires: [it -> out]
controls: [{cc: 1, to: it.wave}]
)";
  const Case to_triangle{kWaves, {Signal(4800), {midi_at(1000, 0xB0, 1, 25)}}};
  const Signal exported = play_interpreted(compile_yaml(kWaves, Format::Float), to_triangle.performance).left;
  const Signal triangle = render(sound_of("type: lfo, wave: triangle, rate: 70Hz"), Signal(4800));
  EXPECT_EQ(first_difference(slice(exported, 1600), slice(triangle, 1600)), -1);
  EXPECT_LT(largest_step(exported), 1.1 * kTau * 70 / kRate);
  expect_c_is_the_preview({to_triangle});
}

TEST(Compile, ANodeThatMakesANanIsResetAsInTheEngine) {
  const std::string nodes =
      "nodes: {ring: {type: filter, freq: 1kHz, q: 20}, echo: {type: delay, time: 5ms, feedback: 0.5}, "
      "sweep: {type: lfo, rate: 30Hz}}, wires: [in -> ring -> echo -> out, {from: sweep, to: ring.freq, "
      "amount: 1oct}]";
  Performance burst{sine(1000, 0.1, 4800), {midi_at(0, 0x90, 60, 100), midi_at(50, 0x90, 64, 100)}};
  std::fill_n(burst.input.begin() + 1000, 100, 3e38F);
  const Case alone{"{telar: 1, " + nodes + "}", burst};
  const Case in_voices{"nodes: {keys: {type: poly, voices: 2, " + nodes + "}}\nwires: [in -> keys -> out]",
                       burst};
  for (const Case& it : {alone, in_voices}) {
    const CProgram program({compile_yaml(it.yaml, Format::Float)});
    const Stereo played = program.play(0, burst);
    expect_same_bits(played, play_in_engine(it.yaml, burst));
    EXPECT_GT(peak(slice(played.left, 4000)), 0.01);
  }
}

TEST(Compile, WhatNoControlReachesIsFoldedAway) {
  const trace::Compiled still = compile_yaml(through("type: filter, mode: peak, gain: 6dB"), Format::Fixed);
  const trace::NodeCost filter = cost_of(still, "it");
  EXPECT_EQ(filter.state_words, 4);  // Two integrators, each with its low bits.
  EXPECT_EQ(filter.each_period, trace::WorkCounts{});
  for (const trace::Work work : {trace::Work::Divide, trace::Work::FloatAdd, trace::Work::FloatMultiply}) {
    EXPECT_EQ(filter.each_sample[static_cast<int>(work)], 0);
  }
  EXPECT_EQ(cost_of(still, "note").in_code, trace::WorkCounts{});
  EXPECT_EQ(cost_of(compile_yaml(through("type: shaper, bypass: true"), Format::Float), "it").table_words, 0);
}

TEST(Compile, ARingIsAsLongAsItsReach) {
  // 43 ms, and four samples for the interpolator.
  EXPECT_EQ(cost_of(compile_yaml(kSweptEcho, Format::Fixed), "echo").long_ring_words, 43 * 48 + 4);
}

TEST(Compile, ThePreviewNamesTheNodeThatSaturates) {
  constexpr const char* kRinging = R"(
nodes: {tame: {type: gain, level: 2}, ring: {type: filter, freq: 1kHz, q: 900}, after: {type: clip}}
wires: [in -> tame -> ring -> after -> out]
)";
  EXPECT_EQ(saturating(kRinging, sine(1000, 1, 4800)), std::vector<std::string>{"ring"});
  EXPECT_TRUE(saturating(kRinging, sine(3000, 1, 4800)).empty());
  // A slow saw's distance from its edge overflows by design, and is then thrown away.
  EXPECT_TRUE(saturating(sound_of("type: oscillator, wave: saw, freq: 20Hz"), Signal(4800)).empty());
}

}  // namespace
}  // namespace telar::test
