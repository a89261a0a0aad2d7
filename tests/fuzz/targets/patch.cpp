// The patch loader's fuzz target.
#include "engine/edit/compare.hpp"
#include "engine/edit/patch_editor.hpp"
#include "engine/patch/document.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/patch/validate.hpp"
#include "engine/setlist/setlist_player.hpp"
#include "tests/fuzz/targets/targets.hpp"
#include "tests/fuzz/targets/venue.hpp"

namespace telar::fuzz {
namespace {

void edit_and_save(PatchEditor& editor, const std::filesystem::path& file, std::string_view bytes) {
  require(editor.bytes_for(file) == bytes, "a save with no edits changes no byte");
  editor.set_about("Año: \"1\"");
  editor.move({{"out", {1, 2}}});
  if (!editor.patch().nodes.empty()) {
    const Node first = editor.patch().nodes.front();
    editor.set_bypass(first.key, !first.bypass);
  }
  const std::string saved = editor.bytes_for(file);
  require(same_patch(parse_patch(saved, file).patch, editor.patch()), "a save reads back the same", saved);
}

bool holds_setlist(std::string_view bytes, const std::filesystem::path& file) {
  Report ignored;
  return Document(bytes, file.string(), ignored).root().find("setlist") != nullptr;
}

}  // namespace

void patch(std::string_view bytes) {
  static const Venue venue;
  const FolderFence fence(venue.gig());  // Whatever paths the fuzzer makes up, it reads only these files.
  const std::filesystem::path file = venue.gig() / "input.yaml";
  std::filesystem::remove(file);
  Notices notices;
  std::optional<SetlistPlayer> player;
  try {
    // Most inputs end here, with no file written.
    if (!holds_setlist(bytes, file))
      require(validate(parse_patch(bytes, file).patch).empty(), "what loads is valid");
    player.emplace(venue.write("input.yaml", bytes), PlayerOptions{8000}, notices);
  } catch (const Error& error) {
    return require_clear(error);
  }
  play_a_moment(*player);
  if (player->is_lone_patch()) return edit_and_save(player->editor(), file, bytes);
  player->next();
  play_a_moment(*player);
}

}  // namespace telar::fuzz
