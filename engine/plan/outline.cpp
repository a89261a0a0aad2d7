#include "engine/plan/outline.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <memory_resource>
#include <set>
#include <unordered_map>

namespace telar {
namespace {

using Role = Vertex::Role;
using namespace std::string_view_literals;

/// From 0; the main port is the first.
int channel_named(const std::string& port) {
  int number = 1;
  std::from_chars(port.data(), port.data() + port.size(), number);
  return number - 1;
}

std::uint32_t fnv1a(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return hash;
}

/// A sub-patch rings out if it has a tail, and makes no sound of its own that bypass would have to stop.
bool rings_out(const Node& node) {
  if (node.kind == Node::Kind::Plain) return node.type->info.rings_out;
  const auto& nodes = node.inner.nodes;
  const auto plays_by_itself = [](const Node& inner) {
    if (inner.kind != Node::Kind::Plain) return inner.kind == Node::Kind::Poly;
    const Info& info = inner.type->info;
    return info.family == Family::Synthesis && info.find_param("level") >= 0;
  };
  return node.kind == Node::Kind::SubPatch && std::any_of(nodes.begin(), nodes.end(), rings_out) &&
         std::none_of(nodes.begin(), nodes.end(), plays_by_itself);
}

class Outliner {
 public:
  Outliner(const Patch& patch, double sample_rate, int outputs)
      : sample_rate_(sample_rate), outputs_(outputs), sockets_(patch.nodes.size(), &memory_) {
    outline_.parts.reserve(patch.nodes.size() + 2 * static_cast<std::size_t>(outputs));
    outline_.links.reserve(2 * patch.wires.size());
    for (int channel = 0; channel < outputs; ++channel) {
      add(Role::Output, "out:" + std::to_string(channel), {.label = "out"}, channel);
    }
    gather_controls(patch, "");
    open(patch, {});
  }

  Outline take() { return std::move(outline_); }

 private:
  /// A node, or the top level, as a place that holds parts.
  struct Owner {
    std::string path;
    std::string label;
    int poly = -1;
  };
  /// The inside of a patch, with the junctions that stand for a container's `in` and `out`.
  struct Level {
    Owner owner;
    int in = -1;
    int out = -1;
    bool splits_input = false;
  };
  /// The parts that a node's wires attach to.
  struct Sockets {
    int core = -1;
    int in = -1;
    int out = -1;
    std::vector<int> side_outputs;  ///< Their faders, under a bypass switch.
  };

  static std::string joined(const std::string& outer, const std::string& inner) {
    return outer.empty() ? inner : outer + "." + inner;
  }

  void gather_controls(const Patch& patch, const std::string& path) {
    for (const Node& node : patch.nodes) {
      if (node.kind != Node::Kind::Plain) gather_controls(node.inner, joined(path, node.key));
    }
    for (Mapping mapping : patch.controls) {
      if (mapping.action == Mapping::Action::None) mapping.to.node = joined(path, mapping.to.node);
      if (mapping.to.port == "bypass") switched_.insert(mapping.to.node);
      outline_.controls.push_back(std::move(mapping));
    }
  }

  int add(Vertex&& part, std::string key, const Owner& owner) {
    part.key = std::move(key);
    part.path = owner.path;
    part.label = owner.label;
    part.poly = owner.poly;
    outline_.parts.push_back(std::move(part));
    return static_cast<int>(outline_.parts.size()) - 1;
  }

  int add(Role role, std::string key, const Owner& owner, int number = 0) {
    return add({.role = role, .number = number}, std::move(key), owner);
  }

  /// For the parts that exist only once something is wired from them.
  int shared(Role role, const std::string& key, const Owner& owner, int number) {
    const auto [entry, fresh] = shared_.try_emplace(key, 0);
    if (fresh) entry->second = add(role, key, owner, number);
    return entry->second;
  }

  void link(Pin from, Pin to) { outline_.links.push_back({from, to}); }

