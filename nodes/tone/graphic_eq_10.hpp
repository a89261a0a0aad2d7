// A graphic equaliser with bands an octave apart.
#pragma once

#include "nodes/tone/slider_bands.hpp"

namespace telar {

template <class B>
struct GraphicEq10 {
  static constexpr auto params = slider_params<10>();
  static constexpr Info info{"graphic_eq_10", Family::Tone, "10 sliders, an octave apart.", params};

  explicit GraphicEq10(Setup<GraphicEq10>& setup) : bands(setup.sample_rate()) {}

  void update(const Controls<GraphicEq10>& c) { bands.update(c.knobs); }
  void tick(Frame<GraphicEq10>& io) { io.out() = bands.tick(io.in()) * io["level"]; }
  void settle() { bands.settle(); }

  SliderBands<B, 10> bands;
};

}  // namespace telar
