// `telar complete`: what may come next on a command line, for the scripts in packaging/completion.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "app/commands.hpp"
#include "app/node_types.hpp"
#include "engine/control/shipped_patches.hpp"
#include "engine/patch/load.hpp"
#include "engine/patch/scope.hpp"
#include "targets/export/target.hpp"

namespace telar {
namespace {

struct Completions {
  const char* paths = "none";  ///< Or `files`, or `folders`: the shell lists those itself.
  std::set<std::string> words;
};

const CommandHelp::Option* option_with_value(const CommandHelp& command, const std::string& flag) {
  for (const CommandHelp::Option& option : command.options) {
    if (!option.value.empty() && std::ranges::count(option.flags, flag) > 0) return &option;
  }
  return nullptr;
}

/// Each by the shortest name that fits it alone, or once a family is typed by its whole name.
void offer_shipped_patches(const std::string& typed, Completions& offer) {
  const std::vector<std::string> names = shipped_patch_names();
  for (const std::string& name : names) {
    const std::string last = name.substr(name.rfind('/') + 1);
    const auto alike =
        std::ranges::count_if(names, [&](const std::string& it) { return it.ends_with("/" + last); });
    offer.words.insert(alike == 1 && typed.find('/') == std::string::npos ? last : name);
  }
}

void offer_settings(const Patch& patch, const std::string& path, Completions& offer) {
  for (const Node& node : patch.nodes) {
    for (const std::string_view name : setting_names(node))
      offer.words.insert(fmt::format("{}{}.{}=", path, node.id, name));
    offer_settings(node.inner, path + node.id + ".", offer);
  }
}

/// `kind` stands for the value in the help. `patch` is the first positional, if it has been given.
Completions values_for(const std::string& kind, const std::string& patch) {
  Completions offer;
  if (kind == "FILE" || kind == "PATCH" || kind == "SOUND") {
    offer.paths = "files";
  } else if (kind == "FOLDER") {
    offer.paths = "folders";
  } else if (kind == "TARGET") {
    for (const Target& target : every_target()) offer.words.insert(target.name);
  } else if (kind == "TYPE") {
    for (const NodeType* type : listed_node_types()) offer.words.emplace(type->info.type);
  } else if (kind == "NODE.PARAM=VALUE" && !patch.empty()) {
    offer_settings(load_patch(find_patch(patch)).patch, "", offer);
  }
  return offer;
}

Completions completions(const CommandHelp& command, std::span<const std::string> before,
                        const std::string& typed) {
  if (!command.commands.empty() && !before.empty()) {
    const auto named = std::ranges::find(command.commands, before.front(), &CommandHelp::name);
    return named == command.commands.end() ? Completions{} : completions(*named, before.subspan(1), typed);
  }

  std::string patch;
  const CommandHelp::Option* waiting = nullptr;
  for (const std::string& word : before) {
    if (word == "=") continue;  // Bash splits `--target=c` into three.
    if (waiting == nullptr && patch.empty() && !word.starts_with('-')) patch = word;
    waiting = option_with_value(command, word);
  }
  if (waiting != nullptr) return values_for(waiting->value, patch);

  Completions offer;
  for (const CommandHelp::Option& option : command.options) {
    if (option.flags.empty() && (patch.empty() || option.repeats) && !typed.starts_with('-')) {
      offer = values_for(option.value, patch);
      if (option.value == "PATCH") offer_shipped_patches(typed, offer);
      return offer;
    }
    if (!option.flags.empty() && (command.commands.empty() || typed.starts_with('-')))
      offer.words.insert(option.flags.back());
  }
  for (const CommandHelp& each : command.commands) offer.words.insert(each.name);
  return offer;
}

}  // namespace

void add_complete(CommandLine& line) {
  const auto words = std::make_shared<std::vector<std::string>>();
  Command command = line.add_hidden("complete", "Print which paths fit the last word, and then which words");
  command.texts("WORD", "", *words, "After `--`, the words that follow `telar`", Command::kRequired);
  command.action([words, &line] {
    const std::string& typed = words->back();
    const Completions offer = completions(line.help(), std::span(*words).first(words->size() - 1), typed);
    fmt::print("{}\n", offer.paths);
    for (const std::string& word : offer.words) {
      if (word.starts_with(typed)) fmt::print("{}\n", word);
    }
    return 0;
  });
}

}  // namespace telar
