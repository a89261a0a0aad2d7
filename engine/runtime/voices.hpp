// Gives the notes of a poly their lanes.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <utility>
#include <vector>

#include "engine/runtime/keyboard.hpp"
#include "nodes/kernel/arena.hpp"
#include "nodes/model/config.hpp"

namespace telar {

/// There are twice as many slots as voices: a stolen note fades out in its own slot while the new one starts,
/// on time, in another. Slots run in groups of `lanes`, and a group with no note is skipped. All but the
/// constructor and `set_playing` runs on the audio thread.
class Voices {
 public:
  Voices(int voices, int lanes, double sample_rate);

  static int slots_for(int voices) { return 2 * voices; }
  int groups() const { return static_cast<int>(groups_.size()); }

  /// Without envelopes a note fades at once when it is let go. Returns whether this is the first call.
  bool enter(bool has_envelopes);

  /// Counts from the next message on. [control]
  void set_playing(Playing playing) { playing_.store(playing, std::memory_order_relaxed); }
  bool listens_to(int channel) const;
  /// The master channel under MPE, from 0, and otherwise -1.
  int master() const;

  void note_on(const NoteValues& note, const Keyboard& keyboard);
  void note_off(const NoteValues& note, const Keyboard& keyboard);
  void express(MidiMessage message, const Keyboard& keyboard);
  /// Fades every note of a channel, or of them all for the master.
  void cut(int channel);

  /// Frees the slots that have faded, and fades the released notes that no envelope holds.
  void begin_period(int group, LaneSet sounding);

  LaneSet heard(int group) const { return groups_[group].heard; }
  LaneSet released(int group) const { return groups_[group].released; }
  /// The lanes whose notes began since the last call.
  LaneSet take_starting(int group) { return std::exchange(groups_[group].starting, 0); }

  /// The slot of the latest note that is still heard, or 0.
  int newest_slot() const;

  /// Whether any port of the group's notes may have changed since the last period.
  bool moving(int group) const { return groups_[group].moving != 0; }
  /// One frame of a port of `note`.
  const float* port(int group, int port) {
    if (groups_[group].stale) gather(group);
    return groups_[group].ports[port].data();
  }

  struct Gains {
    const float* values;
    int stride;  ///< Between frames; 0 if they are all alike.
  };
  /// The lanes' gains for the next frames, in `scratch` if they change.
  Gains next_gains(int group, int frames, float* scratch);

 private:
  struct Slot {
    NoteValues note;
    std::uint64_t began = 0;
    int fade_left = 0;
    int glide_left = 0;  ///< In periods.
  };
  /// A heard lane that is neither released nor fading is held.
  struct Group {
    LaneSet heard = 0, released = 0, fading = 0, starting = 0, moving = 0;
    bool stale = true;  ///< Whether the copies below need gathering from the slots.
    std::array<float, kMostLanes> gains{};
    std::array<std::array<float, kMostLanes>, NoteValues::kClock> ports{};
  };

  bool has(LaneSet Group::*set, int slot) const {
    return (groups_[slot / lanes_].*set >> slot % lanes_ & 1U) != 0;
  }
  void put(LaneSet Group::*set, int slot, bool member);
  void gather(int group);
  /// Call after any change to a slot's note.
  void stir(int slot) { put(&Group::moving, slot, true); }
  void fade(int slot);
  void steal_if_full();
  int free_slot() const;
  bool held(int slot) const;
  void bend(NoteValues& note, const Keyboard& keyboard) const;
  Playing playing() const { return playing_.load(std::memory_order_relaxed); }

  int voices_;
  int lanes_;
  int fade_frames_;
  float periods_per_ms_;
  std::atomic<Playing> playing_{Playing{}};
  static_assert(std::atomic<Playing>::is_always_lock_free);
  int last_slot_ = -1;  ///< Of the latest note, which the next one glides from.
  bool has_envelopes_ = false;
  bool entered_ = false;
  std::uint64_t notes_begun_ = 0;
  std::vector<Slot> slots_;
  std::vector<Group> groups_;
};

}  // namespace telar
