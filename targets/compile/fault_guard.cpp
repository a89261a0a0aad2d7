#include "targets/compile/fault_guard.hpp"

namespace telar::trace {

std::vector<Signal> FaultGuard::contained(const std::vector<bool>& taken, std::vector<Signal> outputs) const {
  if (Tracer::current().fixed_point()) return outputs;
  Mask sound = truth(true);
  for (int slot = 0; slot < outputs.size(); ++slot) {
    if (!taken[slot]) continue;
    sound = sound & is_finite(outputs[slot].value);
    outputs[slot].value = finite(outputs[slot].value);
  }
  when(
      ~sound, [&] { faulted_.set(truth(true)); }, Pace::Event);
  return outputs;
}

}  // namespace telar::trace
