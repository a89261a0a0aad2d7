// Refuses a patch that cannot fit in memory before it is built, while the system would kill it afterwards.
#pragma once

#include "engine/base/os.hpp"
#include "engine/plan/graph.hpp"

namespace telar {

/// Throws `Error` if the delay lines pass their limit, or the nodes surely need more than `machine_bytes`.
void check_memory(const Graph& graph, const Patch& patch, double machine_bytes = os::memory_bytes());

}  // namespace telar
