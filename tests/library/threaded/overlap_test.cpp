// The public header's two kinds of call, on two threads at once.
#include <gtest/gtest.h>

#include <atomic>
#include <telar/telar.hpp>
#include <thread>

#include "tests/support/process.hpp"

namespace telar::test {
namespace {

TEST(LibraryThreads, ControlCallsOverlapAudioCalls) {
  Engine engine = Engine::parse(
      "nodes: {tone: {type: filter}, amp: {type: gain}}\nwires: [in -> tone -> amp -> out]\n"
      "controls: [{cc: 11, to: amp.level, min: 0, max: 0.5}]\n",
      48000);
  std::atomic<float> heard = 0;
  const std::jthread audio([&](const std::stop_token& stop) {
    const std::vector<float> steady(64, 1);
    std::vector<float> left(64);
    std::vector<float> right(64);
    const float* in[] = {steady.data()};
    float* out[] = {left.data(), right.data()};
    const std::uint8_t pedal[] = {0xB0, 11, 127};
    for (; !stop.stop_requested() && engine.latency() == 0; std::this_thread::yield()) {
      engine.midi(pedal, sizeof pedal);
      engine.process(in, out, 64);
      heard = left.back();
    }
  });
  for (int round = 0; round < 10; ++round) {
    const bool passes = round % 2 == 0;
    engine.set("tone.freq", 500 + 100 * round);
    engine.set("tone.mode", passes ? "lowpass" : "highpass");
    ASSERT_TRUE(wait_until([&] {
      engine.service();
      return std::abs(heard - (passes ? 0.5 : 0)) < 1e-4;
    }));
  }
}

}  // namespace
}  // namespace telar::test
