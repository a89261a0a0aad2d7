#include "targets/compile/graph_trace.hpp"

#include <algorithm>

#include "engine/plan/schedule.hpp"
#include "targets/compile/variants.hpp"
#include "targets/compile/voice_slots.hpp"

namespace telar::trace {
namespace {

/// A board remembers fewer keys than the desktop, but enough that a poly has stolen any that it forgets.
int most_held(const Graph& graph) {
  int most = 16;
  for (const Poly& poly : graph.polys) most = std::max(most, poly.voices);
  return most;
}

int note_count(const Graph& graph) {
  int count = 1 + most_held(graph);
  for (const Poly& poly : graph.polys) count += VoiceSlots::slots_for(poly.voices);
  return count;
}

std::vector<std::vector<bool>> outputs_taken(const Graph& graph) {
  std::vector<std::vector<bool>> taken;
  taken.reserve(graph.vertices.size());
  for (const Vertex& vertex : graph.vertices) taken.emplace_back(vertex.output_slots());
  for (const Vertex& reader : graph.vertices) {
    for (const Edge& edge : reader.edges) taken[edge.from][edge.from_slot] = true;
  }
  return taken;
}

class GraphTrace {
  using Role = Vertex::Role;

 public:
  /// Traces the start of everything.
  explicit GraphTrace(const Graph& graph)
      : graph_(graph), order_(schedule(graph).value()), mappings_(graph), set_values_(graph, mappings_) {
    const With owner(&Tracer::owner, owner_named("note"));
    notes_.emplace(note_count(graph));
    for (int poly = 0, first_note = 1 + most_held(graph); poly < graph.polys.size(); ++poly) {
      const With poly_owner(&Tracer::owner, owner_of(poly));
      const bool has_envelopes =
          std::any_of(graph.vertices.begin(), graph.vertices.end(), [&](const Vertex& vertex) {
            return vertex.poly == poly && vertex.type != nullptr && vertex.type->envelope;
          });
      polys_.emplace_back(*notes_, first_note, graph.polys[poly].voices, has_envelopes, graph.sample_rate);
      first_note += polys_.back().count();
    }
    keys_.emplace(*notes_, most_held(graph), polys_);
    for (int v = 0; v < graph.vertices.size(); ++v) build(v);
  }

  const Mappings& mappings() const { return mappings_; }

  void receive() const {
    const Message message;
    mappings_.receive(message);
    const With owner(&Tracer::owner, owner_named("note"));
    keys_->receive(message);
  }

  void tick() {
    const Int clock = clock_.get();
    const Moment moment{graph_,     outputs_taken_,  signals_,
                        clock == 0, ~started_.get(), notes_->changed().get()};
    clock_.set((clock + 1) & (kPeriod - 1));
    started_.set(truth(true));
    notes_->changed().set(truth(false));
    set_values_.advance(moment.on_grid);
    for (const auto& [v, node] : nodes_) {
      const With owner(&Tracer::owner, owner_named(graph_.vertices[v].label));
      node.advance(moment.on_grid);
    }
    run(order_.top, moment);
    // The engine does this on the grid before that sample's notes arrive, which here is after the last
    // sample.
    when(
        clock == kPeriod - 1, [&] { end_period(); }, Pace::Period);
  }

 private:
  int owner_of(int poly) const {
    const auto sum = std::find_if(graph_.vertices.begin(), graph_.vertices.end(), [&](const Vertex& vertex) {
      return vertex.poly == poly && vertex.role == Role::VoiceSum;
    });
    return owner_named(sum->label);
  }

  void build(int v) {
    const Vertex& vertex = graph_.vertices[v];
    const With owner(&Tracer::owner, owner_named(vertex.label));
    const int slots = vertex.poly < 0 ? 1 : polys_[vertex.poly].count();
    signals_.emplace_back(vertex.output_slots());
    if (vertex.role == Role::Node) nodes_.try_emplace(v, vertex, mappings_, set_values_, slots);
    const With voices(&Tracer::voices, slots);
    if (vertex.role == Role::Feedback) held_.emplace(v, "loop");
  }

  void run(const std::vector<Pass>& passes, const Moment& moment) {
    for (const Pass& pass : passes) {
      for (const Task& task : pass.tasks) {
        if (task.is_poly || !held_.contains(task.index)) continue;
        const With owner(&Tracer::owner, owner_named(graph_.vertices[task.index].label));
        signals_[task.index][0] = {held_.at(task.index).get()};
      }
      for (const Task& task : pass.tasks)
        task.is_poly ? run_poly(task.index, moment) : run_vertex(task.index, moment);
    }
  }

  /// The fader of a bypass switch that nothing can open: all that only it hears can go.
  bool is_shut(const Vertex& vertex) const {
    return vertex.bypass != Vertex::Switch::None && vertex.values[0] == 0 &&
           mappings_.find(vertex, 0) == nullptr;
  }

