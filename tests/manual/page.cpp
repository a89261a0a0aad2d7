#include "tests/manual/page.hpp"

#include <algorithm>
#include <sstream>

#include "tests/support/files.hpp"

namespace telar::test {
namespace {

std::vector<std::string> all_between(const std::string& text, std::string_view opening, char closing) {
  std::vector<std::string> found;
  for (std::size_t at = text.find(opening); at != std::string::npos;) {
    const std::size_t start = at + opening.size();
    const std::size_t end = std::min(text.find(closing, start), text.size());
    found.push_back(text.substr(start, end - start));
    at = text.find(opening, end + 1);
  }
  return found;
}

std::string anchor_of(const std::string& heading) {
  std::string anchor;
  for (const unsigned char letter : heading.substr(heading.find(' ') + 1)) {
    if (letter == ' ' || letter == '-') anchor += '-';
    if (std::isalnum(letter) != 0 || letter == '_') anchor += static_cast<char>(std::tolower(letter));
  }
  return anchor;
}

}  // namespace

std::string Page::Block::file() const {
  const std::string first = text.substr(0, text.find('\n'));
  return first.starts_with("# ") && first.ends_with(".yaml") ? first.substr(2) : "";
}

Page::Page(const std::filesystem::path& file) {
  std::istringstream lines(file_bytes(file));
  std::string prose;
  bool fenced = false;
  for (std::string line; std::getline(lines, line);) {
    const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
    if (line.compare(indent, 3, "```") == 0) {
      fenced = !fenced;
      if (fenced) blocks.push_back({line.substr(indent + 3)});
    } else if (fenced) {
      blocks.back().text += line + "\n";
    } else if (indent >= 4 && prose.ends_with("\n\n")) {
      blocks.push_back({"", line});
    } else {
      if (line.starts_with('#')) anchors.push_back(anchor_of(line));
      prose += line + "\n";
    }
  }
  spans = all_between(prose, "`", '`');
  links = all_between(prose, "](", ')');
}

std::vector<std::string> manual_pages() {
  std::vector<std::string> pages{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_folder() / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back("docs/" + entry.path().filename().string());
  }
  std::sort(pages.begin(), pages.end());
  return pages;
}

std::vector<std::string> split(const std::string& text, const char* separators) {
  std::vector<std::string> parts;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    parts.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return parts;
}

}  // namespace telar::test
