// `telar nodes`: the catalogue, as text, JSON or the manual's node reference.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/commands.hpp"
#include "app/node_types.hpp"
#include "engine/patch/units.hpp"
#include "engine/patch/words.hpp"

namespace telar {
namespace {

using Json = nlohmann::ordered_json;
using Types = std::vector<const NodeType*>;

Types type_named(const std::string& name) {
  Words known;
  for (const NodeType* type : listed_node_types()) {
    if (type->info.type == fold_case(name)) return {type};
    known.push_back(type->info.type);
  }
  throw Error(fmt::format("there is no node type {}; {}", ticked(name),
                          suggest(name, known, "`telar nodes` lists them")));
}

Json to_json(const Param& param) {
  constexpr auto kKinds = names("knob", "fixed", "count", "toggle", "choice", "list", "file");
  Json json{{"name", param.name},
            {"unit", symbol_of(param.unit)},
            {"min", param.range.min},
            {"max", param.range.max},
            {"default", param.range.initial},
            {"kind", kKinds[static_cast<int>(param.kind)]},
            {"help", param.help}};
  for (const std::string_view choice : param.choices) json["choices"].push_back(choice);
  for (const Param& column : param.columns()) json["columns"].push_back(to_json(column));
  return json;
}

void print_json(const Types& types) {
  Json all = Json::array();
  for (const NodeType* type : types) {
    const Info& info = type->info;
    Json params = Json::array();
    for (const Param& param : info.params) params.push_back(to_json(param));
    all.push_back({{"type", info.type},
                   {"exportable", type->exportable},
                   {"params", params},
                   {"family", name_of(info.family)},
                   {"help", info.help},
                   {"inputs", names_of(info.inputs)},
                   {"outputs", names_of(info.outputs)}});
  }
  fmt::print("{}\n", all.dump(2));
}

/// In the unit of a bare number.
std::string bare(const Param& param, double number) {
  return fmt::format("{:.6g}{}{}", number, symbol_of(param.unit).empty() ? "" : " ", symbol_of(param.unit));
}

std::string range_of(const Param& param) {
  switch (param.kind) {
    case Param::Kind::Choice: return fmt::format("{}", fmt::join(param.choices, ", "));
    case Param::Kind::Toggle: return "on, off";
    case Param::Kind::File: return "a file";
    case Param::Kind::List: return fmt::format("{} to {} rows", param.range.min, param.range.max);
    default: return fmt::format("{:.6g} to {}", param.range.min, bare(param, param.range.max));
  }
}

std::string default_of(const Param& param) {
  switch (param.kind) {
    case Param::Kind::Choice:
    case Param::Kind::Toggle: return format_value(param, param.range.initial);
    case Param::Kind::File: return param.range.min > 0 ? "required" : "none";
    case Param::Kind::List: return fmt::format("{} rows", param.initial_cells.size() / param.column_count);
    default: return bare(param, param.range.initial);
  }
}

/// Name, default, range, wires and help of each parameter, with a list's columns under it.
std::vector<std::array<std::string, 5>> param_rows(const Info& info) {
  std::vector<std::array<std::string, 5>> rows;
  const auto add = [&](const Param& param, const std::string& name, bool knob) {
    rows.push_back({name, default_of(param), range_of(param),
                    !knob              ? ""
                    : param.audio_rate ? "audio"
                                       : "control",
                    std::string(param.help)});
  };
  for (const Param& param : info.params) {
    add(param, std::string(param.name), param.kind == Param::Kind::Knob);
    for (const Param& column : param.columns())
      add(column, fmt::format("{}[].{}", param.name, column.name), false);
  }
  return rows;
}

std::string ports_of(std::span<const Port> ports) {
  std::vector<std::string> each;
  for (const Port& port : ports) {
    constexpr auto kWidths = names("", " (stereo)", " (mono or stereo)");
    const bool plain = port.help == kMonoIn[0].help || port.help == kMonoOut[0].help;
    each.push_back(fmt::format("`{}`{}{}", port.name, kWidths[static_cast<int>(port.width)],
                               plain ? "." : ": " + std::string(port.help)));
  }
  return each.empty() ? "none." : fmt::format("{}", fmt::join(each, " "));
}

std::string summary_of(const NodeType& type) {
  return fmt::format("{}{}{}", type.info.help, type.info.rings_out ? " Rings out under bypass." : "",
                     type.exportable ? "" : " Desktop only.");
}

void print_details(const NodeType& type) {
  const Info& info = type.info;
  fmt::print("{}: {}\nInputs: {}\nOutputs: {}\n\n", info.type, summary_of(type), ports_of(info.inputs),
             ports_of(info.outputs));
  for (const auto& row : param_rows(info))
    fmt::print("  {:<14} {} ({})\n  {:<14} {}\n", row[0], row[1], row[2], "", row[4]);
}

void print_list(const Types& types) {
  for (std::size_t i = 0; i < types.size(); ++i) {
    const Info& info = types[i]->info;
    if (i == 0 || types[i - 1]->info.family != info.family) fmt::print("{}\n", name_of(info.family));
    fmt::print("  {:<18} {}\n", info.type, info.help);
  }
  fmt::print("\n`telar nodes TYPE` gives a node's parameters.\n");
}

void print_markdown(const Types& types) {
  fmt::print(
      "# Nodes\n\n<!-- Made by `telar nodes --markdown`; change the nodes' own tables instead. -->\n\n"
      "A bare number is in the unit shown. Every node also takes `bypass`. \"Wires\" says how often a wire "
      "into a\n"
      "parameter is read: on every sample (audio), or every 32 (control). Changing any other parameter "
      "crossfades\n"
      "to a rebuilt node. The first port is the main one.\n");
  for (std::size_t i = 0; i < types.size(); ++i) {
    const Info& info = types[i]->info;
    std::string family(name_of(info.family));
    family[0] = static_cast<char>(std::toupper(family[0]));
    if (i == 0 || types[i - 1]->info.family != info.family) fmt::print("\n## {}\n", family);
    fmt::print("\n### {}\n\n{}\n\nInputs: {} Outputs: {}\n", info.type, summary_of(*types[i]),
               ports_of(info.inputs), ports_of(info.outputs));
    if (!info.params.empty())
      fmt::print("\n| Parameter | Default | Range | Wires | Meaning |\n| --- | --- | --- | --- | --- |\n");
    for (const auto& row : param_rows(info))
      fmt::print("| `{}` | {} | {} | {} | {} |\n", row[0], row[1], row[2], row[3], row[4]);
  }
}

}  // namespace

void add_nodes(CommandLine& line) {
  struct Arguments {
    std::string type;
    bool json = false;
    bool markdown = false;
  };
  const auto a = std::make_shared<Arguments>();
  Command command = line.add("nodes", "List the node types, or one type's ports and parameters");
  command.text("TYPE", "", a->type, "Such as `delay`");
  command.flag("--json", a->json, "For programs");
  command.flag("--markdown", a->markdown, "As in the manual");
  command.examples({"telar nodes", "telar nodes delay"});
  command.action([a] {
    const Types types = a->type.empty() ? listed_node_types() : type_named(a->type);
    if (a->json) {
      print_json(types);
    } else if (a->markdown) {
      print_markdown(types);
    } else if (a->type.empty()) {
      print_list(types);
    } else {
      print_details(*types.front());
    }
    return 0;
  });
}

}  // namespace telar
