// Telar's engine, for use in another program. This is the only header that is installed, and promised to
// last.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace telar {

/// Plays one patch into the caller's buffers. It opens no device and starts no thread.
///
/// [audio] calls are real-time safe: they never lock, allocate, free, throw or call the system. [control]
/// calls may do all of those. One thread at a time may make each kind, and the two kinds may overlap.
///
/// Bad input throws `std::runtime_error`, with a line for each problem, and changes nothing.
class Engine {
 public:
  /// Reads a patch file, with its sub-patches and sounds. The rate is from 1,000 to 384,000 Hz.
  static Engine load(const std::filesystem::path& file, double sample_rate);
  /// The same for a patch's text. Paths in it are relative to the working folder.
  static Engine parse(std::string_view yaml, double sample_rate);

  /// No other call may be under way during these. An engine that was moved from can only be assigned or
  /// destroyed.
  Engine(Engine&& other) noexcept;
  Engine& operator=(Engine&& other) noexcept;
  ~Engine();

  /// The channels that `process` takes, which never change. A synth has no inputs. [any thread]
  int inputs() const noexcept;
  int outputs() const noexcept;
  /// In frames. A `set` may change it. [any thread]
  int latency() const noexcept;

  /// Takes a buffer for each input and each output; no output may overlap another buffer. The result does not
  /// depend on how the frames are split into calls. It is always finite, but is not clipped. [audio]
  void process(const float* const* in, float* const* out, int frames) noexcept;
  /// Takes bytes as from a MIDI cable, split anywhere. Notes play from the next frame on, and the patch's
  /// `controls` move at the next `service`. [audio]
  void midi(const std::uint8_t* bytes, std::size_t count) noexcept;

  /// Glides or crossfades `node.param` to a number in the parameter's own unit. [control]
  void set(std::string_view name, double value);
  /// The same for a value as a patch would write it: "-6dB", "1/8", "lowpass". [control]
  void set(std::string_view name, std::string_view value);

  /// Follows MIDI controls, starts a change that was waiting for a fade, and frees what is no longer played.
  /// Call it every 10 ms or so, or between blocks offline. Returns the warnings since the last call.
  /// [control]
  std::vector<std::string> service();

 private:
  struct State;
  explicit Engine(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace telar
