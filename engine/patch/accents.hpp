// An accented letter can be one code point, as keyboards type it, or a letter and a mark, as macOS names
// files.
#pragma once

#include <string>
#include <string_view>

namespace telar {

/// Gives lower-case text the first of those forms. It knows the letters of the European languages,
/// Vietnamese, kana and Hangul.
std::string join_accents(std::string_view folded);

}  // namespace telar
