// The cycle of a modulation effect, and the setting that says where it starts.
#pragma once

#include <cstdint>

#include "nodes/dsp/phase.hpp"
#include "nodes/model/description.hpp"

namespace telar {

inline constexpr Param kStartPhase =
    fixed("phase", Unit::Ratio, {0, 1, 0}, "How far into its cycle the sweep starts.");

template <class B>
class SweepCycle {
  using Int = typename B::Int;

 public:
  explicit SweepCycle(double start_turns) : start_(static_cast<std::int64_t>(start_turns * 0x1p32)) {}

  void set_rate(typename B::Control hz, double sample_rate) { phasor_.set_rate(hz, sample_rate); }
  Int next() { return phasor_.next() + start_; }
  void drift(Int frames) { phasor_.drift(frames); }
  void continue_from(const SweepCycle& old) { phasor_.phase = old.phasor_.phase; }

 private:
  std::int64_t start_;
  Phasor<B> phasor_;
};

}  // namespace telar
