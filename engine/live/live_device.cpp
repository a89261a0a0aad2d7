// Opening, closing and watching the device. live_sources.cpp has what goes in and what is recorded.
#include "engine/live/live_device.hpp"

#include <fmt/core.h>

#include <thread>

#include "engine/base/os_realtime.hpp"
#include "engine/control/session.hpp"
#include "engine/setlist/setlist_player.hpp"

namespace telar {

using namespace std::chrono_literals;

LiveDevice::LiveDevice(ServerOptions& options, SetlistPlayer& player, Notices& notices)
    : options_(options), player_(player), notices_(notices), opened_(options.audio) {
  if (options_.input.kind == InputChoice::Kind::File) set_input(options_.input);  // Bad files come first.
  try {
    open(options_.audio);
  } catch (const Error& error) {
    if (!options_.editing) throw;
    notices_.warn(fmt::format("{}. Until then you can edit, but not hear", error.what()));
    next_attempt_ = Clock::now() + 3s;
  }
  if (const std::filesystem::path file = std::exchange(options_.record, {}); !file.empty())
    start_recording(file);
}

LiveDevice::~LiveDevice() {
  close();
  end_recording_quietly();
}

void LiveDevice::open(const AudioRequest& request) {
  AudioRequest wanted = request;
  wanted.outputs = player_.outputs();
  wanted.inputs = options_.editing || options_.input.kind == InputChoice::Kind::Live ? player_.inputs() : 0;
  auto stream = std::make_unique<AudioStream>(wanted);
  const double rate = stream->info().sample_rate;

  LiveAudio::Options playing{wanted.outputs, {}, options_.input_open};
  try {
    playing.loop = load_loop(options_.input, rate);
  } catch (const Error& error) {
    notices_.error(
        error);  // The file has gone since it was chosen; silence is safer than an open microphone.
    playing.loop.sound = {rate, {std::vector<float>(Slice::kFrames)}};
  }
  if (options_.seconds) playing.frames = std::llround((*options_.seconds - seconds_played_) * rate);
  if (rate != player_.sample_rate()) {
    if (taps_.recorder.get() != nullptr) notices_.warn("the rate has changed, so the recording ends here");
    end_recording_quietly();
    taps_.capture.replace(nullptr);
  }
  player_.start_over(rate);
  audio_ = std::make_unique<LiveAudio>(player_.mixer(), taps_, stream->info(), std::move(playing));
  stream_ = std::move(stream);
  opened_ = stream_->request_to_reopen();
  priority_asked_ = false;
  xruns_seen_ = xruns_reported_ = 0;
}

void LiveDevice::start() {
  if (stream_ == nullptr) return;
  if (stopping_) audio_->fade_out();
  try {
    stream_->start(*audio_);
  } catch (const Error&) {
    close();
    throw;
  }
  const AudioStreamInfo& device = stream_->info();
  for (const std::string& notice : device.notices) notices_.info(notice);
  // The editor starts its device first and opens its file after, so only a file that is open is named.
  const std::string name = player_.path().empty() ? "" : player_.path().string() + " ";
  notices_.info(
      fmt::format("playing {}on `{}` ({}) at {} Hz", name, device.device, device.system, device.sample_rate));
}

void LiveDevice::close() {
  if (stream_ == nullptr) return;
  audio_->fade_out();
  const Clock::time_point limit = Clock::now() + 2s;
  while (audio_->thread() != 0 && !audio_->finished() && !stream_->has_died() && Clock::now() < limit)
    std::this_thread::sleep_for(2ms);
  seconds_played_ += static_cast<double>(stream_->stats().frames) / stream_->info().sample_rate;
  stream_.reset();
  audio_.reset();
}

void LiveDevice::change_to(const AudioRequest& request) {
  const AudioRequest before = opened_;
  close();
  try {
    open(request);
    start();
    options_.audio = request;
  } catch (const Error&) {
    opened_ = before;
    next_attempt_ = {};
    follow(Clock::now());
    throw;
  }
}

void LiveDevice::fit_channels() {
  const bool too_few_inputs = opened_.inputs > 0 && player_.inputs() > opened_.inputs;
  if (stream_ == nullptr || (player_.outputs() <= opened_.outputs && !too_few_inputs)) return;
  close();
  next_attempt_ = {};
  follow(Clock::now());
}

void LiveDevice::follow(Clock::time_point now) {
  if (const Recorder* recorder = taps_.recorder.get();
      recorder != nullptr && recorder->failed() && !std::exchange(recording_failed_, true))
    notices_.warn("the recording has stopped, as on a full disk; the take is kept, and the sound goes on");
  if (stream_ != nullptr && stream_->has_died()) {
    close();
    notices_.warn("the audio device has gone; waiting for it to return");
  }
  if (stream_ != nullptr) {
    audio_->feed().service();
    ask_for_priority();
    return watch_load(now);
  }
  player_.start_over(player_.sample_rate());  // With no sound, nothing else would end the tails.
  if (now < next_attempt_) return;
  // Looking for devices is slow, so it is done less often on a machine that has never had one.
  next_attempt_ = now + (has_played_ ? 400ms : 3000ms);
  try {
    open(opened_);
    start();
  } catch (const Error&) {
    // Not back yet.
  }
}

void LiveDevice::ask_for_priority() {
  if (audio_->thread() == 0 || std::exchange(priority_asked_, true)) return;
  const bool has_priority = os::make_realtime(audio_->thread());
  if (std::exchange(has_played_, true)) return;
  const bool has_memory = os::lock_memory();
  if (has_priority && has_memory) return;
  notices_.info(
      fmt::format("{} refused, so a busy machine may break up the sound; join the `audio` group, put `@audio "
                  "- rtprio 95` "
                  "and `@audio - memlock unlimited` in /etc/security/limits.d/audio.conf, and log in again",
                  has_priority ? "locked memory was"
                  : has_memory ? "real-time priority was"
                               : "real-time priority and locked memory were"));
}

void LiveDevice::watch_load(Clock::time_point now) {
  const AudioStats stats = stream_->stats();
  const bool dropped_out = std::exchange(xruns_seen_, stats.xruns) != stats.xruns;
  const bool overloaded = player_.relieve(stats.load, dropped_out);
  if (now < next_load_report_ || (!overloaded && stats.xruns == xruns_reported_)) return;

  next_load_report_ = now + 10s;
  const std::uint64_t xruns = stats.xruns - std::exchange(xruns_reported_, stats.xruns);
  notices_.warn(fmt::format("{}: {} dropout{} at a load of {:.0f}%; use a larger block{}",
                            overloaded ? "overload" : "the sound broke up", xruns, xruns == 1 ? "" : "s",
                            100 * stats.load,
                            overloaded ? " or a lighter patch" : ", or close other programs"));
}

ServerStatus LiveDevice::status() {
  ServerStatus status{stream_ != nullptr, taps_.input.take(), taps_.output.take()};
  if (const Recorder* recorder = taps_.recorder.get())
    status.recorded_seconds = static_cast<double>(recorder->frames()) / player_.sample_rate();
  if (const Capture* capture = taps_.capture.get()) status.capture_progress = capture->progress();
  if (stream_ == nullptr) return status;

  const AudioStats stats = stream_->stats();
  const Graph& graph = player_.session().graph();
  status.load = stats.load;
  status.xruns = stats.xruns;
  status.latency_seconds = stream_->info().latency_seconds + graph.latency / graph.sample_rate;
  return status;
}

void LiveDevice::fade_out() {
  stopping_ = true;
  if (audio_ != nullptr) audio_->fade_out();
}

}  // namespace telar
