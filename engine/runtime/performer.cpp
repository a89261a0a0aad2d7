#include "engine/runtime/performer.hpp"

#include <algorithm>

#include "engine/plan/lanes.hpp"

namespace telar {
namespace {

int voice_slots(const Graph& graph, const Vertex& vertex) {
  return vertex.poly < 0 ? 0 : Voices::slots_for(graph.polys[vertex.poly].voices);
}

/// Raises a kept node's reaches to what it has already. Returns whether it needs more, and then asks for some
/// to spare, so that a knob being dragged does not grow the line at every step.
bool reconcile_reach(Vertex& vertex, const Vertex& before) {
  bool grows = false;
  for (std::size_t p = 0; p < vertex.values.size(); ++p) {
    const Param& param = vertex.type->info.params[p];
    if (!param.sizes_memory) continue;
    double& reach = vertex.config.settings[p].number;
    const double has = before.config.number(static_cast<int>(p));
    grows |= reach > has;
    reach = reach > has ? std::max(reach, std::min(has * 1.5, param.range.max)) : has;
  }
  return grows;
}

template <class Shared>
std::vector<Shared> by_origin(const std::vector<int>& origins, const std::vector<Shared>& next,
                              const std::vector<Shared>& old) {
  std::vector<Shared> chosen;
  chosen.reserve(origins.size());
  for (const int origin : origins) chosen.push_back(origin < 0 ? old[~origin] : next[origin]);
  return chosen;
}

}  // namespace

Performer::Performer(Runtime& runtime, Graph graph, const InstructionSet& instructions)
    : runtime_(runtime), instructions_(instructions) {
  const Lineage lineage = trace_lineage(playing_, graph);
  start(std::move(graph), lineage);
}

void Performer::rename(const std::string& from, const std::string& to) {
  // An exchange, since a node that is on its way out may still have the new path.
  const auto exchange = [&](std::string& name) {
    const auto begins = [&](const std::string& path) {
      return name.starts_with(path) &&
             (name.size() == path.size() || name.find_first_of(".:#/", path.size()) == path.size());
    };
    if (begins(from)) {
      name.replace(0, from.size(), to);
    } else if (begins(to)) {
      name.replace(0, to.size(), from);
    }
  };
  Graph renamed = playing_;
  for (Vertex& vertex : renamed.vertices) {
    exchange(vertex.key);
    exchange(vertex.path);
  }
  for (Poly& poly : renamed.polys) exchange(poly.path);
  adopt(std::move(renamed));
}

void Performer::play(Graph graph) {
  const Lineage lineage = trace_lineage(playing_, graph);
  bool needs_memory = false;
  for (int v = 0; v < graph.vertices.size(); ++v) {
    if (lineage.kept[v] < 0) continue;
    Vertex& vertex = graph.vertices[v];
    for (int p = 0; p < vertex.values.size(); ++p) cast_.instances[lineage.kept[v]]->set(p, vertex.values[p]);
    needs_memory |= reconcile_reach(vertex, playing_.vertices[lineage.kept[v]]);
  }
  runtime_.announce_knobs();
  for (int p = 0; p < graph.polys.size(); ++p) {
    if (lineage.kept_polys[p] >= 0) cast_.polys[lineage.kept_polys[p]]->set_playing(graph.polys[p].playing);
  }
  waiting_.reset();
  if (!needs_memory && same_wiring(playing_, graph, lineage)) {
    adopt(std::move(graph));
  } else if (runtime_.settled()) {
    start(std::move(graph), lineage);
  } else {
    waiting_ = std::move(graph);
  }
}

bool Performer::set_knob(const std::string& path, int param, double value) {
  if (waiting_) return false;
  if (nodes_by_path_.empty()) index_paths();
  for (auto [entry, end] = nodes_by_path_.equal_range(path); entry != end; ++entry) {
    playing_.vertices[entry->second].values[param] = value;
    cast_.instances[entry->second]->set(param, value);
  }
  runtime_.announce_knobs();
  return true;
}

void Performer::service() {
  if (!runtime_.settled()) return;
  previous_program_.reset();
  program_->erase(program_->begin(), program_->end() - 1);
  if (waiting_) play(std::move(*waiting_));
}

std::vector<std::string> Performer::take_faults() {
  std::vector<std::string> labels;
  if (!runtime_.take_fault()) return labels;
  for (std::size_t v = 0; v < playing_.vertices.size(); ++v) {
    if (cast_.instances[v]->take_fault()) labels.push_back(playing_.vertices[v].label);
  }
  return labels;
}

std::shared_ptr<Instance> Performer::make_instance(const Graph& graph, const Vertex& vertex) const {
  return std::make_shared<Instance>(vertex, voice_slots(graph, vertex), instructions_);
}

void Performer::start(Graph next, const Lineage& lineage) {
  Cast cast;
  std::vector<Handover> growing;
  std::vector<Handover> replaced;
  for (int v = 0; v < next.vertices.size(); ++v) {
    Vertex& vertex = next.vertices[v];
    const int kept = lineage.kept[v];
    cast.instances.push_back(kept < 0 ? make_instance(next, vertex) : cast_.instances[kept]);
    if (kept >= 0 && reconcile_reach(vertex, playing_.vertices[kept])) {
      growing.push_back({cast.instances[v], make_instance(next, vertex), true});
    }
    if (lineage.predecessor[v] >= 0)
      replaced.push_back({cast_.instances[lineage.predecessor[v]], cast.instances[v]});
  }
  for (int p = 0; p < next.polys.size(); ++p) {
    const int kept = lineage.kept_polys[p];
    cast.polys.push_back(
        kept < 0 ? std::make_shared<Voices>(next.polys[p].voices, instructions_.lanes, next.sample_rate)
                 : cast_.polys[kept]);
    cast.polys.back()->set_playing(next.polys[p].playing);
  }

  auto program = std::make_unique<Program>();
  if (program_ != nullptr) {
    for (const Leg& leg : plan_transition(playing_, next, lineage)) {
      Cast both{by_origin(leg.vertex_origins, cast.instances, cast_.instances),
                by_origin(leg.poly_origins, cast.polys, cast_.polys)};
      program->push_back(std::make_unique<Stage>(leg, std::move(both), instructions_));
    }
    // Memory grows before any new wire can reach for it; a node is replaced when the new wiring first runs.
    for (Handover& handover : replaced) program->back()->add_handover(std::move(handover));
    for (Handover& handover : growing) program->front()->add_handover(std::move(handover));
  }
  Schedule order = schedule(next).value();
  group_into_lanes(next, order, instructions_.lanes,
                   [&](int v) { return Gang::can_take(*cast.instances[v]); });
  program->push_back(std::make_unique<Stage>(next, order, cast, instructions_));

  if (program_ == nullptr) runtime_.start_over();
  adopt(std::move(next));
  cast_ = std::move(cast);
  previous_program_ = std::exchange(program_, std::move(program));
  runtime_.submit(*program_);
}

void Performer::adopt(Graph graph) {
  playing_ = std::move(graph);
  ++edition_;
  nodes_by_path_.clear();
}

void Performer::index_paths() {
  for (int v = 0; v < playing_.vertices.size(); ++v) {
    const Vertex& vertex = playing_.vertices[v];
    if (vertex.type != nullptr && vertex.type->info.family != Family::Internal)
      nodes_by_path_.emplace(vertex.path, v);
  }
}

}  // namespace telar
