// The quick check that follows every node.
#pragma once

#include "nodes/backend/machines.hpp"

namespace telar::TELAR_ISA {

/// x - x is 0 for a finite x, and NaN otherwise.
inline bool lanes_are_finite(ManyLanes::Reals x) {
  return !ManyLanes::any(ManyLanes::neither(x - x <= 0.0F));  // NOLINT(misc-redundant-expression)
}

[[gnu::noinline]] inline bool each_is_finite(const float* values, int count) {
  bool all = true;
  for (int i = 0; i < count; ++i) all &= __builtin_isfinite(values[i]) != 0;
  return all;
}

/// A NaN or an infinity spoils any sum. So can huge finite values, so false calls for a closer look.
inline bool surely_finite(const float* values, int count) {
  constexpr int kLanes = ManyLanes::kLanes;
  constexpr int kStep = 2 * kLanes;
  ManyLanes::Reals sum(0.0F);
  int i = 0;
  for (; i + kStep <= count; i += kStep)
    sum += ManyLanes::load(values + i) + ManyLanes::load(values + i + kLanes);
  return lanes_are_finite(sum) && (i == count || each_is_finite(values + i, count - i));
}

}  // namespace telar::TELAR_ISA
