// Which notes are held, by keys or by the sustain pedal, and what each channel's wheel and pressure say.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "engine/patch/patch.hpp"
#include "engine/runtime/transport.hpp"

namespace telar {

/// One note's values at the ports of `note`, in the order of `kNotePorts`.
struct NoteValues {
  enum Port { kGate, kFreq, kVelocity, kKey, kBend, kPressure, kRandom, kTimbre, kClock, kStart };

  int channel = 0;
  int key = 60;
  float pressure_goal = 0;
  std::array<float, kNotePorts.size()> ports{};
  float timbre_goal = 0;
  float bend_semitones = 0;
  float glide_semitones = 0;  ///< How far the pitch still is from the key.

  bool is(const NoteValues& other) const { return channel == other.channel && key == other.key; }
  /// Works out the pitch from the key, the bend and the glide.
  void tune();
  /// Takes in a wheel, pressure or timbre message, if it is for this note.
  void express(MidiMessage message);
  /// Pressure and timbre come in 128 steps, so they are smoothed. Once a period; true if either moved.
  bool follow_touch();
};

/// For a message that `express` takes: whether it is the wheel, or its range.
inline bool moves_pitch(MidiMessage message) {
  return message.kind() == MidiMessage::kPitchBend ||
         (message.kind() == MidiMessage::kControlChange && message.data1 != kCcTimbre);
}

class Voices;

/// All of it runs on the audio thread.
class Keyboard {
 public:
  struct Channel {
    static constexpr int kNoParameter = 16383;

    float bend = 0;
    float pressure = 0;
    float timbre = 0;
    bool sustain = false;
    int rpn = kNoParameter;    ///< The registered parameter that data entry goes to.
    int range_semitones = -1;  ///< Of the wheel, once RPN 0 has set it.
    int range_cents = 0;

    float range_or(float semitones) const;
  };

  Keyboard();

  void handle(MidiMessage message, std::span<Voices* const> polys);
  /// Ends a channel's notes, and returns its pedal, wheel and pressure to rest.
  void let_go(int channel, std::span<Voices* const> polys);
  void begin_period();

  const Channel& channel(int number) const { return channels_[number]; }
  /// The latest note still held that a poly listens to, or null.
  const NoteValues* latest_for(const Voices& poly) const;

  /// The latest note still held; after the last one, that note with its gate closed.
  const NoteValues& latest() const { return latest_; }
  /// Starts the held notes on a poly that has just been added.
  void replay(Voices& poly) const;

 private:
  struct Held {
    NoteValues note;
    bool key_down = false;
    bool leaving = false;
  };
  static constexpr int kMostHeld = 256;

  void press(MidiMessage message, std::span<Voices* const> polys);
  void control(MidiMessage message, std::span<Voices* const> polys);
  void enter_data(MidiMessage message, std::span<Voices* const> polys);
  void express(MidiMessage message, std::span<Voices* const> polys);
  /// Whether a pedal holds a channel's notes: its own, or that of an MPE master.
  bool sustained(int channel, std::span<Voices* const> polys) const;
  void bend(NoteValues& note) const;
  void show_transport();
  template <class Test>
  void release_if(std::span<Voices* const> polys, Test test);

  std::array<Held, kMostHeld> held_;  ///< Oldest first.
  int held_count_ = 0;
  std::array<Channel, 16> channels_;
  NoteValues latest_;
  Transport transport_;
  std::uint32_t notes_played_ = 0;
};

}  // namespace telar
