// The audio side of the engine. Live, offline and test runs all call `process`; only their clocks differ.
#pragma once

#include <readerwriterqueue/readerwriterqueue.h>

#include <array>
#include <atomic>
#include <cstdint>

#include "engine/runtime/stage.hpp"

namespace telar {

/// The stages of one edit, in order. The last is the patch itself, and plays until the next program.
using Program = std::vector<std::unique_ptr<Stage>>;

/// Carries notes from one thread to the audio thread.
class NoteQueue {
 public:
  /// Times are on the runtime's clock and must not fall; one already past means at once. If the queue is full
  /// the message is dropped, and its channel is let go rather than risk a note that never ends. [its one
  /// producer]
  void push(MidiMessage message, std::int64_t time = 0) {
    if (!events_.try_enqueue({time, message})) let_go(message.channel());
  }

  /// Once the queue is empty, ends a channel's notes and returns its pedal and wheel to rest. [any thread]
  void let_go(int channel) { to_let_go_.fetch_or(1U << channel, std::memory_order_release); }

  /// Passes on all that waits, whatever its time. Returns the channels to let go, as bits. [its one consumer]
  template <class Play>
  unsigned drain(const Play& play) {
    const unsigned channels = to_let_go_.exchange(0, std::memory_order_acquire);
    for (Event event; events_.try_dequeue(event);) play(event.message);
    return channels;
  }

  static constexpr int kCapacity = 4096;

 private:
  friend class Runtime;
  struct Event {
    std::int64_t time;
    MidiMessage message;
  };

  moodycamel::ReaderWriterQueue<Event> events_{kCapacity};
  std::atomic<unsigned> to_let_go_ = 0;  ///< A bit for each channel.
};

/// A set of queues that may grow while the audio thread reads it.
class NoteQueues {
 public:
  /// Throws if there are too many. [control]
  NoteQueue& open();
  /// [audio]
  std::span<const std::unique_ptr<NoteQueue>> all() const {
    return {queues_.data(), count_.load(std::memory_order_acquire)};
  }

 private:
  std::array<std::unique_ptr<NoteQueue>, 64> queues_;
  std::atomic<std::size_t> count_ = 0;
};

class Runtime {
 public:
  /// Takes any number of frames and of channels. The first program must have been submitted. [audio]
  void process(const float* const* inputs, int input_count, float* const* outputs, int output_count,
               int frames);

  /// The frames played so far. [any thread]
  std::int64_t clock() const { return published_clock_.load(std::memory_order_acquire); }

  /// Forgets what was playing, and sets the clock to 0. Only while the audio is stopped. [control]
  void start_over();
  /// Hands over a program, which starts on the grid. It and the one before it must live until `settled`.
  /// [control]
  void submit(const Program& program) { submitted_.store(&program, std::memory_order_release); }
  /// Whether the latest program has reached its last stage, so that all before that may be freed. [control]
  bool settled() const { return submitted_.load(std::memory_order_acquire) == nullptr; }
  /// Must follow `Instance::set`: until then the audio thread may not look at the instances. [control]
  void announce_knobs() { knobs_moved_.store(true, std::memory_order_release); }
  /// Whether any instance has reported a fault since the last call. [control]
  bool take_fault() {
    return faulted_.load(std::memory_order_relaxed) && faulted_.exchange(false, std::memory_order_acquire);
  }

  /// Turns the probes on, or with null off. The watch must live as long as the audio runs. [control]
  void set_watch(Watch* watch) { watch_.store(watch, std::memory_order_release); }

  /// One for each producer; it lasts as long as the runtime. Throws if there are too many. [control]
  NoteQueue& open_queue() { return queues_.open(); }

 private:
  void advance(const Program& program);
  /// Plays the notes that are due, and returns the frames until the next.
  std::int64_t play_due_notes();

  Stage* stage_ = nullptr;
  std::size_t next_stage_ = 0;
  std::int64_t clock_ = 0;
  Keyboard keyboard_;

  std::atomic<const Program*> submitted_ = nullptr;
  std::atomic<std::int64_t> published_clock_ = 0;
  std::atomic<bool> knobs_moved_ = false;
  std::atomic<bool> faulted_ = false;
  std::atomic<Watch*> watch_ = nullptr;
  NoteQueues queues_;
};

}  // namespace telar
