// Follows each page of the manual from top to bottom: saves and checks its YAML, and runs its commands.
#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "tests/manual/page.hpp"
#include "tests/support/jack/jack_server.hpp"
#include "tests/support/signals.hpp"
#include "tests/support/telar_program.hpp"

namespace telar::test {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kByHand = "[by hand]";

/// Other people's programs that a command may name without the test machine having them.
const std::set<std::string> kSystemTools{"apt", "loginctl", "perf", "systemctl"};

bool holds(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

/// The scripts and `sudo` install packages and build for minutes, so they need no mark.
bool is_by_hand(const std::string& line) {
  return line.ends_with(kByHand) || holds(line, "sudo ") || holds(" " + line, " scripts/");
}

/// The command and each option must be in the program's help.
void expect_in_help(const std::vector<std::string>& words) {
  const bool has_command = words.size() > 1 && std::islower(words[1][0]) != 0;
  const ProcessResult help = has_command ? run_telar({words[1], "--help"}) : run_telar({"--help"});
  EXPECT_TRUE(holds(help.out, has_command ? "Usage: telar " + words[1] + " " : "Usage: telar ")) << help.out;
  const std::vector<std::string> known = split(help.out, " ,\n");
  for (const std::string& word : words) {
    EXPECT_TRUE(!word.starts_with('-') ||
                std::count(known.begin(), known.end(), word.substr(0, word.find('='))) > 0)
        << "there is no " << word;
  }
}

void expect_to_exist(const std::string& command) {
  std::vector<std::string> words = split(command, " \n");
  while (!words.empty() && (words[0] == "sudo" || holds(words[0], "="))) words.erase(words.begin());
  if (words.empty()) return;
  const std::string& program = words[0];
  if (program == "telar" || program == "build/telar") return expect_in_help(words);
  if (program.starts_with("build/")) {
    const std::string target = fs::path(program).filename();
    EXPECT_EQ(run({"grep", "-rqw", "--include=CMakeLists.txt", target, source_folder() / "tests"}).status, 0);
  } else if (!kSystemTools.contains(program)) {
    EXPECT_EQ(run({"bash", "-c", R"(command -v "$0")", program}, {.folder = source_folder()}).status, 0)
        << "there is no " << program;
  }
}

class Manual : public testing::TestWithParam<std::string> {
 protected:
  /// What the pages take the reader to have: the README's patch, another, and two recordings.
  void lay_out_folder() {
    for (const Page& each : {Page(source_folder() / "README.md"), page}) {
      for (const Page::Block& block : each.blocks) {
        if (!block.file().empty()) folder.write(block.file(), block.text);
      }
    }
    folder.write("flanger.yaml", "nodes: {sweep: {type: flanger}}\nwires: [in -> sweep -> out]\n");
    write_sound(folder / "guitar.wav", plucks(12000));
    Signal pot = sine(700, 0.5, 24000);
    for (std::size_t i = 0; i < pot.size(); ++i) pot[i] *= std::exp(-10.0 * i / kRate);
    write_sound(folder / "pot.wav", pot);

    // In place of Ctrl-C.
    folder.write("build/telar",
                 "#!/bin/sh\n[ \"$1\" != run ] || set -- \"$@\" --seconds 0.2\nexec '" TELAR_PROGRAM
                 "' \"$@\"\n");
    fs::permissions(folder / "build/telar", fs::perms::owner_all);
  }

  void expect_to_run(const std::string& command) {
    if (holds(command, "telar run ") && !jack) jack.emplace();
    const ProcessResult result = run({"bash", "-eo", "pipefail", "-c", "PATH=$PWD/build:$PATH; " + command},
                                     {.folder = folder.path()});
    EXPECT_EQ(result.status, 0) << result.out << result.err << "If no test can run it, end its comment with "
                                << kByHand;
  }

  void check_yaml(const Page::Block& block) {
    std::string text = block.text;
    // Controls by themselves are for the README's patch.
    if (text.starts_with("controls:")) {
      const std::string whole = file_bytes(folder / "echo.yaml");
      text.insert(0, whole.substr(0, whole.find("controls:")));
    }
    const ProcessResult result =
        run_telar({"check", folder.write(block.file().empty() ? "block.yaml" : block.file(), text)});
    EXPECT_EQ(result.status, 0) << text;
    EXPECT_EQ(result.err, "");
  }

  void follow_command(const std::string& line) {
    SCOPED_TRACE(line);
    // tests/stage sends these, to a server of its own.
    if (GetParam() == "docs/osc.md" && line.starts_with("oscsend ")) return;
    if (!is_by_hand(line)) return expect_to_run(line);
    for (const std::string& command : split(line.substr(0, line.find(" #")), "&|;")) expect_to_exist(command);
  }

  const Page page{source_folder() / GetParam()};
  ScratchFolder folder;
  std::optional<JackServer> jack;
};

TEST_P(Manual, ItsYamlPassesAndItsCommandsRun) {
  lay_out_folder();
  const std::set<std::string> not_for_running{"c", "cpp", "cmake", "text"};
  for (const Page::Block& block : page.blocks) {
    if (block.language == "yaml") {
      check_yaml(block);
    } else if (block.language == "sh") {
      for (const std::string& line : split(block.text, "\n")) follow_command(line);
    } else {
      EXPECT_TRUE(not_for_running.contains(block.language)) << "fence this as sh, yaml or text:\n"
                                                            << block.text;
    }
  }
}

TEST_P(Manual, WhatItsProseNamesExists) {
  for (const std::string& span : std::set(page.spans.begin(), page.spans.end())) {
    SCOPED_TRACE(span);
    if (span.starts_with("telar ")) expect_to_exist(span);
    for (const char* top :
         {"app/", "docs/", "engine/", "gui/", "library/", "nodes/", "scripts/", "targets/", "tests/"}) {
      if (!span.starts_with(top) || span.find_first_of("<*") != std::string::npos) continue;
      EXPECT_TRUE(fs::exists(source_folder() / split(span, " \n").front()));
    }
  }
  const fs::path here = source_folder() / GetParam();
  for (const std::string& link : page.links) {
    if (holds(link, "://")) continue;
    const std::size_t hash = link.find('#');
    const fs::path file = hash == 0 ? here : here.parent_path() / link.substr(0, hash);
    EXPECT_TRUE(fs::exists(file)) << link;
    if (hash == std::string::npos || !fs::exists(file)) continue;
    const std::vector<std::string> anchors = Page(file).anchors;
    EXPECT_GT(std::count(anchors.begin(), anchors.end(), link.substr(hash + 1)), 0) << link;
  }
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual, testing::ValuesIn(manual_pages()), [](const auto& each) {
  std::string name = fs::path(each.param).stem();
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
});

}  // namespace
}  // namespace telar::test
