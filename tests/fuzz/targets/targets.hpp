// The fuzz targets. Each takes any bytes, and throws only when the product breaks a promise.
#pragma once

#include <string_view>

namespace telar::fuzz {

/// A patch or a setlist. What loads is also played, edited and saved.
void patch(std::string_view bytes);

/// A Standard MIDI File.
void midi_file(std::string_view bytes);

/// The bytes of a MIDI cable, whose messages then play a setlist.
void midi_bytes(std::string_view bytes);

/// With a zero byte in it, one OSC packet. Otherwise a packet on each line, in words: `/set amp.level 0.5`,
/// with `;` between the messages of a bundle. The handler is called directly, with no socket.
void osc(std::string_view bytes);

}  // namespace telar::fuzz
