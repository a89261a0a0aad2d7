// A room from its measurements: the 24 paths of one or two bounces, each with its own delay, direction and
// tone, and then a tail whose length and level follow from the same surfaces.
#pragma once

#include "nodes/dsp/reverb_tail.hpp"
#include "nodes/dsp/shoebox.hpp"
#include "nodes/dsp/wet_and_dry.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class B>
struct Room {
  using S = typename B::Sample;
  static constexpr int kReflections = 24;
  static constexpr double kBandsMeetHz = 1500;

  static constexpr std::array params{
      fixed("width", Unit::Meters, {1.5, 60, 6}, "From left to right."),
      fixed("length", Unit::Meters, {1.5, 100, 8}, "From back to front."),
      fixed("height", Unit::Meters, {2, 30, 3.2}, "From floor to ceiling."),
      choice("walls", kMaterials, 5, "What the walls are made of."),
      choice("floor", kMaterials, 6, "What covers the floor."),
      choice("ceiling", kMaterials, 4, "What covers the ceiling."),
      wet_knob(0.4, "The level of the room; at 1 it is about as loud as the direct sound."),
      dry_knob(1),
  };
  static constexpr Info info{"room",   Family::Space, "A room of the size and materials you choose.",
                             params,   kStereoIn,     kStereoOut,
                             kRingsOut};

  struct Reflection {
    int age = 1;
    float treble[2] = {};      ///< Its level in each channel.
    float extra_bass[2] = {};  ///< What the bass has on top of that.
  };

  explicit Room(Setup<Room>& setup)
      : box{{setup.number("width"), setup.number("length"), setup.number("height")},
            {{setup.whole("walls"), setup.whole("walls")},
             {setup.whole("walls"), setup.whole("walls")},
             {setup.whole("floor"), setup.whole("ceiling")}}},
        line(setup.memory, trace_paths(setup.sample_rate())),
        tail(setup.memory, setup.sample_rate(), within(box.mean_free_path() / 6, 0.35, 2)) {}

  void update(const Controls<Room>& c) {
    tail.set(decay_seconds, damping);
    for (TrebleCut<B>& each : bass) each.tune(kBandsMeetHz, c.sample_rate);
  }

  void tick(Frame<Room>& io) {
    line.write(middle_of(io));
    S treble[2], extra_bass[2];
    for (const Reflection& reflection : reflections) {
      const S x = line.read(reflection.age);
      for (int side = 0; side < 2; ++side) {
        treble[side] = treble[side] + x * reflection.treble[side];
        extra_bass[side] = extra_bass[side] + x * reflection.extra_bass[side];
      }
    }
    const S send = line.read(tail_age) * tail_level;
    const auto late = tail.tick(send, send);
    mix_with_dry(io, treble[0] + bass[0].tick(extra_bass[0]) + late.left, 0);
    mix_with_dry(io, treble[1] + bass[1].tick(extra_bass[1]) + late.right, 1);
  }

  void drift(typename B::Int frames) { tail.drift(frames); }
  void continue_from(const Room& old) { tail.continue_from(old.tail); }

  static double within(double x, double low, double high) {
    return __builtin_fmin(__builtin_fmax(x, low), high);
  }

  /// Times count from the direct sound, and the whole response is scaled to an energy of 1, so that a change
  /// of room is not a change of volume. Returns the greatest age.
  int trace_paths(double sample_rate) {
    typename Shoebox<B>::Path paths[kReflections];
    int found = 0;
    double energy = box.late_energy();
    for (int code = 0; code < 125; ++code) {
      const int bounces[] = {code % 5 - 2, code / 5 % 5 - 2, code / 25 - 2};
      const int order = __builtin_abs(bounces[0]) + __builtin_abs(bounces[1]) + __builtin_abs(bounces[2]);
      if (order != 1 && order != 2) continue;
      paths[found] = box.path(bounces);
      energy += paths[found].levels[0] * paths[found].levels[0];
      ++found;
    }

    const double direct_meters = box.path({0, 0, 0}).meters;
    const auto age_of = [&](double meters) {
      return 1 + static_cast<int>(__builtin_round(__builtin_fmax(meters - direct_meters, 0) * sample_rate /
                                                  box.kMetersPerSecond));
    };
    tail_age = age_of(direct_meters + 2 * box.mean_free_path());
    tail_level = __builtin_sqrt(box.late_energy() / energy);
    decay_seconds = __builtin_fmax(box.t60_seconds(0), 0.1);
    damping = within(1 - box.t60_seconds(1) / box.t60_seconds(0), 0, 0.9);

    int oldest = tail_age;
    for (int i = 0; i < kReflections; ++i) {
      Reflection& reflection = reflections[i];
      reflection.age = age_of(paths[i].meters);
      if (reflection.age > oldest) oldest = reflection.age;
      for (int side = 0; side < 2; ++side) {
        const double share = __builtin_sqrt((1 + (2 * side - 1) * paths[i].rightward) / energy);
        reflection.treble[side] = share * paths[i].levels[1];
        reflection.extra_bass[side] = share * (paths[i].levels[0] - paths[i].levels[1]);
      }
    }
    return oldest;
  }

  Shoebox<B> box;
  Reflection reflections[kReflections];
  int tail_age = 1;
  double tail_level = 0, decay_seconds = 0, damping = 0;
  typename B::Ring line;
  ReverbTail<B> tail;
  TrebleCut<B> bass[2];
};

}  // namespace telar
