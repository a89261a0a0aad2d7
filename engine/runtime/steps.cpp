#include "engine/runtime/steps.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "nodes/dsp/modulation.hpp"
#include "nodes/model/node.hpp"

namespace telar {
namespace {

/// Hands out buffers of one width, and takes each back after its last reader, so that the few in use stay in
/// cache.
class BufferPool {
 public:
  BufferPool(std::vector<AlignedFloats>& store, int lanes)
      : store_(store), lanes_(lanes), silence_(fresh()), dump_(fresh()) {}

  int lanes() const { return lanes_; }
  const float* silence() const { return silence_; }
  /// For the second slot of a mono port, which nothing reads.
  float* dump() const { return dump_; }

  /// One that is never shared.
  float* fresh() { return store_.emplace_back(kPeriod * lanes_).data(); }

  float* take(int readers) {
    if (free_.empty()) free_.push_back(fresh());
    float* buffer = free_.back();
    free_.pop_back();
    readers_[buffer] = {buffer, readers};
    return buffer;
  }

  void add_readers(const float* buffer, int change) {
    const auto found = readers_.find(buffer);
    if (found != readers_.end() && (found->second.readers += change) == 0)
      free_.push_back(found->second.buffer);
  }

 private:
  struct Use {
    float* buffer;
    int readers;
  };

  std::vector<AlignedFloats>& store_;
  int lanes_;
  float* silence_;
  float* dump_;
  std::vector<float*> free_;
  std::unordered_map<const float*, Use> readers_;
};

class Binder {
  using Role = Vertex::Role;

 public:
  Binder(const Graph& graph, const Schedule& order, const Cast& cast, int lanes)
      : graph_(graph),
        order_(order),
        cast_(cast),
        single_(steps_.buffers, 1),
        voices_(steps_.buffers, lanes) {
    for (const Vertex& vertex : graph.vertices) {
      first_signal_.push_back(static_cast<int>(signals_.size()));
      signals_.resize(signals_.size() + vertex.output_slots());
    }
    for (const Vertex& vertex : graph.vertices) {
      for (const Edge& edge : vertex.edges) ++signal(edge.from, edge.from_slot).readers;
    }
    for (const Fade fade : {Fade::WarmUp, Fade::In, Fade::Out}) {
      steps_.fades[static_cast<int>(fade)] = single_.fresh();
      steps_.voice_fades[static_cast<int>(fade)] = voices_.fresh();
    }
    steps_.polys.resize(graph.polys.size());
    steps_.passes = bind_passes(order.top);
  }

  Steps take() { return std::move(steps_); }

 private:
  struct Signal {
    const float* buffer = nullptr;
    int readers = 0;
    bool steady = false;    ///< It changes only on the grid and at events.
    bool of_voice = false;  ///< The same, and only while its voice is moving.
    const Instance** next_follower = nullptr;
  };
  struct Claim {
    BufferPool* pool;
    const float* buffer;
  };

  Signal& signal(int vertex, int slot) { return signals_[first_signal_[vertex] + slot]; }
  BufferPool& pool_of(int poly) { return poly < 0 ? single_ : voices_; }

  /// A buffer that this step holds until it is done, and that `readers` edges hold after that.
  float* claim(BufferPool& pool, int readers = 0) {
    float* buffer = pool.take(readers + 1);
    claims_.push_back({&pool, buffer});
    return buffer;
  }

  float* claim_output(int v, int slot) {
    Signal& output = signal(v, slot);
    float* buffer = claim(pool_of(graph_.vertices[v].output_poly()), output.readers);
    output.buffer = buffer;
    return buffer;
  }

  /// Releases the claims made since `first`. What a poly reads from outside must last through all its groups.
  void release(std::size_t first, bool voices_only) {
    const auto kept = std::remove_if(claims_.begin() + first, claims_.end(), [&](const Claim& held) {
      if (voices_only && held.pool != &voices_) return false;
      held.pool->add_readers(held.buffer, -1);
      return true;
    });
    claims_.erase(kept, claims_.end());
  }

