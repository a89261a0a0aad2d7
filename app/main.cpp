#include <csignal>
#include <cstdio>

#include "app/commands.hpp"
#include "engine/base/problem.hpp"

int main(int argc, char** argv) {
  using namespace telar;
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then a failed write like any other.
  try {
    CommandLine line;
    add_edit(line);
    add_run(line);
    add_render(line);
    add_check(line);
    add_analyze(line);
    add_export(line);
    add_targets(line);
    add_nodes(line);
    add_patches(line);
    add_devices(line);
    add_man_page(line);
    add_complete(line);
    const int status = line.run(argc, argv);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      throw Error("standard output cannot be written; free some space or send it elsewhere");
    return status;
  } catch (const Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "telar: %s\n", printable(error.what()).c_str());
  }
  return 1;
}
