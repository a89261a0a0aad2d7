// A node as the runtime sees it: one or more lanes of it, behind a call for each stretch of frames.
#pragma once

#include "nodes/kernel/arena.hpp"
#include "nodes/kernel/number_map.hpp"
#include "nodes/model/config.hpp"

namespace telar {

/// Up to one period of frames. In every buffer, frame `i` starts at `i * lanes`.
struct Block {
  enum class Steer { No, Once, EverySample };

  const float* const* inputs = nullptr;  ///< Two for each port.
  float* const* outputs = nullptr;       ///< Likewise.
  const float* const* knobs = nullptr;   ///< By parameter index; only the audio-rate ones are read.
  int first = 0;
  int end = 0;
  Steer steer = Steer::No;
  bool still = false;  ///< No audio-rate knob moves within these frames.
};

/// One signal through a node's first `stages` lanes, one after another. Each lane runs a little behind the
/// last, so that all work at once; every stage has caught up by the end, so there is no latency.
struct Cascade {
  /// In frames. With 1, each step would wait for the whole of the one before.
  static constexpr int kSkew = 2;

  const float* input = nullptr;         ///< One lane.
  const float* const* knobs = nullptr;  ///< As in a block; only the first frame is read.
  float* output = nullptr;              ///< One lane.
  int stages = 0;
  int first = 0;
  int end = 0;
};

class Kernel {
 public:
  explicit Kernel(int lanes);
  virtual ~Kernel();

  /// `controls` holds every parameter's lanes, one parameter after another. [audio]
  virtual void update(const float* controls) = 0;
  /// Returns false if the outputs may hold a NaN or an infinity. [audio]
  virtual bool process(const Block& block) = 0;
  /// Whether the node has LFOs that `drift` can move.
  virtual bool drifts() const;
  /// Moves only those, forward or back. [audio]
  virtual void drift(int frames);
  /// False while anything that the node keeps outside `memory()` may still change. [audio]
  virtual bool containers_rest() const;
  /// Makes these lanes as new, already at the given values, and leaves the others as they are. [audio]
  virtual void restart(LaneSet lanes, const float* controls);
  /// The lanes in which an envelope has not yet ended. [audio]
  virtual LaneSet sounding() const;
  /// Takes the state of a kernel of the same type and width. [audio]
  virtual void continue_from(const Kernel& old);

  /// The size of a node small enough for `map_numbers` and `process_cascade`; else 0.
  virtual std::size_t mappable_bytes() const;
  /// [control]
  virtual NumberMap map_numbers(const Config& config) const;
  /// As `process`, for a node in lanes with one mono input and one mono output. After a failure its state is
  /// as it was before. [audio]
  virtual bool process_cascade(const Cascade& cascade);

  Arena& memory() { return memory_; }

 private:
  Arena memory_;
};

}  // namespace telar
