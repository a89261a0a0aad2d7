// Checks a file's text, runs yaml-cpp over it, and puts its syntax errors in plain words.
#include "engine/patch/document.hpp"

#include <fmt/core.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "engine/patch/limits.hpp"
#include "engine/patch/tree_builder.hpp"

namespace telar {
namespace {

/// A syntax error at `limit` often comes from a character on its line or above that is hard to see.
void blame_hidden_cause(const Document& document, std::string_view text, std::size_t limit,
                        bool in_brackets) {
  for (std::size_t line = 0; line <= limit && line < text.size();) {
    const std::size_t end = std::min(text.find('\n', line), text.size());
    const std::size_t at = std::min(text.find_first_not_of(' ', line), end);
    const std::string_view rest = text.substr(at, end - at);
    line = end + 1;
    const std::size_t content = rest.find_first_not_of(" \t\r");
    if (content == std::string_view::npos || rest[content] == '#') continue;
    if (rest.starts_with('\t') && !in_brackets) {
      throw Error(document.place(at), "a tab indents this line, which YAML forbids; indent with spaces");
    }
    if (rest.starts_with("```")) {
      throw Error(document.place(at), "this is a Markdown fence, not part of the patch; remove the line");
    }
    if (rest.starts_with("//") || rest.starts_with("/*")) {
      throw Error(document.place(at), "this is not a comment in YAML or JSON; begin the line with `#`");
    }
    const std::size_t mark = rest.starts_with('-') ? 0 : rest.find(':');
    if (mark != std::string_view::npos && rest.substr(mark + 1).starts_with("\u00A0")) {
      throw Error(document.place(at + mark + 1), "this is a no-break space; type a plain one");
    }
  }
}

/// JSON escapes a letter past U+FFFF as two surrogates, which yaml-cpp refuses. Each pair becomes YAML's own
/// escape, padded with an escaped line break so that no offset moves.
void join_json_surrogates(std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string::npos || text[first] != '{') return;
  const auto escaped_unit = [&](std::size_t at) {
    unsigned unit = 0;
    if (text.compare(at, 2, "\\u") == 0) std::from_chars(&text[at + 2], &text[at + 6], unit, 16);
    return unit;
  };
  for (std::size_t at = text.find('\\'); at < text.size() && text.size() - at >= 12;
       at = text.find('\\', at + 2)) {
    const unsigned high = escaped_unit(at);
    const unsigned low = escaped_unit(at + 6);
    if ((high & 0xFC00) != 0xD800 || (low & 0xFC00) != 0xDC00) continue;
    text.replace(at, 12, fmt::format("\\\n\\U{:08X}", static_cast<unsigned>(join_surrogates(high, low))));
  }
}

std::string explain_syntax(const std::string& message) {
  namespace said = YAML::ErrorMsg;
  if (message == said::END_OF_MAP_FLOW) return "a `}` or a comma is missing here or just before; add it";
  if (message == said::END_OF_SEQ_FLOW) return "a `]` or a comma is missing here or just before; add it";
  if (message == said::FLOW_END) return "this bracket closes nothing that is open; check the `{ }` and `[ ]`";
  if (message == said::EOF_IN_SCALAR) return "a quote is never closed; add the closing one";
  if (message == said::MAP_VALUE) {
    return "a `:` is not expected here; line this key up with its neighbours, put a space after the colon "
           "of the line above, or quote text that holds a colon";
  }
  if (message == said::END_OF_MAP || message == said::END_OF_SEQ || message == said::BLOCK_ENTRY) {
    return "this does not fit with the lines above; check its indentation, and the brackets before it";
  }
  if (message.starts_with(said::INVALID_ESCAPE) || message == said::INVALID_HEX) {
    return "a backslash in double quotes begins an escape; use single quotes, or `/` in a path";
  }
  if (message.starts_with(said::UNKNOWN_ANCHOR)) {
    return "this alias has no anchor above it; define one with `&name`, or quote text that begins with `*`";
  }
  return fmt::format("this is not valid YAML ({}); check the punctuation, and quote any odd text", message);
}

}  // namespace

const Item* Item::find(std::string_view key) const {
  const auto entry = std::ranges::find(entries, key, &Entry::key);
  return entry == entries.end() ? nullptr : entry->value;
}

Document::Document(std::string_view bytes, std::string file, Report& report) : file_(std::move(file)) {
  if (bytes.size() > limits::kFileBytes) {
    throw Error({file_},
                fmt::format("the file is past the size limit of {} MB; check that it is the right one",
                            limits::kFileBytes >> 20));
  }
  bytes_ = bytes;
  source_ = decode_text(bytes);
  index_text();
  check_text();

  std::string lines = text();  // yaml-cpp does not end a line at a lone carriage return.
  for (const std::uint32_t start : line_starts_) {
    if (start > 0) lines[start - 1] = '\n';
  }
  join_json_surrogates(lines);
  std::istringstream stream(lines);
  TreeBuilder builder(*this, lines, items_, report);
  try {
    YAML::Parser parser(stream);
    // Counted, since the parser finds documents without end at a stray comma.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents == 8) throw YAML::ParserException(builder.last_mark(), "stray punctuation");
    }
  } catch (const YAML::Exception& error) {
    const std::size_t at = std::min<std::size_t>(std::max(error.mark.pos, 0), lines.size());
    blame_hidden_cause(*this, lines, at, builder.inside_brackets());
    throw Error(place(at), explain_syntax(error.msg));
  }
  root_ = builder.root() ? builder.root() : &items_.emplace_back();
}

void Document::warn_of_guess(Report& warnings) const {
  if (!source_.first_guess) return;
  warnings.add(
      place(*source_.first_guess),
      "this is not UTF-8, so it was read as Windows-1252; if letters look wrong, save the file as UTF-8");
}

void Document::index_text() {
  const std::string& all = text();
  for (std::uint32_t i = 0; i < all.size(); ++i) {
    if (all[i] == '\n' || (all[i] == '\r' && all[i + 1] != '\n')) line_starts_.push_back(i + 1);
    if ((all[i] & 0xC0) == 0x80) trailing_bytes_.push_back(i);
  }
}

void Document::check_text() const {
  const std::string_view all = text();
  std::size_t marks = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto byte = static_cast<unsigned char>(all[i]);
    if (byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r') {
      throw Error(place(i), fmt::format("the control character 0x{:02X} has no place in a text file; remove "
                                        "it, or check that this is the right file",
                                        byte));
    }
    // yaml-cpp queues all the tokens between brackets before it reports any, so they are counted first.
    marks += std::string_view(",:?[]{}&*!'\"").find(all[i]) != std::string_view::npos;
    if (marks > limits::kValues) throw too_many_values(place(i));
  }
  for (const std::uint32_t start : line_starts_) {
    const std::size_t at = std::min(all.find_first_not_of(' ', start), all.size());
    if (all.substr(at).starts_with("\u00A0")) {
      throw Error(place(at),
                  "a no-break space indents this line, as in text copied from a web page; indent "
                  "with plain spaces");
    }
  }
}

Place Document::place(std::size_t offset) const {
  const auto next_line = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  const std::size_t start = *(next_line - 1);
  const auto trailing = std::lower_bound(trailing_bytes_.begin(), trailing_bytes_.end(), offset) -
                        std::lower_bound(trailing_bytes_.begin(), trailing_bytes_.end(), start);
  return {file_, static_cast<int>(next_line - line_starts_.begin()),
          static_cast<int>(offset - start - trailing + 1)};
}

}  // namespace telar
