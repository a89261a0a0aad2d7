#include "tests/fuzz/targets/venue.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "engine/setlist/mixer.hpp"
#include "engine/setlist/setlist_player.hpp"

namespace telar::fuzz {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kAmp = R"(# A comment to keep.
nodes:
  amp: {type: gain, level: -6dB}
  echo: {type: delay, time: 1/64, max_time: 50ms}
wires: [in -> amp -> echo -> out]
controls:
  - {cc: 11, to: amp.level, min: 0, max: 1, pickup: true}
  - {cc: 12, to: echo.bypass, mode: toggle}
  - {cc: 13, action: tap}
)";

constexpr std::string_view kSynth = R"(nodes:
  synth:
    type: poly
    voices: 2
    mpe: true
    glide: 5ms
    nodes:
      osc: {type: oscillator, level: 0.1}
      env: {type: adsr}
    wires: [note.freq -> osc.freq, note.gate -> env -> osc.level, osc -> out]
  tone: {type: filter}
wires: [synth -> tone -> out, {from: note.clock, to: tone.freq, amount: 1st}]
controls:
  - {cc14: 1, to: tone.freq, min: 100, max: 5k, curve: log, feedback: true}
  - {nrpn: 300, to: tone.q, min: 1, max: 4}
  - {cc: 20, to: tone.mode, mode: relative}
  - {from: pressure, to: tone.gain}
  - {note: 0, action: panic}
)";

constexpr std::string_view kList = R"(spillover: 1s
setlist:
  - synth.yaml
  - {name: Loud, patch: amp.yaml, snapshot: {amp.level: 2}}
controls: [{cc: 7, action: volume}, {cc: 80, action: next}, {cc: 81, action: tempo}]
)";

/// Four 16-bit frames at 48 kHz.
constexpr std::string_view kClick =
    "RIFF\x2C\0\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x80\xBB\0\0\0\x77\1\0\2\0\x10\0"
    "data\x08\0\0\0\0\x40\0\xE0\0\x10\0\0"sv;

}  // namespace

void require(bool kept, std::string_view promise, std::string_view evidence) {
  if (!kept) throw std::logic_error(fmt::format("broken: {}\n{}", promise, evidence));
}

void require_clear(const Error& error) {
  require(!error.problems().empty(), "a refusal gives a reason");
  for (const Problem& problem : error.problems()) {
    const std::string text = problem.text();
    require(!problem.place.file.empty(), "a refusal names its file", text);
    require(problem.message.find("; ") != std::string::npos, "a refusal gives a cure", text);
    require(std::ranges::none_of(text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }),
            "a refusal holds no control character", text);
  }
}

void play_a_moment(SetlistPlayer& player) {
  constexpr int kFrames = 48;
  const std::vector<float> input(kFrames, 0.25F);
  std::vector<float> output(2 * kFrames);
  const float* in = input.data();
  const std::array out{output.data(), output.data() + kFrames};
  for (int block = 0; block < 2; ++block) {
    player.mixer().process(&in, 1, out.data(), 2, kFrames);
    player.service();
    require(std::ranges::all_of(output, [](float x) { return std::isfinite(x); }), "the output is finite");
  }
}

Venue::Venue() {
  write("amp.yaml", kAmp);
  write("synth.yaml", kSynth);
  write("list.yaml", kList);
  write("click.wav", kClick);
}

std::filesystem::path Venue::write(const std::string& name, std::string_view bytes) const {
  return folder_.write("gig/" + name, bytes);
}

bool Venue::nothing_escaped() const {
  return std::distance(std::filesystem::directory_iterator(folder_.path()), {}) == 1;
}

}  // namespace telar::fuzz
