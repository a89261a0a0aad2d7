// What each node of a compiled patch asks of a board: the data that budgets are made from.
#pragma once

#include "targets/compile/compile.hpp"
#include "targets/compile/work.hpp"

namespace telar::trace {

/// Memory is in 32-bit words. Operations are the worst steady case: every control moving, and each of a
/// poly's slots sounding, two to a voice. They leave out what happens only at a MIDI message or a note's
/// start.
struct NodeCost {
  std::string node;
  std::size_t state_words = 0;
  std::size_t long_ring_words = 0;
  std::size_t table_words = 0;  ///< Constant, so they may stay in flash.
  WorkCounts in_code{};
  WorkCounts each_sample{};
  WorkCounts each_period{};
};

/// One for each of the program's owners.
std::vector<NodeCost> costs_of(const Compiled& compiled);

}  // namespace telar::trace
