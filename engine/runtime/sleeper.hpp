// Skips a node that has rung out.
#pragma once

#include <span>

#include "nodes/kernel/kernel.hpp"

namespace telar {

/// It sleeps only on proof that running would give the same bits: the inputs are constant, every ring is
/// constant, and one more sample leaves the state as it was. A node with LFOs sleeps only in silence, and
/// they drift on meanwhile.
class Sleeper {
 public:
  /// One-lane buffers, and room for a number from each. [control]
  Sleeper(std::span<const float*> inputs, std::span<float*> outputs, std::span<float> held)
      : inputs_(inputs), outputs_(outputs), held_(held) {}

  /// For any change that does not come through the inputs. [audio]
  void wake() {
    stage_ = Stage::Waiting;
    wait_frames_ = kFramesBetweenTries;
  }

  /// True if it is too soon for another try, so that these frames must simply be run. [audio]
  bool stays_awake(int frames) {
    if (wait_frames_ <= 0) return false;
    wait_frames_ -= frames;
    return true;
  }

  /// Calls `run(first, end)` to cover these frames, or fills them with what that would give. [audio]
  template <class Run>
  void play(Kernel& kernel, int first, int end, Run run) {
    const Plan plan = stays_awake(end - first) ? Plan::Run : decide(kernel, first, end);
    if (plan == Plan::Skip) return;
    if (plan == Plan::Probe) {
      run(0, ++first);
      judge_probe(kernel);
    }
    if (first < end) run(first, end);
  }

 private:
  enum class Stage { Waiting, Draining, Asleep };
  enum class Plan { Run, Probe, Skip };
  static constexpr int kFramesBetweenTries = 2048;

  Plan decide(Kernel& kernel, int first, int end);
  void judge_probe(Kernel& kernel);
  bool inputs_hold(int first, int end) const;

  int wait_frames_ = kFramesBetweenTries;
  Stage stage_ = Stage::Waiting;
  std::span<const float*> inputs_;
  std::span<float*> outputs_;
  std::span<float> held_;  ///< The inputs, then the outputs.
};

}  // namespace telar
