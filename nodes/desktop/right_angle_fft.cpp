#include "nodes/desktop/right_angle_fft.hpp"

#include <cmath>
#include <numbers>

namespace telar {

RightAngleFft::RightAngleFft(int size) {
  const auto roots_of = [](std::array<double, 4> turns) {
    Roots roots;
    for (int power = 1; power <= 3; ++power) {
      for (int lane = 0; lane < 4; ++lane) {
        const double angle = 2 * std::numbers::pi * turns[lane] * power / 4;
        roots[power - 1].re[lane] = static_cast<float>(std::cos(angle));
        roots[power - 1].im[lane] = static_cast<float>(std::sin(angle));
      }
    }
    return roots;
  };
  std::vector<double> constants{0.25};  // The angle of each remainder's, in turns.
  for (int length = size; length > 4; length /= 4, ++passes_) {
    std::vector<double> next;
    for (const double turns : constants) {
      roots_.push_back(roots_of({turns, turns, turns, turns}));
      for (int k = 0; k < 4; ++k) next.push_back((turns + k) / 4);
    }
    constants = std::move(next);
  }
  for (std::size_t i = 0; i < constants.size(); i += 4)
    last_roots_.push_back(roots_of({constants[i], constants[i + 1], constants[i + 2], constants[i + 3]}));
}

}  // namespace telar
