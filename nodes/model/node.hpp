// What a node sees of the world. docs/nodes-howto.md shows how to write one.
//
// A node is a struct template over a back end `B`, with a `static constexpr Info info` and these members:
//
//   Node(Setup<Node>&)                   optional; reads settings and claims memory              [control]
//   void update(const Controls<Node>&)   optional; knobs to coefficients, at most once a period  [audio]
//   void steer(const Steering<Node>&)    optional; audio-rate frequencies and times              [audio]
//   void tick(Frame<Node>&)              one sample                                              [audio]
//   void settle()                        optional; after each period, flushes what `tick` does not [audio]
//
//   static int latency(const Settings<Node>&)   optional
//   static bool stereo(const Settings<Node>&)   optional; the width of `BySettings` ports
//   static double floats_held(const Settings<Node>&)   for a desktop-only node with long buffers
//   Mask sounding() const                       optional; an envelope that keeps its voice alive
//   void continue_from(const Node& old)         optional; copies state from its old self. Delay lines and
//                                               windows follow by themselves, in the order they were claimed.
//
// These only save time:
//
//   int form() const, kForms   a setting that `tick` tests. Each value under kForms gets a loop of its own,
//                              for when no knob moves.
//   void drift(Int frames)     moves the LFOs, in a node where nothing else moves in silence; lets it sleep.
//   bool rung_out() const      that a desktop-only node's containers have stopped changing; lets it sleep.
//   feed(io), finish(io, sum)  the halves of a `tick` that is `finish(io, bank.sum(feed(io)))`.
//
// `update` and `steer` may be called any number of times, so neither may advance time. Only the back end's
// types may change after construction; plain ints, bools and doubles are settings, and `if` may test only
// those.
#pragma once

#include <cstdint>
#include <string_view>

#include "nodes/model/config.hpp"
#include "nodes/model/description.hpp"

namespace telar {

/// A position in one of a node's tables, looked up while compiling. A wrong name, or a parameter of the wrong
/// kind for its use, is a compile error.
template <class Node, int (*kFind)(const Info&, std::string_view)>
struct Name {
  consteval Name(const char* name) : index(kFind(Node::info, name)) {
    if (index < 0) throw "the node has no parameter or port of this name and kind";
  }
  int index;
};

/// Audio-rate frequencies and times go to `steer`; other audio-rate knobs go to `tick`.
constexpr bool is_steered(const Param& param) {
  return param.audio_rate && (param.unit == Unit::Hz || param.unit == Unit::Ms);
}

/// One mono input and one mono output.
constexpr bool is_simple_effect(const Info& info) {
  const auto one_mono = [](std::span<const Port> ports) {
    return ports.size() == 1 && ports[0].width == Port::Width::Mono;
  };
  return one_mono(info.inputs) && one_mono(info.outputs);
}

namespace lookup {

template <class Test>
constexpr int param_if(const Info& info, std::string_view name, Test test) {
  const int index = info.find_param(name);
  return index >= 0 && test(info.params[index]) ? index : -1;
}
constexpr int control(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.kind == Param::Kind::Knob && !p.audio_rate; });
}
constexpr int frequency(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.audio_rate && p.unit == Unit::Hz; });
}
constexpr int time(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.audio_rate && p.unit == Unit::Ms; });
}
constexpr int level(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.audio_rate && !is_steered(p); });
}
constexpr int setting(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.kind != Param::Kind::Knob; });
}
constexpr int sizing(const Info& info, std::string_view name) {
  return param_if(info, name, [](const Param& p) { return p.sizes_memory; });
}
constexpr int input(const Info& info, std::string_view name) { return info.find_input(name); }
constexpr int output(const Info& info, std::string_view name) { return info.find_output(name); }

}  // namespace lookup

/// The back end of a node: its template argument.
template <class Node>
struct BackendOf;
template <template <class> class Node, class B>
struct BackendOf<Node<B>> {
  using Type = B;
  template <class Other>
  using On = Node<Other>;
};

