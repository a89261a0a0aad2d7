#include "engine/control/session.hpp"

#include <fmt/core.h>

#include "engine/control/memory_forecast.hpp"
#include "engine/patch/scope.hpp"
#include "engine/patch/units.hpp"
#include "engine/patch/validate.hpp"
#include "engine/runtime/performer.hpp"
#include "engine/runtime/probes.hpp"

namespace telar {
namespace {

double number_of(const Resolved& found) {
  if (found.index >= 0) return found.node->number(found.index);
  return found.param == &kBypassParam ? static_cast<double>(found.node->bypass) : found.node->voices;
}

void put_number(Patch& patch, const Resolved& found, double number) {
  Node& node = *patch.find(found.endpoint.node);
  if (found.index >= 0) {
    node.values[found.index].number = number;
    node.values[found.index].beats.reset();
  } else if (found.param == &kBypassParam) {
    node.bypass = number != 0;
  } else {
    node.voices = static_cast<int>(number);
  }
}

}  // namespace

Session::Session(Patch patch, const SessionOptions& options)
    : patch_(std::move(patch)),
      runtime_(std::make_unique<Runtime>()),
      probes_(std::make_unique<Probes>(*runtime_)),
      notes_(&runtime_->open_queue()) {
  restart(options);
}

Session::~Session() = default;

const Graph& Session::graph() const { return performer_->graph(); }

void Session::restart(const SessionOptions& options) {
  if (!(options.sample_rate >= kLowestRate && options.sample_rate <= kHighestRate)) {
    throw Error(fmt::format("cannot play at {} Hz; choose a rate from {} to {} with --rate",
                            options.sample_rate, kLowestRate, kHighestRate));
  }
  SessionOptions chosen = options;
  if (chosen.outputs == 0) chosen.outputs = outputs_needed(patch_);
  if (chosen.instructions == nullptr) chosen.instructions = &best_instruction_set();
  performer_ = std::make_unique<Performer>(*runtime_, plan(patch_, chosen), *chosen.instructions);
  probes_->follow(*performer_);
  options_ = chosen;
}

Graph Session::plan(const Patch& patch, const SessionOptions& options) {
  if (Problems problems = validate(patch); !problems.empty()) throw Error(std::move(problems));
  Graph graph = flatten(patch, options.sample_rate, options.outputs);
  check_memory(graph, patch);
  if (outputs_needed(patch) > options.outputs) {
    warnings_.push_back(fmt::format("only {} outputs are open, so `out.{}` is not heard", options.outputs,
                                    outputs_needed(patch)));
  }
  return graph;
}

void Session::apply(Patch patch, const std::vector<Rename>& renames) {
  Graph graph = plan(patch, options_);
  for (const Rename& rename : renames) performer_->rename(rename.from, rename.to);
  performer_->play(std::move(graph));
  std::erase_if(values_before_controllers_, [&](const auto& entry) {
    const Node* before = patch_.find(entry.first.first);
    const Node* after = patch.find(entry.first.first);
    return before == nullptr || after == nullptr || before->type != after->type;
  });
  patch_ = std::move(patch);
  faulted_.clear();
}

void Session::reload(Patch patch) {
  auto still_moved = values_before_controllers_;
  std::erase_if(still_moved, [&](const auto& entry) {
    const Endpoint name{entry.first.first, entry.first.second};
    const Node* before = patch_.find(name.node);
    const Node* after = patch.find(name.node);
    if (before == nullptr || after == nullptr || before->type != after->type) return true;
    const Resolved found = Scope(patch).parameter(name);
    if (number_of(found) != entry.second) return true;
    put_number(patch, found, value_of(name));
    return false;
  });
  const bool keeps_tempo = patch.tempo_bpm == tempo_in_file_;
  if (keeps_tempo) retime(patch, patch_.tempo_bpm);
  apply(std::move(patch));
  if (!keeps_tempo) tempo_in_file_.reset();
  values_before_controllers_ = std::move(still_moved);
}

double Session::value_of(const Endpoint& parameter) const {
  return number_of(Scope(patch_).parameter(parameter));
}

void Session::set(const Endpoint& parameter, double value) {
  const Resolved found = Scope(patch_).parameter(parameter);
  check_number(*found.param, value);
  if (value == number_of(found)) return;
  if (found.param->kind == Param::Kind::Knob && found.node->type != nullptr && !found.param->sizes_memory &&
      performer_->set_knob(found.endpoint.node, found.index, value)) {
    put_number(patch_, found, value);
    return;
  }
  Patch edited = patch_;
  put_number(edited, found, value);
  apply(std::move(edited));
}

void Session::service() {
  performer_->service();
  for (const std::string& label : performer_->take_faults()) {
    if (!faulted_.insert(label).second) continue;
    warnings_.push_back(
        fmt::format("`{}` gave a non-finite value, so it was silenced and reset; look for runaway "
                    "feedback or a bad input",
                    label));
  }
}

bool Session::settled() const { return performer_->settled(); }

std::vector<std::string> Session::take_warnings() { return std::exchange(warnings_, {}); }

}  // namespace telar
