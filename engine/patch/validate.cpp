// Walks a patch and everything inside it, checking nodes, wires and controls.
#include "engine/patch/validate.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory_resource>
#include <unordered_set>

#include "engine/patch/controls.hpp"
#include "engine/patch/limits.hpp"
#include "engine/patch/report.hpp"
#include "engine/patch/scope.hpp"
#include "engine/patch/units.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

constexpr Param kAmountParam = knob("amount", Unit::Number, {-1e6, 1e6, 1}, "");
constexpr Param kOctavesParam = knob("amount", Unit::Semitones, {-240, 240, 0}, "");

void check_list(const Param& param, const Value& value) {
  const std::size_t width = param.column_count;
  const std::size_t rows = value.cells.size() / width;
  if (value.cells.size() % width != 0) {
    throw Error(fmt::format("`{}` ends in the middle of a row; give each {} numbers", param.name, width));
  }
  if (rows < param.range.min || rows > param.range.max) {
    throw Error(fmt::format("`{}` has {} row{}; give it {} to {}", param.name, rows, rows == 1 ? "" : "s",
                            param.range.min, param.range.max));
  }
  for (std::size_t i = 0; i < value.cells.size(); ++i)
    check_number(param.columns()[i % width], value.cells[i]);
}

std::string arrow(const Endpoint& from, const Endpoint& to) { return to_text(from) + " -> " + to_text(to); }

/// What a patch lies inside.
struct Surroundings {
  std::string path;  ///< "synth.", or empty at the top.
  const Node* poly = nullptr;
  std::size_t sub_patches = 0;
};

class Validator {
 public:
  Problems run(const Patch& patch) {
    check(patch, {});
    return report_.sorted(patch.nodes.empty() ? "" : patch.nodes.front().place.file);
  }

 private:
  /// Something made in code has no place in a file, so the message names it instead.
  template <class Rule>
  bool apply(const Place& place, std::string_view subject, const Rule& rule) {
    return report_.attempt(place, [&] {
      try {
        rule();
      } catch (const Error& error) {
        if (place.line > 0 || subject.empty() || error.problems().empty()) throw;
        throw Error(fmt::format("{}: {}", ticked(subject), error.problems().front().message));
      }
    });
  }

  void check(const Patch& patch, const Surroundings& around) {
    apply({}, around.path, [&] { check_number(kTempoParam, patch.tempo_bpm); });
    std::pmr::unordered_set<std::string_view> keys(patch.nodes.size(), &memory_);
    for (const Node& node : patch.nodes) {
      if (!count_in(node.place, 1, around.poly ? std::clamp(around.poly->voices, 1, 128) : 1, 0)) return;
      const std::string subject = around.path + node.id;
      apply(node.place, subject, [&] {
        check_id(node.id);
        if (node.key != fold_case(node.id)) throw Error("its key is not its id in lower case; set both");
        if (!keys.insert(node.key).second) throw Error("duplicate id " + ticked(node.id) + "; rename one");
      });
      if (node.kind == Node::Kind::Plain) {
        check_plain(node, subject);
      } else {
        check_container(node, around);
      }
    }
    Scope scope(patch, !around.path.empty());
    check_wires(patch, scope);
    for (const Mapping& control : patch.controls) {
      apply(control.place, around.path + to_text(control.to), [&] { check_control(control, scope); });
    }
  }

  void check_plain(const Node& node, const std::string& subject) {
    const bool typed = apply(node.place, subject, [&] {
      if (!node.type) throw Error("the node has no type; give it one");
      if (node.values.empty()) return;
      if (node.values.begin()->first < 0 ||
          node.values.rbegin()->first >= std::ssize(node.type->info.params)) {
        throw Error("it sets a parameter that its type lacks; remove that");
      }
    });
    if (!typed) return;
    for (int index = 0; index < std::ssize(node.type->info.params); ++index) {
      const Param& param = node.type->info.params[index];
      const auto set = node.values.find(index);
      const Value* value = set == node.values.end() ? nullptr : &set->second;
      if (value == nullptr && param.kind != Param::Kind::File) continue;
      apply(value ? value->place : node.place, subject, [&] {
        if (param.kind == Param::Kind::File) {
          if (param.range.min == 0 || (value && value->sound)) return;
          throw Error(
              fmt::format("a `{}` needs a sound; add `{}: sound.wav`", node.type->info.type, param.name));
        }
        if (param.kind == Param::Kind::List) {
          check_list(param, *value);
        } else {
          check_number(param, value->number);
        }
      });
    }
  }

