// ISO 2022 strings to and from UTF-8.
#include <ostream>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/values.hpp"
#include "values/iso2022/reader.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr std::string_view to_latin1 = "\x1B-A";

std::string in_utf8(std::string_view utf8) {
  std::string bytes(to_utf8);
  for (std::size_t i = 0; i < utf8.size(); ++i) {
    bytes += utf8[i];
    // Text that spells the way out of UTF-8 is kept from taking it, by going out and in again.
    if (utf8.substr(i).starts_with(back_to_iso_2022))
      bytes.append(back_to_iso_2022).append(to_utf8);
  }
  return bytes.append(back_to_iso_2022);
}

}  // namespace

Text::Text(std::string_view utf8) : type_(StringType::general) {
  std::string latin1;
  bool visible = true;
  for (std::string_view rest = utf8; !rest.empty();) {
    const char32_t c = take_utf8(rest).value_or(0xFFFD);
    if (c > 0xFF || (c >= 0x80 && c < 0xA0) || c == escape || c == shift_out || c == shift_in) {
      bytes_ = in_utf8(utf8);
      return;
    }
    visible = visible && c >= 0x20 && c < 0x7F;
    latin1 += static_cast<char>(c);
  }
  if (visible) type_ = StringType::visible;
  bytes_ = latin1.size() == utf8.size() ? latin1 : std::string(to_latin1) + latin1;
}

Text Text::from_utf8(StringType type, std::string_view utf8) {
  Text text(type, Text(utf8).bytes());
  if (type != StringType::teletex) return text;
  const auto reads_back = [&](const Text& other) {
    const Result<std::string> read = other.utf8();
    return read && *read == utf8;
  };
  Text t61(type, "");
  Charset("UTF-8", t61_name).convert(utf8, t61.bytes_);
  if (reads_back(t61)) return t61;
  // Two of ASCII's controls are shifts in T.61.
  if (!reads_back(text)) text.bytes_ = in_utf8(utf8);
  return text;
}

Result<std::string> Text::utf8() const {
  return guarded([&] {
    std::string result;
    const std::string_view unread = Iso2022Reader(*this).read(result);
    if (unread.empty()) return result;
    raise({ErrorKind::unsupported,
           unread[0] == escape ? "an escape sequence that selects an unknown character set"
                               : "a byte that has no meaning in the string's character sets",
           "", static_cast<std::uint64_t>(unread.data() - bytes_.data())});
  });
}

std::string to_string(const Text& text) {
  std::string shown;
  for (Iso2022Reader reader(text);;) {
    std::string run;
    const std::string_view unread = reader.read(run);
    shown += printable(run);
    if (unread.empty()) return shown;
    const bool single_shift = unread.starts_with("\x1BN") || unread.starts_with("\x1BO");
    if (unread[0] == escape && !single_shift) {
      shown += printable(unread);
      continue;
    }
    for (const char byte : unread) shown.append("\\x").append(to_hex(std::string_view(&byte, 1)));
  }
}

std::ostream& operator<<(std::ostream& out, const Text& text) { return out << to_string(text); }

}  // namespace fontwire
