#include "app/command_line.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <cmath>

#include "engine/base/problem.hpp"

namespace telar {
namespace {

/// By `from_chars`, so that the locale plays no part and `nan` is no number.
double read_number(const std::string& names, const std::string& text, double min, double max, bool whole) {
  double number = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool fits = number >= min && number <= max && (!whole || number == std::floor(number));
  if (failure != std::errc() || end != text.data() + text.size() || !fits) {
    throw UsageError(fmt::format("{} takes a {} from {} to {}, not `{}`", names,
                                 whole ? "whole number" : "number", min, max, text));
  }
  return number;
}

constexpr std::string_view kExampleIndent = "\n  ";

CommandHelp::Option help_of(const CLI::Option& option) {
  std::vector<std::string> flags;
  for (const std::string& letter : option.get_snames()) flags.push_back("-" + letter);
  for (const std::string& word : option.get_lnames()) flags.push_back("--" + word);
  const std::string value = flags.empty()                          ? option.get_name()
                            : option.get_items_expected_max() == 0 ? ""
                                                                   : option.get_type_name();
  return {flags, value, option.get_description(), option.get_required(), option.get_expected_max() > 1};
}

CommandHelp help_of(const CLI::App& app) {
  CommandHelp help{app.get_name(), app.get_description()};
  for (const CLI::Option* option : app.get_options()) help.options.push_back(help_of(*option));
  const std::string footer = app.get_footer();
  for (std::size_t at = footer.find(kExampleIndent); at != std::string::npos;) {
    const std::size_t start = at + kExampleIndent.size();
    at = footer.find(kExampleIndent, start);
    help.examples.push_back(footer.substr(start, at - start));
  }
  for (const CLI::App* command : app.get_subcommands({})) {
    if (!command->get_group().empty()) help.commands.push_back(help_of(*command));
  }
  return help;
}

}  // namespace

void Command::text(const std::string& names, const std::string& kind, std::string& value,
                   const std::string& help, Need need) {
  app_.add_option(names, value, help)->type_name(kind)->required(need == kRequired);
}

void Command::texts(const std::string& names, const std::string& kind, std::vector<std::string>& values,
                    const std::string& help, Need need) {
  app_.add_option(names, values, help)
      ->type_name(kind)
      ->required(need == kRequired)
      ->allow_extra_args(names.front() != '-');
}

void Command::number(const std::string& names, const std::string& kind, std::optional<double>& value,
                     double min, double max, const std::string& help) {
  const auto read = [=, &value](const std::string& typed) {
    value = read_number(names, typed, min, max, false);
  };
  app_.add_option_function<std::string>(names, read, help)->type_name(kind);
}

void Command::whole(const std::string& names, const std::string& kind, int& value, int min, int max,
                    const std::string& help) {
  const auto read = [=, &value](const std::string& typed) {
    value = static_cast<int>(read_number(names, typed, min, max, true));
  };
  app_.add_option_function<std::string>(names, read, help)->type_name(kind);
}

void Command::flag(const std::string& names, bool& value, const std::string& help) {
  app_.add_flag(names, value, help);
}

void Command::examples(const std::vector<std::string>& lines) {
  std::string footer = "Examples:";
  for (const std::string& line : lines) footer.append(kExampleIndent).append(line);
  app_.footer(footer);
}

void Command::action(std::function<int()> run) {
  app_.callback([&status = status_, run = std::move(run)] { status = run(); });
}

CommandLine::CommandLine()
    : app_(std::make_unique<CLI::App>("Telar, a real-time modular audio server.", "telar")) {
  app_->set_version_flag("--version", "telar " TELAR_VERSION);
  app_->require_subcommand(0, 1);
}

CommandLine::~CommandLine() = default;

Command CommandLine::add(const std::string& name, const std::string& help) {
  return {*app_->add_subcommand(name, help), status_};
}

Command CommandLine::add_hidden(const std::string& name, const std::string& help) {
  return {*app_->add_subcommand(name, help)->group(""), status_};
}

CommandHelp CommandLine::help() const { return help_of(*app_); }

int CommandLine::run(int argc, char** argv) {
  const auto bad_usage = [&](const char* what) {
    const std::string command =
        app_->get_subcommands().empty() ? "" : " " + app_->get_subcommands()[0]->get_name();
    fmt::print(stderr, "{}; see `telar{} --help`\n", printable(what), command);
    return 2;
  };
  try {
    app_->parse(argc, argv);
  } catch (const CLI::Success& done) {
    return app_->exit(done);
  } catch (const CLI::ParseError& error) {
    return bad_usage(error.what());
  } catch (const UsageError& error) {
    return bad_usage(error.what());
  }
  if (!app_->get_subcommands().empty()) return status_;
  fmt::print(stderr, "{}", app_->help());
  return 2;
}

}  // namespace telar
