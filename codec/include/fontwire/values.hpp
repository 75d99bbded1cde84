// The small values that fields are read and written as.
#pragma once

#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "fontwire/error.hpp"

namespace fontwire {
namespace detail {
// A string literal would bring its terminator along, so arrays of char are left out.
template <class Range>
concept ByteRange = sizeof(*std::data(std::declval<const Range&>())) == 1 &&
                    !std::is_same_v<std::remove_extent_t<Range>, char>;

// A number too large for 64 signed bits stays too large, and does not turn negative.
constexpr std::int64_t widen(std::integral auto number) {
  const auto wide = static_cast<std::int64_t>(number);
  return number > 0 && wide < 0 ? INT64_MAX : wide;
}
}  // namespace detail

/// Borrowed bytes. Made from any contiguous container of char, unsigned char or std::byte.
class Bytes : public std::span<const std::uint8_t> {
 public:
  Bytes() = default;
  Bytes(const void* data, std::size_t size) : span(static_cast<const std::uint8_t*>(data), size) {}

  template <detail::ByteRange Range>
  Bytes(const Range& range FONTWIRE_LIFETIMEBOUND) : Bytes(std::data(range), std::size(range)) {}
  /// A span or a string view may be a temporary, since the bytes are not its own.
  template <detail::ByteRange Range>
  requires std::ranges::enable_borrowed_range<Range> Bytes(const Range& range)
      : Bytes(std::data(range), std::size(range)) {}

  [[nodiscard]] std::string_view chars() const {
    return {reinterpret_cast<const char*>(data()), size()};
  }
  friend bool operator==(const Bytes& a, const Bytes& b) { return a.chars() == b.chars(); }
};

/// A size in millimetres, an angle in degrees or a scale, as it is written. An absent denominator
/// is 1. == compares the terms as written, so 1/2 is not 2/4. Use Fraction for arithmetic.
struct Rational {
  Rational() = default;
  Rational(std::integral auto whole) : numerator(detail::widen(whole)) {}
  Rational(std::int64_t top, std::int64_t bottom) : numerator(top), denominator(bottom) {}

  /// A valid numerator is -2^31 to 2^31-1, and a valid denominator 1 to 2^31-1. The members are
  /// wider so that encode() can report a value that is out of range.
  std::int64_t numerator = 0;
  std::optional<std::int64_t> denominator;

  friend bool operator==(const Rational&, const Rational&) = default;
};

/// A fraction of the body size. Without a denominator it is over the font's units_per_em().
struct RelRational {
  RelRational() = default;
  RelRational(std::integral auto units) : numerator(detail::widen(units)) {}
  RelRational(std::int64_t top, std::int64_t bottom) : numerator(top), denominator(bottom) {}

  std::int64_t numerator = 0;
  std::optional<std::int64_t> denominator;

  friend bool operator==(const RelRational&, const RelRational&) = default;
};

/// "722" or "277778/1000000".
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const Rational& value);
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const RelRational& value);

enum class StringType : std::uint8_t {
  numeric,
  printable,
  teletex,
  videotex,
  visible,
  ia5,
  graphic,
  general
};

/// A Message or Match-String: ISO 2022 bytes and their string type, both kept as they came.
class FONTWIRE_API Text {
 public:
  Text() = default;
  /// From UTF-8. ASCII becomes a VisibleString; the rest a GeneralString that starts with the
  /// escape for Latin-1 where that suffices, and for UTF-8 otherwise.
  Text(std::string_view utf8);
  Text(const char* utf8) : Text(std::string_view(utf8)) {}
  Text(const std::string& utf8) : Text(std::string_view(utf8)) {}
  Text(StringType type, std::string_view bytes) : type_(type), bytes_(bytes) {}
  /// Encodes UTF-8 as a string of that type. A Teletex string is in T.61 if that has all the
  /// characters; otherwise the bytes are those of Text(utf8).
  static Text from_utf8(StringType type, std::string_view utf8);

  [[nodiscard]] StringType type() const { return type_; }
  [[nodiscard]] const std::string& bytes() const FONTWIRE_LIFETIMEBOUND { return bytes_; }
  /// Converts to UTF-8. At an unknown escape or byte it fails, with the offset in bytes().
  Result<std::string> utf8() const;

  friend bool operator==(const Text&, const Text&) = default;

 private:
  StringType type_ = StringType::visible;
  std::string bytes_;
};

/// UTF-8 that is safe to show: control characters and unreadable bytes appear as \xNN.
FONTWIRE_API std::string to_string(const Text& text);
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const Text& text);

class FONTWIRE_API ObjectIdentifier {
 public:
  /// From the contents octets of X.690 8.19.
  explicit ObjectIdentifier(Bytes contents) : contents_(contents.begin(), contents.end()) {}
  /// From what to_string() gives, such as "1.0.9541.1".
  static Result<ObjectIdentifier> parse(std::string_view dotted);

  [[nodiscard]] Bytes contents() const FONTWIRE_LIFETIMEBOUND { return contents_; }
  friend bool operator==(const ObjectIdentifier&, const ObjectIdentifier&) = default;

 private:
  std::vector<std::uint8_t> contents_;
};

/// Dotted decimal. With an arc above 448 bits: "#" and the contents octets in hexadecimal.
FONTWIRE_API std::string to_string(const ObjectIdentifier& identifier);

/// A BIT STRING: borrowed bytes, of which the last `unused` low bits (0 to 7) do not count.
struct Bits {
  Bytes bytes;
  int unused = 0;

  friend bool operator==(const Bits&, const Bits&) = default;
};

/// A name for a setter, in the string form "owner//object" with "::" between components:
/// set_name("ISO/IEC 10036/RA//Glyphs::65"), or under a prefix of the table, set_name({1, "A"}).
/// It borrows the text. check() reports a name that breaks the standard's rules.
struct NameText {
  NameText(std::string_view name) : text(name) {}
  NameText(const char* name) : text(name) {}
  NameText(const std::string& name FONTWIRE_LIFETIMEBOUND) : text(name) {}
  NameText(std::uint8_t index, std::string_view rest) : prefix(index), text(rest) {}

  std::optional<std::uint8_t> prefix;
  std::string_view text;
};

}  // namespace fontwire
