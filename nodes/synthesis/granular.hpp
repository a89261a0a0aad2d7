// A cloud of short, overlapping snatches of the input or of a file.
#pragma once

#include <algorithm>
#include <vector>

#include "nodes/desktop/playback.hpp"
#include "nodes/dsp/noise_source.hpp"
#include "nodes/dsp/phase.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Granular {
  using S = typename B::Sample;

  static constexpr std::array params{
      file("file", false, "The sound to cut up; with none, it is the input."),
      knob("size", Unit::Ms, {1, 1000, 120}, "The length of each grain."),
      knob("rate", Unit::Hz, {0.1, 500, 30}, "Grains each second; at most 32 sound at once."),
      knob("position", Unit::Ratio, {0, 1, 0},
           "Where grains come from: how far into the file, or up to 4 s ago."),
      knob("spray", Unit::Ms, {0, 2000, 100}, "How far from there each may stray."),
      knob("jitter", Unit::Ratio, {0, 1, 0.5}, "How unevenly they come."),
      knob("pitch", Unit::Semitones, {-24, 24, 0}, "Transposes them."),
      knob("reverse", Unit::Ratio, {0, 1, 0}, "The share that play backwards."),
      knob("spread", Unit::Ratio, {0, 1, 0.7}, "How widely they are panned."),
      knob("freeze", Unit::Number, {0, 1, 0}, "Above 0.5 it stops listening and holds what it has."),
      wet_knob(1, "The level of the grains."),
      dry_knob(0),
  };
  static constexpr Info info{"granular", Family::Synthesis, "Scatters a sound into grains.",
                             params,     kStereoIn,         kStereoOut,
                             kRingsOut};
  static constexpr int kMostGrains = 32;
  static constexpr double kPastSeconds = 4;
  /// That, the widest spray, and the longest grain at four times the speed, with time to play it.
  static constexpr double kMemorySeconds = kPastSeconds + 2 + 5.1;

  struct Grain {
    double position = 0;  ///< In the file, or in samples since listening began.
    double speed = 0;
    float age = 0;  ///< From 0 to 1.
    float ageing = 0;
    S left, right;
  };

  explicit Granular(Setup<Granular>& setup)
      : sound(setup.sound("file")),
        rate(setup.sample_rate()),
        past(static_cast<std::size_t>(floats_held(setup))),
        seed(setup.seed()),
        dice(seed) {}

  static double floats_held(const Settings<Granular>& settings) {
    return settings.sound("file") ? 0 : kMemorySeconds * settings.sample_rate();
  }

  void update(const Controls<Granular>& c) { knobs = c; }

  void tick(Frame<Granular>& io) {
    if (!sound && knobs["freeze"].raw <= 0.5F) {
      past[heard++ % past.size()] = flush(middle_of(io)).raw;
    }
    due += knobs["rate"].raw / rate;
    if (due >= 0) {
      due -= 1 + knobs["jitter"].raw * dice.next().raw;
      if (grain_count < kMostGrains) grains[grain_count++] = new_grain();
    }
    S left, right;
    for (int i = grain_count - 1; i >= 0; --i) {
      Grain& grain = grains[i];
      const S rise = quarter_sine(1 - abs(S(2 * grain.age - 1)));
      const S y = rise * rise * read(grain.position);
      left = left + y * grain.left;
      right = right + y * grain.right;
      grain.position += grain.speed;
      grain.age += grain.ageing;
      if (grain.age >= 1) grain = grains[--grain_count];
    }
    mix_with_dry(io, left, 0);
    mix_with_dry(io, right, 1);
  }

  Grain new_grain() {
    const double samples = knobs["size"].raw * rate / 1000;
    const double source_rate = sound ? sound->sample_rate : rate;
    const double speed = exp2(knobs["pitch"] * (1.0 / 12)).raw * source_rate / rate;
    const bool backwards = abs(dice.next()).raw < knobs["reverse"].raw;
    const double stray = abs(dice.next()).raw * knobs["spray"].raw * source_rate / 1000;
    const double span = speed * samples;

    double first = 0;
    if (sound) {
      first = knobs["position"].raw * std::max(sound->frames() - span - stray, 0.0) + stray;
    } else {
      // Far enough back that it never overtakes the newest sample, even if listening stops.
      first = heard - 3.0 - span - stray - knobs["position"].raw * kPastSeconds * rate;
    }

    // Unrelated grains add in power, and a Hann window's mean square is 3/8.
    const S overlap = clamp(knobs["size"] * knobs["rate"] * 0.001, 0, kMostGrains);
    const S level = sqrt(2 / max(overlap * 0.375, S(1)));
    const S side = (1 + dice.next() * knobs["spread"]) * 0.5;
    return {backwards ? first + span : first, backwards ? -speed : speed,     0,
            static_cast<float>(1 / samples),  level * quarter_sine(1 - side), level * quarter_sine(side)};
  }

  float read(double position) const {
    // The ring is never wiped, so what lies before the first samples heard must not be read.
    if (position < 1) return 0;
    if (!sound) return read_cubic(past, position - static_cast<long>(position / past.size()) * past.size());
    if (position + 2 >= sound->frames()) return 0;
    const float first = read_cubic(sound->channels[0], position);
    return sound->channels.size() == 1 ? first : (first + read_cubic(sound->channels[1], position)) / 2;
  }

  void clear() {
    heard = 0;
    grain_count = 0;
    due = 0;
    dice = NoiseSource<B>(seed);
  }

  std::shared_ptr<const Sound> sound;
  double rate;
  std::vector<float> past;
  typename B::Int seed;
  NoiseSource<B> dice;
  Controls<Granular> knobs;
  std::size_t heard = 0;
  double due = 0;  ///< A grain starts when this reaches 0.
  int grain_count = 0;
  Grain grains[kMostGrains];
};

}  // namespace telar
