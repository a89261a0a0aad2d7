// Every node type, as listed in nodes/catalogue.txt.
#pragma once

#include <span>
#include <string_view>

#include "nodes/model/description.hpp"

namespace telar {

struct Config;

struct NodeType {
  const Info& info;
  int index = 0;           ///< Its line among the catalogue's nodes.
  bool exportable = true;  ///< False for a desktop-only node.
  bool envelope = false;   ///< Keeps a voice alive after its key is up.
  bool continues = false;  ///< Rebuilt with other settings, it takes over the state of its old self.
  /// In whole samples, musical delay apart.
  int (*latency)(const Config&) = [](const Config&) { return 0; };
  /// The width of its `BySettings` ports.
  bool (*stereo)(const Config&) = [](const Config&) { return false; };
  /// The least that a desktop-only node keeps in containers of its own.
  double (*floats_held)(const Config&) = [](const Config&) { return 0.0; };
};

/// By `NodeType::index`, internal ones too.
std::span<const NodeType> every_node_type();

/// The types that a patch may name, by family and name.
std::span<const NodeType* const> catalogue();

/// By its lower-case name, or null.
const NodeType* find_node_type(std::string_view name);

/// One of the nodes in nodes/internal/, which only the plan adds.
const NodeType& internal_node_type(std::string_view name);

}  // namespace telar
