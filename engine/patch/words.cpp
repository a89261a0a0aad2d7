// Case folding, the rule for ids, and "did you mean".
#include "engine/patch/words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <locale>
#include <numeric>
#include <stdexcept>

#include "engine/base/problem.hpp"
#include "engine/patch/encoding.hpp"
#include "engine/patch/limits.hpp"

namespace telar {
namespace {

const std::locale& unicode_locale() {
  static const std::locale locale = [] {
    for (const char* name : {"C.UTF-8", "en_US.UTF-8"}) {
      try {
        return std::locale(name);
      } catch (const std::runtime_error&) {
        continue;
      }
    }
    return std::locale::classic();
  }();
  return locale;
}

char32_t fold_letter(char32_t letter) {
  if (letter >= U'！' && letter <= U'～') letter -= U'！' - '!';  // Full-width forms of ASCII.
  if (letter < 0x80) return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  if (letter > 0xFFFF) return letter;
  // Going by way of the capital joins the two sigmas, and the micro sign with mu.
  return std::tolower(std::toupper(static_cast<wchar_t>(letter), unicode_locale()), unicode_locale());
}

/// Beyond ASCII it refuses the blocks of punctuation and symbols, so that every script keeps its marks.
bool fits_an_id(char32_t letter) {
  const auto within = [&](char32_t first, char32_t last) { return letter >= first && letter <= last; };
  if (letter < 0xC0) {
    return within('a', 'z') || within('A', 'Z') || within('0', '9') || letter == '_' || letter == '-' ||
           letter == U'ª' || letter == U'µ' || letter == U'º';
  }
  return !(letter == U'×' || letter == U'÷' || within(0x2000, 0x200B) || within(0x200E, 0x2BFF) ||
           within(0x3000, 0x3004) || within(0x3008, 0x3020) || within(0xE000, 0xF8FF) ||
           within(0xFEFF, 0xFF0F) || within(0xFFF0, 0xFFFF) || within(0x1F000, 0x1FFFF) || letter > 0x3FFFF);
}

constexpr std::size_t kLongestGuess = 40;
constexpr std::size_t kMostCandidates = 2000;  // Keeps a huge patch full of mistakes quick to refuse.

/// Insertions, deletions, changes and swaps of neighbours; any figure above `most` once it is past that.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t most) {
  std::array<std::array<unsigned char, kLongestGuess + 1>, 3> rows{};
  std::iota(rows[0].begin(), rows[0].end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    std::size_t least = row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      int cost = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost = std::min(cost, rows[(i + 1) % 3][j - 2] + 1);
      }
      row[j] = cost;
      least = std::min<std::size_t>(least, cost);
    }
    if (least > most) return least;
  }
  return rows[a.size() % 3][b.size()];
}

}  // namespace

std::string fold_case(std::string_view text) {
  const auto is_folded = [](unsigned char byte) { return byte < 0x80 && (byte < 'A' || byte > 'Z'); };
  std::string folded(text.begin(), std::ranges::find_if_not(text, is_folded));
  text.remove_prefix(folded.size());
  while (!text.empty()) append_letter(folded, fold_letter(take_letter(text)));
  return folded;
}

std::string_view trim(std::string_view text) {
  constexpr std::array<std::string_view, 9> kSpaces{" ",      "\t",     "\r",     "\n",    "\u00A0",
                                                    "\u2009", "\u200B", "\u202F", "\u3000"};
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : kSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string ticked(std::string_view text) {
  constexpr int kMostLetters = 120;
  std::string shown = "`";
  for (int i = 0; i < kMostLetters && !text.empty(); ++i) append_letter(shown, take_letter(text));
  return shown + (text.empty() ? "`" : "...`");
}

std::string either_of(std::span<const std::string_view> words) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 < words.size() ? ", " : " or ";
    text += ticked(words[i]);
  }
  return text;
}

std::string_view nearest(std::string_view typed, std::span<const std::string_view> candidates) {
  if (typed.size() > kLongestGuess) return {};
  const std::string word = fold_case(typed);
  std::size_t most = std::min<std::size_t>((word.size() + 1) / 3, 3);
  std::string_view closest;
  std::string_view same_start;  // `osc` for `oscillator`, `frequency` for `freq`.
  for (const std::string_view candidate : candidates.first(std::min(candidates.size(), kMostCandidates))) {
    const std::size_t shorter = std::min(word.size(), candidate.size());
    const std::size_t longer = std::max(word.size(), candidate.size());
    if (same_start.empty() && shorter >= 3 && candidate.starts_with(word.substr(0, shorter))) {
      same_start = candidate;
    }
    if (longer > kLongestGuess || longer - shorter > most) continue;
    const std::size_t distance = edit_distance(word, candidate, most);
    if (distance > most) continue;
    closest = candidate;
    if (distance <= 1) break;
    most = distance - 1;
  }
  return closest.empty() ? same_start : closest;
}

std::string suggest(std::string_view typed, std::span<const std::string_view> candidates,
                    std::string_view otherwise) {
  const std::string_view meant = nearest(typed, candidates);
  if (!meant.empty()) return fmt::format("did you mean {}?", ticked(meant));
  return otherwise.empty() ? "use " + either_of(candidates) : std::string(otherwise);
}

void check_id(std::string_view id) {
  using namespace std::string_view_literals;
  const std::string key = fold_case(id);
  if (key == "in"sv || key == "out"sv || key == "note"sv) {
    throw Error(fmt::format("{} is a reserved name; give the node another id", ticked(id)));
  }
  bool fits = !id.empty() && !id.starts_with('-') && !id.ends_with('-');
  std::size_t letters = 0;
  for (std::string_view rest = id; !rest.empty(); ++letters) fits &= fits_an_id(take_letter(rest));
  if (!fits)
    throw Error(fmt::format("{} cannot be an id; use letters, digits, `_` and inner `-`", ticked(id)));
  if (letters > limits::kIdLetters) {
    throw Error(fmt::format("this id is past the limit of {} letters; shorten it", limits::kIdLetters));
  }
}

}  // namespace telar
