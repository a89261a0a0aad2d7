#include "engine/plan/lanes.hpp"

#include <algorithm>
#include <span>
#include <tuple>

#include "engine/plan/transition.hpp"
#include "nodes/model/node.hpp"

namespace telar {
namespace {

constexpr std::size_t kShortestCascade =
    3;  // Filling and draining the lanes costs more than two stages save.

class LaneGrouper {
 public:
  LaneGrouper(const Graph& graph, int lanes, const std::function<bool(int)>& can_share)
      : graph_(graph), lanes_(lanes), places_(graph.vertices.size()) {
    for (int v = 0; v < graph.vertices.size(); ++v) {
      const Vertex& vertex = graph.vertices[v];
      const auto is_signal = [](const Edge& edge) { return edge.kind == Edge::Kind::Signal; };
      places_[v].shares = vertex.type != nullptr && vertex.poly < 0 &&
                          std::all_of(vertex.edges.begin(), vertex.edges.end(), is_signal) && can_share(v);
      for (const Edge& edge : vertex.edges) ++places_[edge.from].readers;
    }
  }

  void add(const Pass& pass) {
    if (pass.loop) return passes_.push_back(pass);
    for (auto first = pass.tasks.begin(); first != pass.tasks.end();) {
      const auto poly = std::find_if(first, pass.tasks.end(), [](const Task& task) { return task.is_poly; });
      add_stretch({first, poly});
      if (poly == pass.tasks.end()) break;
      add_plain(*poly);
      first = poly + 1;
    }
  }

  std::vector<Pass> take() { return std::move(passes_); }

 private:
  struct Place {
    bool shares = false;
    int readers = 0;
    int stretch = -1;
    int next_stage = -1;
    int depth = -1;
  };
  /// Vertices that run as one: a cascade, or a vertex alone.
  struct Run {
    int depth;
    int kind;  ///< Its type, if it may stand beside another; else -1.
    int first;
    bool cascade = false;
  };

  bool continues_cascade(int v) const {
    const Vertex& vertex = graph_.vertices[v];
    if (!places_[v].shares || vertex.edges.size() != 1 || !is_simple_effect(vertex.type->info)) return false;
    const Edge& edge = vertex.edges[0];
    const Place& before = places_[edge.from];
    return edge.gain == 1 && before.shares && before.readers == 1 && before.stretch == stretch_ &&
           built_alike(graph_.vertices[edge.from], vertex);
  }

  template <class Visit>
  void for_members(const Run& run, Visit visit) const {
    for (int v = run.first; v >= 0; v = run.cascade ? places_[v].next_stage : -1) visit(v);
  }

  /// By depth, so that nodes of one depth never feed one another.
  std::vector<Run> runs_of(std::span<const Task> tasks) {
    ++stretch_;
    for (const Task& task : tasks) {
      places_[task.index].stretch = stretch_;
      if (continues_cascade(task.index))
        places_[graph_.vertices[task.index].edges[0].from].next_stage = task.index;
    }
    std::vector<Run> runs;
    for (const Task& task : tasks) {
      if (places_[task.index].depth >= 0) continue;
      const Vertex& vertex = graph_.vertices[task.index];
      Run run{0, places_[task.index].shares ? vertex.type->index : -1, task.index};
      for (const Edge& edge : vertex.edges) {
        if (places_[edge.from].stretch == stretch_)
          run.depth = std::max(run.depth, places_[edge.from].depth + 1);
      }
      std::size_t stages = 0;
      for (int v = task.index; v >= 0; v = places_[v].next_stage) ++stages;
      run.cascade = stages >= kShortestCascade;
      for_members(run, [&](int v) { places_[v].depth = run.depth; });
      runs.push_back(run);
    }
    std::stable_sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) {
      return std::tie(a.depth, a.kind) < std::tie(b.depth, b.kind);
    });
    return runs;
  }

  void add_stretch(std::span<const Task> tasks) {
    const std::vector<Run> runs = runs_of(tasks);
    std::vector<std::vector<Task>> peers;  // Those of one depth and type, sorted by how they are built.
    for (std::size_t i = 0; i < runs.size(); ++i) {
      const Run& run = runs[i];
      if (run.cascade) {
        std::vector<Task> stages;
        for_members(run, [&](int v) { stages.push_back({v}); });
        add_group(stages, Pass::Lanes::Cascade);
      } else if (run.kind < 0) {
        add_plain({run.first});
      } else {
        const auto alike = std::find_if(peers.begin(), peers.end(), [&](const std::vector<Task>& group) {
          return built_alike(graph_.vertices[group[0].index], graph_.vertices[run.first]);
        });
        (alike == peers.end() ? peers.emplace_back() : *alike).push_back({run.first});
      }
      if (i + 1 < runs.size() && runs[i + 1].depth == run.depth && runs[i + 1].kind == run.kind) continue;
      for (const std::vector<Task>& group : peers) add_group(group, Pass::Lanes::SideBySide);
      peers.clear();
    }
  }

  /// In as few and as even parts as will fit.
  void add_group(const std::vector<Task>& tasks, Pass::Lanes how) {
    const std::size_t parts = (tasks.size() + lanes_ - 1) / lanes_;
    for (std::size_t part = 0; part < parts; ++part) {
      std::vector<Task> members(tasks.begin() + tasks.size() * part / parts,
                                tasks.begin() + tasks.size() * (part + 1) / parts);
      if (members.size() == 1) {
        add_plain(members[0]);
      } else {
        passes_.push_back({std::move(members), false, how});
      }
    }
  }

  void add_plain(Task task) {
    if (passes_.empty() || passes_.back().loop || passes_.back().lanes != Pass::Lanes::None)
      passes_.emplace_back();
    passes_.back().tasks.push_back(task);
  }

  const Graph& graph_;
  std::size_t lanes_;
  std::vector<Place> places_;
  int stretch_ = -1;
  std::vector<Pass> passes_;
};

}  // namespace

void group_into_lanes(const Graph& graph, Schedule& order, int lanes,
                      const std::function<bool(int)>& can_share) {
  if (lanes == 1) return;
  LaneGrouper grouper(graph, lanes, can_share);
  for (const Pass& pass : order.top) grouper.add(pass);
  std::vector<Pass> grouped = grouper.take();
  // Running by depth needs more buffers at once, so it is kept only where it gains something.
  const auto in_lanes = [](const Pass& pass) { return pass.lanes != Pass::Lanes::None; };
  if (std::any_of(grouped.begin(), grouped.end(), in_lanes)) order.top = std::move(grouped);
}

}  // namespace telar
