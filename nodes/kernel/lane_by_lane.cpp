#include "nodes/kernel/lane_by_lane.hpp"

namespace telar {

LaneByLane::LaneByLane(const Info& info, std::vector<std::unique_ptr<Kernel>> voices)
    : Kernel(static_cast<int>(voices.size())),
      info_(info),
      voices_(std::move(voices)),
      controls_(info.params.size()),
      inputs_(2 * info.inputs.size()),
      outputs_(2 * info.outputs.size()),
      knobs_(info.params.size()) {
  buffers_.resize(inputs_.size() + outputs_.size() + knobs_.size());
  auto next = buffers_.begin();
  for (std::vector<float*>* table : {&inputs_, &outputs_, &knobs_}) {
    for (float*& buffer : *table) buffer = (next++)->data();
  }
}

const float* LaneByLane::controls_of(int lane, const float* controls) {
  for (std::size_t p = 0; p < controls_.size(); ++p) controls_[p] = controls[p * voices_.size() + lane];
  return controls_.data();
}

void LaneByLane::update(const float* controls) {
  for (int lane = 0; lane < voices_.size(); ++lane) voices_[lane]->update(controls_of(lane, controls));
}

bool LaneByLane::process(const Block& block) {
  bool finite = true;
  const std::size_t lanes = voices_.size();
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    const bool started = (started_ >> lane & 1U) != 0;
    if (started) {
      const auto take = [&](const float* from, float* to) {
        for (int i = block.first; i < block.end; ++i) to[i] = from[i * lanes + lane];
      };
      for (std::size_t slot = 0; slot < inputs_.size(); ++slot) take(block.inputs[slot], inputs_[slot]);
      for (std::size_t p = 0; p < knobs_.size(); ++p) {
        if (info_.params[p].audio_rate) take(block.knobs[p], knobs_[p]);
      }
      finite &= voices_[lane]->process(
          {inputs_.data(), outputs_.data(), knobs_.data(), block.first, block.end, block.steer});
    }
    for (std::size_t slot = 0; slot < outputs_.size(); ++slot) {
      for (int i = block.first; i < block.end; ++i) {
        block.outputs[slot][i * lanes + lane] = started ? outputs_[slot][i] : 0;
      }
    }
  }
  return finite;
}

void LaneByLane::restart(LaneSet lanes, const float* controls) {
  started_ |= lanes;
  for (int lane = 0; lane < voices_.size(); ++lane) {
    if ((lanes >> lane & 1U) != 0) voices_[lane]->restart(1, controls_of(lane, controls));
  }
}

LaneSet LaneByLane::sounding() const {
  LaneSet lanes = 0;
  for (int lane = 0; lane < voices_.size(); ++lane) lanes |= voices_[lane]->sounding() << lane;
  return lanes;
}

}  // namespace telar
