// The loader's insides: one Reader for each file, and what they share.
#pragma once

#include <filesystem>
#include <map>
#include <span>

#include "engine/patch/document.hpp"
#include "engine/patch/patch.hpp"
#include "engine/patch/report.hpp"
#include "engine/patch/scope.hpp"

namespace telar {

/// How much a patch holds, or has been read so far.
struct Tally {
  std::size_t values = 0;
  std::size_t nodes = 0;
  std::size_t wires = 0;
};

/// Ends the load at once, past every `Report::attempt`.
struct LimitReached {
  Problem problem;
};

/// The state of one load.
struct Loading {
  struct SubPatch {
    bool failed = false;
    std::optional<Patch> kept;  ///< Unless it is large, so that it is read once, however often it is used.
    Tally size;
  };

  Report errors;
  Report warnings;
  Tally tally;
  std::vector<std::filesystem::path> files;
  std::vector<std::filesystem::path> chain;  ///< The files being read, outermost first.
  std::map<std::filesystem::path, SubPatch> sub_patches;

  void count(const Place& place, const Tally& more);
  void watch(const std::filesystem::path& file);
  Patch include(const std::filesystem::path& file, const Place& place);
};

/// Gives a node its kind and type. Throws `Error` if there is no such type.
void set_type(Node& node, std::string_view written);

/// Reads what it can and reports the rest. A node that cannot be read stays in the patch with no type, so
/// that the wires to it raise no further problems.
class Reader {
 public:
  Reader(const Document& document, Loading& loading, std::filesystem::path folder, double tempo_bpm = 120)
      : document_(document), loading_(loading), folder_(std::move(folder)), tempo_bpm_(tempo_bpm) {}

  /// Throws `Error` if the document is no patch that this version can read.
  Patch read_patch(bool contained);
  Value read_value(const Param& param, const Item& item);
  void read_sound_into(Value& value, std::string_view written);

 protected:
  /// Throws unless the file is of this format version, since nothing else in it can then be judged.
  void require_version(const Item& root);
  /// False if the nodes are lost, by their form or to a misspelt key; whatever names them is then left
  /// unread.
  bool read_graph(const Item& map, bool keys_known, Patch& patch, bool contained);
  void read_layout(const Item& layout, Patch& patch, Scope& scope);

  Node read_node(const Item::Entry& entry);
  /// False if the node is incomplete, for a reason that has been reported.
  bool read_settings(const Item& map, Node& node);
  void read_rows(const Param& param, const Item& list, Value& value);
  /// Returns the cells that are note values, by column.
  std::map<std::size_t, double> read_row(const Param& param, const Item& row, std::span<double> cells);

  void read_chain(const Item& chain, Patch& patch, Scope& scope);
  void read_wire(const Item& map, Patch& patch, Scope& scope);
  void read_control(const Item& map, Patch& patch, Scope& scope);
  /// Returns how many sources it names.
  int read_control_source(const Item& map, Mapping& control);
  bool read_control_target(const Item& map, Mapping& control, Scope& scope);

  /// Reports the unknown keys of a map or, if it has none, the missing ones. True if all is well.
  bool check_keys(const Item& map, std::string_view owner, std::span<const std::string_view> known,
                  std::span<const std::string_view> required = {});
  /// The number under a parameter's name in a map, or `otherwise`.
  double read_number(const Item& map, const Param& param, double otherwise);
  /// The entries of a list. Anything else counts as a list of one.
  static std::vector<const Item*> entries_of(const Item* list);
  /// Throws if the item is a list or a map.
  static std::string_view text_of(const Item& item, std::string_view name);

  template <class Step>
  bool attempt(const Item& item, const Step& step) {
    return loading_.errors.attempt(document_.place(item), step);
  }
  void refuse(const Item& item, std::string message) {
    loading_.errors.add(document_.place(item), std::move(message));
  }

  const Document& document_;
  Loading& loading_;
  std::filesystem::path folder_;
  double tempo_bpm_;
};

}  // namespace telar
