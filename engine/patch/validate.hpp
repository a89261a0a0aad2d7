// The rules that a patch must meet, however it was made.
#pragma once

#include "engine/patch/patch.hpp"

namespace telar {

/// Everything wrong with a patch, in time proportional to its size. With no problems it can be planned.
Problems validate(const Patch& patch);

inline constexpr Param kTempoParam = fixed("tempo", Unit::Number, {10, 1000, 120}, "Beats a minute.");
inline constexpr Param kChannelParam = count("channel", {1, 16, 1}, "The MIDI channel.");
inline constexpr std::array kPositionColumns{fixed("x", Unit::Number, {-1e7, 1e7, 0}, ""),
                                             fixed("y", Unit::Number, {-1e7, 1e7, 0}, "")};

/// In the order in which they are written.
inline constexpr auto kPatchKeys =
    names("telar", "name", "about", "tempo", "nodes", "wires", "controls", "layout");

/// Throws `Error` if a patch of so many nodes and wires is past the limits.
void check_size(std::size_t nodes, std::size_t wires);

/// Likewise for so many sub-patches, one inside another.
void check_depth(std::size_t sub_patches);

}  // namespace telar
