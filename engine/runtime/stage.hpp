// One graph, ready to play: a patch, or a leg of the way from one patch to the next.
#pragma once

#include "engine/plan/transition.hpp"
#include "engine/runtime/gang.hpp"
#include "engine/runtime/keyboard.hpp"
#include "engine/runtime/steps.hpp"

namespace telar {

/// A stretch of the host's buffers that lies within one period.
struct Chunk {
  const float* const* inputs = nullptr;
  int input_count = 0;
  float* const* outputs = nullptr;
  int output_count = 0;
  int host_offset = 0;  ///< Added to a frame's place in the period, it gives its place in the host's buffers.
  const Keyboard* keyboard = nullptr;
  bool faulted = false;
  Watch* watch = nullptr;  ///< Null unless someone looks.
};

/// A node that needs the history of a running one before a stage can begin.
struct Handover {
  std::shared_ptr<Instance> from;
  std::shared_ptr<Instance> to;
  bool grows = false;  ///< `to` only lends `from` larger memory; otherwise it replaces it.
};

class Stage {
 public:
  /// [control]
  Stage(const Graph& graph, const Schedule& order, Cast cast, const InstructionSet& instructions);
  Stage(const Leg& leg, Cast cast, const InstructionSet& instructions);
  void add_handover(Handover handover) { handovers_.push_back(std::move(handover)); }

  /// Called on the grid while the stage before still plays, until it returns true. [audio]
  bool try_enter(const Keyboard& keyboard);
  /// Returns all state to the instances, for the next stage. It may still play on. [audio]
  void prepare_to_leave();
  /// Whether its fades are over. [audio]
  bool finished() const { return position_ >= wait_frames_ + cross_frames_; }
  std::span<Voices* const> polys() const { return voices_; }
  int outputs() const { return outputs_; }

  /// `knobs_moved` if any instance has been set since the last call. [audio]
  void begin_period(bool knobs_moved);
  /// Plays the frames from `first` up to `end` of this period. [audio]
  void play(Chunk& chunk, int first, int end);

 private:
  /// Which lanes are running, over which frames.
  struct Span {
    int first = 0;
    int end = 0;
    int lanes = 1;
    int group = 0;
    LaneSet starting = 0;
    LaneSet heard = 1;
    bool notes_moving = false;
    Voices* voices = nullptr;
    const float* gains = nullptr;  ///< Of the voices, from frame `first` on.
    int gain_stride = 0;
    int newest = 0;  ///< Under watch, the lane of the newest voice; -1 if that is in another group.
  };

  void plan_prefetches();
  void fill_fades();
  void advance_knobs();
  void run_passes(const std::vector<StepPass>& passes, Chunk& chunk, const Span& span);
  bool run_gang(const StepPass& pass, const Chunk& chunk, const Span& span);
  void run_loop(const StepPass& pass, Chunk& chunk, Span span);
  Kernel* resting_kernel(const Step& step, const Span& span) const;
  static bool all_ignore_note(const Step& step, const Span& span);
  void run_step(const Step& step, Chunk& chunk, const Span& span);
  void run_vertex(const Step& step, Chunk& chunk, const Span& span);
  void run_watched(const Step& step, Chunk& chunk, const Span& span);
  static void measure(Watch& watch, Gauge& gauge, int slot_index, const float* values, const Span& span);
  void run_node(const Step& step, Chunk& chunk, const Span& span);
  void run_disturbed(const Step& step, Chunk& chunk, const Span& span);
  void contain_fault(const Step& step, Chunk& chunk, const Span& span, const Block& block);
  void run_poly(const PolySteps& poly, Chunk& chunk, const Span& outer);
  void add_up(const Sum& sum, int offset, int count) const;
  void modulate(const WiredKnob& knob, const Instance& instance, int offset, int count) const;
  void copy_finite(const Step& step, Chunk& chunk, float* to, const float* from, int count) const;

  const BufferOps& ops_;
  int lanes_;
  int outputs_;
  Cast cast_;
  Steps steps_;
  std::vector<Voices*> voices_;
  std::vector<Handover> handovers_;
  std::vector<std::unique_ptr<Gang>> gangs_;
  std::unique_ptr<Gang::Scratch> gang_scratch_;
  Prefetcher prefetcher_;
  AlignedFloats gains_;
  int warm_up_frames_ = 0;
  int wait_frames_ = 0;
  int cross_frames_ = 0;
  int position_ = 0;
  bool calm_ = false;  ///< No knob glides and every unwired node is at rest, so no instance need be read.
};

}  // namespace telar
