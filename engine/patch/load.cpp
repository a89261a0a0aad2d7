// Loads a patch and the sub-patches that it includes.
#include "engine/patch/load.hpp"

#include <algorithm>

#include "engine/patch/limits.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/patch/reader.hpp"
#include "engine/patch/tree_builder.hpp"
#include "engine/patch/validate.hpp"

namespace telar {
namespace {

/// How many values its text would weigh beyond those that it holds.
std::size_t weight_of_filler(const Document& document) {
  constexpr std::size_t kFillerBytesPerValue = 16;
  const std::size_t weight = document.text().size() / kFillerBytesPerValue;
  return weight - std::min<std::size_t>(weight, document.root().weight);
}

}  // namespace

void Loading::count(const Place& place, const Tally& more) {
  try {
    check_size(tally.nodes += more.nodes, tally.wires += more.wires);
    if ((tally.values += more.values) > limits::kValues) throw too_many_values(place);
  } catch (const Error& error) {
    throw LimitReached{{place, error.problems().front().message}};
  }
}

void Loading::watch(const std::filesystem::path& file) {
  if (std::ranges::find(files, file) == files.end()) files.push_back(file);
}

Patch Loading::include(const std::filesystem::path& file, const Place& place) {
  const std::filesystem::path identity = file_identity(file);
  if (std::ranges::find(chain, identity, file_identity) != chain.end()) {
    std::string route;
    for (const auto& link : chain) route += link.string() + " -> ";
    throw Error("a sub-patch includes itself: " + route + file.string() + "; break the cycle");
  }
  check_depth(chain.size());
  watch(file);

  const auto [entry, fresh] = sub_patches.try_emplace(identity);
  SubPatch& sub_patch = entry->second;
  Tally before = tally;
  if (!fresh) {
    count(place, sub_patch.size);
    if (sub_patch.failed) throw Error(Problems{});
    if (sub_patch.kept) return *sub_patch.kept;
    tally = before;
  }
  Patch patch;
  chain.push_back(file);
  sub_patch.failed = !errors.attempt(place, [&, is_fresh = fresh] {
    const Document document(read_text_bytes(file), file.string(), errors);
    if (is_fresh) {  // Comments and blanks take time too, but only once, so they are no part of its size.
      const std::size_t idle = weight_of_filler(document);
      count(place, {idle});
      before.values += idle;
    }
    patch = Reader(document, *this, file.parent_path()).read_patch(true);
  });
  chain.pop_back();
  sub_patch.size = {tally.values - before.values, tally.nodes - before.nodes, tally.wires - before.wires};
  if (sub_patch.failed) throw Error(Problems{});
  // Each level of a chain would keep a copy of all below it. A large one fits only a few times anyway.
  if (sub_patch.size.values <= limits::kValues / limits::kSubPatchDepth) sub_patch.kept = patch;
  return patch;
}

LoadedPatch load_patch(const std::filesystem::path& path) { return parse_patch(read_text_bytes(path), path); }

LoadedPatch parse_patch(std::string_view text, const std::filesystem::path& name) {
  Loading loading;
  loading.files = loading.chain = {name};
  LoadedPatch loaded;
  try {
    loading.errors.attempt({name.string()}, [&] {
      loaded.source = std::make_shared<const Document>(text, name.string(), loading.errors);
      loaded.patch = Reader(*loaded.source, loading, name.parent_path()).read_patch(false);
      if (!loading.errors.full()) loading.errors.add(validate(loaded.patch));
    });
  } catch (const LimitReached& limit) {
    throw Error(Problems{limit.problem});
  }
  if (!loading.errors.empty()) throw Error(loading.errors.sorted(name.string()));
  loaded.files = std::move(loading.files);
  loaded.warnings = loading.warnings.sorted(name.string());
  return loaded;
}

}  // namespace telar
