// Skipping a node that has rung out saves time, and may not change a bit.
#include <gtest/gtest.h>

#include "engine/runtime/instance.hpp"
#include "engine/runtime/sleeper.hpp"
#include "tests/support/rig/rig.hpp"

namespace telar::test {
namespace {

struct Played {
  Signal left_and_right;
  std::size_t frames_run = 0;
};

/// Plays one node with still knobs, with or without a sleeper in front of it.
Played play_alone(std::string_view type, const Signal& x, bool may_sleep) {
  const Graph graph = flatten(patch_from(through("type: " + std::string(type))), kRate, 2);
  const Vertex& vertex = *std::find_if(graph.vertices.begin(), graph.vertices.end(), [&](const Vertex& any) {
    return any.type != nullptr && any.type->info.type == type;
  });
  Instance instance(vertex, 0, best_instruction_set());
  Signal in(kPeriod);
  Signal out(2 * kPeriod);
  std::vector<const float*> inputs(vertex.input_slots(), in.data());
  std::vector<float*> outputs{out.data(), out.data() + kPeriod};
  std::vector<const float*> knobs(vertex.values.size());
  for (int p = 0; p < knobs.size(); ++p) knobs[p] = instance.set_values(p);
  Signal held(inputs.size() + outputs.size());
  Sleeper sleeper(inputs, outputs, held);

  Played played;
  const auto run = [&](int first, int end) {
    Block block{inputs.data(), outputs.data(), knobs.data(), first, end};
    if (played.frames_run == 0) block.steer = instance.prepare(0, block, 0);
    EXPECT_TRUE(instance.kernel().process(block));
    played.frames_run += end - first;
  };
  for (std::size_t at = 0; at + kPeriod <= x.size(); at += kPeriod) {
    std::copy_n(&x[at], kPeriod, in.begin());
    if (may_sleep) {
      sleeper.play(instance.kernel(), 0, kPeriod, run);
    } else {
      run(0, kPeriod);
    }
    played.left_and_right.insert(played.left_and_right.end(), out.begin(), out.end());
  }
  return played;
}

TEST(Sleep, ANodeWithAnLfoWakesWithItInStep) {
  const Signal burst = noise(0.2, 4800);
  Signal x = burst;
  x.resize(20 * 48000 + 7);
  x.insert(x.end(), burst.begin(), burst.end());
  for (const char* type : {"reverb", "room", "gated_reverb", "chorus", "flanger", "phaser", "vibrato"}) {
    const Played slept = play_alone(type, x, true);
    EXPECT_LT(slept.frames_run, x.size() - 48000) << type;
    EXPECT_EQ(first_difference(slept.left_and_right, play_alone(type, x, false).left_and_right), -1) << type;
  }
}

TEST(Sleep, ADesktopNodeSleepsOnlyIfItCanSayThatItHasRungOut) {
  Signal x = noise(0.2, 4800);
  x.resize(48000, 0.5);
  x.resize(3 * 48000);
  x[2 * 48000 + 7] = 1;
  const Played slept = play_alone("fft_eq", x, true);
  EXPECT_LT(slept.frames_run, x.size() - 48000);
  EXPECT_EQ(first_difference(slept.left_and_right, play_alone("fft_eq", x, false).left_and_right), -1);
  EXPECT_EQ(play_alone("looper", x, true).frames_run, x.size());
}

TEST(Sleep, NeverCutsAnEchoThatIsStillOnItsWay) {
  Rig rig(through("type: delay, time: 2s, wet: 1"));
  for (int round = 0; round < 2; ++round) {
    Signal expected = impulse(300001);
    expected[96000] = 1;
    EXPECT_EQ(rig.play(impulse(300001)).left, expected);
  }
}

TEST(Sleep, AKnobWakesIt) {
  Rig rig(through("type: gain"));
  EXPECT_EQ(rig.play(Signal(9600, 1)).left.back(), 1);
  rig.set("it.level=0.5");
  EXPECT_EQ(rig.play(Signal(9600, 1)).left.back(), 0.5);
}

TEST(Sleep, SkipsOnlyANodeWhoseStateStandsStill) {
  for (const bool counting : {false, true}) {
    struct : Kernel {
      using Kernel::Kernel;
      void update(const float* /*controls*/) override {}
      bool process(const Block& /*block*/) override { return true; }
    } kernel(1);
    float& state = *static_cast<float*>(kernel.memory().claim_state(sizeof(float)));
    Signal input(kPeriod);
    Signal output(kPeriod);
    const float* inputs[] = {input.data()};
    float* outputs[] = {output.data()};
    float held[2];
    Sleeper sleeper(inputs, outputs, held);
    int frames_run = 0;
    for (int period = 0; period < 1000; ++period) {
      sleeper.play(kernel, 0, kPeriod, [&](int first, int end) {
        frames_run += end - first;
        state += counting ? 1 : 0;
      });
    }
    EXPECT_EQ(frames_run == 1000 * kPeriod, counting);
    EXPECT_EQ(frames_run < 100 * kPeriod, !counting);
  }
}

}  // namespace
}  // namespace telar::test
