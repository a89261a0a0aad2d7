// What the fuzz targets share: files to name, a player, and the promises that hold for any input.
#pragma once

#include <filesystem>

#include "engine/base/problem.hpp"
#include "tests/support/files.hpp"

namespace telar {
class SetlistPlayer;
}

namespace telar::fuzz {

/// Throws `std::logic_error` unless the promise was kept.
void require(bool kept, std::string_view promise, std::string_view evidence = {});

/// Every problem names its file and a cure, and cannot drive a terminal.
void require_clear(const Error& error);

/// Plays a few blocks of a steady input; the output must be finite.
void play_a_moment(SetlistPlayer& player);

/// A scratch folder whose `gig/` holds amp.yaml, synth.yaml, list.yaml and click.wav.
class Venue {
 public:
  Venue();

  std::filesystem::path gig() const { return folder_.path() / "gig"; }
  /// Writes a file in `gig/`, and returns its path.
  std::filesystem::path write(const std::string& name, std::string_view bytes) const;
  /// Whether `gig/` is still all that the folder holds.
  bool nothing_escaped() const;

 private:
  test::ScratchFolder folder_;
};

}  // namespace telar::fuzz
