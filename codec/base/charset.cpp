#include "base/charset.hpp"

#include <array>
#include <cerrno>
#include <cstdint>

namespace fontwire::detail {

Charset::Charset(const char* from, const char* to) : handle_(iconv_open(to, from)) {}

Charset::~Charset() {
  if (known()) iconv_close(handle_);
}

bool Charset::known() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

std::size_t Charset::convert(std::string_view bytes, std::string& text) {
  if (!known() || bytes.empty()) return 0;
  char* in = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  for (bool more = true; more;) {
    std::array<char, 256> piece{};
    char* out = piece.data();
    std::size_t room = piece.size();
    more =
        iconv(handle_, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno == E2BIG;
    text.append(piece.data(), piece.size() - room);
  }
  return bytes.size() - left;
}

}  // namespace fontwire::detail
