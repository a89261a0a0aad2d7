// Turns a recorded impulse response into the taps of each path from an input to an output.
#pragma once

#include <vector>

#include "nodes/model/sound.hpp"

namespace telar {

inline constexpr double kLongestResponseSeconds = 30;

struct ResponsePath {
  int input = 0;
  int output = 0;
  std::vector<float> taps;
};

struct ResponseOptions {
  double sample_rate = 0;
  bool normalize = false;
  bool ambisonic = false;  ///< Four channels are W, X, Y, Z and not LL, LR, RL, RR.
};

/// One path for a mono file, four for true stereo, and otherwise two. Tone and level are the same at any
/// rate. [control]
std::vector<ResponsePath> response_paths(const Sound& sound, const ResponseOptions& options);

}  // namespace telar
