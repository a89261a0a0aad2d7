#include "app/node_types.hpp"

#include <algorithm>

namespace telar {
namespace {

// The loader builds these two itself, from other nodes.
constexpr std::array kPolyParams{kVoicesParam};
constexpr Info kPolyInfo{"poly", Family::Synthesis, "Plays its own `nodes` and `wires` once for each note.",
                         kPolyParams};
constexpr std::array kSubPatchParams{file("file", true, "The patch, relative to this one.")};
constexpr Info kSubPatchInfo{"patch", Family::Utility, "Another patch, as one node.", kSubPatchParams};
constexpr NodeType kContainers[] = {{kPolyInfo}, {kSubPatchInfo}};

}  // namespace

std::vector<const NodeType*> listed_node_types() {
  std::vector<const NodeType*> types(catalogue().begin(), catalogue().end());
  for (const NodeType& container : kContainers) types.push_back(&container);
  std::stable_sort(types.begin(), types.end(),
                   [](auto* a, auto* b) { return a->info.family < b->info.family; });
  return types;
}

}  // namespace telar
