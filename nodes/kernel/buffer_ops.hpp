// The runtime's arithmetic on whole buffers, built for each instruction set.
#pragma once

namespace telar {

/// Each works on `count` floats. [audio]
struct BufferOps {
  /// `to = from * gain`, times `fade` unless that is null; with `add`, on top of what `to` holds.
  void (*mix)(float* to, const float* from, float gain, const float* fade, bool add, int count);
  /// Transposes by `octaves`, unless that is null, then clamps. NaN becomes `low`.
  void (*modulate)(float* values, const float* octaves, float low, float high, int count);
  /// Repeats each of `count` frames across the lanes.
  void (*spread)(float* to, const float* from, int count);
  /// Repeats one frame of lanes `count` times.
  void (*repeat)(float* to, const float* frame, int count);
  /// Moves the frames from `first` up to `end` between a buffer for each lane and one buffer of lanes.
  void (*interleave)(float* to, const float* const* lanes, int first, int end);
  void (*deinterleave)(float* const* lanes, const float* from, int first, int end);
  /// Returns false if what it copied may hold a NaN or an infinity.
  bool (*copy_finite)(float* to, const float* from, int count);
  /// The largest magnitude; a NaN may be passed over.
  float (*peak)(const float* values, int count);
  /// Adds `count` frames of voices, times `gains`, into rows of 16 partial sums. A gain of 0 adds nothing,
  /// whatever its lane holds. `gains` moves on by `gain_stride` each frame.
  void (*add_voices)(float* partials, const float* voices, const float* gains, int gain_stride, int count);
  /// Adds up each of `count` rows of partial sums, and clears it.
  void (*fold_voices)(float* to, float* partials, int count);
};

}  // namespace telar
