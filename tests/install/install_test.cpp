// What `cmake --install` and CPack lay down, used as its owner would.
#include <gtest/gtest.h>

#include <sstream>

#include "tests/support/telar_program.hpp"

namespace telar::test {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string>;
using testing::IsNotSubstring;
using testing::IsSubstring;

Lines lines_of(const std::string& text) {
  Lines lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

class Installed : public testing::Test {
 protected:
  /// It is moved afterwards, so that nothing can lean on the prefix that it was given.
  void install(const char* component) {
    output_of(
        {"cmake", "--install", TELAR_BUILD_DIR, "--component", component, "--prefix", folder / "first"});
    fs::rename(folder / "first", prefix);
  }

  std::string output_of(const Lines& command) {
    const ProcessResult result = run(command, {.folder = folder.path()});
    EXPECT_EQ(result.status, 0) << command.front() << "\n" << result.out << result.err;
    return result.out + result.err;
  }

  ScratchFolder folder;
  const std::string prefix = folder / "a prefix";
  const std::string telar = prefix + "/bin/telar";
};

TEST_F(Installed, TheProgramHasItsOwnPatchesAndBoardFiles) {
  install("program");
  const Lines patches = lines_of(output_of({telar, "patches"}));
  EXPECT_EQ(patches.size(), lines_of(run_telar({"patches"}).out).size());
  EXPECT_PRED_FORMAT2(IsSubstring, "a prefix/share/telar/patches", patches.back());
  output_of({telar, "render", "warm-echo", "--demo", "-o", "heard.wav"});
  EXPECT_GT(read_sound(folder / "heard.wav").frames(), 48000);
  output_of({telar, "export", "slapback", "--target", "bf533", "-o", "pedal"});
  EXPECT_TRUE(fs::exists(folder / "pedal/link.ld"));

  EXPECT_PRED_FORMAT2(IsSubstring, "ExecStart=telar run",
                      file_bytes(prefix + "/lib/systemd/user/telar.service"));
  for (const char* holder : {"the Telar authors", "Omar Cornut", "Cameron Desrochers"})
    EXPECT_PRED_FORMAT2(IsSubstring, holder, file_bytes(prefix + "/share/doc/telar/copyright"));
  ASSERT_EQ(fs::exists(prefix + "/share/icons/hicolor/scalable/apps/telar.svg"), TELAR_HAS_EDITOR);
  if (TELAR_HAS_EDITOR) {
    EXPECT_EQ(output_of({"desktop-file-validate", prefix + "/share/applications/telar.desktop"}), "");
  }
}

TEST_F(Installed, TheManPageIsSoundAndHasEveryFlagAndNode) {
  install("program");
  const std::string source =
      folder.write("telar.1", output_of({"zcat", prefix + "/share/man/man1/telar.1.gz"}));
  EXPECT_EQ(output_of({"groff", "-man", "-ww", "-z", "-Tascii", source}), "");
  const std::string page = output_of({"groff", "-man", "-Tascii", "-P-cbou", "-rLL=300n", source});

  const Lines commands =
      lines_of(output_of({"sh", "-c", R"("$0" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')", telar}));
  EXPECT_GE(commands.size(), 10);
  for (const std::string& command : commands) {
    const std::size_t start = page.find("\n   telar " + command);
    ASSERT_NE(start, std::string::npos) << command;
    const std::string section = page.substr(start, page.find("\n   telar ", start + 1) - start);
    for (const std::string& flag :
         lines_of(output_of({"sh", "-c", R"("$0" $1 --help | grep -o -e '--[a-z-]*')", telar, command}))) {
      if (flag == "--help") continue;
      EXPECT_PRED_FORMAT2(IsSubstring, flag, section);
    }
  }
  EXPECT_PRED_FORMAT2(IsSubstring, "tremolo rate, depth", page);
}

TEST_F(Installed, BashCompletesCommandsFlagsAndValues) {
  install("program");
  folder.write("warm-up.yaml", "nodes: {pad: {type: poly, nodes: {tone: {type: filter}}}}");
  fs::create_directory(folder / "warm-folder");
  const auto offered = [&](const Lines& words) {
    Lines command{"bash", "-c", R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _telar "$1" "${!#}"
                                   printf '%s\n' "${COMPREPLY[@]}" | LC_ALL=C sort | paste -sd ' ')",
                  prefix + "/share/bash-completion/completions/telar", telar};
    command.insert(command.end(), words.begin(), words.end());
    return lines_of(output_of(command)).at(0);
  };
  EXPECT_EQ(offered({"r"}), "render run");
  EXPECT_EQ(offered({"--v"}), "--version");
  EXPECT_EQ(offered({"render", "x", "--se"}), "--seconds --set");
  EXPECT_EQ(offered({"run", "--demo", "warm-"}), "warm-echo warm-folder warm-pad warm-up.yaml");
  EXPECT_EQ(offered({"run", "space/h"}), "space/hall");
  EXPECT_EQ(offered({"export", "x", "-o", ""}), "a prefix warm-folder");
  EXPECT_EQ(offered({"export", "x", "-t", "bf"}), "bf533 bf536-uclinux");
  EXPECT_EQ(offered({"export", "x", "--target", "=", "d"}), "daisy");
  EXPECT_EQ(offered({"nodes", "po"}), "poly");
  EXPECT_EQ(offered({"render", "-o", "null", "warm-up.yaml", "--set", "pad.tone.f"}), "pad.tone.freq=");
  EXPECT_EQ(offered({"render", "missing.yaml", "--set", ""}), "");
  EXPECT_EQ(offered({"run", "--rate", ""}), "");
}

TEST_F(Installed, TheLibrarysExampleBuildsAgainstIt) {
  install("library");
  output_of({"cmake", "-S", prefix + "/share/doc/libtelar-dev/example", "-B", "build", "-GNinja",
             "-DCMAKE_PREFIX_PATH=" + prefix, "-DCMAKE_CXX_STANDARD=17",
             "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror"});
  output_of({"cmake", "--build", "build"});
  folder.write("echo.yaml",
               "nodes: {it: {type: delay, time: 200ms, feedback: 0.5, wet: 1}}\nwires: [in -> it -> out]");
  EXPECT_EQ(
      lines_of(output_of({"build/ring", "echo.yaml"})),
      (Lines{"1.000", "0.000", "1.000", "0.000", "0.500", "0.000", "0.250", "0.000", "0.125", "0.000"}));
  const ProcessResult refused = run({folder / "build/ring", "missing.yaml"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_PRED_FORMAT2(IsSubstring, "missing.yaml: ", refused.err);
}

TEST_F(Installed, TheDebsHoldTheFilesAndNameWhatTheyNeed) {
  if (!fs::exists("/etc/debian_version")) GTEST_SKIP() << "dpkg is needed to find the dependencies";
  output_of({"cpack", "--config", TELAR_BUILD_DIR "/CPackConfig.cmake", "-B", "."});
  const std::string program =
      output_of({"sh", "-c", "dpkg-deb --field telar_*.deb; dpkg-deb --contents telar_*.deb"});
  for (const char* part : {"libportaudio2", "libsndfile1", "./usr/bin/telar",
                           "./usr/share/telar/patches/delay/", "./usr/share/zsh/vendor-completions/_telar"})
    EXPECT_PRED_FORMAT2(IsSubstring, part, program);
  EXPECT_EQ(program.find("libgl1") != std::string::npos, TELAR_HAS_EDITOR);
  EXPECT_PRED_FORMAT2(IsSubstring, "/libtelar.a",
                      output_of({"sh", "-c", "dpkg-deb --contents libtelar-dev_*.deb"}));
}

TEST_F(Installed, WithoutTheEditorNothingLooksForXOrOpenGl) {
  output_of({"cmake", "-S", source_folder(), "-B", "build", "-GNinja", "-DTELAR_EDITOR=OFF"});
  const std::string rules =
      file_bytes(folder / "build/CMakeCache.txt") + file_bytes(folder / "build/build.ninja");
  ASSERT_NE(rules.find("portaudio"), std::string::npos);
  for (const char* library : {"glfw", "libOpenGL", "libGL", "libX11", "imgui"})
    EXPECT_EQ(rules.find(library), std::string::npos) << library;

  const auto packages = [&](const std::string& editor) {
    return output_of({"env", "TELAR_EDITOR=" + editor, "bash", "-c", R"(source "$0"; packages_in build test)",
                      source_folder() / "scripts/common.sh"});
  };
  for (const char* package : {"libglfw3-dev", "libgl-dev", "xvfb"}) {
    EXPECT_PRED_FORMAT2(IsSubstring, package, packages("ON"));
    EXPECT_PRED_FORMAT2(IsNotSubstring, package, packages("OFF"));
  }
}

}  // namespace
}  // namespace telar::test
