// Reads the top level of a patch, and holds what the other sections share.
#include "engine/patch/reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/patch/units.hpp"
#include "engine/patch/validate.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

constexpr Param kVersionParam = count("telar", {1, 1e9, 1}, "The format's version.");
constexpr Param kPositionParam = list("layout", kPositionColumns, {}, {}, "");

void check_version(std::string_view text) {
  const std::string_view major = trim(text).substr(0, trim(text).find('.'));
  double version = 0;
  try {
    version = parse_value(kVersionParam, major).number;
    if (version == 1) parse_value(kVersionParam, text);
  } catch (const Error&) {
    if (version == 0) throw Error(ticked(text) + " is not a format version; write `telar: 1`");
    version = 2;  // 1.1 and the like.
  }
  if (version > 1) {
    throw Error(fmt::format("format version {} is newer than version 1, which this Telar reads; update Telar",
                            ticked(trim(text))));
  }
}

}  // namespace

void Reader::require_version(const Item& root) {
  const Item* version = root.find("telar");
  if (version && !attempt(*version, [&] { check_version(text_of(*version, "telar")); }))
    throw Error(Problems{});
}

Patch Reader::read_patch(bool contained) {
  const Item& root = document_.root();
  if (root.kind != Item::Kind::Map) {
    throw Error(document_.place(root),
                fmt::format("{}; a patch begins `telar: 1` and has `nodes:` and `wires:`",
                            root.kind == Item::Kind::Empty ? "the file is empty" : "this is not a patch"));
  }
  require_version(root);
  document_.warn_of_guess(loading_.warnings);
  loading_.count(document_.place(root), {root.weight, 0, 0});
  const bool keys_known = check_keys(root, "a patch", kPatchKeys);

  Patch patch;
  if (const Item* name = root.find("name")) attempt(*name, [&] { patch.name = text_of(*name, "name"); });
  if (const Item* about = root.find("about"))
    attempt(*about, [&] { patch.about = text_of(*about, "about"); });
  if (const Item* tempo = root.find("tempo")) {
    attempt(*tempo, [&] {
      std::string_view text = text_of(*tempo, "tempo");
      if (fold_case(text).ends_with("bpm")) text.remove_suffix(3);
      tempo_bpm_ = parse_value(kTempoParam, text).number;
    });
  }
  if (!read_graph(root, keys_known, patch, contained)) throw Error(Problems{});

  Scope scope(patch, contained);
  for (const Item* control : entries_of(root.find("controls"))) read_control(*control, patch, scope);
  if (const Item* layout = root.find("layout")) read_layout(*layout, patch, scope);
  return patch;
}

bool Reader::read_graph(const Item& map, bool keys_known, Patch& patch, bool contained) {
  patch.tempo_bpm = tempo_bpm_;
  if (const Item* nodes = map.find("nodes")) {
    if (nodes->kind == Item::Kind::Scalar || !nodes->items.empty()) {
      refuse(*nodes,
             "`nodes` must give each node an id; write lines like `echo: {type: delay}`, with no dash");
      return false;
    }
    for (const Item::Entry& entry : nodes->entries) patch.nodes.push_back(read_node(entry));
  }
  if (patch.nodes.empty() && !keys_known) return false;

  Scope scope(patch, contained);
  const Item* wires = map.find("wires");
  for (const Item* entry : entries_of(wires)) {
    if (entry->kind == Item::Kind::Map) {
      read_wire(*entry, patch, scope);
    } else {
      read_chain(*entry, patch, scope);
    }
  }
  if (std::ranges::none_of(patch.wires, [](const Wire& wire) { return wire.to.node == "out"; })) {
    loading_.warnings.add(document_.place(wires ? *wires : map),
                          "no wire reaches `out`, so this is silent; end a chain with `-> out`");
  }
  return true;
}

void Reader::read_layout(const Item& layout, Patch& patch, Scope& scope) {
  if (layout.kind == Item::Kind::Scalar || !layout.items.empty()) {
    refuse(layout, "`layout` must give positions by id; write lines like `echo: [120, 40]`");
  }
  for (const Item::Entry& entry : layout.entries) {
    std::array<double, 2> cells{};
    read_row(kPositionParam, *entry.value, cells);
    const std::string_view last = std::string_view(entry.key).substr(entry.key.rfind('.') + 1);
    const std::string path = scope.as_keyed(entry.key);
    if (last == "in" || last == "out" || last == "note" || scope.find(path)) {
      patch.layout[path] = {cells[0], cells[1]};
    } else {
      loading_.warnings.add(document_.place(*entry.name),
                            fmt::format("there is no node {} to place; remove this line", ticked(entry.key)));
    }
  }
}

bool Reader::check_keys(const Item& map, std::string_view owner, std::span<const std::string_view> known,
                        std::span<const std::string_view> required) {
  bool well = true;
  for (const Item::Entry& entry : map.entries) {
    if (std::ranges::find(known, entry.key) != known.end()) continue;
    well = attempt(*entry.name, [&] {
      const bool run_together = entry.key.find_first_of(":= ") != std::string::npos;
      throw Error(fmt::format("unknown key {} in {}; {}", ticked(entry.name->text), owner,
                              run_together && entry.value->kind == Item::Kind::Empty
                                  ? "write `key: value`, with a space after the colon"
                                  : suggest(entry.key, known)));
    });
  }
  for (const std::string_view key : required) {
    if (!well || map.find(key)) continue;
    refuse(map, fmt::format("{} needs `{}`; add it", owner, key));
    well = false;
  }
  return well;
}

double Reader::read_number(const Item& map, const Param& param, double otherwise) {
  if (const Item* item = map.find(param.name)) {
    attempt(*item, [&] { otherwise = parse_value(param, text_of(*item, param.name), tempo_bpm_).number; });
  }
  return otherwise;
}

std::vector<const Item*> Reader::entries_of(const Item* list) {
  if (!list) return {};
  std::vector<const Item*> entries = list->kind == Item::Kind::List ? list->items : std::vector{list};
  std::erase_if(entries, [](const Item* entry) { return entry->kind == Item::Kind::Empty; });
  return entries;
}

std::string_view Reader::text_of(const Item& item, std::string_view name) {
  if (item.kind == Item::Kind::Scalar || item.kind == Item::Kind::Empty) return trim(item.text);
  throw Error(fmt::format("`{}` takes one value, not a {}; remove the brackets, or quote the text", name,
                          item.kind == Item::Kind::List ? "list" : "map"));
}

}  // namespace telar
