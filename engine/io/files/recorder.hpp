// Records from the audio thread to a sound file, through a lock-free ring and a thread that writes.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <thread>
#include <vector>

#include "engine/base/problem.hpp"
#include "engine/io/files/sound_file.hpp"

namespace telar {

class Recorder {
 public:
  /// The disk may stall for `ring_seconds` before frames are dropped.
  Recorder(const std::filesystem::path& path, double sample_rate, int channels, double ring_seconds = 10);

  /// Keeps an unfinished take if it can, and leaves any old file alone if nothing was recorded.
  ~Recorder();

  /// Takes one buffer for each channel. What does not fit in the ring is dropped and counted. [audio]
  void push(const float* const* buffers, int frames);

  /// Writes what is left and puts the file in place; pushing must be over. If a write failed, as on a full
  /// disk, it throws an `Error` that says where the take so far is kept. [control]
  void finish();

  /// Whether a write has failed, so that `finish()` will throw. [control]
  bool failed() const { return failed_.load(); }
  std::int64_t frames() const { return pushed_frames_.load(); }
  std::int64_t dropped_frames() const { return dropped_frames_.load(); }

 private:
  void write_until_stopped();
  void drain();
  void stop_thread();
  Error salvage(const Error& cause);

  SoundWriter writer_;
  int channels_;
  std::int64_t ring_frames_;
  std::vector<float> ring_;  ///< Interleaved.
  std::atomic<std::int64_t> pushed_frames_{0};
  std::atomic<std::int64_t> written_frames_{0};
  std::atomic<std::int64_t> dropped_frames_{0};
  std::atomic<bool> stopping_{false};
  std::atomic<bool> failed_{false};
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace telar