  void run_vertex(int v, const Moment& moment) {
    const Vertex& vertex = graph_.vertices[v];
    const With owner(&Tracer::owner, owner_named(vertex.label));
    Tracer& tracer = Tracer::current();
    Signal& output = signals_[v][0];
    const Signal input = input_of(vertex, 0, signals_);
    switch (vertex.role) {
      case Role::Node:
        if (!is_shut(vertex)) signals_[v] = nodes_.at(v).tick(moment);
        return;
      case Role::Junction: output = input; return;
      case Role::Input:
        output.value = finite(Sample(tracer.load(Compiled::kIn, word(vertex.number))));
        return;
      case Role::Output:
        return tracer.store(Compiled::kOut, finite(at_exponent(input, 0)).operand, word(vertex.number));
      case Role::Note:
        output =
            notes_->signal(vertex.number, vertex.poly < 0 ? Int(Notes::kLatest)
                                                          : polys_[vertex.poly].note_of(Int(tracer.voice)));
        return;
      case Role::Feedback: return held_.at(v).set(finite(flush(at_exponent(input, 0))));
      case Role::VoiceSum: output = input; return;
    }
  }

  /// Traces `body(slot)` for each slot of a poly that has a note.
  template <class Body>
  void each_voice(int poly, Body body) {
    repeat(polys_[poly].count(), [&](const Int& slot) {
      const With voice(&Tracer::voice, slot.operand);
      when(polys_[poly].heard(slot), [&] { body(slot); });
    });
  }

  void restart_voice(int poly) {
    for (const auto& [v, node] : nodes_) {
      const With owner(&Tracer::owner, owner_named(graph_.vertices[v].label));
      if (graph_.vertices[v].poly == poly) node.reset();
    }
    for (const auto& [v, held] : held_) {
      if (graph_.vertices[v].poly == poly) held.set(0);
    }
  }

  void run_poly(int poly, const Moment& outer) {
    const With owner(&Tracer::owner, owner_of(poly));
    std::map<int, LongSum> sums;
    for (int v = 0; v < graph_.vertices.size(); ++v) {
      if (graph_.vertices[v].poly == poly && graph_.vertices[v].role == Role::VoiceSum) sums.try_emplace(v);
    }
    each_voice(poly, [&](const Int& slot) {
      Moment moment = outer;
      moment.starting = polys_[poly].take_starting(slot);
      when(
          moment.starting, [&] { restart_voice(poly); }, Pace::Event);
      run(order_.polys[poly], moment);
      const Fine gain = polys_[poly].next_gain(slot);
      for (const auto& [v, sum] : sums) sum.add(slot, signals_[v][0].value * gain);
    });
    for (const auto& [v, sum] : sums) signals_[v][0].value = sum.total();
  }

  /// Of one poly's present voice, or with -1 of the nodes outside any.
  void end_nodes_period(int poly) {
    for (const auto& [v, node] : nodes_) {
      const With owner(&Tracer::owner, owner_named(graph_.vertices[v].label));
      if (graph_.vertices[v].poly == poly) node.end_period();
    }
  }

  void end_period() {
    end_nodes_period(-1);
    const bool reads_pressure = std::any_of(
        graph_.vertices.begin(), graph_.vertices.end(),
        [](const Vertex& vertex) { return vertex.role == Role::Note && vertex.number == Notes::kPressure; });
    if (reads_pressure) notes_->follow_pressure(Notes::kLatest);
    for (int poly = 0; poly < polys_.size(); ++poly) {
      const With owner(&Tracer::owner, owner_of(poly));
      each_voice(poly, [&](const Int& slot) {
        if (reads_pressure) notes_->follow_pressure(polys_[poly].note_of(slot));
        Mask sounding = truth(false);
        for (auto& [v, node] : nodes_) {
          if (graph_.vertices[v].poly == poly) sounding = sounding | node.sounding();
        }
        polys_[poly].end_period(slot, sounding);
        end_nodes_period(poly);
      });
    }
  }

  const Graph& graph_;
  Schedule order_;
  Cell<Int> clock_{"clock"};
  Cell<Mask> started_{"started"};
  Mappings mappings_;
  SetValues set_values_;
  std::optional<Notes> notes_;
  std::vector<VoiceSlots> polys_;
  std::optional<Keys> keys_;
  std::map<int, Variants> nodes_;     ///< By vertex.
  std::map<int, Cell<Sample>> held_;  ///< By feedback vertex.
  std::vector<std::vector<bool>> outputs_taken_ = outputs_taken(graph_);
  Signals signals_;
};

}  // namespace

int trace_graph(const Graph& graph, Compiled& compiled) {
  Tracer tracer(compiled.program);
  owner_named("the patch");
  tracer.declare(Variable::Kind::Port, "in", !tracer.fixed_point(), compiled.inputs);
  tracer.declare(Variable::Kind::Port, "out", !tracer.fixed_point(), compiled.outputs);
  tracer.add_procedure("tick");
  tracer.add_procedure("receive", {"status", "first", "second"});
  tracer.add_procedure("change", {"param", "value"});
  const int start = tracer.add_procedure("start");

  tracer.procedure = start;
  GraphTrace trace(graph);
  tracer.procedure = Compiled::kTick;
  trace.tick();
  tracer.procedure = Compiled::kReceive;
  trace.receive();
  tracer.procedure = Compiled::kChange;
  trace.mappings().change(argument(0), argument<Control>(1));
  compiled.controlled = trace.mappings().described();
  return start;
}

}  // namespace telar::trace
