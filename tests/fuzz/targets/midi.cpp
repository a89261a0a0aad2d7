// The fuzz targets of the MIDI file reader and the MIDI byte parser.
#include <cmath>

#include "engine/base/midi_parser.hpp"
#include "engine/io/files/midi_file.hpp"
#include "engine/setlist/setlist_player.hpp"
#include "tests/fuzz/targets/targets.hpp"
#include "tests/fuzz/targets/venue.hpp"

namespace telar::fuzz {
namespace {

/// Sent whole down a fresh cable, a message must come out as itself, at its last byte.
void require_well_formed(MidiMessage message) {
  require(message.status >= 0x80 && message.data1 < 0x80 && message.data2 < 0x80, "a message is well formed");
  MidiParser cable;
  std::optional<MidiMessage> heard = cable.feed(message.status);
  for (int i = 0; i < midi_data_bytes(message.status); ++i) {
    require(!heard, "a message is not complete before its last byte");
    heard = cable.feed(i == 0 ? message.data1 : message.data2);
  }
  require(heard == message, "a message can be sent again");
}

}  // namespace

void midi_file(std::string_view bytes) {
  MidiSequence sequence;
  try {
    std::vector<std::string> warnings;
    sequence = parse_midi_file(bytes, "input.mid", &warnings);
  } catch (const Error& error) {
    return require_clear(error);
  }
  double seconds = 0;
  for (const TimedMidiMessage& timed : sequence.messages) {
    require(timed.seconds >= seconds, "time never goes back");
    seconds = timed.seconds;
    require(timed.message.kind() != MidiMessage::kSystem, "only channel messages are kept");
    require_well_formed(timed.message);
  }
  require(std::isfinite(sequence.seconds) && sequence.seconds >= seconds, "the length covers every message");
}

void midi_bytes(std::string_view bytes) {
  constexpr double kByteSeconds = 10 / 31250.0;
  constexpr int kBytesBetweenBlocks = 32;
  static const Venue venue;
  Notices notices;
  SetlistPlayer player(venue.gig() / "list.yaml", {8000}, notices);
  MidiParser parser;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (const std::optional<MidiMessage> message = parser.feed(bytes[i])) {
      require_well_formed(*message);
      player.midi({*message, i * kByteSeconds});
    }
    if (i % kBytesBetweenBlocks == kBytesBetweenBlocks - 1) play_a_moment(player);
  }
  play_a_moment(player);
  for (const MidiEvent& sent : player.take_feedback(1)) require_well_formed(sent.message);
}

}  // namespace telar::fuzz
