// Sound files, whole or streamed. Every failure is an `Error` that names the file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "nodes/model/sound.hpp"

namespace telar {

/// The most that a `Sound` holds, over all channels: 512 MB, or 23 minutes of stereo at 48 kHz.
inline constexpr std::int64_t kMaxSoundSamples = std::int64_t{1} << 27;

/// Reads a whole file, at `rate` unless that is 0. Each warning, such as that the file is cut short, reads
/// `file: message`.
Sound read_sound(const std::filesystem::path& path, std::vector<std::string>* warnings = nullptr,
                 double rate = 0);

/// Reads a file of any length in constant memory.
class SoundReader {
 public:
  /// Resamples to `rate`; 0 keeps the file's own.
  explicit SoundReader(const std::filesystem::path& path, double rate = 0);
  ~SoundReader();

  int channels() const;
  double sample_rate() const;

  /// The length at `sample_rate()`. A compressed file that is cut short shows its true length only at its
  /// end.
  std::int64_t frames() const;

  /// Fills `channels()` buffers and returns the number of frames, which is short only at the end.
  int read(float* const* buffers, int frames);
  void rewind();

  /// Complete once the end has been reached.
  const std::vector<std::string>& warnings() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Writes a file of any length in constant memory. Nothing is at `path`, or changes there, until `finish()`.
/// The extension picks the format: 32-bit float for .wav (RF64 past 4 GB), .w64 and .caf; 24 bits for .flac
/// and .aiff; lossy for .ogg, .opus and .mp3. Ogg apart, equal sound gives equal bytes.
class SoundWriter {
 public:
  SoundWriter(const std::filesystem::path& path, double sample_rate, int channels);
  ~SoundWriter();

  void write(const float* const* buffers, int frames);
  void write_interleaved(const float* samples, int frames);
  void finish();
  /// After a write or `finish()` has thrown: closes the file on the sound that did reach the disk, and keeps
  /// it without replacing an old one. Returns where, or nothing if no sound was written.
  std::filesystem::path salvage();

  std::int64_t frames() const;

  /// How many samples lay past full scale in a format that cannot hold them.
  std::int64_t clipped_samples() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace telar
