// Lanes outside a poly save time, and may not change a bit.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>

#include "engine/plan/lanes.hpp"
#include "engine/runtime/prefetcher.hpp"
#include "nodes/kernel/instruction_set.hpp"
#include "tests/support/rig/rig.hpp"

namespace telar::test {
namespace {

/// Eleven peaks in a row, into five band-passes side by side, into a stereo pair.
std::string many_filters(std::string_view more_wires = "") {
  std::string nodes = "nodes:\n  pair: {type: filter}\n  wobble: {type: lfo}\n";
  std::string wires = "wires:\n- in";
  for (int i = 0; i < 11; ++i) {
    nodes += fmt::format("  p{}: {{type: filter, mode: peak, freq: {}, gain: {}}}\n", i, 100 + 300 * i,
                         i % 2 == 0 ? 9 : -6);
    wires += fmt::format(" -> p{}", i);
  }
  for (int i = 0; i < 5; ++i) {
    nodes += fmt::format("  b{}: {{type: filter, mode: bandpass, freq: {}, q: 4}}\n", i, 200 << i);
    wires += fmt::format("\n- p10 -> b{} -> pair", i);
  }
  return nodes + wires + "\n- in.stereo -> pair -> out\n" + std::string(more_wires);
}

TEST(Lanes, TakeCascadesParallelBranchesAndStereoPairs) {
  const Graph graph = flatten(patch_from(many_filters()), kRate, 2);
  Schedule order = schedule(graph).value();
  group_into_lanes(graph, order, 8, [](int) { return true; });
  std::map<Pass::Lanes, std::vector<std::size_t>> sizes;
  for (const Pass& pass : order.top) sizes[pass.lanes].push_back(pass.tasks.size());
  EXPECT_EQ(sizes[Pass::Lanes::Cascade], (std::vector<std::size_t>{5, 6}));
  EXPECT_EQ(sizes[Pass::Lanes::SideBySide], (std::vector<std::size_t>{5, 2}));
}

TEST(Lanes, GiveTheBitsOfOneByOneThroughGlidesEditsFaultsAndSilence) {
  const auto perform = [](const RigOptions& options) {
    Rig rig(many_filters(), options);
    Signal y;
    const auto play = [&](const Signal& x) {
      const Stereo part = rig.play(x, noise(peak(x) > 0 ? 0.1 : 0, x.size(), 5));
      y.insert(y.end(), part.left.begin(), part.left.end());
      y.insert(y.end(), part.right.begin(), part.right.end());
    };
    play(noise(0.2, 1001));
    rig.set("p4.freq=5kHz");
    play(noise(0.2, 3000));
    rig.edit(many_filters("- {from: wobble, to: p7.gain, amount: 3dB}"));
    play(noise(0.2, 3000));
    rig.edit(many_filters());
    play(noise(0.2, 3000));
    play(impulse(100, 3e38));
    EXPECT_FALSE(rig.warnings().empty());
    play(Signal(48000));
    play(noise(0.2, 500));
    return y;
  };
  const Signal expected = perform({.instructions = &instruction_sets().front()});
  for (const InstructionSet& instructions : instruction_sets().subspan(1)) {
    for (const int block : {1, 5, 64}) {
      EXPECT_EQ(first_difference(perform({.block = block, .instructions = &instructions}), expected), -1)
          << instructions.name << ", block " << block;
    }
  }
}

TEST(Lanes, APatchLargeEnoughToPrefetchIsTheSumOfItsBranches) {
  constexpr int kBranches = Prefetcher::kFewestNodes / 2;
  const std::string branch = "type: filter, mode: peak, gain: 6dB";
  std::string nodes = "nodes:\n";
  std::string wires = "wires:\n";
  for (int i = 0; i < kBranches; ++i) {
    nodes += fmt::format("  f{0}: {{{1}}}\n  g{0}: {{type: gain, level: {2}}}\n", i, branch, 1.0 / kBranches);
    wires += fmt::format("- in -> f{0} -> g{0} -> out\n", i);
  }
  const Signal x = noise(0.2, 500);
  EXPECT_LT(error_db(render(nodes + wires, x), render(through(branch), x)), -100);
}

}  // namespace
}  // namespace telar::test
