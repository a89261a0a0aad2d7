// Gives a patch a value from a setlist's snapshot.
#pragma once

#include <string>

namespace telar {

struct Patch;

/// Throws `Error` if the patch has no such value that a snapshot may set.
void set_from_snapshot(Patch& patch, const std::string& parameter, const std::string& text);

}  // namespace telar
