// Errors and notes as text.
#include "fontwire/error.hpp"

#include <ostream>

#include "base/utf8.hpp"
#include "fontwire/options.hpp"

namespace fontwire {
namespace {

// C0 and C1 controls, line separators, and the marks that reorder the text around them.
bool is_unsafe(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

template <class Report>
std::string one_line(const Report& report) {
  constexpr std::size_t longest_path = 240;
  std::string text;
  if (report.line) text += "line " + std::to_string(*report.line) + ": ";
  if (report.offset && !report.line) text += "byte " + std::to_string(*report.offset) + ": ";
  if (report.path.size() > longest_path) {
    text += report.path.substr(0, longest_path / 2) + " ... " +
            report.path.substr(report.path.size() - longest_path / 2) + ": ";
  } else if (!report.path.empty()) {
    text += report.path + ": ";
  }
  return printable(text + report.message);
}

}  // namespace

std::string printable(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    const std::optional<char32_t> character = detail::take_utf8(bytes);
    if (!character) bytes.remove_prefix(1);
    const std::string_view taken = before.substr(0, before.size() - bytes.size());
    if (character && !is_unsafe(*character)) {
      text += taken;
      continue;
    }
    for (const char byte : taken) text.append("\\x").append(detail::to_hex(Bytes(&byte, 1)));
  }
  return text;
}

std::string to_string(const Error& error) { return one_line(error); }
std::string to_string(const Note& note) { return one_line(note); }

std::ostream& operator<<(std::ostream& out, const Error& error) { return out << to_string(error); }

Exception::Exception(Error error) : error_(std::move(error)), text_(to_string(error_)) {}

const char* Exception::what() const noexcept { return text_.c_str(); }

}  // namespace fontwire
