#include "tests/targets/boards/modelled_board.hpp"

#include <sstream>

namespace telar::test {

Script& Script::hold(long word, int frames) {
  while (frames-- > 0) frame(word, word);
  return *this;
}

Script& Script::midi(std::initializer_list<int> bytes) {
  for (const int byte : bytes) line('m', byte);
  return *this;
}

Script& Script::line(char letter, long first, long second) {
  text_ += letter + (" " + std::to_string(first)) + " " + std::to_string(second) + "\n";
  return *this;
}

ModelledBoard::ModelledBoard(const PatchBank& bank) : project_(bank) {
  const std::string& name = bank.target->name;
  project_.add("models/model.h");
  project_.add("models/model.c");
  project_.add("models/" + name);
  std::string flags =
      "-pedantic -Wall -Wextra -Werror -U_FORTIFY_SOURCE -fno-pie -no-pie -Wl,--wrap=bank_play";
  if (bank.board.cycles[static_cast<int>(trace::Work::External)] > 0 && !bank.board.has_menu)
    flags += " -DTELAR_EXTERNAL_RINGS";
  if (name == "bf536-uclinux") {
    flags +=
        " -D_XOPEN_SOURCE=500 "
        "-Wl,--wrap=open,--wrap=ioctl,--wrap=read,--wrap=write,--wrap=poll,--wrap=gettimeofday";
    command_ += " -m midi -b b0 -b b1 -b b2 -b b3";
  }
  if (name == "daisy") {
    project_.output_of("c++ -std=c++14 -fno-exceptions -I. -c main.cpp " + flags);
    flags += " main.o -lm";
  }
  project_.output_of("cc -std=c89 -o firmware *.c " + flags);
}

Record ModelledBoard::play(const Script& script, const std::string& command,
                           const std::string& console) const {
  project_.folder().write("script", script.text());
  project_.folder().write("record", "");
  Record record{project_.attempt(command.empty() ? command_ : command, console)};
  if (command.empty()) {
    EXPECT_EQ(record.process.status, 0) << record.process.err;
  }
  std::istringstream lines(file_bytes(project_.folder() / "record"));
  std::string what;
  for (long value = 0; lines >> what >> value;) record.notes[what].push_back(value);
  return record;
}

}  // namespace telar::test
