// What Text and ObjectIdentifier do, for strings that stay in their tree and may be of any length.
#pragma once

#include "base/containers.hpp"
#include "fontwire/values.hpp"

namespace fontwire::detail {

struct TextView {
  StringType type = StringType::visible;
  std::string_view bytes;
};

inline bool is_t61(StringType type) {
  return type == StringType::teletex || type == StringType::videotex;
}

inline bool allows_code_extension(StringType type) {
  return is_t61(type) || type == StringType::graphic || type == StringType::general;
}

/// As Text::utf8(). It throws std::bad_alloc.
Result<String> utf8_of(TextView text);
/// As to_string() of a Text.
String shown_text(TextView text);
/// As Text(utf8).
std::pair<StringType, String> encode_text(std::string_view utf8);

/// As to_string() of an ObjectIdentifier with these contents octets.
String identifier_text(Bytes contents);
/// The contents octets that ObjectIdentifier::parse() gives, or nothing if it fails.
std::optional<String> parse_identifier(std::string_view text);

}  // namespace fontwire::detail
