// The memory of one running node: claimed while it is built, never on the audio thread.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace telar {

/// A bit for each lane.
using LaneSet = std::uint32_t;

/// The frames of a delay line. The position counts writes, and is masked only when used.
struct RingStore {
  float* data = nullptr;
  std::uint32_t mask = 0;
  std::uint32_t position = 0;
  bool mirrored = false;  ///< Stored twice in a row, so that any stretch of it is contiguous.
};

class Arena {
 public:
  explicit Arena(int lanes);
  ~Arena();
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

  int lanes() const { return lanes_; }
  std::size_t bytes() const { return bytes_; }

  /// Zeroed, and at least this long. [control]
  RingStore* claim_ring(int frames, bool mirrored);
  /// Zeroed; for values that never change. [control]
  float* claim_constants(int count);
  /// For state in which word `i` belongs to lane `i % lanes`. [control]
  void* claim_state(std::size_t bytes);
  /// Notes the state as it is now, for `begin_restart` to return to. [control]
  void remember_start();

  /// Returns all state to its start, and silences these lanes of every ring. [audio]
  void begin_restart(LaneSet lanes);
  /// Puts back every lane but these as it was before `begin_restart`. [audio]
  void end_restart(LaneSet lanes);

  /// Whether the node has no ring and no bank, so that `node_words` is all of its state.
  bool holds_only_the_node() const { return rings_.empty() && states_.size() == 1; }
  std::size_t node_bytes() const { return states_.front().bytes; }
  float* node_words() { return reinterpret_cast<float*>(states_.front().live); }

  /// [audio]
  void mark_state();
  bool state_is_as_marked() const;
  /// Starts to follow what is written to the rings of a one-lane node. [audio]
  void watch_rings();
  /// Whether each ring has since been filled with one value, or left alone. Ask after every stretch. [audio]
  bool rings_are_constant();

  /// Copies some more of the history in `old`'s rings, which may still be running, into these rings. Returns
  /// true when all of it is here. A long line takes several calls, so that no one block pays for it. [audio]
  bool copy_history(const Arena& old);
  /// Trades rings with an arena of the same node, built larger. [audio]
  void swap_rings(Arena& other);

 private:
  struct Ring {
    RingStore store;
    std::uint32_t backlog = 0;  ///< How many frames before `store.position` remain to be copied in.
    std::uint32_t watched_from = 0, watched_to = 0;
    std::uint32_t repeats = 0;  ///< How many of the latest watched writes are equal.
    float repeated = 0;
  };
  struct State {
    std::byte* live;
    std::byte* start;
    std::byte* saved;
    std::size_t bytes;
  };

  void* allocate(std::size_t bytes);
  void release(void* block);
  LaneSet every_lane() const { return (1U << lanes_) - 1; }

  int lanes_;
  std::size_t bytes_ = 0;
  bool started_ = false;
  bool copying_ = false;
  std::vector<Ring*> rings_;
  std::vector<State> states_;
  std::vector<void*> blocks_;
};

}  // namespace telar
