// Declares sub-commands and their options. It keeps CLI11, which is slow to compile, in one file.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace telar {

/// Ends the program with status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Names without a dash, such as `PATCH`, are positional.
class Command {
 public:
  enum Need { kOptional, kRequired };

  Command(CLI::App& app, int& status) : app_(app), status_(status) {}

  /// `kind` stands for the value in the help, as in `FILE`.
  void text(const std::string& names, const std::string& kind, std::string& value, const std::string& help,
            Need need = kOptional);
  void texts(const std::string& names, const std::string& kind, std::vector<std::string>& values,
             const std::string& help, Need need = kOptional);
  void number(const std::string& names, const std::string& kind, std::optional<double>& value, double min,
              double max, const std::string& help);
  void whole(const std::string& names, const std::string& kind, int& value, int min, int max,
             const std::string& help);
  void flag(const std::string& names, bool& value, const std::string& help);

  /// Shown at the end of the help.
  void examples(const std::vector<std::string>& lines);
  /// Runs once the options are read, and returns the exit status.
  void action(std::function<int()> run);

 private:
  CLI::App& app_;
  int& status_;
};

/// A command as `--help` gives it, for the man page and for completion.
struct CommandHelp {
  struct Option {
    std::vector<std::string> flags;  ///< Such as `-o` and `--output`; none for a positional.
    std::string value;               ///< Such as `FILE`; empty for a flag that takes none.
    std::string help;
    bool required = false;
    bool repeats = false;
  };

  std::string name;
  std::string help;
  std::vector<Option> options;
  std::vector<std::string> examples;
  std::vector<CommandHelp> commands;
};

class CommandLine {
 public:
  CommandLine();
  ~CommandLine();

  Command add(const std::string& name, const std::string& help);
  /// One that is for the build or the shell, and that the help leaves out.
  Command add_hidden(const std::string& name, const std::string& help);
  CommandHelp help() const;
  /// Returns the exit status.
  int run(int argc, char** argv);

 private:
  std::unique_ptr<CLI::App> app_;
  int status_ = 0;
};

}  // namespace telar
