#include "engine/runtime/keyboard.hpp"

#include <algorithm>

#include "engine/patch/pitch_limits.hpp"
#include "engine/runtime/voices.hpp"
#include "nodes/backend/float_backend.hpp"
#include "nodes/dsp/math.hpp"
#include "nodes/dsp/noise_source.hpp"

namespace telar {
namespace {

/// Both ends of the wheel are exact.
float bend_of(MidiMessage message) {
  const int position = (message.data2 << 7 | message.data1) - 8192;
  return position / (position < 0 ? 8192.0F : 8191.0F);
}

void approach(float& value, float goal) {
  const float gap = goal - value;
  value = gap < 1e-4F && gap > -1e-4F ? goal : value + gap * 0.125F;
}

/// Whether a channel is the master of an MPE poly, so that its pedal and its panic reach every note.
bool is_master(int channel, std::span<Voices* const> polys) {
  return std::ranges::any_of(polys, [&](const Voices* poly) { return poly->master() == channel; });
}

}  // namespace

void NoteValues::tune() {
  using Control = baseline::Scalar::Control;
  const float semitones = std::clamp<float>(static_cast<float>(key) + bend_semitones + glide_semitones,
                                            kLowestPitch, kHighestPitch);
  ports[kKey] = (semitones - 60) / 12;
  ports[kFreq] = (exp2(Control((semitones - 69) / 12)) * 440).raw;
}

void NoteValues::express(MidiMessage message) {
  if (message.channel() != channel) return;
  if (message.kind() == MidiMessage::kPitchBend) ports[kBend] = bend_of(message);
  if (message.kind() == MidiMessage::kChannelPressure) pressure_goal = message.data1 / 127.0F;
  if (message.kind() == MidiMessage::kKeyPressure && message.data1 == key)
    pressure_goal = message.data2 / 127.0F;
  if (message.kind() == MidiMessage::kControlChange && message.data1 == kCcTimbre)
    timbre_goal = message.data2 / 127.0F;
}

bool NoteValues::follow_touch() {
  if (ports[kPressure] == pressure_goal && ports[kTimbre] == timbre_goal) return false;
  approach(ports[kPressure], pressure_goal);
  approach(ports[kTimbre], timbre_goal);
  return true;
}

float Keyboard::Channel::range_or(float semitones) const {
  return range_semitones < 0 ? semitones : static_cast<float>(range_semitones) + range_cents / 100.0F;
}

Keyboard::Keyboard() { latest_.tune(); }

void Keyboard::begin_period() {
  latest_.follow_touch();
  transport_.begin_period();
  show_transport();
}

void Keyboard::show_transport() {
  latest_.ports[NoteValues::kClock] = transport_.clock();
  latest_.ports[NoteValues::kStart] = transport_.start();
}

const NoteValues* Keyboard::latest_for(const Voices& poly) const {
  for (int i = held_count_ - 1; i >= 0; --i) {
    if (!held_[i].leaving && poly.listens_to(held_[i].note.channel)) return &held_[i].note;
  }
  return nullptr;
}

bool Keyboard::sustained(int channel, std::span<Voices* const> polys) const {
  return channels_[channel].sustain || std::ranges::any_of(polys, [&](const Voices* poly) {
           return poly->master() >= 0 && channels_[poly->master()].sustain;
         });
}

void Keyboard::bend(NoteValues& note) const {
  note.bend_semitones =
      note.ports[NoteValues::kBend] * channels_[note.channel].range_or(Playing{}.bend_semitones);
  note.tune();
}

template <class Test>
void Keyboard::release_if(std::span<Voices* const> polys, Test test) {
  // All are marked first, so that a mono poly does not go back to a note that is leaving too.
  const std::span held(held_.data(), held_count_);
  for (Held& each : held) each.leaving = test(each);
  for (const Held& each : held) {
    if (!each.leaving) continue;
    for (Voices* poly : polys) poly->note_off(each.note, *this);
  }
  held_count_ = static_cast<int>(
      std::remove_if(held.begin(), held.end(), [](const Held& each) { return each.leaving; }) - held.begin());
  if (held_count_ == 0) {
    latest_.ports[NoteValues::kGate] = 0;
  } else if (!latest_.is(held_[held_count_ - 1].note)) {
    latest_ = held_[held_count_ - 1].note;
    show_transport();
  }
}

void Keyboard::handle(MidiMessage message, std::span<Voices* const> polys) {
  if (message.status < MidiMessage::kNoteOff) return;
  message.data1 &= 127;
  message.data2 &= 127;
  Channel& channel = channels_[message.channel()];
  switch (message.kind()) {
    case MidiMessage::kNoteOn: return press(message, polys);
    case MidiMessage::kControlChange: return control(message, polys);
    case MidiMessage::kNoteOff:
      return release_if(polys, [&](Held& held) {
        if (!held.note.is({message.channel(), message.data1})) return false;
        held.key_down = false;
        return !sustained(message.channel(), polys);
      });
    case MidiMessage::kSystem: transport_.handle(message); return show_transport();
    case MidiMessage::kPitchBend: channel.bend = bend_of(message); break;
    case MidiMessage::kChannelPressure: channel.pressure = message.data1 / 127.0F; break;
    case MidiMessage::kKeyPressure: break;
    default: return;
  }
  express(message, polys);
}

void Keyboard::express(MidiMessage message, std::span<Voices* const> polys) {
  const auto apply = [&](NoteValues& note) {
    note.express(message);
    if (note.channel == message.channel() && moves_pitch(message)) bend(note);
  };
  apply(latest_);
  for (int i = 0; i < held_count_; ++i) apply(held_[i].note);
  for (Voices* poly : polys) poly->express(message, *this);
}

void Keyboard::press(MidiMessage message, std::span<Voices* const> polys) {
  using B = baseline::Scalar;
  const Channel& channel = channels_[message.channel()];
  NoteValues note{message.channel(), message.data1, channel.pressure};
  note.ports[NoteValues::kGate] = 1;
  note.ports[NoteValues::kVelocity] = message.data2 / 127.0F;
  note.ports[NoteValues::kBend] = channel.bend;
  note.ports[NoteValues::kPressure] = channel.pressure;
  note.ports[NoteValues::kTimbre] = note.timbre_goal = channel.timbre;
  note.ports[NoteValues::kRandom] = B::Sample::from_scaled(scrambled(B::Int(++notes_played_)) >> 8, 23).raw;
  bend(note);

  const Held* pushed_out = held_count_ == kMostHeld ? held_.data() : nullptr;
  release_if(polys, [&](const Held& held) { return held.note.is(note) || &held == pushed_out; });
  held_[held_count_++] = {note, true};
  latest_ = note;
  show_transport();
  for (Voices* poly : polys) poly->note_on(note, *this);
}

void Keyboard::control(MidiMessage message, std::span<Voices* const> polys) {
  const int number = message.channel();
  Channel& channel = channels_[number];
  switch (message.data1) {
    case kCcSustain:
      channel.sustain = message.data2 >= 64;
      if (channel.sustain) return;
      return release_if(
          polys, [&](const Held& held) { return !held.key_down && !sustained(held.note.channel, polys); });
    case kCcTimbre: channel.timbre = message.data2 / 127.0F; return express(message, polys);
    case kCcRpnLow: channel.rpn = (channel.rpn & ~127) | message.data2; return;
    case kCcRpnHigh: channel.rpn = message.data2 << 7 | (channel.rpn & 127); return;
    case kCcNrpnLow:
    case kCcNrpnHigh: channel.rpn = Channel::kNoParameter; return;
    case kCcData:
    case kCcDataFine: return enter_data(message, polys);
    case kCcResetControllers:
      channel.rpn = Channel::kNoParameter;
      handle(channel_message(MidiMessage::kControlChange, number, kCcSustain, 0), polys);
      handle(channel_message(MidiMessage::kPitchBend, number, 0, 64), polys);
      return handle(channel_message(MidiMessage::kChannelPressure, number, 0), polys);
    default: break;
  }
  // The mode messages, which come after all-notes-off, imply it too.
  if (message.data1 != kCcAllSoundOff && message.data1 < kCcAllNotesOff) return;
  const bool every_channel = is_master(number, polys);
  release_if(polys, [&](const Held& held) { return every_channel || held.note.channel == number; });
  if (message.data1 != kCcAllSoundOff) return;
  for (Voices* poly : polys) poly->cut(number);
}

void Keyboard::enter_data(MidiMessage message, std::span<Voices* const> polys) {
  Channel& channel = channels_[message.channel()];
  if (channel.rpn != 0) return;
  if (message.data1 == kCcData) channel.range_semitones = std::min<int>(message.data2, kWidestBend);
  channel.range_cents = message.data1 == kCcData ? 0 : message.data2;
  // In MPE a range sent on one member channel is that of them all.
  const bool has_members = std::ranges::any_of(polys, [](const Voices* poly) { return poly->master() >= 0; });
  if (has_members && !is_master(message.channel(), polys)) {
    for (int member = 0; member < std::ssize(channels_); ++member) {
      if (is_master(member, polys)) continue;
      channels_[member].range_semitones = channel.range_semitones;
      channels_[member].range_cents = channel.range_cents;
    }
  }
  express(message, polys);
}

void Keyboard::let_go(int channel, std::span<Voices* const> polys) {
  for (const int controller : {kCcAllNotesOff, kCcResetControllers})
    control(channel_message(MidiMessage::kControlChange, channel, controller), polys);
}

void Keyboard::replay(Voices& poly) const {
  for (int i = 0; i < held_count_; ++i) poly.note_on(held_[i].note, *this);
}

}  // namespace telar
