#include "engine/offline/render_input.hpp"

#include <algorithm>

#include "nodes/kernel/instruction_set.hpp"

namespace telar {

RenderInput::RenderInput(const std::filesystem::path& path, double rate)
    : file_(std::make_unique<SoundReader>(path, rate)) {}

std::int64_t RenderInput::frames() const {
  if (!file_) return static_cast<std::int64_t>(sound_.frames());
  return ended_ ? frames_read_ : std::max(file_->frames(), frames_read_);
}

void RenderInput::read(float* const* buffers, int frames) {
  int got = 0;
  if (file_ && !ended_) got = file_->read(buffers, frames);
  if (!file_) got = static_cast<int>(std::min<std::int64_t>(frames, this->frames() - frames_read_));
  for (int c = 0; c < channels(); ++c) {
    if (!file_) std::copy_n(sound_.channels[c].data() + frames_read_, got, buffers[c]);
    std::fill(buffers[c] + got, buffers[c] + frames, 0.0F);
  }
  frames_read_ += got;
  ended_ = got < frames;
}

float* const* Buffers::at(int frame) {
  for (std::size_t c = 0; c < pointers_.size(); ++c) pointers_[c] = samples_.data() + c * frames_ + frame;
  return pointers_.data();
}

float Buffers::peak(int frames) const {
  float most = 0;
  for (std::size_t c = 0; c < pointers_.size(); ++c)
    most = std::max(most, best_instruction_set().ops.peak(&samples_[c * frames_], frames));
  return most;
}

}  // namespace telar
