// Runs a stage's steps over a stretch of frames.
#include <algorithm>
#include <cmath>

#include "engine/runtime/stage.hpp"

namespace telar {

void Stage::play(Chunk& chunk, int first, int end) {
  prefetcher_.rewind();
  run_passes(steps_.passes, chunk, {first, end});
}

/// Null unless the step is a node with nothing to add up and no knob to follow.
[[gnu::always_inline]] inline Kernel* Stage::resting_kernel(const Step& step, const Span& span) const {
  if (calm_ && step.plain_kernel != nullptr) return step.plain_kernel;
  const bool rests = step.plain && !span.notes_moving && step.instance->at_rest(span.group);
  return rests ? &step.instance->kernel(span.group) : nullptr;
}

[[gnu::always_inline]] inline bool Stage::all_ignore_note(const Step& step, const Span& span) {
  bool all = !span.notes_moving;
  for (const Instance* node : step.followers) all = all && node != nullptr && node->at_rest(span.group);
  return all;
}

/// The commonest case comes first, and is inlined into the loop over the steps.
[[gnu::always_inline]] inline void Stage::run_step(const Step& step, Chunk& chunk, const Span& span) {
  Kernel* kernel = chunk.watch == nullptr ? resting_kernel(step, span) : nullptr;
  if (kernel != nullptr && (!step.sleeper || step.sleeper->stays_awake(span.end - span.first))) {
    const Block block = step.block(span.first, span.end, Block::Steer::No, true);
    if (!kernel->process(block)) contain_fault(step, chunk, span, block);
  } else if (step.poly >= 0) {
    run_poly(steps_.polys[step.poly], chunk, span);
  } else if (chunk.watch != nullptr) {
    run_watched(step, chunk, span);
  } else if (step.followers.empty() || !all_ignore_note(step, span)) {
    run_vertex(step, chunk, span);
  }
}

void Stage::run_passes(const std::vector<StepPass>& passes, Chunk& chunk, const Span& span) {
  for (const StepPass& pass : passes) {
    if (pass.loop) {
      run_loop(pass, chunk, span);
    } else if (pass.gang == nullptr || !run_gang(pass, chunk, span)) {
      for (const Step& step : pass.steps) {
        prefetcher_.fetch(step.lines_to_fetch);
        run_step(step, chunk, span);
      }
    }
  }
}

bool Stage::run_gang(const StepPass& pass, const Chunk& chunk, const Span& span) {
  const auto at_rest = [](const Step& step) { return step.instance->at_rest(); };
  if (chunk.watch != nullptr || !(calm_ || std::all_of(pass.steps.begin(), pass.steps.end(), at_rest))) {
    pass.gang->hand_back();
    return false;
  }
  prefetcher_.fetch(pass.gang_lines_to_fetch);
  for (std::size_t i = 0; pass.gang_has_sums && i < pass.steps.size(); ++i) {
    for (const Sum& sum : pass.steps[i].sums) add_up(sum, span.first, span.end - span.first);
  }
  return pass.gang->play(span.first, span.end);
}

void Stage::run_loop(const StepPass& pass, Chunk& chunk, Span span) {
  for (const int end = span.end; span.first < end; ++span.first) {
    span.end = span.first + 1;
    for (const Step& step : pass.steps) {
      if (step.role != Vertex::Role::Feedback) continue;
      const float* held = step.instance->held(span.group);
      for (int lane = 0; lane < span.lanes; ++lane) {
        step.outputs[0][span.first * span.lanes + lane] = (span.starting >> lane & 1U) != 0 ? 0 : held[lane];
      }
    }
    for (const Step& step : pass.steps) run_step(step, chunk, span);
    span.starting = 0;
    span.gains += span.gain_stride;
  }
}

void Stage::run_vertex(const Step& step, Chunk& chunk, const Span& span) {
  const int frames = span.end - span.first;
  const int offset = span.first * span.lanes;
  const int count = frames * span.lanes;
  for (const Sum& sum : step.sums) add_up(sum, offset, count);

  switch (step.role) {
    case Vertex::Role::Node: return run_node(step, chunk, span);
    case Vertex::Role::Junction: return;
    case Vertex::Role::Input:
      if (const int channel = chunk.input_count == 1 ? 0 : step.number; channel < chunk.input_count) {
        copy_finite(step, chunk, step.outputs[0] + offset,
                    chunk.inputs[channel] + (chunk.host_offset + offset), count);
      } else {
        std::fill_n(step.outputs[0] + offset, count, 0.0F);
      }
      return;
    case Vertex::Role::Output:
      if (step.number >= chunk.output_count) return;
      return copy_finite(step, chunk, chunk.outputs[step.number] + (chunk.host_offset + offset),
                         step.inputs[0] + offset, count);
    case Vertex::Role::Note:
      if (span.voices == nullptr || step.number >= NoteValues::kClock) {  // The same for every voice.
        std::fill_n(step.outputs[0] + offset, count, chunk.keyboard->latest().ports[step.number]);
      } else {
        ops_.repeat(step.outputs[0] + offset, span.voices->port(span.group, step.number), frames);
      }
      return;
    case Vertex::Role::Feedback:
      for (int lane = 0; lane < span.lanes; ++lane) {
        const float x = step.inputs[0][offset + lane];
        step.instance->held(span.group)[lane] = std::abs(x) >= 1e-15F && std::isfinite(x) ? x : 0;
      }
      return;
    case Vertex::Role::VoiceSum:
      return ops_.add_voices(step.partials + span.first * kMostLanes + span.group * span.lanes % kMostLanes,
                             step.inputs[0] + offset, span.gains, span.gain_stride, frames);
  }
}

void Stage::run_node(const Step& step, Chunk& chunk, const Span& span) {
  Instance& instance = *step.instance;
  if (step.follows_signals || span.notes_moving || !instance.at_rest(span.group))
    return run_disturbed(step, chunk, span);

  if (step.levels_wired) {
    for (const WiredKnob& knob : step.wired) {
      if (knob.rate == WiredKnob::Rate::Audio)
        modulate(knob, instance, span.first * span.lanes, (span.end - span.first) * span.lanes);
    }
  }
  Kernel& kernel = instance.kernel(span.group);
  const auto run = [&](int first, int end) {
    const Block block = step.block(first, end, Block::Steer::No, !step.levels_wired);
    if (!kernel.process(block)) contain_fault(step, chunk, span, block);
  };
  if (step.sleeper) return step.sleeper->play(kernel, span.first, span.end, run);
  run(span.first, span.end);
}

void Stage::run_disturbed(const Step& step, Chunk& chunk, const Span& span) {
  Instance& instance = *step.instance;
  const bool steers = step.steers_every_sample || instance.steering();
  for (const WiredKnob& knob : step.wired) {
    const bool one_frame =
        knob.rate == WiredKnob::Rate::Control || (knob.rate == WiredKnob::Rate::Steady && !steers);
    modulate(knob, instance, span.first * span.lanes, (one_frame ? 1 : span.end - span.first) * span.lanes);
  }
  if (step.sleeper) step.sleeper->wake();
  Block block = step.block(span.first, span.end, steers ? Block::Steer::EverySample : Block::Steer::No,
                           !step.levels_wired && !instance.gliding());
  block.steer = instance.prepare(span.group, block, span.starting);
  if (!instance.kernel(span.group).process(block)) contain_fault(step, chunk, span, block);
}

void Stage::contain_fault(const Step& step, Chunk& chunk, const Span& span, const Block& block) {
  calm_ = false;
  if ((step.instance->contain_fault(span.group, block) & span.heard) == 0) return;
  step.instance->report_fault();
  chunk.faulted = true;
}

void Stage::run_poly(const PolySteps& poly, Chunk& chunk, const Span& outer) {
  const int frames = outer.end - outer.first;
  Span span{.first = outer.first, .end = outer.end, .lanes = lanes_, .voices = poly.voices};
  for (const PolySteps::Transfer& spread : poly.spreads) {
    ops_.spread(spread.to + span.first * lanes_, spread.from + span.first, frames);
  }
  const int newest = chunk.watch == nullptr ? 0 : poly.voices->newest_slot();
  bool any_heard = false;
  for (; span.group < poly.voices->groups(); ++span.group) {
    span.heard = poly.voices->heard(span.group);
    if (span.heard == 0) continue;
    any_heard = true;
    span.starting = poly.voices->take_starting(span.group);
    span.notes_moving = poly.voices->moving(span.group);
    span.newest = newest / lanes_ == span.group ? newest % lanes_ : -1;
    const Voices::Gains gains = poly.voices->next_gains(span.group, frames, gains_.data());
    span.gains = gains.values;
    span.gain_stride = gains.stride;
    run_passes(poly.passes, chunk, span);
  }
  for (const PolySteps::Total& total : poly.totals) {
    if (any_heard) {
      ops_.fold_voices(total.to + span.first, total.partials + span.first * kMostLanes, frames);
    } else {
      std::fill_n(total.to + span.first, frames, 0.0F);
    }
    if (chunk.watch != nullptr) measure(*chunk.watch, *total.gauge, 0, total.to, outer);
  }
}

void Stage::add_up(const Sum& sum, int offset, int count) const {
  for (const Term& term : sum.terms) {
    const float* fade = term.fade == nullptr ? nullptr : term.fade + offset;
    ops_.mix(sum.to + offset, term.from + offset, term.gain, fade, &term != sum.terms.data(), count);
  }
}

void Stage::modulate(const WiredKnob& knob, const Instance& instance, int offset, int count) const {
  add_up(knob.value, offset, count);
  add_up(knob.octaves, offset, count);
  const KnobLimits limits = instance.limits(knob.param);
  ops_.modulate(knob.value.to + offset, knob.octaves.to == nullptr ? nullptr : knob.octaves.to + offset,
                limits.low, limits.high, count);
}

void Stage::copy_finite(const Step& step, Chunk& chunk, float* to, const float* from, int count) const {
  const auto is_bad = [](float x) { return !std::isfinite(x); };
  if (ops_.copy_finite(to, from, count) || std::none_of(to, to + count, is_bad)) return;
  std::replace_if(to, to + count, is_bad, 0.0F);
  step.instance->report_fault();
  chunk.faulted = true;
}

}  // namespace telar
