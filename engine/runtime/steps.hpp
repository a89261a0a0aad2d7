// A scheduled graph bound to instances and buffers: the data that a stage runs.
//
// A buffer holds one period, and frames keep their place in the period however the host splits it.
#pragma once

#include <array>
#include <memory>
#include <memory_resource>
#include <optional>
#include <vector>

#include "engine/plan/schedule.hpp"
#include "engine/runtime/instance.hpp"
#include "engine/runtime/sleeper.hpp"
#include "engine/runtime/voices.hpp"

namespace telar {

struct Term {
  const float* from = nullptr;
  float gain = 1;
  const float* fade = nullptr;
};

struct Sum {
  float* to = nullptr;
  std::vector<Term> terms;
};

struct WiredKnob {
  enum class Rate {
    Control,  ///< Read only on the grid and when a note starts, so one frame will do.
    Steady,   ///< A frequency or time fed only by `note`: one frame will do, unless the node steers on every
              ///< sample.
    Audio,
  };

  int param = 0;
  Rate rate = Rate::Audio;
  Sum value;
  Sum octaves;
};

struct Step {
  Block block(int first, int end, Block::Steer steer, bool still) const {
    return {inputs.data(), outputs.data(), knobs.data(), first, end, steer, still};
  }

  // What a calm stage reads comes first.
  Kernel* plain_kernel = nullptr;  ///< Of a plain node outside a poly.
  std::span<const float*> inputs;
  std::span<const float*> knobs;
  std::span<float*> outputs;
  int lines_to_fetch = 0;  ///< See `Prefetcher`.
  mutable std::optional<Sleeper> sleeper;

  Vertex::Role role = Vertex::Role::Node;
  int number = 0;
  int poly = -1;  ///< If set, this step stands for a whole poly.
  bool steers_every_sample = false;
  bool levels_wired = false;     ///< A wire reaches a knob that `tick` reads.
  bool follows_signals = false;  ///< One reaches any other knob, and not from its own voice's note.
  bool plain = false;            ///< A node with neither of those, and nothing to add up.
  Instance* instance = nullptr;
  std::vector<Sum> sums;
  std::vector<WiredKnob> wired;
  float* partials = nullptr;  ///< Of a voice sum.
  /// Of a voice's note port, for each edge from it: the node, if that ignores the port while at rest, or
  /// null.
  std::span<const Instance*> followers;
};

class Gang;

struct StepPass {
  std::vector<Step> steps;
  bool loop = false;
  Gang* gang = nullptr;  ///< Plays all the steps at once, when it can.
  bool gang_has_sums = false;
  int gang_lines_to_fetch = 0;
};

struct PolySteps {
  struct Transfer {
    const float* from;
    float* to;
  };
  struct Total {
    float* partials;
    float* to;
    Gauge* gauge;
  };

  Voices* voices = nullptr;
  std::vector<Transfer> spreads;  ///< Signals from outside, copied to every lane.
  std::vector<StepPass> passes;
  std::vector<Total> totals;
  std::vector<Instance*> envelopes;
};

/// The running state of a graph, by vertex and by poly.
struct Cast {
  std::vector<std::shared_ptr<Instance>> instances;
  std::vector<std::shared_ptr<Voices>> polys;
};

struct Steps {
  /// For the small tables that the steps point to, one after another in the order of use.
  template <class T>
  std::span<T> table(std::size_t size) {
    T* first = std::pmr::polymorphic_allocator<T>(tables.get()).allocate(size + 1);
    std::uninitialized_value_construct_n(first, size);
    return {first, size};
  }
  /// One that listens to the inputs of `first` and holds the outputs of `last`.
  Sleeper sleeper_for(std::span<const Step> first, std::span<const Step> last);

  std::unique_ptr<std::pmr::memory_resource> tables = std::make_unique<std::pmr::monotonic_buffer_resource>();
  std::vector<StepPass> passes;
  std::vector<PolySteps> polys;
  std::vector<Instance*> nodes;
  std::vector<Instance*> unwired_nodes;  ///< Those outside a poly with no wire on a knob.
  /// By `Fade`, for one lane and for the voices' lanes.
  std::array<float*, 4> fades{}, voice_fades{};
  std::vector<AlignedFloats> buffers;
};

/// [control]
Steps bind_steps(const Graph& graph, const Schedule& order, const Cast& cast, int lanes);

}  // namespace telar
