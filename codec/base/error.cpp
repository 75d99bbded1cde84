// Errors and notes as text that is safe to show.
#include <cstdio>
#include <cstdlib>
#include <new>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/error.hpp"

namespace fontwire {
namespace {

template <class Report>
std::string one_line(const Report& report) {
  constexpr std::size_t longest_path = 240;
  std::string text;
  if (report.line) text += "line " + std::to_string(*report.line) + ": ";
  if (report.offset && !report.line) text += "byte " + std::to_string(*report.offset) + ": ";
  if (report.path.size() > longest_path) {
    text.append(report.path, 0, longest_path / 2).append(" ... ");
    text.append(report.path, report.path.size() - longest_path / 2).append(": ");
  } else if (!report.path.empty()) {
    text += report.path + ": ";
  }
  return printable(text + report.message);
}

// What could act on a terminal: controls, line separators, and marks that reorder text.
bool is_unsafe(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

}  // namespace

std::string to_string(const Error& error) { return one_line(error); }
std::string to_string(const Note& note) { return one_line(note); }

void detail::raise(Error error) { throw Exception(std::move(error)); }

void detail::raise(ErrorKind kind, std::string_view message, std::string_view path) {
  raise({kind, abridged(message), std::string(path)});
}

void detail::raise(ErrorCode code, std::string_view message, std::string_view path) {
  raise(error_of(code, abridged(message), std::string(path)));
}

std::string detail::abridged(std::string_view text) {
  constexpr std::size_t half = 500;
  if (text.size() <= 2 * half) return std::string(text);
  const auto start_of_character = [text](std::size_t at) {
    for (int step = 0; step < 3 && (text[at] & 0xC0) == 0x80; ++step) --at;
    return at;
  };
  return std::string(text.substr(0, start_of_character(half)))
      .append(" ... ")
      .append(text.substr(start_of_character(text.size() - half)));
}

Exception::Exception(Error error) : error_(std::move(error)), text_(to_string(error_)) {}

const char* Exception::what() const noexcept { return text_.c_str(); }

void detail::abort_with(const Error& error) noexcept {
  std::string line;
  const bool whole = has_memory_for([&] { line = to_string(error); });
  std::fprintf(stderr, "fontwire: %s\n",
               whole ? line.c_str() : "an error, and no memory to show it");
  std::abort();
}

bool detail::has_memory_for(void (*work)(void*), void* context) try {
  work(context);
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

std::string printable(std::string_view bytes) { return std::string(detail::printable_text(bytes)); }

detail::String detail::printable_text(std::string_view bytes) {
  String text;
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    const std::optional<char32_t> character = detail::take_utf8(bytes);
    if (!character) bytes.remove_prefix(1);
    const std::string_view taken = before.substr(0, before.size() - bytes.size());
    if (character && !is_unsafe(*character)) {
      text += taken;
      continue;
    }
    for (const char byte : taken)
      text.append("\\x").append(detail::to_hex(std::string_view(&byte, 1)));
  }
  return text;
}

}  // namespace fontwire
