#include "nodes/kernel/kernel.hpp"

namespace telar {

Kernel::Kernel(int lanes) : memory_(lanes) {}
Kernel::~Kernel() = default;

void Kernel::restart(LaneSet lanes, const float* controls) {
  memory_.begin_restart(lanes);
  // The first call aims every ramp, and the second finds it arrived.
  update(controls);
  update(controls);
  memory_.end_restart(lanes);
}

bool Kernel::containers_rest() const { return true; }

bool Kernel::drifts() const { return false; }
void Kernel::drift(int /*frames*/) {}
LaneSet Kernel::sounding() const { return 0; }
void Kernel::continue_from(const Kernel& /*old*/) {}

std::size_t Kernel::mappable_bytes() const { return 0; }
NumberMap Kernel::map_numbers(const Config& /*config*/) const { return {}; }
bool Kernel::process_cascade(const Cascade& /*cascade*/) { return false; }

}  // namespace telar
