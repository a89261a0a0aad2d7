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
           const InstructionSet& instructions, Steps& steps, Scratch& scratch)
    : members_(members),
      info_(first.type->info),
      ops_(instructions.ops),
      lanes_(instructions.lanes),
      cascade_(cascade),
      kernel_(instructions.make_voices(*first.type, first.config)),
      bytes_(kernel_->mappable_bytes()),
      scratch_(scratch),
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
  if (!cascade) find_buffers(steps);
}

void Gang::find_buffers(Steps& steps) {
  const std::vector<int>& read = members_[0].instance->input_slots();
  const std::vector<int>& written = members_[0].instance->output_slots();
  inputs_ = steps.table<Junction<const float*>>(read.size());
  outputs_ = steps.table<Junction<float*>>(written.size());
  for (std::size_t i = 0; i < read.size(); ++i) {
    inputs_[i] = {scratch_.inputs[read[i]], steps.table<const float*>(lanes_).data()};
    for (int lane = 0; lane < lanes_; ++lane) inputs_[i].by_lane[lane] = member(lane).inputs[read[i]];
  }
  for (std::size_t i = 0; i < written.size(); ++i) {
    outputs_[i] = {scratch_.outputs[written[i]], steps.table<float*>(lanes_).data()};
    // The spare lanes' results go where the inputs were.
    std::fill_n(outputs_[i].by_lane, lanes_, std::data(scratch_.inputs[0]));
    for (std::size_t lane = 0; lane < members_.size(); ++lane)
      outputs_[i].by_lane[lane] = members_[lane].outputs[written[i]];
  }
}

bool Gang::play(int first, int end) {
  if (!borrowed_) borrow();

  const bool finite =
      cascade_ && sleeper_.stays_awake(end - first) ? run_cascade(first, end) : run_or_undo(first, end);
  // Played again one by one, a fault is contained and its node named.
  if (!finite) hand_back();
  return finite;
}

bool Gang::run_or_undo(int first, int end) {
  float* state = kernel_->memory().node_words();
  bool finite = true;
  std::memcpy(scratch_.before, state, bytes_);
  sleeper_.play(*kernel_, first, end, [&](int from, int to) {
    finite = finite && (cascade_ ? run_cascade(from, to) : run_side_by_side(from, to));
  });
  if (!finite) std::memcpy(state, scratch_.before, bytes_);
  return finite;
}

void Gang::name_memory(Prefetcher& prefetcher) {
  prefetcher.add(this, sizeof *this - 2 * sizeof(NumberMap));
  prefetcher.add(*kernel_);
  for (const float* knob : knobs_) {
    if (knob != nullptr) prefetcher.add(knob, lanes_ * sizeof(float));
  }
  for (const auto& input : inputs_) prefetcher.add(input.by_lane, lanes_ * sizeof(float*));
  for (const auto& output : outputs_) prefetcher.add(output.by_lane, lanes_ * sizeof(float*));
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

bool Gang::run_side_by_side(int first, int end) {
  float* inputs[kMostSlots];
  float* outputs[kMostSlots];
  for (int slot = 0; slot < kMostSlots; ++slot) {
    inputs[slot] = scratch_.inputs[slot];
    outputs[slot] = scratch_.outputs[slot];
  }
  for (const auto& input : inputs_) ops_.interleave(input.shared, input.by_lane, first, end);
  if (!kernel_->process({inputs, outputs, knobs_.data(), first, end, Block::Steer::No, true})) return false;
  for (const auto& output : outputs_) ops_.deinterleave(output.by_lane, output.shared, first, end);
  return true;
}

}  // namespace telar