  void open(const Patch& patch, Level level) {
    level.splits_input = std::any_of(patch.wires.begin(), patch.wires.end(), [](const Wire& wire) {
      return wire.from.node == "in"sv && !wire.from.port.empty();
    });
    for (const Node& node : patch.nodes) {
      const Owner owner{joined(level.owner.path, node.key), joined(level.owner.label, node.id),
                        level.owner.poly};
      Sockets sockets = node.kind == Node::Kind::Plain ? add_plain(node, owner) : add_container(node, owner);
      if (node.bypass || switched_.contains(owner.path)) add_bypass(node, owner, sockets);
      sockets_[owner.path] = std::move(sockets);
    }
    for (const Wire& wire : patch.wires) add_wire(wire, level);
  }

  Sockets add_plain(const Node& node, const Owner& owner) {
    const Info& info = node.type->info;
    Vertex part{.type = node.type, .config = {.sample_rate = sample_rate_, .seed = fnv1a(owner.path)}};
    part.config.settings.resize(info.params.size());
    part.values.resize(info.params.size());
    for (int p = 0; p < info.params.size(); ++p) {
      const Param& param = info.params[p];
      Config::Setting& setting = part.config.settings[p];
      (param.kind == Param::Kind::Knob ? part.values[p] : setting.number) = node.number(p);
      if (const auto value = node.values.find(p); value != node.values.end()) {
        setting.cells = value->second.cells;
        setting.sound = value->second.sound;
      } else {
        setting.cells.assign(param.initial_cells.begin(), param.initial_cells.end());
      }
    }
    const int core = add(std::move(part), owner.path, owner);
    return {core, info.inputs.empty() ? -1 : core, core};
  }

  Sockets add_container(const Node& node, const Owner& owner) {
    Level level{owner, add(Role::Junction, owner.path + ":in", owner)};
    const bool is_poly = node.kind == Node::Kind::Poly;
    if (is_poly) {
      level.owner.poly = static_cast<int>(outline_.polys.size());
      outline_.polys.push_back({owner.path, node.voices, Playing::of(node)});
    }
    level.out = add(is_poly ? Role::VoiceSum : Role::Junction, owner.path + ":out", level.owner);
    open(node.inner, level);
    return {-1, level.in, level.out};
  }

  /// The dry signal goes round the node. One with a tail is faded at its input, any other at its outputs.
  void add_bypass(const Node& node, const Owner& owner, Sockets& sockets) {
    const auto fader_after = [&](Pin from, const std::string& name, Vertex::Switch kind) {
      Vertex fader =
          internal_vertex("fader", node.bypass == (kind == Vertex::Switch::Opens) ? 1 : 0, sample_rate_);
      fader.bypass = kind;
      const int part = add(std::move(fader), owner.path + name, owner);
      link(from, {part});
      return part;
    };
    const bool has_tail = sockets.in >= 0 && rings_out(node);
    const int wet = has_tail ? sockets.out : fader_after({sockets.out}, ":wet", Vertex::Switch::Closes);
    for (int port = 1; !has_tail && node.type != nullptr && port < node.type->info.outputs.size(); ++port) {
      const std::string name = ":wet" + std::to_string(port);
      sockets.side_outputs.push_back(fader_after({sockets.core, port}, name, Vertex::Switch::Closes));
    }
    sockets.out = add(Role::Junction, owner.path + ":after", owner);
    link({wet}, {sockets.out});
    if (sockets.in < 0) return;

    const int before = add(Role::Junction, owner.path + ":before", owner);
    link({has_tail ? fader_after({before}, ":send", Vertex::Switch::Closes) : before}, {sockets.in});
    link({fader_after({before}, ":dry", Vertex::Switch::Opens)}, {sockets.out});
    sockets.in = before;
  }