  void check_container(const Node& node, const Surroundings& around) {
    const bool is_poly = node.kind == Node::Kind::Poly;
    const Surroundings inside{around.path + node.id.substr(0, 4 * limits::kIdLetters) + ".",
                              is_poly ? &node : around.poly, around.sub_patches + !is_poly};
    const bool allowed = apply(node.place, around.path + node.id, [&] {
      if (is_poly && around.poly) {
        throw Error(
            fmt::format("the poly {} is inside the poly {}, and voices cannot have voices; move it out",
                        ticked(node.id), ticked(around.poly->id)));
      }
      if (is_poly) check_number(kVoicesParam, node.voices);
      for (const auto& [index, value] : node.values) {
        if (index < 0 || index >= std::ssize(node.params()))
          throw Error("it sets a parameter that its type lacks; remove that");
        check_number(node.params()[index], value.number);
      }
      check_depth(inside.sub_patches);
    });
    if (allowed) check(node.inner, inside);
  }

  void check_wires(const Patch& patch, Scope& scope) {
    std::pmr::unordered_set<std::string> seen(patch.wires.size(), &memory_);
    for (const Wire& wire : patch.wires) {
      if (!count_in(wire.place, 0, 0, 1)) return;
      apply(wire.place, wire.place.line > 0 ? "" : arrow(wire.from, wire.to), [&] {
        const Resolved from = scope.source(wire.from);
        const Resolved to = scope.target(wire.to);
        if (const auto [name, fresh] = seen.insert(arrow(from.endpoint, to.endpoint)); !fresh) {
          throw Error(
              fmt::format("duplicate wire {}, which would double the signal; remove one", ticked(*name)));
        }
        if (!wire.amount) return;
        if (!wire.amount->octaves) return check_number(kAmountParam, wire.amount->size);
        if (!to.param) throw Error("an amount in octaves needs a knob to multiply; give a level instead");
        check_number(kOctavesParam, 12 * wire.amount->size);
      });
    }
  }

  /// False once the patch is past a limit, which is reported once.
  bool count_in(const Place& place, std::size_t nodes, std::size_t voiced_nodes, std::size_t wires) {
    fits_ = fits_ && report_.attempt(place, [&] {
      check_size(nodes_ += nodes, wires_ += wires);
      if ((voiced_nodes_ += voiced_nodes) <= limits::kVoicedNodes) return;
      throw Error(
          fmt::format("with every voice counted, the patch is past the limit of {} nodes; use fewer voices",
                      limits::kVoicedNodes));
    });
    return fits_;
  }

  std::pmr::monotonic_buffer_resource memory_;
  Report report_;
  std::size_t nodes_ = 0;
  std::size_t voiced_nodes_ = 0;
  std::size_t wires_ = 0;
  bool fits_ = true;
};

}  // namespace

Problems validate(const Patch& patch) { return Validator().run(patch); }

void check_size(std::size_t nodes, std::size_t wires) {
  if (nodes <= limits::kNodes && wires <= limits::kWires) return;
  const bool of_nodes = nodes > limits::kNodes;
  throw Error(fmt::format("the patch is past the limit of {} {}, sub-patches included; make it smaller",
                          of_nodes ? limits::kNodes : limits::kWires, of_nodes ? "nodes" : "wires"));
}

void check_depth(std::size_t sub_patches) {
  if (sub_patches <= limits::kSubPatchDepth) return;
  throw Error(
      fmt::format("sub-patches are nested past the limit of {}; flatten some", limits::kSubPatchDepth));
}

}  // namespace telar
