// Keeps a runtime playing the latest graph: builds the programs, and frees them when they come back.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "engine/runtime/runtime.hpp"

namespace telar {

/// All of it runs on the control thread.
class Performer {
 public:
  /// Takes the runtime over from any earlier performer, so the audio must be stopped.
  Performer(Runtime& runtime, Graph graph, const InstructionSet& instructions);

  /// The latest, whether or not it is heard yet.
  const Graph& graph() const { return waiting_ ? *waiting_ : playing_; }

  /// The graph that the instances belong to, and a number that changes whenever it does.
  const Graph& playing() const { return playing_; }
  std::uint64_t edition() const { return edition_; }
  const std::shared_ptr<Instance>& instance(int vertex) const { return cast_.instances[vertex]; }

  /// Lets the next graph find a running node, and all inside it, under another path.
  void rename(const std::string& from, const std::string& to);
  /// Values glide at once. New wiring follows any fade still under way, and only the latest is kept.
  void play(Graph graph);
  /// The quick way to move one knob that does not size memory. False if it needs `play` after all.
  bool set_knob(const std::string& path, int param, double value);

  /// Frees what the audio thread is done with, and starts a graph that was waiting.
  void service();
  /// Whether the latest graph is all that plays.
  bool settled() const { return !waiting_ && runtime_.settled(); }
  /// The labels of the nodes that made a NaN or an infinity since the last call.
  std::vector<std::string> take_faults();

 private:
  std::shared_ptr<Instance> make_instance(const Graph& graph, const Vertex& vertex) const;
  void start(Graph next, const Lineage& lineage);
  void adopt(Graph graph);
  void index_paths();

  Runtime& runtime_;
  const InstructionSet& instructions_;
  Graph playing_;  ///< With each reach as large as the memory really is.
  Cast cast_;
  std::uint64_t edition_ = 0;
  std::unordered_multimap<std::string_view, int> nodes_by_path_;  ///< Filled when first needed.
  std::optional<Graph> waiting_;
  std::unique_ptr<Program> program_, previous_program_;
};

}  // namespace telar
