// Every `type` that a patch may name.
#pragma once

#include <vector>

#include "engine/patch/patch.hpp"

namespace telar {

/// The catalogue with `poly` and `patch`, by family.
std::vector<const NodeType*> listed_node_types();

}  // namespace telar
