// Each promise of the public header.
#include <gtest/gtest.h>

#include <cmath>
#include <telar/telar.hpp>

#include "tests/support/files.hpp"
#include "tests/support/rig/realtime_trap.hpp"
#include "tests/support/signals.hpp"

namespace telar::test {
namespace {

constexpr const char* kPedalled =
    "nodes: {amp: {type: gain, level: 0.5}}\nwires: [in -> amp -> out]\n"
    "controls: [{cc: 11, to: amp.level, min: 0, max: 2}]\n";

/// The left output, with `service` between blocks.
Signal play(Engine& engine, const Signal& input, int block = 64) {
  Signal left(input.size());
  Signal right(input.size());
  for (std::size_t at = 0; at < input.size(); at += block) {
    const float* in[] = {&input[at]};
    float* out[] = {&left[at], &right[at]};
    engine.process(in, out, std::min<int>(block, input.size() - at));
    engine.service();
  }
  return left;
}

double settled_gain(Engine& engine) { return play(engine, Signal(9600, 0.25F)).back() / 0.25; }

void send(Engine& engine, const std::vector<std::uint8_t>& bytes) { engine.midi(bytes.data(), bytes.size()); }

template <class Step>
std::string refusal(const Step& step) {
  try {
    step();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

TEST(Library, AnEchoFollowsItsFormulaAtAnyBlockSize) {
  const ScratchFolder folder;
  folder.write("echo.yaml",
               "nodes: {it: {type: delay, time: 10ms, feedback: 0.5, wet: 0.25}}\nwires: [in -> it -> out]");
  const std::string file =
      folder.write("outer.yaml", "nodes: {it: {type: patch, file: echo.yaml}}\nwires: [in -> it -> out]");
  Signal expected = impulse(1400);
  expected[441] = 0.25F;
  expected[882] = 0.125F;
  expected[1323] = 0.0625F;
  for (const int block : {1, 100, 4096}) {
    Engine engine = Engine::load(file, 44100);
    EXPECT_LT(error_db(play(engine, impulse(1400), block), expected), -120) << block;
  }
}

TEST(Library, ChannelsAreThoseThatThePatchNames) {
  Engine engine = Engine::parse("wires: [in.2 -> out.3]", kRate);
  ASSERT_EQ(engine.inputs(), 2);
  ASSERT_EQ(engine.outputs(), 3);
  const float samples[] = {0.25F, 0.5F};
  float heard[] = {9, 9, 9};
  const float* in[] = {&samples[0], &samples[1]};
  float* out[] = {&heard[0], &heard[1], &heard[2]};
  engine.process(in, out, 1);
  EXPECT_EQ(Signal(heard, heard + 3), (Signal{0, 0, 0.5F}));
}

TEST(Library, LatencyIsWhereAnImpulseComesOutAndFollowsASet) {
  Engine engine =
      Engine::parse("nodes: {it: {type: limiter, lookahead: 1ms}}\nwires: [in -> it -> out]", kRate);
  const auto arrival = [&] {
    const Signal heard = play(engine, impulse(1000, 0.1));
    return std::max_element(heard.begin(), heard.end()) - heard.begin();
  };
  EXPECT_EQ(engine.latency(), 48);
  EXPECT_EQ(arrival(), 48);
  engine.set("it.lookahead", 2);
  play(engine, Signal(9600));
  EXPECT_EQ(engine.latency(), 96);
  EXPECT_EQ(arrival(), 96);
}

TEST(Library, SetTakesANumberOrTextAndGlides) {
  Engine engine = Engine::parse(kPedalled, kRate);
  EXPECT_EQ(settled_gain(engine), 0.5);
  engine.set("Amp.Level", 2);
  EXPECT_LT(largest_step(play(engine, Signal(9600, 0.25F))), 0.002);
  EXPECT_EQ(settled_gain(engine), 2);
  engine.set("amp.level", "-20dB");
  EXPECT_NEAR(settled_gain(engine), 0.1, 1e-6);
  engine.set("amp.bypass", 1);
  EXPECT_EQ(settled_gain(engine), 1);
}

TEST(Library, MidiBytesMayBeSplitAnywhere) {
  Engine synth =
      Engine::parse("nodes: {osc: {type: oscillator}}\nwires: [note.freq -> osc.freq, osc -> out]", kRate);
  EXPECT_EQ(synth.inputs(), 0);
  send(synth, {0x90, 60, 100, 81});  // The second note, by running status, is A5.
  send(synth, {0xF8, 100});
  EXPECT_NEAR(strongest_hz(play(synth, Signal(16384)), 100, 2000), 880, 1);

  Engine pedalled = Engine::parse(kPedalled, kRate);
  send(pedalled, {0xB0, 11, 127});
  EXPECT_EQ(settled_gain(pedalled), 2);
}

TEST(Library, BadInputIsAStandardErrorAndChangesNothing) {
  using testing::IsSubstring;
  EXPECT_PRED_FORMAT2(IsSubstring, "missing.yaml: ", refusal([] { Engine::load("missing.yaml", kRate); }));
  EXPECT_PRED_FORMAT2(IsSubstring,
                      ":1:19: ", refusal([] { Engine::parse("nodes: {a: {type: dealy}}", kRate); }));
  EXPECT_PRED_FORMAT2(IsSubstring, "cannot play at", refusal([] { Engine::parse(kPedalled, NAN); }));

  Engine engine = Engine::parse(kPedalled, kRate);
  EXPECT_PRED_FORMAT2(IsSubstring, "`level`", refusal([&] { engine.set("amp.levle", 1); }));
  EXPECT_PRED_FORMAT2(IsSubstring, "out of range", refusal([&] { engine.set("amp.level", 1e9); }));
  EXPECT_PRED_FORMAT2(IsSubstring, "3ms", refusal([&] { engine.set("amp.level", "3ms"); }));
  EXPECT_EQ(settled_gain(engine), 0.5);

  Engine tapped = Engine::parse("nodes: {it: {type: multitap}}\nwires: [in -> it -> out]", kRate);
  EXPECT_PRED_FORMAT2(IsSubstring, "as text", refusal([&] { tapped.set("it.taps", 1); }));
}

TEST(Library, AudioCallsAreRealTimeSafeUnderAFloodAndANan) {
  Engine engine = Engine::parse(kPedalled, kRate);
  engine.set("amp.bypass", 1);
  const std::uint8_t pedal[] = {0xB0, 11, 64};
  const Signal input(256, NAN);
  Signal left(256);
  Signal right(256);
  const float* in[] = {input.data()};
  float* out[] = {left.data(), right.data()};
  {
    const RealtimeTrap trap;
    for (int message = 0; message < 20000; ++message) engine.midi(pedal, sizeof pedal);
    engine.process(in, out, 0);
    engine.process(in, out, 256);
    const int sprung = trap.counts().total();
    EXPECT_EQ(sprung, 0);
  }
  EXPECT_TRUE(all_finite(left));
  const std::vector<std::string> warnings = engine.service();
  ASSERT_FALSE(warnings.empty());
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "dropped", warnings.front());
  EXPECT_TRUE(engine.service().empty());
}

}  // namespace
}  // namespace telar::test
