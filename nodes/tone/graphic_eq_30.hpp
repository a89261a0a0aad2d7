// A graphic equaliser with bands a third of an octave apart.
#pragma once

#include "nodes/tone/slider_bands.hpp"

namespace telar {

template <class B>
struct GraphicEq30 {
  static constexpr auto params = slider_params<30>();
  static constexpr Info info{"graphic_eq_30", Family::Tone, "30 sliders, a third of an octave apart.",
                             params};

  explicit GraphicEq30(Setup<GraphicEq30>& setup) : bands(setup.sample_rate()) {}

  void update(const Controls<GraphicEq30>& c) { bands.update(c.knobs); }
  void tick(Frame<GraphicEq30>& io) { io.out() = bands.tick(io.in()) * io["level"]; }
  void settle() { bands.settle(); }

  SliderBands<B, 30> bands;
};

}  // namespace telar
