// Refuses a patch that cannot fit in memory before it is built, while the system would kill it afterwards.
#pragma once

#include "engine/base/os.hpp"
#include "engine/plan/graph.hpp"

namespace telar {

/// Throws `Error` if the nodes surely need more than `limit_bytes`. It counts only the types of which there
/// are hundreds, voices included, so an ordinary patch costs nothing. `check_memory` has the delay lines.
void check_fits_machine(const Graph& graph, const Patch& patch, double limit_bytes = os::memory_bytes());

}  // namespace telar
