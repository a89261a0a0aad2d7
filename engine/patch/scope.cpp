// The rules for what can be wired, controlled and set.
#include "engine/patch/scope.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "engine/patch/accents.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

using namespace std::string_view_literals;

bool has_word(const Words& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

bool is_inner(const Endpoint& end) { return end.node.find('.') != std::string::npos; }

Words input_names(const Node& node) { return node.type ? names_of(node.type->info.inputs) : Words{"in"}; }

Words output_names(const Node& node) { return node.type ? names_of(node.type->info.outputs) : Words{"out"}; }

/// The endpoint in its one spelling, if it is among these ports.
std::optional<Endpoint> match_port(const Endpoint& end, const Words& ports) {
  if (ports.empty()) return {};
  if (end.port.empty() || end.port == ports.front()) return Endpoint{end.node, ""};
  return has_word(ports, end.port) ? std::optional(end) : std::nullopt;
}

std::optional<Resolved> match_param(const Endpoint& end, const Node& node) {
  if (end.port == kBypassParam.name) return Resolved{end, &node, &kBypassParam};
  if (end.port == kVoicesParam.name && node.kind == Node::Kind::Poly)
    return Resolved{end, &node, &kVoicesParam};
  const int index = Info{.params = node.params()}.find_param(end.port);
  if (index < 0) return {};
  return Resolved{end, &node, &node.params()[index], index};
}

Words knob_names(const Node& node) {
  Words knobs;
  if (!node.type) return knobs;
  for (const Param& param : node.type->info.params) {
    if (param.kind == Param::Kind::Knob) knobs.push_back(param.name);
  }
  return knobs;
}

Error no_such_part(const Endpoint& end, const Node& node, std::string_view what, const Words& parts) {
  if (const Node* inner = node.inner.find(end.port)) {
    return Error(fmt::format(
        "{} is a node inside {}, where only parameters can be reached; name one, as in {}", ticked(inner->id),
        ticked(node.id), ticked(fmt::format("{}.{}", to_text(end), setting_names(*inner).front()))));
  }
  if (parts.empty()) return Error(fmt::format("{} has no {}; name another node", ticked(node.id), what));
  if (end.port.empty()) {
    return Error(fmt::format("{} alone is no {}; name one, as in {}", ticked(node.id), what,
                             ticked(fmt::format("{}.{}", end.node, parts.front()))));
  }
  return Error(
      fmt::format("{} has no {} {}; {}", ticked(node.id), what, ticked(end.port), suggest(end.port, parts)));
}

}  // namespace

Endpoint parse_endpoint(std::string_view text) {
  const std::string folded = fold_case(text);
  Endpoint end;
  std::string_view rest = folded;
  for (bool first = true;; first = false) {
    const std::size_t dot = rest.find('.');
    const std::string_view part = trim(rest.substr(0, dot));
    if (part.empty()) {
      throw Error(trim(text).empty() ? "a name is missing here; write `node` or `node.port`"
                                     : ticked(trim(text)) + " has a stray dot; write `node` or `node.port`");
    }
    if (!end.port.empty()) end.node += "." + end.port;
    (first ? end.node : end.port) = part;
    if (dot == std::string_view::npos) return end;
    rest.remove_prefix(dot + 1);
  }
}

std::string to_text(const Endpoint& endpoint) {
  return endpoint.port.empty() ? endpoint.node : endpoint.node + "." + endpoint.port;
}

Words setting_names(const Node& node) {
  Words words = names_of(node.params());
  if (node.kind == Node::Kind::Poly) words.insert(words.begin(), kVoicesParam.name);
  words.push_back(kBypassParam.name);
  return words;
}

Resolved Scope::source(const Endpoint& typed) {
  Endpoint from{as_keyed(typed.node), typed.port};
  if (from.node == "in"sv) {
    const std::string port = from.port == "stereo" ? from.port : channel(from);
    return {{from.node, port == "1" ? "" : port}};
  }
  if (from.node == "note"sv) {
    const Words ports = names_of(kNotePorts);
    if (const auto port = match_port(from, ports)) return {*port};
    throw Error(fmt::format("`note` has no output {}; {}", ticked(from.port), suggest(from.port, ports)));
  }
  if (from.node == "out"sv)
    throw Error("a wire cannot begin at `out`; begin it at the node that feeds `out`");
  const Node& node = require(from.node);
  if (is_inner(from) || child(node.inner, from.port)) {
    throw Error(
        fmt::format("a wire cannot begin inside a poly or a sub-patch, as {} is; wire it to `out` there",
                    ticked(to_text(from))));
  }
  if (from.port.empty() && node.type && !node.type->info.outputs.empty()) return {std::move(from), &node};
  const Words outputs = output_names(node);
  if (const auto port = match_port(from, outputs)) return {*port, &node};
  if (has_word(input_names(node), from.port) || match_param(from, node)) {
    throw Error(fmt::format("{} is an input, so a wire cannot begin there; begin it at {}, or turn it round",
                            ticked(to_text(from)), ticked(node.id)));
  }
  throw no_such_part(from, node, "output", outputs);
}

