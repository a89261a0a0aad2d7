// `telar render`: a patch played offline, in constant memory.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "app/commands.hpp"
#include "app/terminal.hpp"
#include "engine/control/shipped_patches.hpp"
#include "engine/io/files/safe_write.hpp"
#include "engine/offline/demo.hpp"
#include "engine/offline/offline_clock.hpp"
#include "engine/offline/render_input.hpp"
#include "engine/patch/linked_files.hpp"
#include "engine/patch/load.hpp"
#include "engine/patch/setting.hpp"
#include "engine/patch/words.hpp"
#include "nodes/kernel/instruction_set.hpp"
#include "targets/export/export.hpp"
#include "targets/export/preview_clock.hpp"

namespace telar {
namespace {

struct RenderArguments {
  std::string patch, output, input, midi, simd, target;
  std::vector<std::string> settings;
  std::optional<double> seconds, tail, rate;
  int block = 64;
  bool demo = false;
};

const InstructionSet* instruction_set_named(const std::string& name) {
  if (name.empty()) return nullptr;
  Words known;
  for (const InstructionSet& set : instruction_sets()) {
    if (set.name == fold_case(name)) return &set;
    known.push_back(set.name);
  }
  throw UsageError("--simd on this machine takes " + either_of(known));
}

class Render {
 public:
  explicit Render(const RenderArguments& arguments) : arguments_(arguments) {
    const LoadedPatch loaded = load_patch(find_patch(arguments.patch));
    terminal_.warn(loaded.warnings);
    Patch patch = loaded.patch;
    for (const std::string& setting : arguments.settings) apply_setting(patch, setting);

    std::vector<std::filesystem::path> inputs = with_sounds_in_use(loaded.files);
    const Target* target = arguments.target.empty() ? nullptr : &find_target(arguments.target);
    open_sources(target);
    outputs_ = outputs_needed(patch);
    if (target != nullptr) {
      preview_.emplace(compile_for(patch, *target, input_.sample_rate()), midi_);
    } else {
      session_.emplace(std::move(patch),
                       SessionOptions{input_.sample_rate(), 0, instruction_set_named(arguments.simd)});
      clock_.emplace(*session_, midi_);
    }
    if (arguments.output == "null") return;
    for (const std::string& input : {arguments.input, arguments.midi}) {
      if (!input.empty()) inputs.emplace_back(input);
    }
    refuse_to_overwrite(arguments.output, inputs);
    writer_.emplace(arguments.output, input_.sample_rate(), outputs_);
  }

