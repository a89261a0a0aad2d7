#include "engine/runtime/voices.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace telar {

Voices::Voices(int voices, int lanes, double sample_rate)
    : voices_(voices),
      lanes_(lanes),
      fade_frames_(static_cast<int>(0.006 * sample_rate)),
      periods_per_ms_(static_cast<float>(sample_rate / 1000 / kPeriod)),
      groups_((slots_for(voices) + lanes - 1) / lanes) {
  slots_.resize(groups_.size() * lanes);
}

bool Voices::enter(bool has_envelopes) {
  has_envelopes_ = has_envelopes;
  return !std::exchange(entered_, true);
}

bool Voices::listens_to(int channel) const {
  const Playing now = playing();
  return now.mpe || now.channel == 0 || now.channel == channel + 1;
}

int Voices::master() const {
  const Playing now = playing();
  return now.mpe ? std::max(now.channel - 1, 0) : -1;
}

bool Voices::held(int slot) const {
  return has(&Group::heard, slot) && !has(&Group::released, slot) && !has(&Group::fading, slot);
}

void Voices::put(LaneSet Group::*set, int slot, bool member) {
  LaneSet& lanes = groups_[slot / lanes_].*set;
  const LaneSet lane = 1U << slot % lanes_;
  lanes = member ? lanes | lane : lanes & ~lane;
  groups_[slot / lanes_].stale = true;
}

void Voices::fade(int slot) {
  if (!has(&Group::heard, slot) || has(&Group::fading, slot)) return;
  put(&Group::fading, slot, true);
  put(&Group::released, slot, false);
  // A note that was stolen before its first sample has nothing to fade.
  slots_[slot].fade_left = has(&Group::starting, slot) ? 0 : fade_frames_;
}

/// Takes the oldest released note, or else the oldest held one.
void Voices::steal_if_full() {
  const auto rank = [&](int slot) { return std::pair(!has(&Group::released, slot), slots_[slot].began); };
  int busy = 0;
  int victim = -1;
  for (int slot = 0; slot < slots_for(voices_); ++slot) {
    if (!has(&Group::heard, slot) || has(&Group::fading, slot)) continue;
    ++busy;
    if (victim < 0 || rank(slot) < rank(victim)) victim = slot;
  }
  if (busy == voices_) fade(victim);
}

/// The lowest, which keeps notes together in few groups. If a burst has used them all, the most faded.
int Voices::free_slot() const {
  int chosen = -1;
  for (int slot = 0; slot < slots_for(voices_); ++slot) {
    if (!has(&Group::heard, slot)) return slot;
    if (has(&Group::fading, slot) && (chosen < 0 || slots_[slot].fade_left < slots_[chosen].fade_left))
      chosen = slot;
  }
  return chosen;
}

int Voices::newest_slot() const {
  const auto began = [&](int slot) { return has(&Group::heard, slot) ? slots_[slot].began : 0; };
  int newest = 0;
  for (int slot = 1; slot < slots_for(voices_); ++slot) {
    if (began(slot) > began(newest)) newest = slot;
  }
  return newest;
}

void Voices::bend(NoteValues& note, const Keyboard& keyboard) const {
  constexpr float kMemberSemitones = 48;  // MPE's default.
  const int zone = master();
  const float setting = playing().bend_semitones;
  const bool member = zone >= 0 && note.channel != zone;
  note.bend_semitones = note.ports[NoteValues::kBend] *
                        keyboard.channel(note.channel).range_or(member ? kMemberSemitones : setting);
  if (member) note.bend_semitones += keyboard.channel(zone).bend * keyboard.channel(zone).range_or(setting);
  note.tune();
}

void Voices::note_on(const NoteValues& note, const Keyboard& keyboard) {
  if (!listens_to(note.channel)) return;
  const Playing now = playing();
  const bool slurred = now.mode == Playing::Mode::Legato && last_slot_ >= 0 && held(last_slot_);
  Slot next{note, ++notes_begun_};
  if (last_slot_ >= 0 && (slurred || now.mode != Playing::Mode::Legato)) {
    const NoteValues& before = slots_[last_slot_].note;
    next.glide_left = static_cast<int>(now.glide_ms * periods_per_ms_);
    if (next.glide_left > 0)
      next.note.glide_semitones = static_cast<float>(before.key - note.key) + before.glide_semitones;
  }
  bend(next.note, keyboard);

  if (slurred) {
    // Only the pitch is new: a step in any of these could be heard as a click.
    for (const int port :
         {NoteValues::kVelocity, NoteValues::kRandom, NoteValues::kPressure, NoteValues::kTimbre})
      next.note.ports[port] = slots_[last_slot_].note.ports[port];
    slots_[last_slot_] = next;
    return stir(last_slot_);
  }
  for (int slot = 0; now.mode != Playing::Mode::Poly && slot < slots_for(voices_); ++slot) fade(slot);
  steal_if_full();
  last_slot_ = free_slot();
  slots_[last_slot_] = next;
  stir(last_slot_);
  put(&Group::heard, last_slot_, true);
  put(&Group::starting, last_slot_, true);
  put(&Group::fading, last_slot_, false);
}

