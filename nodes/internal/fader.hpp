// One side of a bypass switch. Two of them glide in straight lines, so they always add up to 1.
#pragma once

#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Fader {
  static constexpr std::array params{
      knob("open", Unit::Ratio, {0, 1, 1}, "How much passes.").at_audio_rate()};
  static constexpr Info info{"fader", Family::Internal, "Passes or stops a signal.", params};

  static bool proportional() { return true; }

  /// A bare product would give zeros of both signs, and keep the next node awake.
  void tick(Frame<Fader>& io) {
    io.out() = select(io["open"] > 0, io.in() * io["open"], typename B::Sample(0));
  }
};

}  // namespace telar
