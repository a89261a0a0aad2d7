#include "engine/runtime/runtime.hpp"

#include <algorithm>
#include <bit>

#include "engine/base/problem.hpp"

namespace telar {

NoteQueue& NoteQueues::open() {
  const std::size_t index = count_.load(std::memory_order_relaxed);
  if (index == queues_.size()) throw Error("too many MIDI inputs; choose some with --midi-in");
  queues_[index] = std::make_unique<NoteQueue>();
  count_.store(index + 1, std::memory_order_release);
  return *queues_[index];
}

void Runtime::start_over() {
  stage_ = nullptr;
  next_stage_ = 0;
  published_clock_ = clock_ = 0;
}

void Runtime::process(const float* const* inputs, int input_count, float* const* outputs, int output_count,
                      int frames) {
  Chunk chunk{inputs, input_count, outputs, output_count, 0, &keyboard_};
  chunk.watch = watch_.load(std::memory_order_acquire);
  for (int done = 0; done < frames;) {
    const auto first = static_cast<int>(clock_ % kPeriod);
    if (first == 0) {
      if (const Program* program = submitted_.load(std::memory_order_acquire)) advance(*program);
      keyboard_.begin_period();
      // Loading first spares an atomic exchange in most periods.
      stage_->begin_period(knobs_moved_.load(std::memory_order_relaxed) &&
                           knobs_moved_.exchange(false, std::memory_order_acquire));
    }
    const auto count =
        static_cast<int>(std::min<std::int64_t>({frames - done, kPeriod - first, play_due_notes()}));
    chunk.host_offset = done - first;
    if (chunk.watch != nullptr) chunk.watch->begin(clock_, count);
    stage_->play(chunk, first, first + count);
    done += count;
    clock_ += count;
  }
  for (int channel = stage_ == nullptr ? 0 : stage_->outputs(); channel < output_count; ++channel) {
    std::fill_n(outputs[channel], frames, 0.0F);
  }
  published_clock_.store(clock_, std::memory_order_release);
  if (chunk.faulted) faulted_.store(true, std::memory_order_release);
}

void Runtime::advance(const Program& program) {
  if (stage_ != nullptr && !stage_->finished()) return;
  Stage& next = *program[next_stage_];
  if (stage_ != nullptr) stage_->prepare_to_leave();
  if (!next.try_enter(keyboard_)) return;

  stage_ = &next;
  if (++next_stage_ == program.size()) {
    next_stage_ = 0;
    submitted_.store(nullptr, std::memory_order_release);
  }
}

std::int64_t Runtime::play_due_notes() {
  std::int64_t until_next = kPeriod;
  for (const auto& owned : queues_.all()) {
    NoteQueue& queue = *owned;
    const NoteQueue::Event* event = queue.events_.peek();
    for (; event != nullptr && event->time <= clock_; event = queue.events_.peek()) {
      const MidiMessage message = event->message;
      keyboard_.handle(message, stage_->polys());
      queue.events_.pop();
      if (message.status == kMidiStart) return 1;  // The clock must be seen to fall before its first rise.
    }
    if (event != nullptr) {
      until_next = std::min(until_next, event->time - clock_);
    } else if (queue.to_let_go_.load(std::memory_order_relaxed) != 0) {
      for (unsigned channels = queue.to_let_go_.exchange(0); channels != 0; channels &= channels - 1) {
        keyboard_.let_go(std::countr_zero(channels), stage_->polys());
      }
    }
  }
  return until_next;
}

}  // namespace telar
