// Runs several like nodes in the lanes of one kernel, with the bits that they would give one by one.
#pragma once

#include "engine/runtime/prefetcher.hpp"
#include "engine/runtime/steps.hpp"

namespace telar {

/// The nodes' own instances stay the home of their state. A gang borrows it while no knob moves, and hands it
/// back for anything else: a glide, a fault, an edit or a window that wants to see inside.
class Gang {
  static constexpr int kMostSlots = 8;

 public:
  /// All the gangs of a stage share one, which therefore stays in cache.
  struct alignas(64) Scratch {
    float before[kMostMappedNumbers * kMostLanes];  ///< The state as the frames began.
    float inputs[kMostSlots][kPeriod * kMostLanes];
    float outputs[kMostSlots][kPeriod * kMostLanes];
  };

  /// `members` and `scratch` must outlive it, and `first` is the vertex of any of them. [control]
  Gang(std::span<const Step> members, const Vertex& first, bool cascade, const InstructionSet& instructions,
       Steps& steps, Scratch& scratch);

  /// Whether this instance's type and settings allow it. [control]
  static bool can_take(Instance& instance);

  /// The members must be at rest, and their input sums ready. False if they must play these frames themselves
  /// after all. [audio]
  bool play(int first, int end);
  /// [audio]
  void hand_back();

  /// [control]
  void name_memory(Prefetcher& prefetcher);

 private:
  /// One slot of every member, and the buffer where the lanes meet.
  template <class Buffer>
  struct Junction {
    float* shared;
    Buffer* by_lane;
  };

  /// Spare lanes copy the last member, so that they compute nothing strange.
  const Step& member(std::size_t lane) const { return members_[std::min(lane, members_.size() - 1)]; }
  void find_buffers(Steps& steps);
  void borrow();
  /// Moves every member's numbers, one way or the other.
  void move_state(bool into_lanes);
  bool run_or_undo(int first, int end);
  bool run_cascade(int first, int end);
  bool run_side_by_side(int first, int end);

  std::span<const Step> members_;
  const Info& info_;
  const BufferOps& ops_;
  int lanes_;
  bool cascade_;
  std::unique_ptr<Kernel> kernel_;
  std::size_t bytes_;
  Scratch& scratch_;
  std::span<float*> knobs_;
  std::span<Junction<const float*>> inputs_;
  std::span<Junction<float*>> outputs_;
  Sleeper sleeper_;
  bool borrowed_ = false;
  NumberMap single_map_, lanes_map_;
};

}  // namespace telar
