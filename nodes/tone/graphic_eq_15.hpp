// A graphic equaliser with bands two thirds of an octave apart.
#pragma once

#include "nodes/tone/slider_bands.hpp"

namespace telar {

template <class B>
struct GraphicEq15 {
  static constexpr auto params = slider_params<15>();
  static constexpr Info info{"graphic_eq_15", Family::Tone, "15 sliders, two thirds of an octave apart.",
                             params};

  explicit GraphicEq15(Setup<GraphicEq15>& setup) : bands(setup.sample_rate()) {}

  void update(const Controls<GraphicEq15>& c) { bands.update(c.knobs); }
  void tick(Frame<GraphicEq15>& io) { io.out() = bands.tick(io.in()) * io["level"]; }
  void settle() { bands.settle(); }

  SliderBands<B, 15> bands;
};

}  // namespace telar
