#include "engine/io/files/recorder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "engine/base/problem.hpp"

namespace telar {

Recorder::Recorder(const std::filesystem::path& path, double sample_rate, int channels, double ring_seconds)
    : writer_(path, sample_rate, channels),
      channels_(channels),
      ring_frames_(std::max(1LL, std::llround(ring_seconds * sample_rate))),
      ring_(ring_frames_ * channels),
      thread_([this] { write_until_stopped(); }) {}

Recorder::~Recorder() {
  if (frames() == 0) stop_thread();
  try {
    finish();
  } catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
  }
}

void Recorder::push(const float* const* buffers, int frames) {
  const std::int64_t pushed = pushed_frames_.load(std::memory_order_relaxed);
  const std::int64_t room = ring_frames_ - (pushed - written_frames_.load(std::memory_order_acquire));
  const int count = std::min<std::int64_t>(frames, room);
  std::int64_t slot = pushed % ring_frames_;
  for (int i = 0; i < count; ++i) {
    for (int channel = 0; channel < channels_; ++channel)
      ring_[slot * channels_ + channel] = buffers[channel][i];
    if (++slot == ring_frames_) slot = 0;
  }
  pushed_frames_.store(pushed + count, std::memory_order_release);
  if (count < frames) dropped_frames_.fetch_add(frames - count, std::memory_order_relaxed);
}

void Recorder::finish() {
  if (!thread_.joinable()) return;
  stop_thread();
  if (failure_) std::rethrow_exception(failure_);
  try {
    drain();
    writer_.finish();
  } catch (const Error& error) {
    throw salvage(error);
  }
}

Error Recorder::salvage(const Error& cause) {
  Problems problems = cause.problems();
  if (const std::filesystem::path kept = writer_.salvage(); !kept.empty())
    problems.push_back({{kept.string()}, "this holds what was recorded until then"});
  return Error(problems);
}

void Recorder::stop_thread() {
  stopping_ = true;
  if (thread_.joinable()) thread_.join();
}

void Recorder::write_until_stopped() {
  try {
    while (!stopping_) {
      drain();
      // Polling, because waking a thread would take a system call on the audio thread.
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
  } catch (const Error& error) {
    failure_ = std::make_exception_ptr(salvage(error));  // At once, in case the program never gets to finish.
    failed_ = true;
  } catch (const std::exception&) {
    failure_ = std::current_exception();
    failed_ = true;
  }
}

void Recorder::drain() {
  const std::int64_t pushed = pushed_frames_.load(std::memory_order_acquire);
  for (std::int64_t written = written_frames_.load(std::memory_order_relaxed); written < pushed;) {
    const std::int64_t slot = written % ring_frames_;
    const int count = std::min(pushed - written, ring_frames_ - slot);
    writer_.write_interleaved(&ring_[slot * channels_], count);
    written += count;
    written_frames_.store(written, std::memory_order_release);
  }
}

}  // namespace telar
