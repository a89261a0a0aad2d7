// Keeps a NaN or an infinity inside the node that made it, as engine/runtime/instance.cpp does.
#pragma once

#include "targets/compile/node_run.hpp"

namespace telar::trace {

/// Fixed point has neither, so there it folds away.
class FaultGuard {
 public:
  /// `make(moment)` traces the node's sample. Of the outputs that a wire takes, a bad one becomes silence.
  template <class Make>
  std::vector<Signal> tick(const Vertex& vertex, Moment moment, Make make) const {
    moment.starting = moment.starting | restarted_.get();
    restarted_.set(truth(false));
    return contained(moment.outputs_taken[&vertex - moment.graph.vertices.data()], make(moment));
  }

  /// Between two periods: `reset()` traces what makes a node that has faulted as new.
  template <class Reset>
  void end_period(Reset reset) const {
    const auto restart = [&] {
      reset();
      restarted_.set(truth(true));
    };
    when(faulted_.get(), restart, Pace::Event);
  }

  /// Part of every reset.
  void forget() const { faulted_.set(truth(false)); }

 private:
  std::vector<Signal> contained(const std::vector<bool>& taken, std::vector<Signal> outputs) const;

  Cell<Mask> faulted_{"faulted"};
  Cell<Mask> restarted_{"restarted"};
};

}  // namespace telar::trace
