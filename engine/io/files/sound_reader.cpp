// The reading half of sound_file.hpp.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "engine/base/problem.hpp"
#include "engine/io/files/resampler.hpp"
#include "engine/io/files/sound_decoder.hpp"
#include "engine/io/files/sound_file.hpp"

namespace telar {
namespace {

constexpr std::size_t kReadFrames = 4096;

void require_room_for(double frames, double rate, std::size_t channels, const Place& place) {
  if (frames * channels <= kMaxSoundSamples) return;
  throw Error(place,
              fmt::format("a sound of {:.0f} s is too long to hold in memory; shorten it to {:.0f} s "
                          "(the limit is {} samples)",
                          frames / rate, std::floor(kMaxSoundSamples / rate / channels), kMaxSoundSamples));
}

}  // namespace

struct SoundReader::State {
  /// Interleaved frames, of which `begin` to `end` are still to be used.
  struct Block {
    std::vector<float> samples;
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  State(const std::filesystem::path& path, double wanted_rate)
      : decoder(path),
        channels(decoder.channels()),
        rate(wanted_rate == 0 ? decoder.sample_rate() : wanted_rate) {
    try {
      restart();
    } catch (const Error& error) {
      throw Error({path.string()}, error.problems().front().message);
    }
  }

  void restart() {
    decoded = ready = Block{std::vector<float>(kReadFrames * channels)};
    if (rate != decoder.sample_rate())
      resampler = std::make_unique<Resampler>(decoder.sample_rate(), rate, channels);
  }

  void decode_into(Block& block) {
    block.begin = 0;
    block.end = decoder.read(block.samples.data(), kReadFrames);
  }

  /// Leaves `ready` empty only at the end of the file.
  void refill() {
    if (!resampler) return decode_into(ready);
    ready.begin = 0;
    do {
      if (decoded.begin == decoded.end) decode_into(decoded);
      const float* input = decoded.end == 0 ? nullptr : &decoded.samples[decoded.begin * channels];
      const auto progress =
          resampler->process(input, decoded.end - decoded.begin, ready.samples.data(), kReadFrames);
      decoded.begin += progress.frames_used;
      ready.end = progress.frames_made;
    } while (ready.end == 0 && decoded.end != 0);
  }

  SoundDecoder decoder;
  int channels;
  double rate;
  std::unique_ptr<Resampler> resampler;
  Block decoded;
  Block ready;
};

SoundReader::SoundReader(const std::filesystem::path& path, double rate)
    : state_(std::make_unique<State>(path, rate)) {}

SoundReader::~SoundReader() = default;

int SoundReader::channels() const { return state_->channels; }
double SoundReader::sample_rate() const { return state_->rate; }
const std::vector<std::string>& SoundReader::warnings() const { return state_->decoder.warnings(); }

std::int64_t SoundReader::frames() const {
  return std::llround(state_->decoder.frames() * state_->rate / state_->decoder.sample_rate());
}

int SoundReader::read(float* const* buffers, int frames) {
  State::Block& ready = state_->ready;
  const int channel_count = channels();
  int done = 0;
  while (done < frames) {
    if (ready.begin == ready.end) state_->refill();
    const int count = std::min<std::size_t>(frames - done, ready.end - ready.begin);
    if (count == 0) break;
    for (int channel = 0; channel < channel_count; ++channel) {
      const float* from = &ready.samples[ready.begin * channel_count + channel];
      for (int i = 0; i < count; ++i) buffers[channel][done + i] = from[i * channel_count];
    }
    ready.begin += count;
    done += count;
  }
  return done;
}

void SoundReader::rewind() {
  state_->decoder.rewind();
  state_->restart();
}

Sound read_sound(const std::filesystem::path& path, std::vector<std::string>* warnings, double rate) {
  SoundReader reader(path, rate);
  require_room_for(reader.frames(), reader.sample_rate(), reader.channels(), {path.string()});
  Sound sound{reader.sample_rate(), std::vector<std::vector<float>>(reader.channels())};
  std::vector<float*> buffers;
  for (std::vector<float>& channel : sound.channels) {
    channel.resize(reader.frames());
    buffers.push_back(channel.data());
  }
  const int frames = reader.read(buffers.data(), sound.frames());
  for (std::vector<float>& channel : sound.channels) channel.resize(frames);
  if (warnings != nullptr)
    warnings->insert(warnings->end(), reader.warnings().begin(), reader.warnings().end());
  return sound;
}

}  // namespace telar
