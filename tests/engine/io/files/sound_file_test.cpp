#include "engine/io/files/sound_file.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "tests/engine/io/files/helpers.hpp"
#include "tests/support/files.hpp"
#include "tests/support/full_disk.hpp"

namespace telar::test {
namespace {

std::vector<float> tone(double hz, double rate, int frames) {
  std::vector<float> samples(frames);
  for (int i = 0; i < frames; ++i) samples[i] = 0.5 * std::sin(2 * std::numbers::pi * hz * i / rate);
  return samples;
}

float largest_gap(const std::vector<float>& a, const std::vector<float>& b, std::size_t margin = 0) {
  float gap = 0;
  for (std::size_t i = margin; i + margin < a.size(); ++i) gap = std::max(gap, std::abs(a[i] - b.at(i)));
  return gap;
}

Sound two_tones(double rate, int frames) {
  return {rate, {tone(440, rate, frames), tone(1000, rate, frames)}};
}

std::int64_t save_stereo(const std::string& path, const Sound& sound) {
  SoundWriter writer(path, sound.sample_rate, 2);
  const float* buffers[] = {sound.channels[0].data(), sound.channels[1].data()};
  writer.write(buffers, sound.frames());
  writer.finish();
  return writer.clipped_samples();
}

std::string mono_wav(int frame_bytes, int bits, const std::string& data, unsigned data_bytes) {
  return "RIFF" + little_endian(36 + data_bytes, 4) + "WAVEfmt " + little_endian(16, 4) +
         little_endian(1, 2) + little_endian(1, 2) + little_endian(48000, 4) +
         little_endian(48000 * frame_bytes, 4) + little_endian(frame_bytes, 2) + little_endian(bits, 2) +
         "data" + little_endian(data_bytes, 4) + data;
}

class SoundFile : public testing::Test {
 protected:
  ScratchFolder folder;
  std::vector<std::string> warnings;
};

TEST_F(SoundFile, KeepsTheSoundInEveryFormat) {
  const Sound sound = two_tones(48000, 10000);
  const std::pair<const char*, float> formats[] = {
      {"a.WAV", 0},         {"a.w64", 0},     {"a.caf", 0},      {"a.flac", 0x1p-23F},
      {"a.aiff", 0x1p-23F}, {"a.ogg", 0.05F}, {"a.opus", 0.05F}, {"a.mp3", 0.05F}};
  for (const auto& [name, tolerance] : formats) {
    SCOPED_TRACE(name);
    save_stereo(folder / name, sound);
    const Sound back = read_sound(folder / name, &warnings);
    EXPECT_EQ(back.sample_rate, 48000);
    ASSERT_EQ(back.frames(), 10000);
    for (int i : {0, 1}) EXPECT_LE(largest_gap(back.channels[i], sound.channels[i], 1000), tolerance);
  }
  EXPECT_EQ(warnings, std::vector<std::string>{});
}

TEST_F(SoundFile, WavIsPlainFloatWithNoTimeStamp) {
  EXPECT_EQ(save_stereo(folder / "a.wav", {48000, {{3}, {-3}}}), 0);
  const std::string bytes = file_bytes(folder / "a.wav");
  EXPECT_TRUE(bytes.starts_with("RIFF"));
  EXPECT_FALSE(mentions(bytes, "PEAK"));
  EXPECT_TRUE(bytes.ends_with(little_endian(0x40400000, 4) + little_endian(0xC0400000, 4)));
}

TEST_F(SoundFile, IntegerFormatsClipAndCount) {
  EXPECT_EQ(save_stereo(folder / "a.flac", {48000, {{1.5, 1, NAN}, {-2, -1, 0.5}}}), 3);
  const Sound back = read_sound(folder / "a.flac");
  EXPECT_LE(largest_gap({1, 1, 0}, back.channels[0]), 0x1p-23F);
  EXPECT_LE(largest_gap({-1, -1, 0.5}, back.channels[1]), 0x1p-23F);
}

TEST_F(SoundFile, MayHoldNoFrames) {
  for (const char* name : {"a.wav", "a.flac", "a.aiff", "a.ogg"}) {
    save_stereo(folder / name, two_tones(44100, 0));
    const Sound back = read_sound(folder / name);
    EXPECT_EQ(back.channels, std::vector<std::vector<float>>(2)) << name;
  }
}

TEST_F(SoundFile, CutShortPlaysAsFarAsItGoes) {
  const Sound sound = two_tones(48000, 96000);
  for (const std::string name : {"a.wav", "a.w64", "a.aiff", "a.flac", "a.ogg", "a.mp3"}) {
    SCOPED_TRACE(name);
    save_stereo(folder / name, sound);
    const Sound whole = read_sound(folder / name);
    const std::string bytes = file_bytes(folder / name);
    folder.write(name, bytes.substr(0, bytes.size() * 9 / 10));
    warnings.clear();
    const Sound part = read_sound(folder / name, &warnings);
    EXPECT_GT(part.frames(), 20000);
    EXPECT_LT(part.frames(), 96000);
    EXPECT_EQ(largest_gap(part.channels[0], whole.channels[0]), 0);
    EXPECT_EQ(warnings, std::vector{folder / name + ": the file is cut short; playing as much as there is"});
  }
}

TEST_F(SoundFile, ReadsWavInEveryUsualEncoding) {
  struct Encoding {
    unsigned tag;
    int bits;
    std::string data;
    std::vector<float> samples;
  };
  const std::vector<float> halves{0.5F, -0.5F};
  const std::vector<Encoding> encodings{
      {1, 8, "\xC0\x40", halves},
      {1, 16, little_endian(0xC0004000, 4), halves},
      {1, 24, little_endian(0x400000, 3) + little_endian(0xC00000, 3), halves},
      {1, 32, little_endian(0x40000000, 4) + little_endian(0xC0000000, 4), halves},
      {3, 32, little_endian(0x3F000000, 4) + little_endian(0xBF000000, 4), halves},
      {3, 64,
       little_endian(0, 4) + little_endian(0x3FE00000, 4) + little_endian(0, 4) +
           little_endian(0xBFE00000, 4),
       halves},
      {6, 8, "\xAA\x2A", {4032 / 4096.0F, -4032 / 4096.0F}},  // The loudest codes of G.711: A-law,
      {7, 8, little_endian(0x0080, 2), {8031 / 8192.0F, -8031 / 8192.0F}},  // and mu-law.
  };
  for (const Encoding& each : encodings) {
    const std::string wav = mono_wav(each.bits / 8, each.bits, each.data, each.data.size())
                                .replace(20, 2, little_endian(each.tag, 2));
    EXPECT_EQ(read_sound(folder.write("a.wav", wav)).channels[0], each.samples)
        << each.tag << " " << each.bits;
  }
}

TEST_F(SoundFile, Reads24BitsInTheLowBytesOf32) {
  for (const int repeats : {1, 5000}) {
    std::string data;
    std::vector<float> expected;
    for (int i = 0; i < repeats; ++i) {
      for (const int value : {-96, 23052, 8388607, -8360672}) {
        data += little_endian(value & 0xFFFFFF, 4);
        expected.push_back(value / 8388608.0F);
      }
    }
    EXPECT_EQ(read_sound(folder.write("a.wav", mono_wav(4, 24, data, data.size()))).channels[0], expected);
  }
}

TEST_F(SoundFile, Finds24ValidBitsAtEitherEndOfAnExtensibleWord) {
  const std::string pcm_guid("\x01\0\0\0\0\0\x10\0\x80\0\0\xAA\0\x38\x9B\x71", 16);
  for (const int shift : {0, 8}) {
    const std::string data = little_endian((-96U & 0xFFFFFF) << shift, 4) + little_endian(23052 << shift, 4);
    std::string bytes = mono_wav(4, 32, data, data.size());
    bytes.insert(36, little_endian(22, 2) + little_endian(24, 2) + little_endian(4, 4) + pcm_guid);
    bytes.replace(16, 6, little_endian(40, 4) + little_endian(0xFFFE, 2));
    EXPECT_EQ(read_sound(folder.write("a.wav", bytes)).channels[0],
              (std::vector{-96 * 0x1p-23F, 23052 * 0x1p-23F}));
  }
}

TEST_F(SoundFile, SilencesNonFiniteSamples) {
  save_stereo(folder / "a.wav", {48000, {{NAN, 0.5}, {0.25, INFINITY}}});
  EXPECT_EQ(read_sound(folder / "a.wav", &warnings).channels,
            (std::vector<std::vector<float>>{{0, 0.5}, {0.25, 0}}));
  ASSERT_EQ(warnings.size(), 1);
  EXPECT_PRED2(mentions, warnings[0], "non-finite");
}

TEST_F(SoundFile, RefusalsNameTheFileAndTheCause) {
  const std::string huge = folder.write("huge.wav", mono_wav(1, 8, "", kMaxSoundSamples + 2));
  std::filesystem::resize_file(huge, 44 + kMaxSoundSamples + 2);
  const std::pair<std::string, const char*> cases[] = {
      {folder / "missing.wav", "no such file"},
      {folder.path(), "is a folder"},
      {folder.write("empty.wav", ""), "is empty"},
      {folder.write("text.wav", "this is only some text"), "cannot be read as sound"},
      {folder.write("wide.wav", mono_wav(5, 36, "1234512345", 10)), "36-bit"},
      {huge, "the limit is 134217728 samples"}};
  for (const auto& refused : cases) {
    const std::string error = error_from([&] { read_sound(refused.first); });
    EXPECT_PRED2(mentions, error, refused.first + ": ");
    EXPECT_PRED2(mentions, error, refused.second);
  }
  EXPECT_PRED2(mentions, error_from([&] { SoundWriter(folder / "a.txt", 48000, 2); }), ".wav, .flac");
  EXPECT_PRED2(mentions, error_from([&] { SoundWriter(folder / "a.opus", 44100, 2); }), "44100 Hz");
  save_stereo(folder / "slow.wav", two_tones(1, 10));
  EXPECT_PRED2(mentions, error_from([&] { SoundReader(folder / "slow.wav", 48000); }), "cannot resample");
}

TEST_F(SoundFile, StreamsInAnyBlockSizeAndRewinds) {
  save_stereo(folder / "a.wav", two_tones(44100, 11025));
  const Sound expected = two_tones(48000, 12000);
  SoundReader reader(folder / "a.wav", 48000);
  EXPECT_EQ(reader.frames(), 12000);
  for (const int block : {1, 37, 5000}) {
    std::vector<float> left(block), right(block), all;
    float* buffers[] = {left.data(), right.data()};
    while (const int count = reader.read(buffers, block))
      all.insert(all.end(), right.begin(), right.begin() + count);
    ASSERT_EQ(all.size(), 12000);
    EXPECT_LT(largest_gap(all, expected.channels[1], 1000), 1e-5);
    reader.rewind();
  }
}

TEST_F(SoundFile, AFullDiskKeepsTheOldFile) {
  const Sound sound = two_tones(48000, 20000);
  for (const char* name : {"a.wav", "a.flac", "a.ogg"}) {
    const std::string path = folder.write(name, "old");
    const std::string error = error_from([&] {
      const FullDisk full;
      save_stereo(path, sound);
    });
    EXPECT_PRED2(mentions, error, "free some space");
    EXPECT_EQ(file_bytes(path), "old");
  }
  EXPECT_EQ(entries_in(folder.path()), 3);
}

}  // namespace
}  // namespace telar::test
