// Runs a step under watch, and reads what it left in its buffers before they are used again.
#include "engine/runtime/gauge.hpp"

#include <algorithm>
#include <bit>

#include "engine/runtime/stage.hpp"

namespace telar {
namespace {

/// The size of a float, as an integer that orders alike. A compiler can vectorise the maximum of these.
std::int32_t magnitude_bits(float x) { return std::bit_cast<std::int32_t>(x) & 0x7FFFFFFF; }

float peak_of(const float* values, int frames, int lanes, LaneSet heard) {
  std::int32_t peak = 0;
  if (lanes == 1) {
    for (int i = 0; i < frames; ++i) peak = std::max(peak, magnitude_bits(values[i]));
    return std::bit_cast<float>(peak);
  }
  std::array<std::int32_t, kMostLanes> peaks{};
  for (int i = 0; i < frames; ++i, values += lanes) {
    for (int lane = 0; lane < lanes; ++lane)
      peaks[lane] = std::max(peaks[lane], magnitude_bits(values[lane]));
  }
  for (; heard != 0; heard &= heard - 1) peak = std::max(peak, peaks[std::countr_zero(heard)]);
  return std::bit_cast<float>(peak);
}

}  // namespace

void Watch::begin(std::int64_t clock, int frames) {
  period_start = clock - clock % kPeriod;
  timing = clock / kPeriod % kTimedEvery == 0;
  if (timing) timed_frames.fetch_add(frames, std::memory_order_relaxed);
  for (unsigned used = rings_in_use.load(std::memory_order_relaxed); used != 0; used &= used - 1) {
    auto& ring = rings[std::countr_zero(used)];
    for (int i = 0; i < frames; ++i) ring[(clock + i) % kRingFrames].store(0, std::memory_order_relaxed);
  }
}

void Stage::run_watched(const Step& step, Chunk& chunk, const Span& span) {
  Watch& watch = *chunk.watch;
  Gauge& gauge = step.instance->gauge();
  if (!step.wired.empty()) step.instance->disturb();  // At rest, its knobs' buffers would be left unfilled.
  const std::uint64_t began = watch.timing ? cycle_count() : 0;
  run_vertex(step, chunk, span);
  if (watch.timing) gauge.cycles.fetch_add(cycle_count() - began, std::memory_order_relaxed);

  if (step.role == Vertex::Role::VoiceSum) return;  // Its sum is whole only after the last group.
  if (step.role != Vertex::Role::Node) {
    return measure(watch, gauge, 0, step.outputs[0] == nullptr ? step.inputs[0] : step.outputs[0], span);
  }
  for (const int slot : step.instance->output_slots()) measure(watch, gauge, slot, step.outputs[slot], span);
  if (span.newest < 0) return;
  for (const WiredKnob& knob : step.wired) {
    gauge.knobs[knob.param].store(knob.value.to[span.first * span.lanes + span.newest],
                                  std::memory_order_relaxed);
  }
}

void Stage::measure(Watch& watch, Gauge& gauge, int slot_index, const float* values, const Span& span) {
  Gauge::Slot& slot = gauge.slots[slot_index];
  const float peak = peak_of(values + span.first * span.lanes, span.end - span.first, span.lanes, span.heard);
  if (peak > slot.peak.load(std::memory_order_relaxed)) slot.peak.store(peak, std::memory_order_relaxed);
  gauge.ran.store(true, std::memory_order_relaxed);
  if (span.newest < 0) return;

  const auto sample = [&](int frame) { return values[frame * span.lanes + span.newest]; };
  slot.latest.store(sample(span.end - 1), std::memory_order_relaxed);
  for (unsigned rings = slot.rings.load(std::memory_order_relaxed); rings != 0; rings &= rings - 1) {
    auto& ring = watch.rings[std::countr_zero(rings)];
    for (int frame = span.first; frame < span.end; ++frame) {
      ring[(watch.period_start + frame) % Watch::kRingFrames].store(sample(frame), std::memory_order_relaxed);
    }
  }
}

}  // namespace telar