  int run() {
    const auto began = std::chrono::steady_clock::now();

    // Files move in long stretches, and the engine is called once for each block within them.
    const int stretch = arguments_.block * std::max(1, 4096 / arguments_.block);
    Buffers in(input_.channels(), stretch);
    Buffers out(outputs_, stretch);

    catch_interrupts();
    while (!interrupted()) {
      input_.read(in.at(0), stretch);
      const std::int64_t length = frames_wanted();
      const auto frames = static_cast<int>(std::min<std::int64_t>(stretch, length - played_));
      if (frames <= 0) break;
      for (int at = 0; at < frames; at += arguments_.block) {
        const int count = std::min(arguments_.block, frames - at);
        if (preview_) preview_->play(in.at(at), in.channels(), out.at(at), count);
        if (clock_) clock_->play(in.at(at), in.channels(), out.at(at), out.channels(), count);
      }
      peak_ = std::max(peak_, out.peak(frames));
      if (writer_) writer_->write(out.at(0), frames);
      played_ += frames;
      if (session_) terminal_.warn(session_->take_warnings());
      if (terminal_.status_is_due()) show_progress(length);
    }
    if (interrupted()) throw Error("interrupted; nothing was written");
    finish(std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
    return 0;
  }

 private:
  void open_sources(const Target* target) {
    const double own_rate = arguments_.input.empty() ? 48000 : 0;
    const double rate = arguments_.rate.value_or(target != nullptr ? target->sample_rate : own_rate);
    input_ = !arguments_.input.empty() ? RenderInput(arguments_.input, rate)
                                       : RenderInput(arguments_.demo ? demo_guitar(rate) : Sound{rate});
    std::vector<std::string> warnings;
    if (arguments_.demo) midi_ = demo_notes();
    if (!arguments_.midi.empty()) midi_ = read_midi_file(arguments_.midi, &warnings);
    terminal_.warn(warnings);

    if (input_.sample_rate() < kLowestRate || input_.sample_rate() > kHighestRate) {
      throw Error({arguments_.input},
                  fmt::format("its rate of {} Hz is outside the limits of {} to {}; resample it with --rate",
                              input_.sample_rate(), kLowestRate, kHighestRate));
    }
    if (!arguments_.seconds && midi_.seconds > kLongestRenderSeconds) {
      throw Error({arguments_.midi},
                  fmt::format("it lasts {:.0f} s, past the limit of {:.0f} s; cut it with --seconds",
                              midi_.seconds, kLongestRenderSeconds));
    }
  }

  /// Asked again as the input is read, since a file may turn out shorter than it says.
  std::int64_t frames_wanted() const {
    const auto frames = [&](double seconds) -> std::int64_t {
      return std::llround(seconds * input_.sample_rate());
    };
    const std::int64_t body =
        arguments_.seconds ? frames(*arguments_.seconds) : std::max(input_.frames(), frames(midi_.seconds));
    return body + frames(arguments_.tail.value_or(0));
  }

  void show_progress(std::int64_t length) {
    const double share = static_cast<double>(played_) / static_cast<double>(length);
    terminal_.show_status(fmt::format("{} {:3.0f}%  {:.0f} of {:.0f} s", bar(share, 40), 100 * share,
                                      played_ / input_.sample_rate(), length / input_.sample_rate()));
  }

  void finish(double seconds_taken) {
    terminal_.warn(input_.warnings());
    if (preview_) terminal_.warn(preview_->warnings());
    terminal_.clear_status();
    if (writer_) writer_->finish();
    if (writer_ && writer_->clipped_samples() > 0) {
      terminal_.say(
          fmt::format("warning: {} samples clipped; lower the level, or write a .wav, which holds any level",
                      writer_->clipped_samples()));
    }
    const double seconds = static_cast<double>(played_) / input_.sample_rate();
    fmt::print("{}: {:.2f} s, peak {} dBFS, {:.1f} times real time\n", printable(arguments_.output), seconds,
               decibels(peak_), seconds / seconds_taken);
  }

  const RenderArguments& arguments_;
  Terminal terminal_;
  RenderInput input_{Sound{}};
  MidiSequence midi_;
  std::optional<Session> session_;
  std::optional<OfflineClock> clock_;
  std::optional<PreviewClock> preview_;  ///< In place of those two, under `--as`.
  int outputs_ = 0;
  std::optional<SoundWriter> writer_;
  std::int64_t played_ = 0;
  float peak_ = 0;
};

}  // namespace

void add_render(CommandLine& line) {
  const auto a = std::make_shared<RenderArguments>();
  Command command = line.add("render", "Play a patch into a sound file, as fast as it will go");
  command.text("PATCH", "", a->patch, "A patch file, or the name of a shipped patch", Command::kRequired);
  command.text("-o,--output", "FILE", a->output, "The format follows the extension; `null` only measures",
               Command::kRequired);
  command.text("-i,--input", "FILE", a->input, "A sound file for `in`");
  command.text("--midi", "FILE", a->midi, "A Standard MIDI File for notes and controls");
  command.flag("--demo", a->demo, "A built-in phrase, as both the input and the notes");
  command.number("--seconds", "SECONDS", a->seconds, 0, kLongestRenderSeconds,
                 "Cut or pad to this length; else that of the inputs");
  command.number("--tail", "SECONDS", a->tail, 0, kLongestRenderSeconds,
                 "Go on this much longer, for echoes to ring out");
  command.number("--rate", "HZ", a->rate, kLowestRate, kHighestRate, "Else the input's rate, or 48000");
  command.whole("--block", "FRAMES", a->block, 1, 1 << 20,
                "The engine's block size (64); the result is the same");
  command.text("--simd", "NAME", a->simd, "scalar, sse2, avx2, avx512 or neon; the result is the same");
  command.text("--as", "TARGET", a->target,
               "Play as an export would: at the target's rate, in its arithmetic");
  command.texts("--set", "NODE.PARAM=VALUE", a->settings, "Change a value; may be repeated");
  command.examples({"telar render echo.yaml -i guitar.wav -o out.wav --tail 3 --set echo.time=1/8",
                    "telar render synth.yaml --midi song.mid -o song.flac"});
  command.action([a] {
    if (a->input.empty() && a->midi.empty() && !a->demo && !a->seconds && !a->tail) {
      throw UsageError("nothing says how long to play: give -i, --midi, --demo or --seconds");
    }
    return Render(*a).run();
  });
}

}  // namespace telar
