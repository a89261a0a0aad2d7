#include "engine/runtime/sleeper.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace telar {

Sleeper::Plan Sleeper::decide(Kernel& kernel, int first, int end) {
  // Only on the grid has the node just settled, so only there does one sample speak for all.
  const bool on_grid = first == 0;
  if (stage_ == Stage::Waiting) {
    if (!on_grid) return Plan::Run;
    for (std::size_t i = 0; i < inputs_.size(); ++i) held_[i] = kernel.drifts() ? 0 : inputs_[i][0];
  }
  if (!inputs_hold(first, end)) {
    wake();
    return Plan::Run;
  }
  if (stage_ == Stage::Asleep) {
    for (std::size_t i = 0; i < outputs_.size(); ++i)
      std::fill(outputs_[i] + first, outputs_[i] + end, held_[inputs_.size() + i]);
    kernel.drift(end - first);
    return Plan::Skip;
  }
  Arena& memory = kernel.memory();
  if (stage_ == Stage::Waiting) {
    memory.watch_rings();
  } else if (!memory.rings_are_constant() || !on_grid) {
    return Plan::Run;
  }
  memory.mark_state();
  return Plan::Probe;
}

void Sleeper::judge_probe(Kernel& kernel) {
  kernel.drift(-1);
  const bool unchanged = kernel.memory().state_is_as_marked() && kernel.containers_rest();
  kernel.drift(1);
  if (!unchanged || (stage_ == Stage::Draining && !kernel.memory().rings_are_constant())) return wake();

  stage_ = stage_ == Stage::Waiting ? Stage::Draining : Stage::Asleep;
  for (std::size_t i = 0; i < outputs_.size(); ++i) held_[inputs_.size() + i] = outputs_[i][0];
}

bool Sleeper::inputs_hold(int first, int end) const {
  for (std::size_t i = 0; i < inputs_.size(); ++i) {
    const float* input = inputs_[i] + first;
    // Constant if it equals itself one frame on.
    if (std::bit_cast<std::uint32_t>(*input) != std::bit_cast<std::uint32_t>(held_[i]) ||
        std::memcmp(input, input + 1, (end - first - 1) * sizeof(float)) != 0)
      return false;
  }
  return true;
}

}  // namespace telar
