// How much the OSC handler takes on for its senders.
#pragma once

#include <cstddef>

namespace telar::limits {

inline constexpr int kOscBundleNesting = 8;
inline constexpr std::size_t kOscSubscribers = 16;
inline constexpr std::size_t kOscSubscriptions = 512;  ///< For each subscriber.

}  // namespace telar::limits
