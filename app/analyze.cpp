// `telar analyze`: a recording of one strike becomes a playable patch.
#include <fmt/core.h>

#include <algorithm>

#include "app/commands.hpp"
#include "app/terminal.hpp"
#include "engine/analysis/instrument.hpp"
#include "engine/io/files/safe_write.hpp"
#include "engine/io/files/sound_file.hpp"
#include "engine/patch/words.hpp"
#include "nodes/model/description.hpp"

namespace telar {
namespace {

struct AnalyzeArguments {
  std::string sound;
  std::string patch;
  std::string strike = "impulse";
  int modes = AnalysisOptions().most_modes;
  std::optional<double> spacing_hz;
  std::optional<double> vary;
};

InstrumentOptions::Strike strike_named(const std::string& name) {
  constexpr auto kStrikes = names("impulse", "noise", "residual");
  const auto found = std::ranges::find(kStrikes, fold_case(name));
  if (found == kStrikes.end()) {
    throw UsageError(fmt::format("--strike cannot be {}; {}", ticked(name), suggest(name, kStrikes)));
  }
  return static_cast<InstrumentOptions::Strike>(found - kStrikes.begin());
}

void print_analysis(const Analysis& analysis, const std::string& patch) {
  fmt::print("{:>10} {:>8} {:>8}\n", "Hz", "dB", "T60 s");
  for (const Mode& mode : analysis.modes) {
    fmt::print("{:10.2f} {:>8} {:8.3f}\n", mode.hz, decibels(mode.gain), mode.decay_seconds);
  }
  fmt::print(
      "These hold {:.1f} % of the energy of the strike at {:.3f} s. The root is {:.2f} Hz.\nWrote {} and "
      "{}\n",
      100 * analysis.explained, analysis.strike_seconds, root_hz(analysis), printable(patch),
      printable(residual_path(patch).string()));
}

void analyze_file(const AnalyzeArguments& a) {
  const InstrumentOptions instrument{strike_named(a.strike), a.vary.value_or(0)};
  refuse_to_overwrite(a.patch, {a.sound});
  refuse_to_overwrite(residual_path(a.patch), {a.sound});
  std::vector<std::string> warnings;
  const Sound sound = read_sound(a.sound, &warnings);
  Terminal().warn(warnings);

  Analysis analysis;
  try {
    analysis = analyze(sound, {a.modes, a.spacing_hz.value_or(AnalysisOptions().spacing_hz)});
  } catch (const Error& error) {
    throw Error({a.sound}, error.problems().front().message);
  }
  save_instrument(analysis, a.patch, instrument);
  print_analysis(analysis, a.patch);
}

}  // namespace

void add_analyze(CommandLine& line) {
  const auto a = std::make_shared<AnalyzeArguments>();
  Command command = line.add("analyze", "Measure a struck object's modes, and write a patch that plays it");
  command.text("SOUND", "", a->sound, "A recording of one strike", Command::kRequired);
  command.text("-o,--output", "PATCH", a->patch, "The patch; the residual is saved beside it",
               Command::kRequired);
  command.whole("--modes", "COUNT", a->modes, 1, 1024, "Keep at most this many (20)");
  command.number("--spacing", "HZ", a->spacing_hz, 0.1, 1000, "The least gap between two modes (5)");
  command.text("--strike", "NAME", a->strike, "What rings them: impulse (the default), noise or residual");
  command.number("--vary", "SHARE", a->vary, 0, 1, "How much each strike differs (0)");
  command.examples({"telar analyze pot.wav -o pot.yaml",
                    "telar analyze bell.flac -o bell.yaml --strike residual --vary 0.3"});
  command.action([a] {
    analyze_file(*a);
    return 0;
  });
}

}  // namespace telar
