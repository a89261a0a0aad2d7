// The OSC handler's fuzz target.
#include <charconv>
#include <sstream>

#include "engine/edit/compare.hpp"
#include "engine/edit/patch_editor.hpp"
#include "engine/osc/osc_handler.hpp"
#include "engine/patch/validate.hpp"
#include "engine/setlist/setlist_player.hpp"
#include "tests/fuzz/targets/targets.hpp"
#include "tests/fuzz/targets/venue.hpp"

namespace telar::fuzz {
namespace {

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream{std::string(text)};
  for (std::string part; std::getline(stream, part, separator);) {
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

std::string message_from(std::string_view words) {
  OscMessage message;
  for (const std::string& word : split(words, ' ')) {
    float number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (message.address.empty()) {
      message.address = word;
    } else if (error == std::errc{} && end == word.data() + word.size()) {
      message.arguments.emplace_back(double{number});
    } else {
      message.arguments.emplace_back(word);
    }
  }
  return encode_osc(message);
}

std::string packet_from(std::string_view line) {
  if (line.find(';') == std::string_view::npos) return message_from(line);
  std::string bundle("#bundle\0\0\0\0\0\0\0\0\1", 16);
  for (const std::string& words : split(line, ';')) {
    const std::string message = message_from(words);
    for (const int shift : {24, 16, 8, 0}) bundle += static_cast<char>(message.size() >> shift);
    bundle += message;
  }
  return bundle;
}

std::vector<std::string> packets_from(std::string_view bytes) {
  if (bytes.find('\0') != std::string_view::npos) return {std::string(bytes)};
  std::vector<std::string> packets = split(bytes, '\n');
  for (std::string& line : packets) line = packet_from(line);
  return packets;
}

struct Listener {
  Venue venue;
  Notices notices;
  SetlistPlayer player{venue.gig() / "amp.yaml", {8000}, notices};
  OscHandler handler{player, [](const os::Peer&, const OscMessage& reply) {
                       require(decode_osc(encode_osc(reply)).at(0).address == reply.address,
                               "a reply is OSC");
                     }};
};

}  // namespace

void osc(std::string_view bytes) {
  // Building one takes most of the time, so it serves until it accepts a packet.
  static std::unique_ptr<Listener> untouched;
  std::unique_ptr<Listener> listener = untouched ? std::move(untouched) : std::make_unique<Listener>();
  auto& [venue, notices, player, handler] = *listener;
  bool accepted = false;
  for (const std::string& packet : packets_from(bytes)) {
    const Patch before = player.editor().patch();
    handler.handle(packet, {});
    if (const OscHandler::Refusals refusals = handler.take_refusals(); refusals.count > 0) {
      // The handler answers any exception, and one that is not its own comes with no cure.
      require(refusals.latest.find("; ") != std::string::npos ||
                  refusals.latest.find(", so ") != std::string::npos,
              "a refusal gives a cure", refusals.latest);
      require(same_patch(player.editor().patch(), before), "a refusal changes nothing", refusals.latest);
    } else {
      accepted = true;
    }
    require(validate(player.editor().patch()).empty(), "the patch stays valid");
    play_a_moment(player);
    handler.update_subscribers({});
  }
  require(venue.nothing_escaped(), "nothing is written outside the patch's folder");
  if (!accepted) untouched = std::move(listener);
}

}  // namespace telar::fuzz