void Voices::note_off(const NoteValues& note, const Keyboard& keyboard) {
  if (playing().mode != Playing::Mode::Poly && last_slot_ >= 0 && held(last_slot_) &&
      slots_[last_slot_].note.is(note)) {
    if (const NoteValues* earlier = keyboard.latest_for(*this)) note_on(*earlier, keyboard);
  }
  for (int slot = 0; slot < slots_for(voices_); ++slot) {
    float& gate = slots_[slot].note.ports[NoteValues::kGate];
    if (gate == 0 || !slots_[slot].note.is(note)) continue;
    gate = 0;
    stir(slot);
    if (!has_envelopes_) fade(slot);
    put(&Group::released, slot, has(&Group::heard, slot) && !has(&Group::fading, slot));
  }
}

void Voices::express(MidiMessage message, const Keyboard& keyboard) {
  const int zone = master();
  for (int slot = 0; slot < slots_for(voices_); ++slot) {
    if (!has(&Group::heard, slot)) continue;
    NoteValues& note = slots_[slot].note;
    const bool from_master = message.channel() == zone;
    // Under MPE the channel of a note that was let go may already belong to the next.
    if (!from_master && (note.channel != message.channel() || (zone >= 0 && !held(slot)))) continue;
    const bool to_all = from_master && message.kind() != MidiMessage::kPitchBend;
    note.express(to_all ? channel_message(message.kind(), note.channel, message.data1, message.data2)
                        : message);
    if (moves_pitch(message)) bend(note, keyboard);
    stir(slot);
  }
}

void Voices::cut(int channel) {
  for (int slot = 0; slot < slots_for(voices_); ++slot) {
    if (slots_[slot].note.channel == channel || channel == master()) fade(slot);
  }
}

void Voices::begin_period(int group, LaneSet sounding) {
  Group& sets = groups_[group];
  for (LaneSet rest = std::exchange(sets.moving, 0) & sets.heard; rest != 0; rest &= rest - 1) {
    const int slot = group * lanes_ + std::countr_zero(rest);
    NoteValues& note = slots_[slot].note;
    if (note.follow_touch()) stir(slot);
    if (int& left = slots_[slot].glide_left; left > 0) {
      note.glide_semitones -= note.glide_semitones / static_cast<float>(left--);
      note.tune();
      stir(slot);
    }
  }
  for (LaneSet rest = sets.heard & (sets.fading | (sets.released & ~sounding)); rest != 0; rest &= rest - 1) {
    const int slot = group * lanes_ + std::countr_zero(rest);
    if (!has(&Group::fading, slot)) {
      fade(slot);
    } else if (slots_[slot].fade_left == 0) {
      put(&Group::heard, slot, false);
      put(&Group::fading, slot, false);
    }
  }
}

void Voices::gather(int group) {
  Group& sets = groups_[group];
  for (int lane = 0; lane < lanes_; ++lane) {
    sets.gains[lane] = static_cast<float>(sets.heard >> lane & 1U);
    const NoteValues& note = slots_[group * lanes_ + lane].note;
    for (std::size_t port = 0; port < sets.ports.size(); ++port) sets.ports[port][lane] = note.ports[port];
  }
  sets.stale = false;
}

Voices::Gains Voices::next_gains(int group, int frames, float* scratch) {
  const Group& sets = groups_[group];
  if (sets.stale) gather(group);
  if (sets.fading == 0) return {sets.gains.data(), 0};

  for (int i = 0; i < frames; ++i) std::copy_n(sets.gains.data(), lanes_, scratch + i * lanes_);
  const float step = 1.0F / static_cast<float>(fade_frames_);
  for (LaneSet rest = sets.fading; rest != 0; rest &= rest - 1) {
    const int lane = std::countr_zero(rest);
    int& left = slots_[group * lanes_ + lane].fade_left;
    for (int i = 0; i < frames; ++i) {
      left = std::max(left - 1, 0);
      scratch[i * lanes_ + lane] = static_cast<float>(left) * step;
    }
  }
  return {scratch, lanes_};
}

}  // namespace telar