Resolved Scope::target(const Endpoint& typed) {
  Endpoint to{as_keyed(typed.node), typed.port};
  if (to.node == "out"sv) return {{to.node, channel(to)}};
  if (to.node == "in"sv || to.node == "note"sv) {
    throw Error(fmt::format("a wire cannot end at `{}`, which is a source; turn it round", to.node));
  }
  const Node& node = require(to.node);
  if (to.port.empty() && node.type && !node.type->info.inputs.empty() && !is_inner(to))
    return {std::move(to), &node};
  Words inputs = input_names(node);
  if (const auto port = match_port(to, inputs)) {
    if (!is_inner(to)) return {*port, &node};
    throw Error(
        fmt::format("{} is a port inside a poly or a sub-patch; wire to one of its knobs, or use `in` there",
                    ticked(to_text(to))));
  }
  if (const auto setting = match_param(to, node)) {
    if (setting->param->kind == Param::Kind::Knob && node.type) return *setting;
    if (setting->param->kind == Param::Kind::Knob)
      throw Error(
          fmt::format("{} takes no wire; set it on the poly, or map a control to it", ticked(to_text(to))));
    throw Error(
        fmt::format("{} is not continuous, so it takes no wire; set it on the node", ticked(to_text(to))));
  }
  if (has_word(output_names(node), to.port)) {
    throw Error(
        fmt::format("{} is an output, so a wire cannot end there; turn it round", ticked(to_text(to))));
  }
  const Words knobs = knob_names(node);
  inputs.insert(inputs.end(), knobs.begin(), knobs.end());
  throw no_such_part(to, node, "input or knob", inputs);
}

Resolved Scope::parameter(const Endpoint& typed) {
  const Endpoint name{as_keyed(typed.node), typed.port};
  if (name.node == "in"sv || name.node == "out"sv || name.node == "note"sv) {
    throw Error(fmt::format("`{}` has no parameters; name a node's, as in `echo.time`", name.node));
  }
  const Node& node = require(name.node);
  if (const auto setting = match_param(name, node)) return *setting;
  throw no_such_part(name, node, "parameter", setting_names(node));
}

Resolved Scope::controlled(const Endpoint& to) {
  Resolved setting = parameter(to);
  const Param::Kind kind = setting.param->kind;
  if (kind == Param::Kind::Fixed || kind == Param::Kind::List || kind == Param::Kind::File ||
      setting.param == &kVoicesParam) {
    throw Error(fmt::format("{} cannot follow a controller; set it on the node", ticked(to_text(to))));
  }
  return setting;
}

const Node* Scope::find(std::string_view path) {
  for (const Patch* patch = &patch_;;) {
    const std::size_t dot = path.find('.');
    const Node* node = child(*patch, path.substr(0, dot));
    if (!node || dot == std::string_view::npos) return node;
    patch = &node->inner;
    path.remove_prefix(dot + 1);
  }
}

std::string Scope::as_keyed(const std::string& path) {
  if (std::ranges::none_of(path, [](char byte) { return byte & 0x80; }) || find(path)) return path;
  if (keys_by_joined_.empty()) index_joined(patch_, "");
  const auto found = keys_by_joined_.find(join_accents(path));
  return found == keys_by_joined_.end() ? path : found->second;
}

void Scope::index_joined(const Patch& patch, const std::string& prefix) {
  for (const Node& node : patch.nodes) {
    const std::string path = prefix + node.key;
    keys_by_joined_.emplace(join_accents(path), path);
    index_joined(node.inner, path + ".");
  }
}

const Node* Scope::child(const Patch& patch, std::string_view key) {
  if (patch.nodes.empty()) return nullptr;
  auto& index = indexes_[&patch];
  if (index.empty()) {
    index.reserve(patch.nodes.size());
    for (const Node& node : patch.nodes) index.emplace(node.key, &node);
  }
  const auto found = index.find(key);
  return found == index.end() ? nullptr : found->second;
}

const Node& Scope::require(std::string_view path) {
  for (const Node* parent = nullptr;;) {
    const Patch& patch = parent ? parent->inner : patch_;
    const std::size_t dot = path.find('.');
    const std::string_view key = path.substr(0, dot);
    const Node* node = child(patch, key);
    if (!node) {
      Words keys;
      for (const Node& each : patch.nodes) keys.emplace_back(each.key);
      if (!parent) keys.insert(keys.end(), {"in", "out", "note"});
      const bool is_chain = key.find_first_of(" >") != std::string_view::npos;
      throw Error(
          fmt::format("there is no node {}{}; {}", ticked(key), parent ? " in " + ticked(parent->id) : "",
                      suggest(key, keys, is_chain ? "join names with `->`" : "add it under `nodes`")));
    }
    if (node->kind == Node::Kind::Plain && !node->type) throw Error(Problems{});
    if (dot == std::string_view::npos) return *node;
    if (node->type) {
      throw Error(
          fmt::format("{} holds no other nodes; write `node.parameter`, with one dot", ticked(node->id)));
    }
    parent = node;
    path.remove_prefix(dot + 1);
  }
}

std::string Scope::channel(const Endpoint& end) const {
  if (end.port.empty()) return {};
  const int most = contained_ ? 2 : kMostChannels;
  const char* last = end.port.data() + end.port.size();
  int number = 0;
  if (std::from_chars(end.port.data(), last, number).ptr == last && number >= 1 && number <= most) {
    return std::to_string(number);
  }
  throw Error(fmt::format("`{0}` has no channel {1}{2}; use `{0}`, {3}or `{0}.1` to `{0}.{4}`", end.node,
                          ticked(end.port), contained_ ? " inside a poly or a sub-patch" : "",
                          end.node == "in" ? "`in.stereo`, " : "", most));
}

}  // namespace telar
