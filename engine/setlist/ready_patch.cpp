#include "engine/setlist/ready_patch.hpp"

#include <algorithm>

#include "engine/patch/scope.hpp"
#include "engine/setlist/snapshot.hpp"

namespace telar {
namespace {

bool sounds_with_no_input(const Patch& patch) {
  constexpr double kRate = 48000;
  constexpr double kListenSeconds = 0.3;
  constexpr float kAudible = 0.001F;
  Session trial(patch, {kRate});
  const auto heard = std::make_unique<Slice>();
  for (int done = 0; done < kListenSeconds * kRate; done += Slice::kFrames) {
    trial.runtime().process(nullptr, 0, heard->channels(), trial.graph().outputs, Slice::kFrames);
    if (peak_of(heard->channels(), trial.graph().outputs, Slice::kFrames) > kAudible) return true;
  }
  return false;
}

/// The longest that a tail can be silent before it is heard again.
double longest_gap_seconds(const Graph& graph) {
  double ms = 1000;
  for (const Vertex& vertex : graph.vertices) {
    for (int p = 0; p < vertex.values.size(); ++p) {
      const Param& param = vertex.type->info.params[p];
      if (param.sizes_memory) ms += vertex.config.number(p);
      double longest_row_ms = 0;
      for (const Param& column : param.columns()) {
        if (column.unit == Unit::Ms) longest_row_ms = column.range.max;
      }
      ms += longest_row_ms;
    }
  }
  return ms / 1000;
}

}  // namespace

ReadyPatch::ReadyPatch(const LoadedPatch& loaded, const SessionOptions& options,
                       const std::filesystem::path& autosave_folder)
    : session(loaded.patch, options),
      editor(session, loaded),
      file(editor, loaded, autosave_folder),
      deck(session.runtime()),
      files(loaded.files) {}

Problems ReadyPatch::check(const std::vector<SnapshotValue>& snapshot) const {
  Problems problems;
  Patch patch = session.patch();
  for (const SnapshotValue& value : snapshot) {
    try {
      set_from_snapshot(patch, value.parameter, value.text);
    } catch (const Error& error) {
      for (const Problem& problem : error.problems()) problems.push_back({value.place, problem.message});
    }
  }
  return problems;
}

std::string ReadyPatch::spelling(const SnapshotValue& value) const {
  return editor.spelling(parse_endpoint(value.parameter));
}

void ReadyPatch::forget_lost_values() {
  std::erase_if(recalled_, [this](const Recalled& old) { return !check({old.value}).empty(); });
}

void ReadyPatch::note_reload() {
  forget_lost_values();
  for (Recalled& old : recalled_) {
    if (spelling(old.value) != old.after) old.before = spelling(old.value);
  }
  stale_ = true;
}

void ReadyPatch::recall(const std::vector<SnapshotValue>& snapshot) {
  forget_lost_values();
  const auto stands = [&](const SnapshotValue& value, const Recalled& old) {
    return value == old.value && spelling(value) == old.after;
  };
  if (std::ranges::equal(snapshot, recalled_, stands)) return;

  Patch patch = session.patch();
  for (const Recalled& old : recalled_) set_from_snapshot(patch, old.value.parameter, old.before);
  std::vector<Recalled> recalled;
  for (const SnapshotValue& value : snapshot) {
    set_from_snapshot(patch, value.parameter, value.text);
    const auto old = std::ranges::find(recalled_, value.parameter,
                                       [](const Recalled& each) { return each.value.parameter; });
    recalled.push_back({value, old == recalled_.end() ? spelling(value) : old->before, {}});
  }
  session.apply(std::move(patch));
  for (Recalled& each : recalled) each.after = spelling(each.value);
  recalled_ = std::move(recalled);
  stale_ = true;
}

void ReadyPatch::rebuild(const SessionOptions& options) {
  session.restart(options);
  stale_ = false;
}

void ReadyPatch::allow_tail(std::optional<double> seconds) {
  constexpr double kUsualSeconds = 30;
  if (!seconds && tried_revision_ != editor.revision()) {
    sounds_by_itself_ = sounds_with_no_input(session.patch());
    tried_revision_ = editor.revision();
  }
  const Graph& graph = session.graph();
  deck.set_tail(std::llround(seconds.value_or(sounds_by_itself_ ? 0 : kUsualSeconds) * graph.sample_rate),
                std::llround(longest_gap_seconds(graph) * graph.sample_rate));
}

}  // namespace telar