  Pin device_input(const std::string& port) {
    const auto channel = [&](int number) {
      return Pin{shared(Role::Input, "in:" + std::to_string(number), {.label = "in"}, number)};
    };
    if (port != "stereo") return channel(channel_named(port));
    const bool fresh = !shared_.contains("in:stereo");
    const int pair = shared(Role::Junction, "in:stereo", {.label = "in"}, 0);
    for (int side = 0; fresh && side < 2; ++side) link(channel(side), {pair, 0, side});
    return {pair};
  }

  Pin source(const Endpoint& end, const Level& level) {
    if (end.node == "in"sv) {
      if (level.in < 0) return device_input(end.port);
      // A container that takes only `in` is like a mono node: fed stereo, it runs on both channels.
      return {level.in, 0,
              level.splits_input && end.port != "stereo" ? channel_named(end.port) : kAllChannels};
    }
    if (end.node == "note"sv) {
      const int port = end.port.empty() ? 0 : Info{.outputs = kNotePorts}.find_output(end.port);
      const int poly = level.owner.poly;
      const std::string key = (poly < 0 ? "" : outline_.polys[poly].path) + ":note." + std::to_string(port);
      return {shared(Role::Note, key, {.label = "note", .poly = poly}, port)};
    }
    const Sockets& sockets = sockets_.at(joined(level.owner.path, end.node));
    const int port = end.port.empty() ? 0 : outline_.parts[sockets.core].type->info.find_output(end.port);
    if (port == 0) return {sockets.out};
    return sockets.side_outputs.empty() ? Pin{sockets.core, port} : Pin{sockets.side_outputs[port - 1]};
  }

  void add_wire(const Wire& wire, const Level& level) {
    Link made{.from = source(wire.from, level), .gain = wire.amount ? wire.amount->size : 1, .wire = &wire};
    const std::string& port = wire.to.port;
    if (wire.to.node == "out"sv) {
      const int channel = port.empty() || port == "stereo" ? kAllChannels : channel_named(port);
      if (level.out < 0) return link_to_device(made, channel);
      made.to = {level.out, 0, channel};
    } else if (const Sockets& sockets = sockets_.at(joined(level.owner.path, wire.to.node)); port.empty()) {
      made.to = {sockets.in};
    } else if (const Info& info = outline_.parts[sockets.core].type->info; info.find_input(port) >= 0) {
      made.to = {sockets.core, info.find_input(port)};
    } else {
      made.to = {sockets.core, info.find_param(port)};
      made.kind = !wire.amount           ? Edge::Kind::Drive
                  : wire.amount->octaves ? Edge::Kind::Octaves
                                         : Edge::Kind::Offset;
    }
    outline_.links.push_back(made);
  }

  /// The outputs are the first parts. Past the second, they take left and right in turn.
  void link_to_device(const Link& wire, int only_channel) {
    for (int channel = 0; channel < outputs_; ++channel) {
      if (only_channel != kAllChannels && channel != only_channel) continue;
      Link& made = outline_.links.emplace_back(wire);
      made.to = {channel};
      if (only_channel == kAllChannels && made.from.channel == kAllChannels) made.from.channel = channel % 2;
    }
  }

  double sample_rate_;
  int outputs_;
  Outline outline_;
  std::set<std::string> switched_;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<std::string, Sockets> sockets_;
  std::map<std::string, int> shared_;
};

}  // namespace

Vertex internal_vertex(std::string_view type, double value, double sample_rate) {
  Vertex vertex{.type = &internal_node_type(type), .config = {sample_rate, {{}}}, .values = {0}};
  (vertex.type->info.params[0].kind == Param::Kind::Knob ? vertex.values[0]
                                                         : vertex.config.settings[0].number) = value;
  return vertex;
}

Outline outline_of(const Patch& patch, double sample_rate, int outputs) {
  return Outliner(patch, sample_rate, outputs).take();
}

int outputs_needed(const Patch& patch) {
  int outputs = 2;
  for (const Wire& wire : patch.wires) {
    if (wire.to.node == "out"sv) outputs = std::max(outputs, channel_named(wire.to.port) + 1);
  }
  return outputs;
}

}  // namespace telar
