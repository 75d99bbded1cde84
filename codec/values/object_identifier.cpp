// Object identifiers as text. An arc may be of any size: a UUID's has 128 bits.
#include "values/contents.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "base/raise.hpp"
#include "values/text.hpp"

namespace fontwire {
namespace {

// Converting between bases takes quadratic time, so longer arcs are shown as bytes.
constexpr std::size_t longest_arc = 64;

// The digits of a number in some base, least significant first.
using Digits = detail::Vector<std::uint8_t>;

void multiply_add(Digits& digits, unsigned base, unsigned factor, unsigned addend) {
  for (std::uint8_t& digit : digits) {
    addend += digit * factor;
    digit = static_cast<std::uint8_t>(addend % base);
    addend /= base;
  }
  for (; addend != 0; addend /= base) digits.push_back(static_cast<std::uint8_t>(addend % base));
}

void append_decimal(detail::String& text, Bytes arc, int less) {
  Digits base128(arc.rbegin(), arc.rend());
  for (std::uint8_t& digit : base128) {
    const int value = (digit & 0x7F) - less;
    less = value < 0 ? 1 : 0;
    digit = static_cast<std::uint8_t>(value + 128 * less);
  }
  Digits decimal = {0};
  for (std::size_t i = base128.size(); i-- != 0;) multiply_add(decimal, 10, 128, base128[i]);
  for (std::size_t i = decimal.size(); i-- != 0;) text += static_cast<char>('0' + decimal[i]);
}

std::optional<Digits> parse_arc(std::string_view text) {
  if (text.empty() || text.size() > 3 * longest_arc || (text[0] == '0' && text.size() > 1)) {
    return std::nullopt;
  }
  Digits digits = {0};
  for (const char c : text) {
    if (!detail::is_digit(c)) return std::nullopt;
    multiply_add(digits, 128, 10, static_cast<unsigned>(c - '0'));
  }
  return digits.size() <= longest_arc ? std::optional(digits) : std::nullopt;
}

std::optional<Digits> parse_dotted(std::string_view text) {
  if (text.size() < 3 || text[0] < '0' || text[0] > '2' || text[1] != '.') return std::nullopt;
  const auto root = static_cast<unsigned>(text[0] - '0');
  Digits contents;
  for (std::size_t begin = 2; begin <= text.size();) {
    const std::size_t end = std::min(text.find('.', begin), text.size());
    std::optional<Digits> arc = parse_arc(text.substr(begin, end - begin));
    if (!arc) return std::nullopt;
    if (begin == 2) {  // X.690 8.19.4: the first two arcs share a number.
      if (root < 2 && (arc->size() > 1 || arc->front() > 39)) return std::nullopt;
      multiply_add(*arc, 128, 1, 40 * root);
    }
    for (std::size_t i = arc->size(); i-- != 0;)
      contents.push_back((*arc)[i] | (i != 0 ? 0x80 : 0));
    begin = end + 1;
  }
  return contents;
}

}  // namespace

bool detail::is_valid_oid(Bytes contents) {
  bool at_start = true;
  for (const std::uint8_t byte : contents) {
    if (at_start && byte == 0x80) return false;  // X.690 8.19.2
    at_start = byte < 0x80;
  }
  return at_start && !contents.empty();
}

std::optional<detail::String> detail::parse_identifier(std::string_view text) {
  if (text.starts_with('#')) {
    String bytes;
    for (std::size_t at = 1; at < text.size(); at += 2) {
      const std::optional<std::string> byte = from_hex(text.substr(at, 2));
      if (!byte) return std::nullopt;
      bytes += *byte;
    }
    return is_valid_oid(bytes) ? std::optional(bytes) : std::nullopt;
  }
  const auto contents = parse_dotted(text);
  return contents ? std::optional<String>(Bytes(*contents).chars()) : std::nullopt;
}

Result<ObjectIdentifier> ObjectIdentifier::parse(std::string_view dotted) {
  return detail::guarded([&] {
    if (const auto contents = detail::parse_identifier(dotted)) return ObjectIdentifier(*contents);
    detail::raise(ErrorKind::malformed, "not an object identifier such as 1.0.9541.1");
  });
}

std::string to_string(const ObjectIdentifier& identifier) {
  return std::string(detail::identifier_text(identifier.contents()));
}

detail::String detail::identifier_text(Bytes contents) {
  String text;
  std::size_t begin = 0;
  for (std::size_t i = 0; i < contents.size() && i - begin < longest_arc; ++i) {
    if (contents[i] >= 0x80) continue;
    const int root = begin == 0 ? std::min(contents[0] / 40, 2) : 0;
    if (begin == 0) text += static_cast<char>('0' + root);
    append_decimal(text += '.', contents.subspan(begin, i + 1 - begin), 40 * root);
    begin = i + 1;
  }
  if (begin == contents.size() && is_valid_oid(contents)) return text;
  return "#" + hex_text(contents);
}

}  // namespace fontwire
