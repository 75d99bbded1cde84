// ISO 2022 strings to and from UTF-8.

#include "values/text.hpp"

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "values/iso2022/reader.hpp"
#include "values/iso2022/t61.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr std::string_view to_latin1 = "\x1B-A";

String in_utf8(std::string_view utf8) {
  String bytes(to_utf8);
  for (std::size_t i = 0; i < utf8.size(); ++i) {
    bytes += utf8[i];
    // Text that spells the way out of UTF-8 is kept from taking it, by going out and in again.
    if (utf8.substr(i).starts_with(back_to_iso_2022))
      bytes.append(back_to_iso_2022).append(to_utf8);
  }
  return bytes.append(back_to_iso_2022);
}

}  // namespace

std::pair<StringType, String> detail::encode_text(std::string_view utf8) {
  String latin1;
  bool visible = true;
  for (std::string_view rest = utf8; !rest.empty();) {
    const char32_t c = take_utf8(rest).value_or(0xFFFD);
    if (c > 0xFF || (c >= 0x80 && c < 0xA0) || c == escape || c == shift_out || c == shift_in)
      return {StringType::general, in_utf8(utf8)};
    visible = visible && c >= 0x20 && c < 0x7F;
    latin1 += static_cast<char>(c);
  }
  if (latin1.size() != utf8.size()) latin1.insert(0, to_latin1);
  return {visible ? StringType::visible : StringType::general, std::move(latin1)};
}

Text::Text(std::string_view utf8) {
  const auto [type, bytes] = encode_text(utf8);
  type_ = type;
  bytes_ = bytes;
}

Text Text::from_utf8(StringType type, std::string_view utf8) {
  Text text(type, Text(utf8).bytes());
  if (type != StringType::teletex) return text;
  const auto reads_back = [&](const Text& other) {
    const Result<std::string> read = other.utf8();
    return read && *read == utf8;
  };
  Text t61(type, in_t61(utf8).value_or(""));
  if (reads_back(t61)) return t61;
  // Two of ASCII's controls are shifts in T.61.
  if (!reads_back(text)) text.bytes_ = in_utf8(utf8);
  return text;
}

Result<String> detail::utf8_of(TextView text) {
  String result;
  Iso2022Reader reader(text);
  const std::string_view unread = reader.read(result);
  if (unread.empty()) return result;
  const auto offset = static_cast<std::uint64_t>(unread.data() - text.bytes.data());
  if (const char* name = reader.missing_converter())
    return error_of(ErrorCode::missing_converter, no_converter_for(name), "", offset);
  return Error{ErrorKind::unsupported,
               unread[0] == escape ? "an escape sequence that selects an unknown character set"
                                   : "a byte that has no meaning in the string's character sets",
               "", offset};
}

Result<std::string> Text::utf8() const {
  return guarded([&] { return std::string(utf8_of({type_, bytes_}).value()); });
}

std::string to_string(const Text& text) {
  return std::string(shown_text({text.type(), text.bytes()}));
}

String detail::shown_text(TextView text) {
  String shown;
  for (Iso2022Reader reader(text);;) {
    String run;
    const std::string_view unread = reader.read(run);
    shown += printable_text(run);
    if (unread.empty()) return shown;
    const bool single_shift = unread.starts_with("\x1BN") || unread.starts_with("\x1BO");
    if (unread[0] == escape && !single_shift) {
      shown += printable_text(unread);
      continue;
    }
    for (const char byte : unread) shown.append("\\x").append(to_hex(std::string_view(&byte, 1)));
  }
}

}  // namespace fontwire
