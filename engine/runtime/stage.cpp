#include "engine/runtime/stage.hpp"

#include <algorithm>

namespace telar {
namespace {

/// From 0 to 1 with no corner at either end.
float smooth_rise(int position, int length) {
  const float t = std::clamp(static_cast<float>(position) / static_cast<float>(length), 0.0F, 1.0F);
  return t * t * (3 - 2 * t);
}

}  // namespace

Stage::Stage(const Graph& graph, const Schedule& order, Cast cast, const InstructionSet& instructions)
    : ops_(instructions.ops),
      lanes_(instructions.lanes),
      outputs_(graph.outputs),
      cast_(std::move(cast)),
      steps_(bind_steps(graph, order, cast_, lanes_)),
      gains_(kPeriod * kMostLanes) {
  for (const PolySteps& poly : steps_.polys) voices_.push_back(poly.voices);
  for (std::size_t i = 0; i < order.top.size(); ++i) {
    const Pass& pass = order.top[i];
    if (pass.lanes == Pass::Lanes::None) continue;
    StepPass& bound = steps_.passes[i];
    if (!gang_scratch_) gang_scratch_ = std::make_unique<Gang::Scratch>();
    gangs_.push_back(std::make_unique<Gang>(bound.steps, graph.vertices[pass.tasks[0].index],
                                            pass.lanes == Pass::Lanes::Cascade, instructions, steps_,
                                            *gang_scratch_));
    bound.gang = gangs_.back().get();
    for (const Step& step : bound.steps) bound.gang_has_sums |= !step.sums.empty();
  }
  if (steps_.nodes.size() >= Prefetcher::kFewestNodes) plan_prefetches();
}

void Stage::plan_prefetches() {
  for (StepPass& pass : steps_.passes) {
    if (pass.gang != nullptr) {
      pass.gang->name_memory(prefetcher_);
      pass.gang_lines_to_fetch = prefetcher_.end_step();
    }
    if (pass.loop || pass.gang != nullptr) continue;
    for (Step& step : pass.steps) {
      if (step.poly >= 0 || step.role != Vertex::Role::Node) continue;
      prefetcher_.add(step.instance->kernel());
      for (std::size_t p = 0; p < step.knobs.size(); ++p) {
        if (step.instance->info().params[p].audio_rate) prefetcher_.add(step.knobs[p], 1);
      }
      step.lines_to_fetch = prefetcher_.end_step();
    }
  }
}

Stage::Stage(const Leg& leg, Cast cast, const InstructionSet& instructions)
    : Stage(leg.graph, leg.order, std::move(cast), instructions) {
  warm_up_frames_ = leg.warm_up_frames;
  wait_frames_ = leg.wait_frames;
  cross_frames_ = leg.cross_frames;
}

bool Stage::try_enter(const Keyboard& keyboard) {
  bool ready = true;
  for (const Handover& handover : handovers_) ready &= handover.to->copy_history(*handover.from);
  if (!ready) return false;

  for (const Handover& handover : handovers_) {
    if (handover.grows) {
      handover.from->grow_into(*handover.to);
    } else {
      handover.to->continue_from(*handover.from);
    }
  }
  for (Instance* node : steps_.nodes) node->disturb();
  for (const PolySteps& poly : steps_.polys) {
    if (poly.voices->enter(!poly.envelopes.empty())) keyboard.replay(*poly.voices);
  }
  return true;
}

void Stage::prepare_to_leave() {
  for (const auto& gang : gangs_) gang->hand_back();
}

void Stage::begin_period(bool knobs_moved) {
  if (cross_frames_ > 0) fill_fades();
  if (knobs_moved || !calm_) advance_knobs();
  for (const PolySteps& poly : steps_.polys) {
    for (int group = 0; group < poly.voices->groups(); ++group) {
      if (poly.voices->heard(group) == 0) continue;
      LaneSet sounding = 0;
      if (poly.voices->released(group) != 0) {
        for (const Instance* envelope : poly.envelopes) sounding |= envelope->sounding(group);
      }
      poly.voices->begin_period(group, sounding);
    }
  }
}

void Stage::advance_knobs() {
  bool touched = false;
  for (Instance* node : steps_.nodes) touched |= node->begin_period();
  calm_ = !touched && std::all_of(steps_.unwired_nodes.begin(), steps_.unwired_nodes.end(),
                                  [](const Instance* node) { return node->at_rest(); });
}

void Stage::fill_fades() {
  const auto fade = [&](Fade kind) { return steps_.fades[static_cast<int>(kind)]; };
  for (int i = 0; i < kPeriod; ++i) {
    ++position_;
    fade(Fade::WarmUp)[i] = smooth_rise(position_, warm_up_frames_);
    fade(Fade::In)[i] = smooth_rise(position_ - wait_frames_, cross_frames_);
    fade(Fade::Out)[i] = 1 - fade(Fade::In)[i];
  }
  for (const Fade kind : {Fade::WarmUp, Fade::In, Fade::Out}) {
    ops_.spread(steps_.voice_fades[static_cast<int>(kind)], fade(kind), kPeriod);
  }
}

}  // namespace telar
