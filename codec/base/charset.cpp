#include "base/charset.hpp"

#include <array>
#include <cerrno>
#include <cstdint>

#include "base/ascii.hpp"
#include "base/utf8.hpp"

#ifdef FONTWIRE_NO_ICONV

namespace fontwire::detail {

Charset::Charset(const char* /*name*/) : handle_(nullptr) {}
Charset::~Charset() = default;
std::size_t Charset::convert(std::string_view /*bytes*/, std::string& /*text*/) { return 0; }
std::optional<char32_t> Charset::character_of(std::uint32_t /*code*/) { return std::nullopt; }

}  // namespace fontwire::detail

#else

#include <iconv.h>

namespace fontwire::detail {

namespace {

bool is_mac_roman(const std::string& name) {
  return name == "macintosh" || name == "mac" || name == "csmacintosh" || name == "macroman";
}

// glibc has a Greek delta at C6 and a private character of its own at F0. Apple's table has the
// increment sign and its logo.
void follow_apple(std::string& text, std::size_t start) {
  std::string mended;
  for (std::string_view rest = std::string_view(text).substr(start);
       const std::optional<char32_t> read = take_utf8(rest);)
    append_utf8(mended, read == 0x394U ? U'\u2206' : read == 0xE01EU ? U'\uF8FF' : *read);
  text.replace(start, std::string::npos, mended);
}

}  // namespace

Charset::Charset(const char* name)
    : handle_(iconv_open("UTF-8", name)), is_mac_roman_(is_mac_roman(lower_case(name))) {
  if (reinterpret_cast<std::intptr_t>(handle_) == -1) handle_ = nullptr;
}

Charset::~Charset() {
  if (known()) iconv_close(static_cast<iconv_t>(handle_));
}

std::size_t Charset::convert(std::string_view bytes, std::string& text) {
  if (!known() || bytes.empty()) return 0;
  char* in = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  const std::size_t start = text.size();
  for (bool more = true; more;) {
    std::array<char, 256> piece{};
    char* out = piece.data();
    std::size_t room = piece.size();
    more = iconv(static_cast<iconv_t>(handle_), &in, &left, &out, &room) ==
               static_cast<std::size_t>(-1) &&
           errno == E2BIG;
    text.append(piece.data(), piece.size() - room);
  }
  if (is_mac_roman_) follow_apple(text, start);
  return bytes.size() - left;
}

std::optional<char32_t> Charset::character_of(std::uint32_t code) {
  std::string bytes(1, static_cast<char>(code));
  while ((code >>= 8) != 0) bytes.insert(0, 1, static_cast<char>(code));
  std::string text;
  if (!known() || convert(bytes, text) != bytes.size()) return std::nullopt;
  // Hebrew and Vietnamese converters hold a letter back, in case a mark follows.
  std::array<char, 16> held{};
  char* out = held.data();
  std::size_t room = held.size();
  iconv(static_cast<iconv_t>(handle_), nullptr, nullptr, &out, &room);
  std::string_view rest = text.append(held.data(), out);
  const std::optional<char32_t> character = take_utf8(rest);
  return rest.empty() ? character : std::nullopt;
}

}  // namespace fontwire::detail

#endif
