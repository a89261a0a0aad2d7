#include "engine/runtime/gang.hpp"

#include <algorithm>
#include <cstring>

namespace telar {

bool Gang::can_take(Instance& instance) {
  const Info& info = instance.info();
  return instance.kernel().mappable_bytes() > 0 &&
         2 * std::max(info.inputs.size(), info.outputs.size()) <= kMostSlots &&
         instance.kernel().memory().holds_only_the_node();
}

Gang::Gang(std::span<const Step> members, const Vertex& first, bool cascade,
           const InstructionSet& instructions, Steps& steps)
    : members_(members),
      info_(first.type->info),
      ops_(instructions.ops),
      lanes_(instructions.lanes),
      cascade_(cascade),
      kernel_(instructions.make_voices(*first.type, first.config)),
      bytes_(kernel_->mappable_bytes()),
      knobs_(steps.table<float*>(info_.params.size())),
      sleeper_(cascade ? steps.sleeper_for(members.first(1), members.last(1))
                       : steps.sleeper_for(members, members)),
      single_map_(members[0].instance->kernel().map_numbers(first.config)),
      lanes_map_(kernel_->map_numbers(first.config)) {
  for (std::size_t p = 0; p < knobs_.size(); ++p) {
    // A cascade reads only one frame.
    if (info_.params[p].audio_rate)
      knobs_[p] = steps.table<float>(cascade ? lanes_ : kPeriod * lanes_).data();
  }
}

bool Gang::play(int first, int end, Scratch& scratch) {
  const bool at_rest =
      std::all_of(members_.begin(), members_.end(), [](const Step& m) { return m.instance->at_rest(); });
  if (!at_rest) {
    hand_back();
    return false;
  }
  if (!borrowed_) borrow();

  Arena& memory = kernel_->memory();
  bool finite = true;
  std::memcpy(scratch.before, memory.node_words(), bytes_);
  sleeper_.play(*kernel_, first, end, [&](int from, int to) {
    finite = finite && (cascade_ ? run_cascade(from, to) : run_side_by_side(from, to, scratch));
  });
  if (finite) return true;

  // Played again one by one, the fault is contained and its node named.
  std::memcpy(memory.node_words(), scratch.before, bytes_);
  hand_back();
  return false;
}

void Gang::name_memory(Prefetcher& prefetcher) {
  prefetcher.add(this, sizeof *this - 2 * sizeof(NumberMap));
  prefetcher.add(*kernel_);
}

void Gang::borrow() {
  move_state(true);
  for (std::size_t p = 0; p < knobs_.size(); ++p) {
    if (!info_.params[p].audio_rate) continue;
    for (int lane = 0; lane < lanes_; ++lane) knobs_[p][lane] = *member(lane).knobs[p];
    if (!cascade_) ops_.repeat(knobs_[p], knobs_[p], kPeriod);
  }
  sleeper_.wake();
  borrowed_ = true;
}

void Gang::hand_back() {
  if (std::exchange(borrowed_, false)) move_state(false);
}

void Gang::move_state(bool into_lanes) {
  const int count = into_lanes ? lanes_ : static_cast<int>(members_.size());
  for (int lane = 0; lane < count; ++lane) {
    float* single = member(lane).instance->kernel().memory().node_words();
    float* shared = kernel_->memory().node_words() + lane;
    for (int i = 0; i < lanes_map_.count; ++i) {
      float* own = single + single_map_.word_offsets[i];
      float* in_lane = shared + lanes_map_.word_offsets[i];
      std::memcpy(into_lanes ? in_lane : own, into_lanes ? own : in_lane, sizeof(float));
    }
  }
}

bool Gang::run_cascade(int first, int end) {
  return kernel_->process_cascade({members_.front().inputs[0], knobs_.data(), members_.back().outputs[0],
                                   static_cast<int>(members_.size()), first, end});
}

bool Gang::run_side_by_side(int first, int end, Scratch& scratch) {
  float* inputs[kMostSlots];
  float* outputs[kMostSlots];
  for (int slot = 0; slot < kMostSlots; ++slot) {
    inputs[slot] = scratch.inputs[slot];
    outputs[slot] = scratch.outputs[slot];
  }
  const std::size_t lanes = lanes_;
  for (const int slot : members_[0].instance->input_slots()) {
    const float* from[kMostLanes];
    for (std::size_t lane = 0; lane < lanes; ++lane) from[lane] = member(lane).inputs[slot];
    ops_.interleave(inputs[slot], from, first, end);
  }
  if (!kernel_->process({inputs, outputs, knobs_.data(), first, end, Block::Steer::No, true})) return false;
  for (const int slot : members_[0].instance->output_slots()) {
    float* to[kMostLanes];
    // The spare lanes' results go where the inputs were.
    for (std::size_t lane = 0; lane < lanes; ++lane)
      to[lane] = lane < members_.size() ? members_[lane].outputs[slot] : inputs[0];
    ops_.deinterleave(to, outputs[slot], first, end);
  }
  return true;
}

}  // namespace telar
