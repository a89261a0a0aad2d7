// Lets a desktop-only node play in a poly, by giving each lane a kernel of its own.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "nodes/kernel/kernel.hpp"
#include "nodes/model/description.hpp"

namespace telar {

class LaneByLane final : public Kernel {
 public:
  LaneByLane(const Info& info, std::vector<std::unique_ptr<Kernel>> voices);

  void update(const float* controls) override;
  bool process(const Block& block) override;
  void restart(LaneSet lanes, const float* controls) override;
  LaneSet sounding() const override;

 private:
  const float* controls_of(int lane, const float* controls);

  const Info& info_;
  std::vector<std::unique_ptr<Kernel>> voices_;
  LaneSet started_ = 0;
  std::vector<float> controls_;
  std::vector<std::array<float, kPeriod>> buffers_;
  std::vector<float*> inputs_, outputs_, knobs_;
};

}  // namespace telar
