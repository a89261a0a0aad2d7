#include "engine/osc/osc_message.hpp"

#include <fmt/core.h>
#include <lo/lo.h>

#include <charconv>
#include <cstring>
#include <memory>

#include "engine/base/problem.hpp"
#include "engine/osc/osc_limits.hpp"

namespace telar {
namespace {

using LoMessage = std::unique_ptr<void, void (*)(lo_message)>;

[[noreturn]] void refuse_packet() { throw Error("this is not an OSC packet; check the sender"); }

/// OSC aligns values to four bytes only.
template <class Number>
Number unaligned(const void* bytes) {
  Number number;
  std::memcpy(&number, bytes, sizeof number);
  return number;
}

/// The decimal that the sender meant: 0.99f is a hair over 0.99, which may be a knob's limit.
double as_typed(float number) {
  char text[32];
  double meant = number;
  std::from_chars(text, std::to_chars(text, std::end(text), number).ptr, meant);
  return meant;
}

OscArgument argument_of(char type, const void* bytes) {
  switch (type) {
    case LO_INT32: return static_cast<double>(unaligned<std::int32_t>(bytes));
    case LO_INT64: return static_cast<double>(unaligned<std::int64_t>(bytes));
    case LO_FLOAT: return as_typed(unaligned<float>(bytes));
    case LO_DOUBLE: return unaligned<double>(bytes);
    case LO_TRUE: return 1.0;
    case LO_FALSE: return 0.0;
    default: return static_cast<const char*>(bytes);
  }
}

OscMessage decode_message(std::string_view bytes) {
  // The type tags are looked at first, so that liblo never follows a blob's claim about its own size.
  const std::size_t tags_start = bytes.find('\0') / 4 * 4 + 4;
  if (!bytes.starts_with('/') || tags_start > bytes.size()) refuse_packet();
  OscMessage message{std::string(bytes.substr(0, bytes.find('\0')))};
  if (tags_start == bytes.size()) return message;  // Early senders leave out empty type tags.

  const std::string_view tags = bytes.substr(tags_start, bytes.find('\0', tags_start) - tags_start);
  if (!tags.starts_with(',')) refuse_packet();
  if (const std::size_t other = tags.find_first_not_of("ihfdTFsS", 1); other != std::string_view::npos)
    throw Error(
        fmt::format("arguments of type `{}` are not understood; send numbers and strings", tags[other]));

  std::string copy(bytes);
  const LoMessage decoded(lo_message_deserialise(copy.data(), copy.size(), nullptr), lo_message_free);
  if (decoded == nullptr) refuse_packet();
  for (int i = 0; i < lo_message_get_argc(decoded.get()); ++i)
    message.arguments.push_back(argument_of(tags[i + 1], lo_message_get_argv(decoded.get())[i]));
  return message;
}

// liblo opens bundles only inside a server of its own, and then cannot say where one ends.
void decode_into(std::vector<OscMessage>& messages, std::string_view bytes, int depth) {
  constexpr std::string_view kBundle("#bundle\0", 8);
  constexpr std::size_t kHeaderBytes = 16;
  if (bytes.size() % 4 != 0) refuse_packet();
  if (!bytes.starts_with(kBundle)) return messages.push_back(decode_message(bytes));

  if (bytes.size() < kHeaderBytes || depth == limits::kOscBundleNesting) refuse_packet();
  for (bytes.remove_prefix(kHeaderBytes); !bytes.empty();) {
    std::size_t size = 0;
    for (const unsigned char byte : bytes.substr(0, 4)) size = size << 8 | byte;
    if (size > bytes.size() - 4) refuse_packet();
    decode_into(messages, bytes.substr(4, size), depth + 1);
    bytes.remove_prefix(4 + size);
  }
}

}  // namespace

std::vector<OscMessage> decode_osc(std::span<const char> packet) {
  std::vector<OscMessage> messages;
  decode_into(messages, {packet.data(), packet.size()}, 0);
  return messages;
}

std::string encode_osc(const OscMessage& message) {
  const LoMessage built(lo_message_new(), lo_message_free);
  for (const OscArgument& argument : message.arguments) {
    if (const auto* text = std::get_if<std::string>(&argument))
      lo_message_add_string(built.get(), text->c_str());
    if (const auto* number = std::get_if<double>(&argument))
      lo_message_add_float(built.get(), static_cast<float>(*number));
    if (const auto* whole = std::get_if<int>(&argument)) lo_message_add_int32(built.get(), *whole);
  }
  std::string packet(lo_message_length(built.get(), message.address.c_str()), '\0');
  lo_message_serialise(built.get(), message.address.c_str(), packet.data(), nullptr);
  return packet;
}

}  // namespace telar
