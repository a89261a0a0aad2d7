// Asks for a large patch's memory a few nodes before it is needed.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "nodes/kernel/kernel.hpp"

namespace telar {

/// Nodes outlive any one order of play, so they lie scattered where the processor cannot guess them. This
/// keeps the cache lines that the steps will touch, in order.
class Prefetcher {
 public:
  /// Fewer stay in cache by themselves.
  static constexpr std::size_t kFewestNodes = 400;

  /// [control]
  void add(const void* first, std::size_t bytes) {
    const auto* start = static_cast<const char*>(first);
    const std::size_t lead = reinterpret_cast<std::uintptr_t>(first) % kLineBytes;
    for (std::size_t at = 0; at < lead + bytes; at += kLineBytes)
      lines_.push_back(start + (at == 0 ? 0 : at - lead));
  }
  void add(Kernel& kernel) {
    add(&kernel, 1);
    const std::size_t bytes = kernel.memory().node_bytes();
    if (bytes < sizeof(float)) return;
    add(&kernel + 1, 1);  // The node's address follows the base class.
    add(kernel.memory().node_words(), std::min(bytes, kMostStateBytes));
  }
  /// Returns how many lines were added since the last call. [control]
  int end_step() { return static_cast<int>(lines_.size() - std::exchange(next_, lines_.size())); }

  /// [audio]
  void rewind() { next_ = kLinesAhead; }
  /// [audio]
  void fetch(int lines) {
    for (; lines > 0 && next_ < lines_.size(); --lines) __builtin_prefetch(lines_[next_++]);
  }

 private:
  static constexpr std::size_t kLineBytes = 64;
  static constexpr std::size_t kLinesAhead = 64;
  static constexpr std::size_t kMostStateBytes = 1024;

  std::vector<const void*> lines_;
  std::size_t next_ = 0;
};

}  // namespace telar