/// A list parameter's numbers.
struct Rows {
  const double* cells = nullptr;
  int count = 0;
  int columns = 0;

  [[gnu::always_inline]] double at(int row, int column) const { return cells[row * columns + column]; }
};

/// The values that are fixed for the life of a node.
template <class Node>
class Settings {
 public:
  explicit Settings(const Config& config) : config_(config) {}

  double sample_rate() const { return config_.sample_rate; }
  double number(Name<Node, lookup::setting> name) const { return config_.number(name.index); }
  /// A count, or the index of a choice.
  int whole(Name<Node, lookup::setting> name) const { return static_cast<int>(number(name)); }
  bool on(Name<Node, lookup::setting> name) const { return number(name) != 0; }
  bool wired(Name<Node, lookup::input> port) const { return (config_.wired_inputs >> port.index & 1U) != 0; }

  Rows rows(Name<Node, lookup::setting> name) const {
    const int columns = static_cast<int>(Node::info.params[name.index].column_count);
    return {config_.cells(name.index), config_.cell_count(name.index) / columns, columns};
  }

  /// At the file's own rate, or null.
  const std::shared_ptr<const Sound>& sound(Name<Node, lookup::setting> name) const {
    return config_.sound(name.index);
  }

  /// The longest that a time in ms can get, in samples. It may size memory but must not change the sound.
  double reach_samples(Name<Node, lookup::sizing> name) const {
    return config_.number(name.index) * sample_rate() / 1000;
  }

 protected:
  const Config& config_;
};

template <class Node>
class Setup : public Settings<Node> {
  using B = typename BackendOf<Node>::Type;

 public:
  Setup(const Config& config, typename B::Memory& arena) : Settings<Node>(config), memory(arena) {}

  /// Differs by node, channel and voice, and is the same on every run.
  typename B::Int seed() const {
    return (B::voice_number(this->config_.first_voice) + 1) * 0x9E3779B9U + this->config_.seed;
  }

  typename B::Memory& memory;
};

/// The control-rate knobs, each in its own unit.
template <class Node>
struct Controls {
  using Control = typename BackendOf<Node>::Type::Control;

  Control operator[](Name<Node, lookup::control> name) const { return knobs[name.index]; }

  double sample_rate = 0;
  Control knobs[Node::info.params.size() + 1];
};

/// The audio-rate frequencies and times, in the scales that fixed point can hold.
template <class Node>
struct Steering {
  using B = typename BackendOf<Node>::Type;

  /// In cycles per sample, from 0 to 0.49.
  typename B::Fine cycles(Name<Node, lookup::frequency> name) const { return frequencies[name.index]; }
  typename B::Lag samples(Name<Node, lookup::time> name) const { return times[name.index]; }

  typename B::Fine frequencies[Node::info.params.size() + 1];
  typename B::Lag times[Node::info.params.size() + 1];
};

/// One sample of every port and of every audio-rate level. Port `p` has its channels at `2p` and `2p + 1`.
template <class Node>
struct Frame {
  using S = typename BackendOf<Node>::Type::Sample;

  S in(int channel = 0) const { return inputs[channel]; }
  S input(Name<Node, lookup::input> port, int channel = 0) const { return inputs[2 * port.index + channel]; }
  S& out(int channel = 0) { return outputs[channel]; }
  S& output(Name<Node, lookup::output> port, int channel = 0) { return outputs[2 * port.index + channel]; }
  S operator[](Name<Node, lookup::level> name) const { return levels[name.index]; }

  S inputs[2 * Node::info.inputs.size() + 1];
  S outputs[2 * Node::info.outputs.size() + 1];
  S levels[Node::info.params.size() + 1];
};

/// Builds a node, whether or not it wants a `Setup`.
template <class Node>
Node build(const Config& config, typename BackendOf<Node>::Type::Memory& memory) {
  Setup<Node> setup(config, memory);
  if constexpr (std::is_default_constructible_v<Node>) {
    return Node{};
  } else {
    return Node(setup);
  }
}

}  // namespace telar
