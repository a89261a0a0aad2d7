// One vertex with its state. Programs share instances, so an edit never copies or disturbs a running node.
#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "engine/plan/graph.hpp"
#include "engine/runtime/aligned_floats.hpp"
#include "engine/runtime/gauge.hpp"
#include "nodes/kernel/instruction_set.hpp"

namespace telar {

class Instance {
 public:
  /// `voice_slots` is 0 outside a poly. [control]
  Instance(const Vertex& vertex, int voice_slots, const InstructionSet& instructions);
  ~Instance();

  /// The knob glides there from the next period on. Values set faster than that are merged. [control]
  void set(int param, double value);
  /// Whether it has made a NaN or an infinity since the last call. [control]
  bool take_fault() { return faulted_.exchange(false, std::memory_order_relaxed); }
  void report_fault() { faulted_.store(true, std::memory_order_relaxed); }

  /// Of a node.
  const Info& info() const { return *info_; }
  Gauge& gauge() { return gauge_; }
  /// The slots that a node writes.
  const std::vector<int>& output_slots() const { return output_slots_; }
  /// Those that it reads.
  const std::vector<int>& input_slots() const { return input_slots_; }

  Kernel& kernel(int group = 0) { return *groups_[group].kernel; }
  /// Whether `prepare` has nothing to do, unless a wired knob moves or a note starts. [audio]
  bool at_rest(int group = 0) const { return !touched_ && groups_[group].at_rest; }
  /// For new wiring, which may take a wire from a knob. [audio]
  void disturb();

  /// A knob's set value in its wire scale, for every frame and lane of this period.
  const float* set_values(int param) const;
  /// What a feedback vertex holds, in one group's lanes.
  float* held(int group) { return held_.data() + group * lanes_; }

  /// Moves the glides on. False if there was nothing to do. [audio]
  bool begin_period() {
    touched_ = gliding_ || moved_.load(std::memory_order_relaxed);
    if (touched_) advance_glides();
    return touched_;
  }
  /// Whether any set value changes within this period. [audio]
  bool gliding() const { return gliding_; }
  /// Whether a set frequency or time changes within this period. [audio]
  bool steering() const { return steering_; }
  KnobLimits limits(int param) const;

  /// Shows one group's kernel the knobs, and restarts the lanes of notes that begin now. Returns how `block`
  /// must steer. [audio]
  Block::Steer prepare(int group, const Block& block, LaneSet starting);
  /// After a kernel's `process` has failed: silences what is not finite, and returns the lanes at fault.
  /// [audio]
  LaneSet contain_fault(int group, const Block& block);
  LaneSet sounding(int group) const { return groups_[group].kernel->sounding(); }

  /// One more step of `Arena::copy_history`, for every group. [audio]
  bool copy_history(Instance& old);
  /// Once the history is whole: takes over from the node that this one replaces. [audio]
  void continue_from(const Instance& old);
  /// Once a larger copy of this node has its history: takes that copy's memory. [audio]
  void grow_into(Instance& larger);

 private:
  struct Knob;
  struct Group {
    std::unique_ptr<Kernel> kernel;
    std::vector<float> values;  ///< What the node last saw of each knob, lane by lane.
    LaneSet unstarted = 0;
    LaneSet faulted = 0;
    bool settling = false;
    bool needs_steer = true;
    bool at_rest = false;
  };

  void advance_glides();
  void fill(Knob& knob, int param);
  bool refresh(Group& group, int param, const float* values, LaneSet lanes) const;

  // What every period reads comes first, in one cache line.
  bool touched_ = false;  ///< In this period.
  bool gliding_ = false;
  bool steering_ = false;
  std::atomic<bool> moved_ = false;
  std::vector<Group> groups_;

  const Info* info_ = nullptr;
  double sample_rate_;
  int lanes_;
  std::vector<int> control_params_, steered_params_, input_slots_, output_slots_;
  std::unique_ptr<Knob[]> knobs_;
  AlignedFloats set_values_;
  std::vector<float> held_;
  std::atomic<bool> faulted_ = false;
  Gauge gauge_;
};

}  // namespace telar
