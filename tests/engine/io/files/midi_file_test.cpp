#include "engine/io/files/midi_file.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <sstream>

#include "tests/engine/io/files/helpers.hpp"
#include "tests/support/process.hpp"

namespace telar::test {
namespace {

std::string hex(const std::string& pairs) {
  std::istringstream text(pairs);
  std::string bytes;
  for (unsigned byte = 0; text >> std::hex >> byte;) bytes += static_cast<char>(byte);
  return bytes;
}

std::string big_endian(unsigned value, int count) {
  const std::string bytes = little_endian(value, count);
  return {bytes.rbegin(), bytes.rend()};
}

std::string chunk(const std::string& id, const std::string& bytes) {
  return id + big_endian(bytes.size(), 4) + bytes;
}

std::string smf(int format, int division, const std::vector<std::string>& tracks) {
  std::string bytes =
      chunk("MThd", big_endian(format, 2) + big_endian(tracks.size(), 2) + big_endian(division, 2));
  for (const std::string& track : tracks) bytes += chunk("MTrk", hex(track));
  return bytes;
}

/// "milliseconds:note" for each message, then the length and any warnings.
std::string summary(const std::string& bytes) {
  std::vector<std::string> warnings;
  const MidiSequence sequence = parse_midi_file(bytes, "a.mid", &warnings);
  std::ostringstream text;
  for (const TimedMidiMessage& timed : sequence.messages) {
    text << timed.seconds * 1000 << (timed.message.kind() == MidiMessage::kNoteOff ? ":off" : ":")
         << int{timed.message.data1} << ' ';
  }
  text << "end " << sequence.seconds * 1000;
  for (const std::string& warning : warnings) text << ' ' << warning;
  return text.str();
}

// At 100 ticks to a quarter note and the default 120 BPM, a tick is 5 ms.
constexpr const char* kOneNote = "00 90 3C 40  0A 3C 00  0A FF 2F 00";

TEST(MidiFile, RunningStatusOutlivesMetaEventsAndSysEx) {
  EXPECT_EQ(summary(smf(0, 100,
                        {"00 90 3C 40  01 FF 01 01 41  01 3E 40  01 F0 02 7E F7  01 3C 00  00 F7 01 F8"
                         "  81 00 C0 05  00 06  00 FF 2F 00"})),
            "0:60 10:62 20:off60 660:5 660:6 end 660");
}

TEST(MidiFile, TempoOnAnyTrackMovesThemAll) {
  EXPECT_EQ(summary(smf(1, 100, {kOneNote, "05 FF 51 03 0F 42 40  00 FF 2F 00"})), "0:60 75:off60 end 175");
}

TEST(MidiFile, Format2PlaysTracksInTurnEachAtItsOwnTempo) {
  EXPECT_EQ(summary(smf(2, 100, {std::string("00 FF 51 03 0F 42 40 ") + kOneNote, kOneNote})),
            "0:60 100:off60 200:60 250:off60 end 300");
}

TEST(MidiFile, ATrackNeedsNoEnd) {
  EXPECT_EQ(summary(smf(1, 100, {"00 90 3C 40  0A 3C 00", kOneNote})), "0:60 0:60 50:off60 50:off60 end 100");
}

TEST(MidiFile, SmpteTimeIgnoresTempo) {
  EXPECT_EQ(summary(smf(0, 0xE728, {std::string("00 FF 51 03 0F 42 40 ") + kOneNote})),
            "0:60 10:off60 end 20");
  EXPECT_EQ(summary(smf(0, 0xE301, {"1E 90 3C 40"})), "1001:60 end 1001");  // 30 frames at 29.97
}

TEST(MidiFile, WrappingAndOddChunksChangeNothing) {
  const std::string plain = smf(0, 100, {kOneNote});
  const std::string riff =
      "RMIDJUNK" + little_endian(1, 4) + "x data" + little_endian(plain.size(), 4) + plain;
  for (const std::string& bytes :
       {plain, "RIFF" + little_endian(riff.size(), 4) + riff, plain + std::string(11, '\x1A'),
        plain.substr(0, 14) + chunk("XFIH", "MTrk") + plain.substr(14)}) {
    EXPECT_EQ(summary(bytes), "0:60 50:off60 end 100");
  }
  EXPECT_EQ(summary(smf(0, 100, {"00 90 3C 40  0A 3C 00"})), "0:60 50:off60 end 50");
}

TEST(MidiFile, DamagePlaysAsFarAsItGoes) {
  const std::string whole = smf(0, 100, {kOneNote});
  EXPECT_EQ(summary(whole.substr(0, whole.size() - 5)),
            "0:60 end 0 a.mid: the file is cut short; playing as much as there is");
  EXPECT_EQ(summary(smf(1, 100, {"00 3C 40", kOneNote})),
            "0:60 50:off60 end 100 a.mid: track 1 is damaged; playing as much as there is");
  EXPECT_PRED2(mentions, summary(whole.substr(0, 14)), "only 0 of its 1 tracks");
}

TEST(MidiFile, RefusalsNameTheCause) {
  const std::pair<std::string, const char*> cases[] = {
      {"", "a.mid: is not a Standard MIDI File"},
      {smf(0, 0, {}), "header is damaged"},
      {smf(3, 96, {}), "format 3"},
      {std::string(kMaxMidiFileBytes + 1, 'M'), "limit of 8 MB"}};
  for (const auto& refused : cases) {
    EXPECT_PRED2(mentions, error_from([&] { summary(refused.first); }), refused.second);
  }
}

TEST(MidiFile, AnyDamageLeavesOrderedValidMessages) {
  const std::string whole = smf(1, 100, {kOneNote, "05 FF 51 03 0F 42 40  00 F0 01 F7  81 00 E0 00 40"});
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    std::string bytes = whole;
    for (int i = 0; i < 3; ++i) bytes[14 + random() % (bytes.size() - 14)] = random();
    const MidiSequence sequence = parse_midi_file(bytes, "a.mid");
    double last = 0;
    for (const TimedMidiMessage& timed : sequence.messages) {
      ASSERT_TRUE(timed.seconds >= last && timed.seconds <= sequence.seconds);
      ASSERT_TRUE(timed.message.status >= 0x80 && (timed.message.data1 | timed.message.data2) < 0x80);
      last = timed.seconds;
    }
  }
}

TEST(MidiFile, AgreesWithMidicsv) {
  std::mt19937 random(2);
  std::string bytes = chunk("MThd", hex("00 01 00 03 01 E0"));
  for (int track = 0; track < 3; ++track) {
    std::string events;
    for (int i = 0; i < 100; ++i) {
      events += big_endian(0x8000 | (random() & 0x017F), 2) + big_endian(0x900040 | (random() & 0x0F7F00), 3);
      events += big_endian(random() & 0x7F, 1) + big_endian(0x0040 | (random() & 0x7F00), 2);
      if (i % 10 == 0) events += hex("07 FF 51 03") + big_endian(200000 + random() % 800000, 3);
    }
    bytes += chunk("MTrk", events + hex("00 FF 2F 00"));
  }
  const ScratchFolder folder;
  const std::string path = folder.write("a.mid", bytes);

  std::multimap<int, MidiMessage> notes;
  std::map<int, int> tempos;
  std::istringstream listing(run({"midicsv", path}).out);
  for (std::string line; std::getline(listing, line);) {
    int tick = 0, tempo = 0;
    std::uint8_t channel = 0, note = 0;
    if (std::sscanf(line.c_str(), "%*d, %d, Tempo, %d", &tick, &tempo) == 2) tempos[tick] = tempo;
    if (std::sscanf(line.c_str(), "%*d, %d, Note_on_c, %hhu, %hhu", &tick, &channel, &note) == 3) {
      notes.emplace(tick, MidiMessage{static_cast<std::uint8_t>(0x90 | channel), note, 0x40});
    }
  }
  const MidiSequence sequence = read_midi_file(path);
  ASSERT_EQ(notes.size(), 600);
  ASSERT_EQ(sequence.messages.size(), 600);
  auto read = sequence.messages.begin();
  double seconds = 0;
  int tick = 0, tempo = 500000;
  for (const auto& [note_tick, message] : notes) {
    for (; tick < note_tick; ++tick) {
      if (tempos.contains(tick)) tempo = tempos[tick];
      seconds += tempo * 1e-6 / 480;
    }
    EXPECT_NEAR(read->seconds, seconds, 1e-9);
    EXPECT_EQ((read++)->message, message);
  }
}

}  // namespace
}  // namespace telar::test
