#include "targets/compile/wires.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "nodes/dsp/modulation.hpp"

namespace telar::trace {
namespace {

constexpr double kSampleLimit = 128;

bool into_knob(const Edge& edge, int param) { return edge.kind != Edge::Kind::Signal && edge.slot == param; }

template <class T>
void add_term(std::optional<T>& sum, const T& term) {
  sum = sum ? *sum + term : term;
}

bool is_driven(const Vertex& vertex, int param) {
  return std::any_of(vertex.edges.begin(), vertex.edges.end(),
                     [&](const Edge& edge) { return edge.kind == Edge::Kind::Drive && edge.slot == param; });
}

/// nodes/dsp/modulation.hpp gives the order. `term(edge)` is a wire's share, and `unit` the worth of 1 in the
/// knob's wire scale.
template <class T, class Term>
T modulated(const Vertex& vertex, int p, const T& set, double unit, Term term) {
  std::optional<T> value;
  std::optional<T> octaves;
  if (!is_driven(vertex, p)) value = set;
  for (const Edge& edge : vertex.edges) {
    if (into_knob(edge, p)) add_term(edge.kind == Edge::Kind::Octaves ? octaves : value, term(edge));
  }
  const KnobLimits limits =
      knob_limits(vertex.type->info.params[p], vertex.config.number(p), vertex.config.sample_rate);
  return clamp(octaves ? transposed(*value, *octaves) : *value, limits.low * unit, limits.high * unit);
}

}  // namespace

int exponent_for(double reach) {
  constexpr int kMost = 24;
  int exponent = 0;
  while (Tracer::current().fixed_point() && exponent < kMost &&
         std::ldexp(kSampleLimit / 2, exponent) < reach) {
    ++exponent;
  }
  return exponent;
}

bool is_wide(const Param& param) {
  return param.audio_rate && !is_steered(param) &&
         std::max(-param.range.min, param.range.max) >= kSampleLimit;
}

int knob_exponent(const Param& param, double reach) {
  if (!is_steered(param)) return exponent_for(is_wide(param) ? reach : 1);
  const Scale scale = param.unit == Unit::Hz ? Scale::Fine : Scale::Lag;
  return Tracer::current().fixed_point() ? static_cast<int>(Scale::Sample) - static_cast<int>(scale) : 0;
}

Sample at_exponent(const Signal& signal, int exponent, double gain) {
  return signal.value * std::ldexp(gain, signal.exponent - exponent);
}

Signal input_of(const Vertex& vertex, int slot, const Signals& signals) {
  std::vector<Edge> edges;
  double reach = 0;
  int exponent = 0;
  for (const Edge& edge : vertex.edges) {
    if (edge.kind != Edge::Kind::Signal || edge.slot != slot) continue;
    edges.push_back(edge);
    reach += std::abs(edge.gain) * signals[edge.from][edge.from_slot].reach;
    exponent = std::max({exponent, exponent_for(reach), signals[edge.from][edge.from_slot].exponent});
  }
  std::optional<Sample> sum;
  for (const Edge& edge : edges)
    add_term(sum, at_exponent(signals[edge.from][edge.from_slot], exponent, edge.gain));
  return {sum.value_or(0), exponent, edges.empty() ? 1 : reach};
}

Mask is_finite(const Sample& x) { return x.operand.real ? abs(x) <= __FLT_MAX__ : truth(true); }

Sample finite(const Sample& x) { return select(is_finite(x), x, Sample(0)); }

bool is_wired(const Vertex& vertex, int param) {
  return std::any_of(vertex.edges.begin(), vertex.edges.end(),
                     [&](const Edge& edge) { return into_knob(edge, param); });
}

Signal audio_knob(const Vertex& vertex, int p, const Signal& set, const Signals& signals) {
  if (!is_wired(vertex, p)) return set;
  const Param& param = vertex.type->info.params[p];
  double reach = is_driven(vertex, p) ? 0 : set.reach;
  double octaves = 0;
  for (const Edge& edge : vertex.edges) {
    if (!into_knob(edge, p)) continue;
    (edge.kind == Edge::Kind::Octaves ? octaves : reach) +=
        std::abs(edge.gain) * signals[edge.from][edge.from_slot].reach;
  }
  reach = std::min(reach * std::exp2(std::min(octaves, 64.0)), std::max(-param.range.min, param.range.max));

  const int exponent = knob_exponent(param, reach);
  const double scale = wire_scale(param, vertex.config.sample_rate);
  const auto term = [&](const Edge& edge) {
    const Signal& source = signals[edge.from][edge.from_slot];
    return edge.kind == Edge::Kind::Octaves ? at_exponent(source, 0, edge.gain)
                                            : at_exponent(source, exponent, edge.gain * scale);
  };
  return {modulated(vertex, p, at_exponent(set, exponent), std::ldexp(1, -exponent), term), exponent, reach};
}

Control control_knob(const Vertex& vertex, int p, const Control& set, const Signals& signals) {
  if (!is_wired(vertex, p)) return set;
  return modulated(vertex, p, set, 1, [&](const Edge& edge) {
    const Signal& source = signals[edge.from][edge.from_slot];
    return Control(source.value) * std::ldexp(edge.gain, source.exponent);
  });
}

}  // namespace telar::trace