  std::vector<StepPass> bind_passes(const std::vector<Pass>& passes) {
    std::vector<StepPass> bound;
    for (const Pass& pass : passes) {
      StepPass& out = bound.emplace_back(StepPass{{}, pass.loop});
      out.steps.reserve(pass.tasks.size());
      const std::size_t first_claim = claims_.size();
      in_loop_ = pass.loop;
      for (const Task& task : pass.tasks) {
        if (!task.is_poly && graph_.vertices[task.index].role == Role::Feedback) claim_output(task.index, 0);
      }
      for (const Task& task : pass.tasks) {
        Step step = task.is_poly ? bind_poly(task.index) : bind_vertex(task.index);
        if (!task.is_poly && !pass.loop && pass.lanes == Pass::Lanes::None)
          add_sleeper(graph_.vertices[task.index], step);
        if (step.role != Role::Junction || !step.sums.empty()) out.steps.push_back(std::move(step));
        // A loop comes back for every sample, and lanes run together, so nothing is free before the end of
        // either.
        const bool one_by_one = !pass.loop && pass.lanes == Pass::Lanes::None;
        if (one_by_one || &task == &pass.tasks.back()) release(first_claim, poly_ >= 0);
      }
    }
    return bound;
  }

  void add_sleeper(const Vertex& vertex, Step& step) {
    if (vertex.type == nullptr || vertex.poly >= 0 || !step.wired.empty()) return;
    step.sleeper = steps_.sleeper_for({&step, 1}, {&step, 1});
  }

  Step bind_poly(int poly) {
    poly_ = poly;
    spread_.clear();
    steps_.polys[poly].voices = cast_.polys[poly].get();
    steps_.polys[poly].passes = bind_passes(order_.polys[poly]);
    poly_ = -1;
    return {.poly = poly};
  }

  const float* fade_buffer(Fade fade) const {
    return (poly_ < 0 ? steps_.fades : steps_.voice_fades)[static_cast<int>(fade)];
  }

  Term read(const Edge& edge, double scale) {
    const int source_poly = graph_.vertices[edge.from].output_poly();
    const float* buffer = signal(edge.from, edge.from_slot).buffer;
    claims_.push_back({&pool_of(source_poly), buffer});
    if (source_poly != poly_) {
      const auto [entry, fresh] = spread_.try_emplace({edge.from, edge.from_slot}, nullptr);
      if (fresh) steps_.polys[poly_].spreads.push_back({buffer, entry->second = voices_.fresh()});
      buffer = entry->second;
    }
    return {buffer, static_cast<float>(edge.gain * scale), fade_buffer(edge.fade)};
  }

  const float* bind_input(const Vertex& vertex, int slot, Step& step) {
    terms_.clear();
    for (const Edge& edge : vertex.edges) {
      if (edge.kind == Edge::Kind::Signal && edge.slot == slot) terms_.push_back(read(edge, 1));
    }
    if (terms_.empty()) return pool_of(poly_).silence();
    if (terms_.size() == 1 && terms_[0].gain == 1 && terms_[0].fade == nullptr) return terms_[0].from;
    return step.sums.emplace_back(Sum{claim(pool_of(poly_)), terms_}).to;
  }

  const float* bind_knob(const Vertex& vertex, int p, Step& step) {
    const Param& param = vertex.type->info.params[p];
    const float* set_values = step.instance->set_values(p);
    WiredKnob knob{p};
    bool steady = is_steered(param);
    bool of_voice = true;
    bool driven_before = false;
    bool driven_after = false;
    for (const Edge& edge : vertex.edges) {
      if (edge.kind == Edge::Kind::Signal || edge.slot != p) continue;
      const bool in_octaves = edge.kind == Edge::Kind::Octaves;
      (in_octaves ? knob.octaves : knob.value)
          .terms.push_back(read(edge, in_octaves ? 1 : wire_scale(param, graph_.sample_rate)));
      steady = steady && signal(edge.from, edge.from_slot).steady && edge.fade == Fade::None;
      of_voice = of_voice && signal(edge.from, edge.from_slot).of_voice && edge.fade == Fade::None;
      driven_before |= edge.kind == Edge::Kind::Drive && edge.fade != Fade::In;
      driven_after |= edge.kind == Edge::Kind::Drive && edge.fade != Fade::Out;
    }
    if (knob.value.terms.empty() && knob.octaves.terms.empty()) return set_values;

    if (!driven_before || !driven_after) {
      const Fade fade = driven_before ? Fade::In : driven_after ? Fade::Out : Fade::None;
      knob.value.terms.insert(knob.value.terms.begin(), {set_values, 1, fade_buffer(fade)});
    }
    knob.rate = !param.audio_rate ? WiredKnob::Rate::Control
                : steady          ? WiredKnob::Rate::Steady
                                  : WiredKnob::Rate::Audio;
    step.steers_every_sample |= is_steered(param) && !steady;
    const bool is_level = param.audio_rate && !is_steered(param);
    step.levels_wired |= is_level;
    step.follows_signals |= !is_level && !of_voice;
    knob.value.to = claim(pool_of(poly_));
    if (!knob.octaves.terms.empty()) knob.octaves.to = claim(pool_of(poly_));
    return step.wired.emplace_back(std::move(knob)).value.to;
  }

