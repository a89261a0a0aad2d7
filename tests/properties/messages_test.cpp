// MIDI and OSC come back as they were written, in any of the ways that their standards allow.
#include <algorithm>
#include <cmath>

#include "engine/base/midi_event.hpp"
#include "engine/base/midi_parser.hpp"
#include "engine/io/files/midi_file.hpp"
#include "engine/osc/osc_message.hpp"
#include "tests/properties/property.hpp"

namespace telar::test {
namespace {

using namespace std::string_literals;

/// Writes any channel message, with running status or without, and returns it.
MidiMessage append_any_message(std::string& bytes, int& running_status) {
  const bool repeats = running_status != 0 && any_between(0, 1) == 1;
  const int status = repeats ? running_status : any_between(0x80, 0xEF);
  if (!repeats || any_between(0, 3) == 0) bytes += static_cast<char>(status);
  running_status = status;
  MidiMessage message{static_cast<std::uint8_t>(status), static_cast<std::uint8_t>(any_between(0, 127))};
  bytes += static_cast<char>(message.data1);
  if (status < 0xC0 || status >= 0xE0) bytes += static_cast<char>(message.data2 = any_between(0, 127));
  return message;
}

std::string big_end(std::size_t value, int bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(value >> (8 * bytes));
  return text;
}

std::string delta_time(int ticks) {
  std::string bytes(1, static_cast<char>(ticks & 0x7F));
  while ((ticks >>= 7) > 0) bytes.insert(0, 1, static_cast<char>(0x80 | (ticks & 0x7F)));
  return bytes;
}

TEST(Messages, ACablesMessagesOutliveClocksAndSysEx) {
  expect_always([] {
    std::string bytes;
    std::vector<MidiMessage> sent, heard;
    for (int left = any_between(1, 12), status = 0; left > 0; --left) {
      if (any_between(0, 5) == 0) {
        bytes += "\xF0\x7E\x01\xF7";
        status = 0;
      }
      sent.push_back(append_any_message(bytes, status));
    }
    const int clocks = any_between(0, 8);
    for (int i = 0; i < clocks; ++i) bytes.insert(any_between(0, static_cast<int>(bytes.size())), "\xF8");

    MidiParser parser;
    for (const char byte : bytes) {
      if (const auto message = parser.feed(byte)) heard.push_back(*message);
    }
    RC_ASSERT(static_cast<int>(std::erase(heard, MidiMessage{kMidiClock})) == clocks);
    RC_ASSERT(heard == sent);
  });
}

TEST(Messages, AMidiFilesTimesFollowATempoOnAnyTrack) {
  expect_always([] {
    const int division = any_between(1, 960);
    const int change_tick = any_between(0, 40000);
    const int quarter_us = any_between(100'000, 2'000'000);
    std::vector<std::string> tracks(any_between(1, 3));
    std::vector<TimedMidiMessage> written;
    for (std::string& track : tracks) {
      for (int left = any_between(0, 6), tick = 0, status = 0; left > 0; --left) {
        const int wait = any_between(0, 1) * any_between(0, 20000);
        tick += wait;
        track += any_of({"", "\0\xFF\1\2hi"s, "\0\xF0\2\x7E\xF7"s}) + delta_time(wait);
        const double before = std::min(tick, change_tick);
        written.push_back({(before * 0.5 + (tick - before) * quarter_us * 1e-6) / division,
                           append_any_message(track, status)});
      }
      track += any_of({"", "\0\xFF\x2F\0"s});
    }
    std::ranges::stable_sort(written, {}, &TimedMidiMessage::seconds);
    tracks.insert(tracks.begin() + any_between(0, static_cast<int>(tracks.size())),
                  delta_time(change_tick) + "\xFF\x51\3" + big_end(quarter_us, 3));
    std::string file = "MThd\0\0\0\6\0\1"s + big_end(tracks.size(), 2) + big_end(division, 2);
    for (const std::string& track : tracks)
      file += any_of({"", "XFIH\0\0\0\1x"s}) + "MTrk" + big_end(track.size(), 4) + track;

    std::vector<std::string> warnings;
    const std::vector<TimedMidiMessage> read = parse_midi_file(file, "a.mid", &warnings).messages;
    RC_ASSERT(warnings.empty());
    RC_ASSERT(read.size() == written.size());
    for (std::size_t i = 0; i < read.size(); ++i) {
      RC_ASSERT(read[i].message == written[i].message);
      RC_ASSERT(std::abs(read[i].seconds - written[i].seconds) < 1e-9);
    }
  });
}

TEST(Messages, OscCarriesTextAndDecimalsAsTyped) {
  expect_always([] {
    OscMessage message{"/" + std::string(any_between(0, 8), 'a')};
    for (int left = any_between(0, 6); left > 0; --left) {
      message.arguments.push_back(any_between(0, 1) == 1 ? OscArgument(any_between(-999999, 999999) / 1000.0)
                                                         : any_of({"", "a", "eñe", "echo", "#bundle", ",f"}));
    }
    RC_ASSERT(decode_osc(encode_osc(message)) == std::vector{message});
  });
}

}  // namespace
}  // namespace telar::test
