// The writing half of sound_file.hpp.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <sndfile.hh>
#include <span>

#include "engine/base/problem.hpp"
#include "engine/io/files/safe_write.hpp"
#include "engine/io/files/sound_file.hpp"

namespace telar {
namespace {

constexpr int kWriteFrames = 4096;

struct OutputFormat {
  std::string_view extension;
  int code;
};

constexpr OutputFormat kOutputFormats[] = {
    {".wav", SF_FORMAT_RF64 | SF_FORMAT_FLOAT},          {".flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_24},
    {".aiff", SF_FORMAT_AIFF | SF_FORMAT_PCM_24},        {".aif", SF_FORMAT_AIFF | SF_FORMAT_PCM_24},
    {".w64", SF_FORMAT_W64 | SF_FORMAT_FLOAT},           {".caf", SF_FORMAT_CAF | SF_FORMAT_FLOAT},
    {".ogg", SF_FORMAT_OGG | SF_FORMAT_VORBIS},          {".opus", SF_FORMAT_OGG | SF_FORMAT_OPUS},
    {".mp3", SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III},
};

int output_format(const std::filesystem::path& path, bool is_for_device) {
  std::string extension = path.extension().string();
  for (char& letter : extension) letter = letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  std::string known;
  for (const OutputFormat& format : kOutputFormats) {
    if (format.extension == extension) return format.code;
    known += fmt::format("{}{}", known.empty() ? "" : ", ", format.extension);
  }
  if (is_for_device) return kOutputFormats[0].code;
  throw Error({path.string()},
              "the name does not say which sound format to write; end it in one of " + known);
}

/// libsndfile drops errors from its codecs' last writes; a stream of our own remembers them.
SF_VIRTUAL_IO stream_calls() {
  SF_VIRTUAL_IO calls{};
  calls.tell = [](void* stream) -> sf_count_t { return std::ftell(static_cast<std::FILE*>(stream)); };
  calls.seek = [](sf_count_t offset, int origin, void* stream) -> sf_count_t {
    auto* file = static_cast<std::FILE*>(stream);
    return std::fseek(file, offset, origin) == 0 ? std::ftell(file) : -1;
  };
  calls.get_filelen = [](void* stream) -> sf_count_t {
    auto* file = static_cast<std::FILE*>(stream);
    const long position = std::ftell(file);
    std::fseek(file, 0, SEEK_END);
    const long length = std::ftell(file);
    std::fseek(file, position, SEEK_SET);
    return length;
  };
  calls.read = [](void* bytes, sf_count_t count, void* stream) -> sf_count_t {
    return std::fread(bytes, 1, count, static_cast<std::FILE*>(stream));
  };
  calls.write = [](const void* bytes, sf_count_t count, void* stream) -> sf_count_t {
    return count == 0 ? 0 : std::fwrite(bytes, 1, count, static_cast<std::FILE*>(stream));
  };
  return calls;
}

}  // namespace

struct SoundWriter::State {
  explicit State(const std::filesystem::path& path) : place{path.string()}, pending(path) {}

  /// Writes the first `count` frames of `block`.
  void write_block(int count) {
    const int encoding = file.format() & SF_FORMAT_SUBMASK;
    if (encoding != SF_FORMAT_FLOAT) {
      for (float& sample : std::span(block.data(), count * file.channels())) {
        if (std::abs(sample) <= 1) continue;
        sample = std::isnan(sample) ? 0 : std::copysign(1.0F, sample);
        ++clipped_samples;
      }
    }
    const sf_count_t written = file.writef(block.data(), count);
    pending.check();
    if (written != count)
      throw Error(place, fmt::format("cannot be encoded ({}); write a .wav", file.strError()));
    frames += count;

    constexpr std::int64_t kMaxAiffSamples = 0xFFFF0000 / 3;
    if ((file.format() & SF_FORMAT_TYPEMASK) == SF_FORMAT_AIFF &&
        frames * file.channels() > kMaxAiffSamples) {
      throw Error(place, "an AIFF file cannot hold more than 4 GB; write a .wav");
    }
  }

  Place place;
  PendingFile pending;
  SndfileHandle file;
  std::vector<float> block;
  std::int64_t frames = 0;
  std::int64_t clipped_samples = 0;
};

SoundWriter::SoundWriter(const std::filesystem::path& path, double sample_rate, int channels)
    : state_(std::make_unique<State>(path)) {
  const int format = output_format(path, state_->pending.is_for_device());
  // With no buffer between, libsndfile counts only what reached the disk, and can still mend the header when
  // that is full.
  std::setvbuf(state_->pending.stream(), nullptr, _IONBF, 0);
  SF_VIRTUAL_IO calls = stream_calls();
  SndfileHandle& file = state_->file;
  file =
      SndfileHandle(calls, state_->pending.stream(), SFM_WRITE, format, channels, std::lround(sample_rate));
  if (file.rawHandle() == nullptr) {
    throw Error(state_->place, fmt::format("this format cannot hold {} channels at {} Hz; write a .wav",
                                           channels, sample_rate));
  }
  state_->block.resize(kWriteFrames * channels);

  file.command(SFC_SET_CLIPPING, nullptr, SF_TRUE);  // Also makes full scale 2^23, as it is when read.
  switch (format & SF_FORMAT_TYPEMASK) {
    // RF64 has no time-stamped PEAK chunk, and asking libsndfile 1.2 to leave it out would add one.
    case SF_FORMAT_RF64: file.command(SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE); break;
    // FLAC has no header until the first write, which an empty sound never makes.
    case SF_FORMAT_FLAC: file.command(SFC_UPDATE_HEADER_NOW, nullptr, 0); break;
    default: break;
  }
}

SoundWriter::~SoundWriter() = default;

void SoundWriter::write(const float* const* buffers, int frames) {
  const int channels = state_->file.channels();
  for (int done = 0; done < frames; done += kWriteFrames) {
    const int count = std::min(kWriteFrames, frames - done);
    for (int channel = 0; channel < channels; ++channel) {
      float* to = &state_->block[channel];
      for (int i = 0; i < count; ++i) to[i * channels] = buffers[channel][done + i];
    }
    state_->write_block(count);
  }
}

void SoundWriter::write_interleaved(const float* samples, int frames) {
  const std::size_t channels = state_->file.channels();
  for (int done = 0; done < frames; done += kWriteFrames) {
    const int count = std::min(kWriteFrames, frames - done);
    std::copy_n(samples + done * channels, count * channels, state_->block.begin());
    state_->write_block(count);
  }
}

void SoundWriter::finish() {
  state_->file = SndfileHandle();  // Closing writes the header.
  state_->pending.commit();
}

std::filesystem::path SoundWriter::salvage() {
  state_->file = SndfileHandle();
  return state_->frames == 0 ? std::filesystem::path() : state_->pending.keep_what_there_is();
}

std::int64_t SoundWriter::frames() const { return state_->frames; }
std::int64_t SoundWriter::clipped_samples() const { return state_->clipped_samples; }

}  // namespace telar
