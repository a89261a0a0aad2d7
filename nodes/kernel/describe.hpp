// Reads a node's catalogue entry off its struct.
#pragma once

#include "nodes/model/catalogue.hpp"
#include "nodes/model/node.hpp"

namespace telar {

template <class Node>
constexpr NodeType describe(int index, bool exportable) {
  NodeType type{.info = Node::info, .index = index, .exportable = exportable};
  type.envelope = requires { &Node::sounding; };
  type.continues = requires { &Node::continue_from; };
  if constexpr (requires { &Node::latency; })
    type.latency = [](const Config& config) -> int { return Node::latency(Settings<Node>(config)); };
  if constexpr (requires { &Node::stereo; })
    type.stereo = [](const Config& config) -> bool { return Node::stereo(Settings<Node>(config)); };
  if constexpr (requires { &Node::floats_held; })
    type.floats_held = [](const Config& config) -> double {
      return Node::floats_held(Settings<Node>(config));
    };
  return type;
}

}  // namespace telar