  /// Not in a loop, where a fault can end a node's rest after the note's port has been passed over.
  void follow_notes(const Vertex& vertex, const Step& step) {
    for (const Edge& edge : vertex.edges) {
      Signal& source = signal(edge.from, edge.from_slot);
      if (edge.kind != Edge::Kind::Signal && source.of_voice) *source.next_follower++ = step.instance;
    }
  }

  void bind_node(int v, Step& step) {
    const Vertex& vertex = graph_.vertices[v];
    const Info& info = vertex.type->info;
    step.knobs = steps_.table<const float*>(info.params.size());
    for (int p = 0; p < info.params.size(); ++p) step.knobs[p] = bind_knob(vertex, p, step);
    step.plain = step.sums.empty() && !step.levels_wired && !step.follows_signals;
    if (step.plain && poly_ >= 0 && !in_loop_) follow_notes(vertex, step);
    for (int slot = 0; slot < vertex.output_slots(); ++slot) {
      const bool unused = slot % 2 == 1 && info.outputs[slot / 2].width == Port::Width::Mono;
      step.outputs[slot] = unused ? pool_of(poly_).dump() : claim_output(v, slot);
    }
    steps_.nodes.push_back(step.instance);
    if (poly_ < 0 && step.wired.empty()) steps_.unwired_nodes.push_back(step.instance);
    if (poly_ < 0 && step.plain) step.plain_kernel = &step.instance->kernel();
    if (poly_ >= 0 && vertex.type->envelope) steps_.polys[poly_].envelopes.push_back(step.instance);
  }

  Step bind_vertex(int v) {
    const Vertex& vertex = graph_.vertices[v];
    Step step{.role = vertex.role, .number = vertex.number, .instance = cast_.instances[v].get()};
    step.inputs = steps_.table<const float*>(vertex.input_slots());
    step.outputs = steps_.table<float*>(vertex.output_slots());
    for (int slot = 0; slot < vertex.input_slots(); ++slot)
      step.inputs[slot] = bind_input(vertex, slot, step);
    Signal& output = signal(v, 0);
    switch (vertex.role) {
      case Role::Node: bind_node(v, step); break;
      case Role::Junction:
        output.buffer = step.inputs[0];
        pool_of(poly_).add_readers(output.buffer, output.readers);
        break;
      case Role::Input:
      case Role::Note:
        step.outputs[0] = claim_output(v, 0);
        output.steady = vertex.role == Role::Note;
        output.of_voice = output.steady && vertex.poly >= 0 && vertex.number < NoteValues::kClock;
        if (output.of_voice) step.followers = steps_.table<const Instance*>(output.readers);
        output.next_follower = step.followers.data();
        break;
      case Role::Feedback: step.outputs[0] = const_cast<float*>(output.buffer); break;
      case Role::VoiceSum:
        step.partials = steps_.buffers.emplace_back(kPeriod * kMostLanes).data();
        steps_.polys[poly_].totals.push_back({step.partials, claim_output(v, 0), &step.instance->gauge()});
        break;
      case Role::Output: break;
    }
    return step;
  }

  const Graph& graph_;
  const Schedule& order_;
  const Cast& cast_;
  Steps steps_;
  BufferPool single_, voices_;
  std::vector<Signal> signals_;
  std::vector<int> first_signal_;
  std::vector<Claim> claims_;
  std::vector<Term> terms_;  ///< Of the input being bound; kept to spare allocations.
  int poly_ = -1;
  bool in_loop_ = false;
  std::map<std::pair<int, int>, float*> spread_;
};

}  // namespace

Sleeper Steps::sleeper_for(std::span<const Step> first, std::span<const Step> last) {
  const std::vector<int>& read = first[0].instance->input_slots();
  const std::vector<int>& written = last[0].instance->output_slots();
  const auto inputs = table<const float*>(first.size() * read.size());
  const auto outputs = table<float*>(last.size() * written.size());
  for (std::size_t i = 0; i < inputs.size(); ++i)
    inputs[i] = first[i / read.size()].inputs[read[i % read.size()]];
  for (std::size_t i = 0; i < outputs.size(); ++i)
    outputs[i] = last[i / written.size()].outputs[written[i % written.size()]];
  return {inputs, outputs, table<float>(inputs.size() + outputs.size())};
}

Steps bind_steps(const Graph& graph, const Schedule& order, const Cast& cast, int lanes) {
  return Binder(graph, order, cast, lanes).take();
}

}  // namespace telar
