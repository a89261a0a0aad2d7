#include "nodes/desktop/impulse_response.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "nodes/desktop/resample.hpp"

namespace telar {
namespace {

std::vector<ResponsePath> route_channels(const Sound& sound, bool ambisonic) {
  const auto frames = std::min<std::size_t>(sound.frames(), kLongestResponseSeconds * sound.sample_rate);
  const auto channel = [&](int index) {
    std::vector<float> taps(sound.channels[index].begin(), sound.channels[index].begin() + frames);
    for (float& tap : taps) tap = std::isfinite(tap) && std::abs(tap) > 1e-15F ? tap : 0;
    return taps;
  };
  if (sound.channels.size() == 1) return {{0, 0, channel(0)}};
  if (sound.channels.size() != 4) return {{0, 0, channel(0)}, {1, 1, channel(1)}};
  if (!ambisonic) return {{0, 0, channel(0)}, {0, 1, channel(1)}, {1, 0, channel(2)}, {1, 1, channel(3)}};

  // Two cardioids, 45 degrees to each side. B-format stores W 3 dB down.
  std::vector<ResponsePath> pair{{0, 0, channel(0)}, {1, 1, channel(0)}};
  const std::vector<float> front = channel(1);
  const std::vector<float> left = channel(2);
  for (ResponsePath& path : pair) {
    for (std::size_t i = 0; i < frames; ++i) {
      const float facing = path.output == 0 ? front[i] + left[i] : front[i] - left[i];
      path.taps[i] = (path.taps[i] + facing / 2) / std::numbers::sqrt2_v<float>;
    }
  }
  return pair;
}

/// The energy between 100 and 500 Hz, where a guitar's is, with gentle slopes outside.
double guitar_band_energy(const std::vector<float>& taps, double rate) {
  const double low_share = -std::expm1(-2 * std::numbers::pi * 100 / rate);
  const double high_share = -std::expm1(-2 * std::numbers::pi * 500 / rate);
  double low = 0, mid = 0, band = 0, energy = 0;
  for (std::size_t i = 0; i < taps.size() + static_cast<std::size_t>(rate / 50); ++i) {
    const double x = i < taps.size() ? taps[i] : 0;
    low += (x - low) * low_share;
    mid += (x - low - mid) * high_share;
    band += (mid - band) * high_share;
    energy += band * band;
  }
  return energy;
}

/// The gain that makes a mono guitar come out as loud as it went in.
double normalizing_gain(const std::vector<ResponsePath>& paths, double rate) {
  const int outputs = paths.back().output + 1;
  double energy = 0;
  for (int output = 0; output < outputs; ++output) {
    std::vector<float> sum(paths.front().taps.size());
    for (const ResponsePath& path : paths) {
      if (path.output != output) continue;
      for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += path.taps[i];
    }
    energy += guitar_band_energy(sum, rate) / outputs;
  }
  return energy > 1e-20 ? std::sqrt(guitar_band_energy({1}, rate) / energy) : 1;
}

/// The first frame within 40 dB of the peak.
std::size_t response_onset(const std::vector<ResponsePath>& paths) {
  float peak = 0;
  for (const ResponsePath& path : paths) {
    for (const float tap : path.taps) peak = std::max(peak, std::abs(tap));
  }
  std::size_t onset = paths.front().taps.size();
  for (const ResponsePath& path : paths) {
    const auto loud = std::ranges::find_if(path.taps, [&](float tap) { return std::abs(tap) >= peak / 100; });
    onset = std::min<std::size_t>(onset, loud - path.taps.begin());
  }
  return onset;
}

/// Resampling spreads each tap both ways in time. Cutting off what falls before the start would cost up to
/// 2.5 dB, so a response that starts at once is moved back by eight samples of the lower rate.
void change_rate(std::vector<ResponsePath>& paths, double from_rate, double to_rate) {
  const double lead_seconds = 8 / std::min(from_rate, to_rate);
  const auto lead = static_cast<std::size_t>(std::ceil(lead_seconds * from_rate));
  const std::size_t padding = lead - std::min(lead, response_onset(paths));
  for (ResponsePath& path : paths) {
    path.taps.insert(path.taps.begin(), padding, 0.0F);
    path.taps.resize(path.taps.size() + 16 * lead);
    path.taps = resampled(path.taps, from_rate, to_rate);
    for (std::size_t i = 0; i < path.taps.size(); ++i) {
      const double risen = i / (lead_seconds * to_rate);
      const double fade = risen < 1 ? (1 - std::cos(std::numbers::pi * risen)) / 2 : 1;
      path.taps[i] *= static_cast<float>(fade * from_rate / to_rate);
    }
  }
}

}  // namespace

std::vector<ResponsePath> response_paths(const Sound& sound, const ResponseOptions& options) {
  std::vector<ResponsePath> paths = route_channels(sound, options.ambisonic);
  if (options.normalize) {
    const auto gain = static_cast<float>(normalizing_gain(paths, sound.sample_rate));
    for (ResponsePath& path : paths) {
      for (float& tap : path.taps) tap *= gain;
    }
  }
  if (sound.sample_rate != options.sample_rate) change_rate(paths, sound.sample_rate, options.sample_rate);
  return paths;
}

}  // namespace telar
