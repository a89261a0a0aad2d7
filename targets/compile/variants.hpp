// A vertex's node, built once for each setting of its controlled choices. Only the chosen one runs, and while
// they crossfade the one before it.
#pragma once

#include <deque>
#include <optional>

#include "targets/compile/fault_guard.hpp"

namespace telar::trace {

class Variants {
 public:
  /// `slots` is 1 outside a poly. Throws if the choices change the node's latency or width.
  Variants(const Vertex& vertex, const Mappings& mappings, const SetValues& set_values, int slots);

  /// Once a sample, outside any voice.
  void advance(const Mask& on_grid) const;
  /// Makes the present voice as new.
  void reset() const;
  std::vector<Signal> tick(const Moment& moment);
  Mask sounding();
  /// In each voice, after the last sample of a period.
  void end_period() const;

 private:
  Config config_of(int variant) const;
  Int wanted() const;
  std::vector<Signal> crossfade(const Moment& moment);

  const Vertex& vertex_;
  std::vector<const ControlledValue*> choices_;
  int fade_frames_;
  Cell<Int> chosen_{"chosen"};
  Cell<Int> before_{"before"};
  Cell<Int> fade_left_{"fade_left"};
  std::deque<NodeRun> runs_;
  std::optional<FaultGuard> guard_;
  int reset_ = 0;
  std::unique_ptr<TracedNode> baton_;  ///< Carries what `continue_from` takes, from any variant to any other.
};

}  // namespace telar::trace
