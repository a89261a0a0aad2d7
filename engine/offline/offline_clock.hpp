// Drives a session as fast as it will go, with MIDI exact to the sample.
#pragma once

#include <cstdint>

#include "engine/control/session.hpp"
#include "engine/io/files/midi_file.hpp"

namespace telar {

/// 115 days: what `--seconds` and `--tail` take at most, and how long a MIDI file may claim to be.
inline constexpr double kLongestRenderSeconds = 1e7;

/// Plays the control thread's part at fixed points of the sample clock, so that the result does not depend on
/// how the frames are split into calls.
class OfflineClock {
 public:
  explicit OfflineClock(Session& session, MidiSequence midi = {})
      : session_(session), midi_(std::move(midi)) {}

  /// At most `kMostChannels` outputs.
  void play(const float* const* inputs, int input_count, float* const* outputs, int output_count, int frames);

 private:
  /// Returns the frames until the next message.
  std::int64_t send_due_midi(std::int64_t now);

  Session& session_;
  MidiSequence midi_;
  std::size_t next_message_ = 0;
};

}  // namespace telar
