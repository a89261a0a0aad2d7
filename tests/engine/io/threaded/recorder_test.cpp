#include "engine/io/files/recorder.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "engine/base/problem.hpp"
#include "tests/engine/io/files/helpers.hpp"
#include "tests/support/full_disk.hpp"
#include "tests/support/process.hpp"
#include "tests/support/signals.hpp"

namespace telar::test {
namespace {

/// Pushes `frames` numbers counting up from `first` on the left, and silence on the right.
void push_count(Recorder& recorder, float first, int frames) {
  std::vector<float> left(frames), right(frames);
  std::iota(left.begin(), left.end(), first);
  const float* buffers[] = {left.data(), right.data()};
  recorder.push(buffers, frames);
}

TEST(Recorder, KeepsEveryFrameThatFitsAndCountsTheRest) {
  const ScratchFolder folder;
  Recorder recorder(folder / "take.wav", 1000, 2, 1.0);
  std::int64_t offered = 0;
  std::thread([&] {
    // Several times round the ring, and faster than it is drained.
    ASSERT_TRUE(wait_until([&] {
      for (const int frames : {37, 1001}) push_count(recorder, recorder.frames(), frames);
      offered += 37 + 1001;
      return recorder.frames() > 4500;
    }));
  }).join();
  recorder.finish();

  EXPECT_GT(recorder.dropped_frames(), 0);
  std::vector<float> expected(offered - recorder.dropped_frames());
  std::iota(expected.begin(), expected.end(), 0.0F);
  EXPECT_EQ(read_sound(folder / "take.wav").channels,
            (std::vector{expected, std::vector<float>(expected.size())}));
}

TEST(Recorder, AnUnfinishedTakeIsKeptUnlessItIsEmpty) {
  const ScratchFolder folder;
  const std::string path = folder.write("take.wav", "old");
  EXPECT_EQ(Recorder(path, 48000, 2).frames(), 0);
  EXPECT_EQ(file_bytes(path), "old");
  {
    Recorder recorder(path, 48000, 2);
    push_count(recorder, 0, 100);
  }
  EXPECT_EQ(read_sound(path).frames(), 100);
}

TEST(Recorder, AFullDiskKeepsTheTakeSoFarAndTheOldFile) {
  constexpr int kFrames = 400'000;
  const Signal played = noise(0.5, kFrames);
  const std::array buffers{played.data(), played.data()};
  for (const std::string format : {".wav", ".w64", ".caf", ".aiff", ".flac", ".ogg", ".opus", ".mp3"}) {
    SCOPED_TRACE(format);
    const ScratchFolder folder;
    const bool lossless = format != ".ogg" && format != ".opus" && format != ".mp3";
    const bool had_old = format != ".flac";
    if (had_old) folder.write("take" + format, "old");
    const std::string kept = folder / ((had_old ? "take-2" : "take") + format);
    const int room = lossless ? 100'001 : 40'001;  // In the middle of a frame.
    {
      Recorder recorder(folder / ("take" + format), 48000, 2);
      const FullDisk full(room);
      recorder.push(buffers.data(), kFrames);
      ASSERT_TRUE(wait_until([&] { return recorder.failed(); }));
      EXPECT_TRUE(std::filesystem::exists(kept));
      EXPECT_TRUE(error_from([&] {
                    recorder.finish();
                  }).ends_with(kept + ": this holds what was recorded until then"));
    }
    EXPECT_EQ(entries_in(folder.path()), had_old ? 2 : 1);
    EXPECT_TRUE(!had_old || file_bytes(folder / ("take" + format)) == "old");
    const Signal heard = read_sound(kept).channels[0];
    EXPECT_GT(heard.size(), (room - 5000) / 8);  // Less a header, at 8 bytes a frame or fewer.
    EXPECT_TRUE(!lossless || error_db(heard, slice(played, 0, heard.size())) < -120);
  }
}

TEST(Recorder, ADiskThatIsFullAtTheStartLeavesNoFile) {
  const ScratchFolder folder;
  Recorder recorder(folder / "take.wav", 48000, 2);
  const FullDisk full;
  push_count(recorder, 0, 10000);
  EXPECT_TRUE(wait_until([&] { return recorder.failed(); }));
  EXPECT_THROW(recorder.finish(), Error);
  EXPECT_FALSE(std::filesystem::exists(folder / "take.wav"));
}

}  // namespace
}  // namespace telar::test
