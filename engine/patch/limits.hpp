// How large a patch may be. Each limit is far above real use, and keeps a refusal quick and small.
#pragma once

#include <cstddef>

namespace telar::limits {

inline constexpr std::size_t kFileBytes = 4 << 20;
inline constexpr std::size_t kValues =
    400'000;                                 ///< Keys and values, with aliases and sub-patches written out.
inline constexpr std::size_t kNesting = 32;  ///< Lists and maps inside one another.
inline constexpr std::size_t kSubPatchDepth = 16;
inline constexpr std::size_t kNodes = 20'000;         ///< Those inside others included.
inline constexpr std::size_t kVoicedNodes = 100'000;  ///< Counting a poly's nodes once for each voice.
inline constexpr std::size_t kWires = 50'000;
inline constexpr std::size_t kIdLetters = 100;
inline constexpr std::size_t kSetlistEntries = 1024;
inline constexpr std::size_t kProblems = 200;  ///< Checking stops after this many.

}  // namespace telar::limits
