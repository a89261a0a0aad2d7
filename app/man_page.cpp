// `telar man-page`: telar(1), from the commands' own help, the catalogue and the targets.
#include <fmt/format.h>

#include "app/commands.hpp"
#include "app/node_types.hpp"
#include "engine/patch/words.hpp"
#include "targets/export/target.hpp"

namespace telar {
namespace {

/// Plain text as roff, with `code` in bold.
std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  bool in_code = false;
  for (const char letter : text) {
    switch (letter) {
      case '\\': escaped += "\\e"; break;
      case '-': escaped += "\\-"; break;
      case '~': escaped += "\\(ti"; break;
      case '`':
        in_code = !in_code;
        escaped += in_code ? "\\fB" : "\\fR";
        break;
      default: escaped += letter;
    }
  }
  return escaped;
}

void print_item(std::string_view term, std::string_view meaning) {
  fmt::print(".TP\n{}\n{}\n", roff(term), roff(meaning));
}

/// Such as "`-o, --output` FILE", or "FILE...".
std::string spelling_of(const CommandHelp::Option& option) {
  if (option.flags.empty()) return option.value + (option.repeats ? "..." : "");
  return fmt::format("`{}`{}{}", fmt::join(option.flags, ", "), option.value.empty() ? "" : " ",
                     option.value);
}

void print_command(const CommandHelp& command) {
  std::string synopsis = "telar " + command.name;
  for (const CommandHelp::Option& option : command.options) {
    if (option.flags.empty()) {
      synopsis += option.required ? " " + spelling_of(option) : " [" + spelling_of(option) + "]";
    } else if (option.required) {
      synopsis += " " + option.flags.front() + " " + option.value;
    }
  }
  fmt::print(".SS {}\n{}.\n", roff(synopsis), roff(command.help));
  for (const CommandHelp::Option& option : command.options) {
    if (option.flags.empty() || option.flags.back() != "--help") print_item(spelling_of(option), option.help);
  }
  if (command.examples.empty()) return;
  fmt::print(".PP\nExamples:\n");
  for (const std::string& example : command.examples) fmt::print(".IP \"\" 2\n{}\n.PD 0\n", roff(example));
  fmt::print(".PD\n");
}

void print_node(const NodeType& type) {
  Words params;
  for (const Param& param : type.info.params) params.push_back(param.name);
  print_item(fmt::format("`{}` {}", type.info.type, fmt::join(params, ", ")), type.info.help);
}

void print_man_page(const CommandHelp& program) {
  fmt::print(R"(.TH TELAR 1 "" "telar {}" "User Commands"
.nh
.ad l
.SH NAME
telar \- {}
.SH SYNOPSIS
.B telar
.I COMMAND
.RI [ OPTION ...]
.SH DESCRIPTION
Telar plays a patch of effects and synths, live or into a file, and exports the same patch as static C for a DSP
board. A patch is a YAML file, and may be changed while it plays.
)",
             TELAR_VERSION, TELAR_DESCRIPTION);
  for (const CommandHelp::Option& option : program.options) print_item(spelling_of(option), option.help);

  fmt::print(".SH COMMANDS\n");
  for (const CommandHelp& command : program.commands) print_command(command);

  fmt::print(".SH NODES\n{}\n", roff("`telar nodes TYPE` gives each parameter's unit, range and meaning."));
  for (const NodeType* type : listed_node_types()) print_node(*type);

  fmt::print(".SH TARGETS\n");
  for (const Target& target : every_target()) print_item("`" + target.name + "`", target.about);

  fmt::print(".SH EXIT STATUS\n0 when done, 1 for bad input or a failure, and 2 for bad usage.\n.SH FILES\n");
  print_item("PREFIX/share/doc/telar/README.md", "The start of the manual.");
  print_item("PREFIX/share/telar/patches", "The shipped patches.");
  print_item("~/.config/telar/editor.yaml", "The editor's settings.");
  print_item("~/.local/state/telar/autosave", "Unsaved work.");
}

}  // namespace

void add_man_page(CommandLine& line) {
  line.add_hidden("man-page", "Print the man page, as roff").action([&line] {
    print_man_page(line.help());
    return 0;
  });
}

}  // namespace telar
