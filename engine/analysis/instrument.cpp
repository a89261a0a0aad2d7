#include "engine/analysis/instrument.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include "engine/base/problem.hpp"
#include "engine/io/files/safe_write.hpp"
#include "engine/io/files/sound_file.hpp"

namespace telar {
namespace {

/// Only the start of the residual is the blow. The rest is noise, which would keep the modes ringing.
constexpr double kBlowMs = 40;
/// Of one note at full velocity, whatever the recording's level; it leaves room for four at once.
constexpr double kNotePeak = 0.24;

std::string yaml_string(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool plain = static_cast<unsigned char>(c) >= ' ' && c != '"' && c != '\\' && c != '\x7F';
    quoted += plain ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<int>(c));
  }
  return quoted + '"';
}

/// The level at which the blow, faded as `adsr` fades it, rings the modes as hard in all as a unit impulse.
double blow_level(const Analysis& analysis) {
  const std::vector<float>& residual = analysis.residual.channels.front();
  const double rate = analysis.residual.sample_rate;
  const double frames = kBlowMs * rate / 1000;
  double by_blow = 0, by_impulse = 0;
  for (const Mode& mode : analysis.modes) {
    std::complex<double> push;
    for (std::size_t n = 0; n < frames && n < residual.size(); ++n) {
      push += std::polar(1.0, 2 * std::numbers::pi * mode.hz * n / rate) *
              (residual[n] * std::pow(1 - n / frames, 3));
    }
    by_blow += mode.gain * std::abs(push);
    by_impulse += mode.gain;
  }
  constexpr double kHighestLevel = 1000;
  if (by_blow * kHighestLevel * 10 < by_impulse) {
    throw Error("the modes leave too little residual to strike them with; strike with an impulse or noise");
  }
  return std::min(by_impulse / by_blow, kHighestLevel);
}

struct Striker {
  std::string nodes;
  std::string wires;
};

Striker striker_for(const Analysis& analysis, const std::filesystem::path& patch,
                    InstrumentOptions::Strike strike) {
  if (strike != InstrumentOptions::Strike::Residual) {
    return {fmt::format("      hit: {{type: strike, shape: {}}}\n",
                        strike == InstrumentOptions::Strike::Noise ? "noise, time: 8ms" : "click"),
            "      - note.gate -> hit -> body\n"};
  }
  return {
      fmt::format("      hit: {{type: sampler, file: {}, root: {:.3f}Hz, level: {:.4g}, as_strike: true}}\n"
                  "      fade: {{type: adsr, attack: 0ms, decay: {}ms, sustain: 0, release: {}ms}}\n"
                  "      blow: {{type: gain}}\n",
                  yaml_string(residual_path(patch).filename().string()), root_hz(analysis),
                  blow_level(analysis), kBlowMs, kBlowMs),
      "      - note.gate -> hit -> blow -> body\n"
      "      - note.freq -> hit.freq\n"
      "      - note.gate -> fade -> blow.level\n"};
}

}  // namespace

std::string instrument_text(const Analysis& analysis, const std::filesystem::path& patch,
                            const InstrumentOptions& options) {
  std::string modes;
  double total_gain = 0, longest_seconds = 0;
  for (const Mode& mode : analysis.modes) {
    modes += fmt::format("          - {{freq: {:.3f}Hz, gain: {:.4g}, decay: {:.4g}s}}\n",
                         std::min(mode.hz, 96000.0), std::min(mode.gain, 100.0),
                         std::max(mode.decay_seconds, 0.001));
    total_gain += std::min(mode.gain, 100.0);
    longest_seconds = std::max(longest_seconds, mode.decay_seconds);
  }
  const Striker striker = striker_for(analysis, patch, options.strike);
  return fmt::format(R"(telar: 1
name: {name}
about: A struck object, measured from a recording.
nodes:
  keys:
    type: poly
    voices: 8
    nodes:
{striker_nodes}      body:
        type: modal
        root: {root:.3f}Hz
        vary: {vary:.3g}
        scatter: {scatter:.3g}
        modes:
{modes}      damper: {{type: adsr, attack: 0ms, sustain: 1, release: {release:.3g}s}}
      amp: {{type: gain}}
    wires:
{striker_wires}      - note.freq -> body.freq
      - note.velocity -> body.level
      - note.random -> body.variant
      - note.gate -> damper -> amp.level
      - body -> amp -> out
  volume: {{type: gain, level: {level:.4g}}}
wires:
  - keys -> volume -> out
)",
                     fmt::arg("name", yaml_string(patch.stem().string())),
                     fmt::arg("striker_nodes", striker.nodes), fmt::arg("striker_wires", striker.wires),
                     fmt::arg("root", root_hz(analysis)), fmt::arg("vary", options.vary),
                     fmt::arg("scatter", options.vary / 200), fmt::arg("modes", modes),
                     fmt::arg("release", std::min(2 * longest_seconds, 30.0)),
                     fmt::arg("level", std::min(kNotePeak / total_gain, 1000.0)));
}

double root_hz(const Analysis& analysis) {
  const double strongest = std::ranges::max(analysis.modes, {}, &Mode::gain).gain;
  const auto strong = [&](const Mode& mode) { return mode.gain >= strongest / 10; };
  return std::min(std::ranges::find_if(analysis.modes, strong)->hz, 24000.0);
}

std::filesystem::path residual_path(const std::filesystem::path& patch) {
  return patch.parent_path() / (patch.stem().string() + "-residual.wav");
}

void save_instrument(const Analysis& analysis, const std::filesystem::path& patch,
                     const InstrumentOptions& options) {
  const std::string text = instrument_text(analysis, patch, options);
  const std::vector<float>& residual = analysis.residual.channels.front();
  SoundWriter writer(residual_path(patch), analysis.residual.sample_rate, 1);
  writer.write_interleaved(residual.data(), static_cast<int>(residual.size()));
  // The two belong together, so neither takes its place until both are written.
  PendingFile pending(patch);
  pending.write(text);
  writer.finish();
  pending.commit();
}

}  // namespace telar
