#include "targets/compile/node_run.hpp"

#include <algorithm>

namespace telar::trace {

NodeRun::NodeRun(const Vertex& vertex, const Config& config, const SetValues& set_values)
    : vertex_(vertex), set_values_(set_values), node_(trace_node(*vertex.type, config)) {
  const auto knobs_now = [&] {
    std::vector<Operand> knobs(vertex.values.size());
    for (int p = 0; p < knobs.size(); ++p) {
      if (param(p).kind != Param::Kind::Knob) continue;
      knobs[p] = seen_.contains(p) ? seen_.at(p).get().operand : set_values.of(vertex, p).now.get().operand;
    }
    return knobs;
  };
  for (int p = 0; p < vertex.values.size(); ++p) {
    if (param(p).kind != Param::Kind::Knob || param(p).audio_rate || !can_move(p)) continue;
    seen_.emplace(p, "seen").first->second.set(vertex.values[p]);
  }
  update_ = define("update", {"voice"}, [&] {
    const With voice(&Tracer::voice, argument(0).operand);
    node_->update(knobs_now().data());
  });
  variables_.close();

  // The first call aims every ramp, and the second finds it arrived.
  for (int i = 0; i < 2; ++i) call(update_, Int(Tracer::current().voice));
  node_->steer(knobs_now().data());
}

void NodeRun::update(const Moment& moment) {
  if (!Tracer::current().fixed_point()) {  // Fixed point has no subnormals to flush.
    when(
        moment.on_grid, [&] { node_->settle(); }, Pace::Period);
  }
  if (seen_.empty()) return;
  const Int voice(Tracer::current().voice);
  const auto look_at_knobs = [&] {
    Mask moved = truth(false);
    for (const auto& [p, seen] : seen_) {
      const Control set(set_values_.of(vertex_, p).now.get().operand);
      const Control value = control_knob(vertex_, p, set, moment.signals);
      moved = moved | differ(value, seen.get());
      seen.set(value);
    }
    const Mask due = moved | settling_.get();
    settling_.set(moved);
    updated_.set(due);
    when(due, [&] { call(update_, voice); });
    when(
        moved & moment.starting, [&] { call(update_, voice); }, Pace::Event);
  };
  when(moment.on_grid | moment.starting, look_at_knobs, Pace::Period);
}

/// `steer` may be called any number of times, so it is enough to call it whenever something may have moved.
void NodeRun::steer(const Moment& moment, const Operand* knobs) {
  Mask due = updated_.get();
  updated_.set(truth(false));
  Pace pace = Pace::Period;
  for (int p = 0; p < vertex_.values.size(); ++p) {
    if (!is_steered(param(p)) || !can_move(p)) continue;
    due = due | moment.starting | set_values_.of(vertex_, p).moving.get();
    if (set_values_.of(vertex_, p).control != nullptr) pace = Pace::Sample;
  }
  for (const Edge& edge : vertex_.edges) {
    if (edge.kind == Edge::Kind::Signal || !is_steered(param(edge.slot))) continue;
    if (moment.graph.vertices[edge.from].role != Vertex::Role::Note) return node_->steer(knobs);
    due = due | moment.notes_changed;
  }
  when(
      due, [&] { node_->steer(knobs); }, pace);
}

std::vector<Signal> NodeRun::tick(const Moment& moment) {
  std::vector<Operand> knobs(vertex_.values.size());
  Signal factor;  // Of a proportional node: its wide knob.
  for (int p = 0; p < knobs.size(); ++p) {
    if (!param(p).audio_rate) continue;
    const Signal knob = audio_knob(vertex_, p, set_values_.of(vertex_, p).signal(), moment.signals);
    if (is_wide(param(p)) && node_->is_proportional()) factor = knob;
    knobs[p] = (is_wide(param(p)) && !node_->is_proportional() ? at_exponent(knob, 0) : knob.value).operand;
  }
  steer(moment, knobs.data());

  std::vector<Operand> inputs;
  Signal result = factor;
  for (int slot = 0; slot < vertex_.input_slots(); ++slot) {
    const Signal input = input_of(vertex_, slot, moment.signals);
    if (slot == 0 && node_->is_proportional()) {
      result.reach = input.reach * factor.reach;
      result.exponent = std::max(input.exponent + factor.exponent, exponent_for(result.reach));
    }
    inputs.push_back(at_exponent(input, slot == 0 ? result.exponent - factor.exponent : 0).operand);
  }
  std::vector<Operand> outputs(vertex_.output_slots());
  node_->tick(inputs.data(), knobs.data(), outputs.data());

  std::vector<Signal> signals(outputs.size(), result);
  for (int slot = 0; slot < outputs.size(); ++slot) signals[slot].value = Sample(outputs[slot]);
  return signals;
}

}  // namespace telar::trace
