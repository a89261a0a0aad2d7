// The arithmetic of wires, in the order of engine/runtime/stage.cpp, and the scale that each has in fixed
// point.
#pragma once

#include "engine/plan/graph.hpp"
#include "targets/compile/statements.hpp"

namespace telar::trace {

/// One sample on a wire: `value` times 2^exponent. The exponent is 0 in float, and for all but the few wires
/// that a `Sample` cannot hold, such as a pitch in Hz.
struct Signal {
  Sample value;
  int exponent = 0;
  double reach = 1;  ///< How far it is expected to go.
};

/// Every output slot of every vertex.
using Signals = std::vector<std::vector<Signal>>;

/// The least that leaves a signal of this reach some headroom.
int exponent_for(double reach);

/// Whether a knob goes to `tick` and has a range that a `Sample` cannot hold.
bool is_wide(const Param& param);

/// The exponent that makes a `Sample` the `Fine` or the `Lag` that a knob is read as. Only a wide knob's
/// depends on its `reach`.
int knob_exponent(const Param& param, double reach);

Sample at_exponent(const Signal& signal, int exponent, double gain = 1);

/// The sum of the edges into an input slot, at the exponent that its reach asks for.
Signal input_of(const Vertex& vertex, int slot, const Signals& signals);

Mask is_finite(const Sample& x);
/// Zero for a NaN or an infinity.
Sample finite(const Sample& x);

bool is_wired(const Vertex& vertex, int param);

/// What a node reads of a knob, from its set value and its wires.
Signal audio_knob(const Vertex& vertex, int param, const Signal& set, const Signals& signals);
Control control_knob(const Vertex& vertex, int param, const Control& set, const Signals& signals);

}  // namespace telar::trace
