// Finds what the names in a wire, a control or a setting stand for.
#pragma once

#include <memory_resource>
#include <string>
#include <string_view>
#include <unordered_map>

#include "engine/patch/patch.hpp"

namespace telar {

/// An endpoint that exists.
struct Resolved {
  Endpoint endpoint;             ///< In its one spelling: a main port is empty.
  const Node* node = nullptr;    ///< Null for `in`, `out` and `note`.
  const Param* param = nullptr;  ///< Null for a port. May be `&kBypassParam` or `&kVoicesParam`.
  int index = -1;                ///< Of the parameter in its node's type; -1 for those two and for a port.
};

/// Splits typed text at its last dot and folds its case: `Synth.Tone.Freq` is `synth.tone` and `freq`.
Endpoint parse_endpoint(std::string_view text);

/// `node.port`, or `node` for a main port.
std::string to_text(const Endpoint& endpoint);

/// The parameters of a node that can be set, `bypass` among them.
std::vector<std::string_view> setting_names(const Node& node);

/// The names of one patch, whose nodes must not change while this lives. A look-up takes constant time. One
/// that fails throws an `Error` with no place, which has no problems in it if the node has no type.
class Scope {
 public:
  /// `contained`: the patch is the inside of a poly or a sub-patch.
  explicit Scope(const Patch& patch, bool contained = false) : patch_(patch), contained_(contained) {}

  Resolved source(const Endpoint& typed);     ///< Where a wire may begin.
  Resolved target(const Endpoint& typed);     ///< Where it may end: an input or a knob.
  Resolved parameter(const Endpoint& typed);  ///< Anything that can be set.
  Resolved controlled(const Endpoint& to);    ///< What a controller may move.

  /// By key or dotted path, or null.
  const Node* find(std::string_view path);

  /// The path as the nodes' own keys spell it, if it differs from theirs only in the form of its accents.
  std::string as_keyed(const std::string& path);

 private:
  void index_joined(const Patch& patch, const std::string& prefix);
  const Node* child(const Patch& patch, std::string_view key);
  const Node& require(std::string_view path);
  std::string channel(const Endpoint& end) const;

  const Patch& patch_;
  bool contained_;
  std::pmr::monotonic_buffer_resource index_memory_;
  std::pmr::unordered_map<const Patch*, std::pmr::unordered_map<std::string_view, const Node*>> indexes_{
      &index_memory_};
  std::unordered_map<std::string, std::string> keys_by_joined_;
};

}  // namespace telar
