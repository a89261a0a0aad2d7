// A recorded cabinet or room, with no latency.
#pragma once

#include "nodes/desktop/convolution.hpp"
#include "nodes/desktop/impulse_response.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Convolver {
  using S = typename B::Sample;

  enum Quad { kTrueStereo, kAmbisonic };
  static constexpr auto quads = names("true_stereo", "ambisonic");
  static constexpr std::array params{
      file("file", true, "The impulse response: mono, stereo or four channels. Its first 30 s are used."),
      wet_knob(1, "The level of the convolved sound."),
      dry_knob(0),
      toggle("normalize", true, "Scales the response so that a guitar keeps its loudness."),
      choice("quad", quads, kTrueStereo, "Whether four channels are LL, LR, RL, RR or B-format W, X, Y, Z."),
  };
  static constexpr Info info{"convolver", Family::Space, "Plays through a recorded cabinet or room.",
                             params,      kEitherIn,     kEitherOut,
                             kRingsOut};

  struct Path {
    int input;
    int output;
    Convolution convolution;
  };

  explicit Convolver(Setup<Convolver>& setup) : channels(stereo(setup) ? 2 : 1) {
    if (!setup.sound("file")) return;
    const ResponseOptions options{setup.sample_rate(), setup.on("normalize"),
                                  setup.whole("quad") == kAmbisonic};
    for (const ResponsePath& path : response_paths(*setup.sound("file"), options)) {
      paths.push_back({path.input, path.output, Convolution(path.taps)});
    }
  }

  static bool stereo(const Settings<Convolver>& settings) {
    return settings.sound("file") && settings.sound("file")->channels.size() > 1;
  }

  /// A complex spectrum of the response, and one of the input.
  static double floats_held(const Settings<Convolver>& settings) {
    const auto& sound = settings.sound("file");
    if (!sound) return 0;
    return 4 * __builtin_fmin(sound->frames() / sound->sample_rate, kLongestResponseSeconds) *
           settings.sample_rate();
  }

  void tick(Frame<Convolver>& io) {
    S wet[2];
    for (Path& path : paths) wet[path.output].raw += path.convolution.tick(flush(io.in(path.input)).raw);
    for (int c = 0; c < channels; ++c) mix_with_dry(io, wet[c], c);
  }

  bool rung_out() const {
    bool all = true;
    for (const Path& path : paths) all = all && path.convolution.rung_out();
    return all;
  }

  void clear() {
    for (Path& path : paths) path.convolution.clear();
  }

  int channels;
  std::vector<Path> paths;
};

}  // namespace telar
