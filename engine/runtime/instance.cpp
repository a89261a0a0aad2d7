#include "engine/runtime/instance.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "nodes/backend/float_backend.hpp"
#include "nodes/dsp/glide.hpp"
#include "nodes/dsp/modulation.hpp"
#include "nodes/dsp/ramp.hpp"

namespace telar {
namespace {

std::vector<int> slots_in_use(std::span<const Port> ports) {
  std::vector<int> slots;
  for (int slot = 0; slot < 2 * ports.size(); ++slot) {
    if (slot % 2 == 0 || ports[slot / 2].width != Port::Width::Mono) slots.push_back(slot);
  }
  return slots;
}

}  // namespace

struct Instance::Knob {
  std::atomic<float> wanted = 0;
  float reach = 0;  ///< What the node's memory allows, until it has grown.
  KnobLimits limits{};
  Glide<baseline::Scalar> glide;
  Ramp<baseline::Scalar::Sample> ramp;
  float* values = nullptr;
  bool ramping = false;
};

Instance::Instance(const Vertex& vertex, int voice_slots, const InstructionSet& instructions)
    : sample_rate_(vertex.config.sample_rate),
      lanes_(voice_slots > 0 ? instructions.lanes : 1),
      gauge_(vertex.output_slots(), vertex.values.size()) {
  const int groups = std::max(1, (voice_slots + lanes_ - 1) / lanes_);
  if (vertex.role == Vertex::Role::Feedback) held_.resize(groups * lanes_);
  if (vertex.type == nullptr) return;

  info_ = &vertex.type->info;
  set_values_ = AlignedFloats(info_->params.size() * kPeriod * lanes_);
  knobs_ = std::make_unique<Knob[]>(info_->params.size());

  std::vector<float> first_values;
  for (int p = 0; p < info_->params.size(); ++p) {
    const Param& param = info_->params[p];
    Knob& knob = knobs_[p];
    knob.values = set_values_.data() + p * kPeriod * lanes_;
    knob.wanted = vertex.values[p];
    knob.reach = param.sizes_memory ? vertex.config.number(p) : INFINITY;
    knob.limits = knob_limits(param, vertex.config.number(p), sample_rate_);
    knob.glide.jump_to(vertex.values[p]);
    fill(knob, p);  // Aims the ramp,
    fill(knob, p);  // and finds it arrived.
    first_values.insert(first_values.end(), knob.values, knob.values + lanes_);
    if (is_steered(param)) steered_params_.push_back(p);
    if (param.kind == Param::Kind::Knob && !param.audio_rate) control_params_.push_back(p);
  }
  input_slots_ = slots_in_use(info_->inputs);
  output_slots_ = slots_in_use(info_->outputs);

  for (Config config = vertex.config; groups_.size() < groups; config.first_voice += lanes_) {
    auto kernel = voice_slots > 0 ? instructions.make_voices(*vertex.type, config)
                                  : instructions.make_single(*vertex.type, config);
    groups_.push_back({std::move(kernel), first_values, (1U << lanes_) - 1});
  }
}

Instance::~Instance() = default;

void Instance::set(int param, double value) {
  const auto wanted = static_cast<float>(value);
  if (knobs_[param].wanted.exchange(wanted, std::memory_order_relaxed) != wanted)
    moved_.store(true, std::memory_order_release);
}

const float* Instance::set_values(int param) const { return knobs_[param].values; }

KnobLimits Instance::limits(int param) const { return knobs_[param].limits; }

void Instance::advance_glides() {
  const bool moved = moved_.exchange(false, std::memory_order_acquire);
  gliding_ = steering_ = false;
  for (int p = 0; p < info_->params.size(); ++p) {
    const Param& param = info_->params[p];
    Knob& knob = knobs_[p];
    if (moved) {
      const float wanted = std::min(knob.wanted.load(std::memory_order_relaxed), knob.reach);
      if (wanted != knob.glide.target().raw) knob.glide.head_for(wanted, param, sample_rate_);
    }
    const bool was_ramping = std::exchange(knob.ramping, knob.glide.moving().raw);
    if (knob.ramping) knob.glide.advance();
    if (knob.ramping || was_ramping) fill(knob, p);
    gliding_ |= knob.ramping;
    steering_ |= knob.ramping && is_steered(param);
  }
}

void Instance::fill(Knob& knob, int p) {
  const Param& param = info_->params[p];
  if (!param.audio_rate) {
    std::fill_n(knob.values, kPeriod * lanes_, knob.glide.value().raw);
    return;
  }
  knob.ramp.glide_to(to_wire_scale(knob.glide.value(), param, sample_rate_));
  for (int i = 0; i < kPeriod; ++i) std::fill_n(knob.values + i * lanes_, lanes_, knob.ramp.next().raw);
}

inline bool Instance::refresh(Group& group, int param, const float* values, LaneSet lanes) const {
  float* seen = group.values.data() + param * lanes_;
  if (lanes_ == 1) return std::exchange(*seen, *values) != *values;
  if (std::memcmp(seen, values, lanes_ * sizeof(float)) == 0) return false;
  for (int lane = 0; lane < lanes_; ++lane) {
    if ((lanes >> lane & 1U) != 0) seen[lane] = values[lane];
  }
  return true;
}

void Instance::disturb() {
  for (Group& group : groups_) group.at_rest = false;
}

Block::Steer Instance::prepare(int group_index, const Block& block, LaneSet starting) {
  constexpr LaneSet kEveryLane = ~0U;
  Group& group = groups_[group_index];
  starting |= std::exchange(group.unstarted, 0);
  if (block.first == 0) {
    starting |= std::exchange(group.faulted, 0);
    bool moved = false;
    for (const int p : control_params_) moved |= refresh(group, p, block.knobs[p], kEveryLane);
    if (std::exchange(group.settling, moved) || moved) {
      group.kernel->update(group.values.data());
      group.needs_steer = true;
    }
  }
  if (starting != 0) {
    for (const int p : control_params_) refresh(group, p, block.knobs[p] + block.first * lanes_, starting);
    group.kernel->restart(starting, group.values.data());
    group.faulted &= ~starting;
    group.needs_steer = true;
  }

  if (block.steer == Block::Steer::EverySample) {
    group.needs_steer = true;
    group.at_rest = false;
    return block.steer;
  }
  // Off the grid, a control-rate knob may have moved unseen.
  group.at_rest = block.first == 0 && !group.settling && group.faulted == 0;
  bool moved = std::exchange(group.needs_steer, false);
  for (const int p : steered_params_)
    moved |= refresh(group, p, block.knobs[p] + block.first * lanes_, kEveryLane);
  return moved ? Block::Steer::Once : Block::Steer::No;
}

/// Bad samples are silenced at once, so that they spoil no other node. The reset waits for the grid, so that
/// the result does not depend on the block size.
LaneSet Instance::contain_fault(int group, const Block& block) {
  LaneSet lanes = 0;
  for (const int slot : output_slots_) {
    float* values = block.outputs[slot];
    for (int i = block.first * lanes_; i < block.end * lanes_; ++i) {
      if (std::isfinite(values[i])) continue;
      values[i] = 0;
      lanes |= 1U << (i % lanes_);
    }
  }
  groups_[group].faulted |= lanes;
  groups_[group].at_rest = false;
  return lanes;
}

bool Instance::copy_history(Instance& old) {
  bool complete = true;
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    complete &= groups_[g].kernel->memory().copy_history(old.groups_[g].kernel->memory());
  }
  return complete;
}

void Instance::continue_from(const Instance& old) {
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    Group& group = groups_[g];
    group.kernel->restart(std::exchange(group.unstarted, 0), group.values.data());
    group.kernel->continue_from(*old.groups_[g].kernel);
  }
}

void Instance::grow_into(Instance& larger) {
  for (std::size_t g = 0; g < groups_.size(); ++g) {
    groups_[g].kernel->memory().swap_rings(larger.groups_[g].kernel->memory());
  }
  for (std::size_t p = 0; p < info_->params.size(); ++p) {
    knobs_[p].reach = larger.knobs_[p].reach;
    knobs_[p].limits = larger.knobs_[p].limits;
  }
  moved_.store(true, std::memory_order_relaxed);
}

}  // namespace telar
