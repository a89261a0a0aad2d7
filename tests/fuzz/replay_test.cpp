// Runs every seed through its fuzz target. The inputs that once found a fault are among them.
#include <gtest/gtest.h>

#include "tests/fuzz/targets/targets.hpp"
#include "tests/support/files.hpp"

namespace telar::test {
namespace {

void replay(const char* name, void (*target)(std::string_view)) {
  const std::filesystem::directory_iterator seeds(source_folder() / "tests/fuzz/seeds" / name);
  ASSERT_NE(seeds, std::filesystem::directory_iterator());
  for (const auto& seed : seeds) EXPECT_NO_THROW(target(file_bytes(seed))) << seed.path();
}

TEST(FuzzSeeds, Patch) { replay("patch", fuzz::patch); }
TEST(FuzzSeeds, MidiFile) { replay("midi_file", fuzz::midi_file); }
TEST(FuzzSeeds, MidiBytes) { replay("midi_bytes", fuzz::midi_bytes); }
TEST(FuzzSeeds, Osc) { replay("osc", fuzz::osc); }

}  // namespace
}  // namespace telar::test
