// Matches the vertices of two graphs by their keys.
#include <algorithm>
#include <memory_resource>
#include <unordered_map>

#include "engine/plan/transition.hpp"

namespace telar {

bool built_alike(const Vertex& a, const Vertex& b) {
  if (a.type != b.type || a.config.wired_inputs != b.config.wired_inputs) return false;
  for (std::size_t p = 0; p < a.config.settings.size(); ++p) {
    const Config::Setting& x = a.config.settings[p];
    const Config::Setting& y = b.config.settings[p];
    // A knob's number is only its reach, which can grow in place.
    if (a.type->info.params[p].kind == Param::Kind::Knob) continue;
    if (x.number != y.number || x.cells != y.cells || x.sound != y.sound) return false;
  }
  return true;
}

Lineage trace_lineage(const Graph& old, const Graph& next) {
  Lineage lineage{std::vector<int>(next.vertices.size(), -1), std::vector<int>(next.vertices.size(), -1)};
  for (const Poly& poly : next.polys) {
    const auto same = std::find_if(old.polys.begin(), old.polys.end(), [&](const Poly& before) {
      return before.path == poly.path && before.voices == poly.voices;
    });
    lineage.kept_polys.push_back(same == old.polys.end() ? -1 : static_cast<int>(same - old.polys.begin()));
  }

  std::pmr::monotonic_buffer_resource memory;
  std::pmr::unordered_map<std::string_view, int> by_key(old.vertices.size(), &memory);
  for (int v = 0; v < old.vertices.size(); ++v) by_key.emplace(old.vertices[v].key, v);

  for (int v = 0; v < next.vertices.size(); ++v) {
    const Vertex& vertex = next.vertices[v];
    const std::string_view key = vertex.key;
    auto found = by_key.find(key);
    const bool same_key = found != by_key.end();
    if (!same_key && key.ends_with(kRightChannel))
      found = by_key.find(key.substr(0, key.size() - kRightChannel.size()));
    if (found == by_key.end()) continue;

    const Vertex& before = old.vertices[found->second];
    const bool same_poly = vertex.poly < 0
                               ? before.poly < 0
                               : before.poly >= 0 && before.poly == lineage.kept_polys[vertex.poly];
    if (before.role != vertex.role || before.type != vertex.type || !same_poly) continue;
    if (same_key && built_alike(before, vertex)) {
      lineage.kept[v] = found->second;
    } else if (vertex.type != nullptr && vertex.type->continues &&
               (vertex.type->exportable || vertex.poly < 0)) {
      lineage.predecessor[v] = found->second;
    }
  }
  return lineage;
}

bool same_wiring(const Graph& old, const Graph& next, const Lineage& lineage) {
  if (old.vertices.size() != next.vertices.size() || old.polys.size() != next.polys.size()) return false;
  for (int v = 0; v < next.vertices.size(); ++v) {
    if (lineage.kept[v] != v || old.vertices[v].edges != next.vertices[v].edges) return false;
  }
  return true;
}

}  // namespace telar
