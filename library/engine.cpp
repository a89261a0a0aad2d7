// The public `Engine`: a session, with errors and threads as its header promises.
#include <fmt/core.h>

#include <atomic>
#include <stdexcept>
#include <telar/telar.hpp>

#include "engine/base/midi_parser.hpp"
#include "engine/control/session.hpp"
#include "engine/patch/load.hpp"
#include "engine/patch/setting.hpp"
#include "engine/runtime/runtime.hpp"

namespace telar {
namespace {

/// `Error` is one of Telar's insides, so it must not reach the caller.
template <class Step>
auto with_standard_errors(const Step& step) {
  try {
    return step();
  } catch (const Error& error) {
    throw std::runtime_error(error.what());
  }
}

}  // namespace

struct Engine::State {
  struct Arrival {
    MidiMessage message;
    std::int64_t frame = 0;
  };

  State(LoadedPatch loaded, double sample_rate)
      : session(std::move(loaded.patch), {sample_rate}),
        notes(session.runtime().open_queue()),
        inputs(session.graph().inputs),
        outputs(session.graph().outputs),
        latency(session.graph().latency) {
    for (const Problem& warning : loaded.warnings) warnings.push_back(warning.text());
  }

  template <class Step>
  void change(const Step& step) {
    with_standard_errors(step);
    latency = session.graph().latency;
  }

  void follow_controllers() {
    // Only those already here, so that a flood cannot hold the thread.
    Arrival next;
    for (auto left = arrivals.size_approx(); left > 0 && arrivals.try_dequeue(next); --left)
      session.follow_controller(
          {next.message, static_cast<double>(next.frame) / session.graph().sample_rate});
    if (overflowed.exchange(false))
      warnings.emplace_back("some MIDI messages were dropped; call `service` more often");
  }

  Session session;
  NoteQueue& notes;
  const int inputs;
  const int outputs;
  std::atomic<int> latency;
  MidiParser parser;
  moodycamel::ReaderWriterQueue<Arrival> arrivals{NoteQueue::kCapacity};
  std::atomic<bool> overflowed = false;
  std::vector<std::string> warnings;
};

Engine Engine::load(const std::filesystem::path& file, double sample_rate) {
  return Engine(with_standard_errors([&] { return std::make_unique<State>(load_patch(file), sample_rate); }));
}

Engine Engine::parse(std::string_view yaml, double sample_rate) {
  return Engine(
      with_standard_errors([&] { return std::make_unique<State>(parse_patch(yaml), sample_rate); }));
}

Engine::Engine(std::unique_ptr<State> state) : state_(std::move(state)) {}
Engine::Engine(Engine&& other) noexcept = default;
Engine& Engine::operator=(Engine&& other) noexcept = default;
Engine::~Engine() = default;

int Engine::inputs() const noexcept { return state_->inputs; }
int Engine::outputs() const noexcept { return state_->outputs; }
int Engine::latency() const noexcept { return state_->latency; }

void Engine::process(const float* const* in, float* const* out, int frames) noexcept {
  if (frames > 0) state_->session.runtime().process(in, state_->inputs, out, state_->outputs, frames);
}

void Engine::midi(const std::uint8_t* bytes, std::size_t count) noexcept {
  for (const std::uint8_t byte : std::span(bytes, count)) {
    const std::optional<MidiMessage> message = state_->parser.feed(byte);
    if (!message) continue;
    state_->notes.push(*message);
    if (!state_->arrivals.try_enqueue({*message, state_->session.runtime().clock()}))
      state_->overflowed = true;
  }
}

void Engine::set(std::string_view name, double value) {
  state_->change([&] {
    const Resolved found = resolve_parameter(state_->session.patch(), name);
    if (found.param->kind == Param::Kind::List || found.param->kind == Param::Kind::File)
      throw Error(fmt::format("`{}` is not a number; give its value as text", name));
    state_->session.set(found.endpoint, value);
  });
}

void Engine::set(std::string_view name, std::string_view value) {
  state_->change([&] {
    Patch patch = state_->session.patch();
    apply_setting(patch, fmt::format("{}={}", name, value));
    state_->session.apply(std::move(patch));
  });
}

std::vector<std::string> Engine::service() {
  state_->change([&] {
    state_->follow_controllers();
    state_->session.service();
  });
  for (std::string& warning : state_->session.take_warnings()) state_->warnings.push_back(std::move(warning));
  return std::exchange(state_->warnings, {});
}

}  // namespace telar
