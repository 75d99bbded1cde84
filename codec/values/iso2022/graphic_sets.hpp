// The character sets that an ISO 2022 string can designate, by their entries in the ISO-IR
// register.
#pragma once

#include <cstdint>
#include <string_view>

namespace fontwire::detail {

/// How many codes a set has: 94 or 96 of one byte, or 94 squared of two.
enum class SetSize : std::uint8_t { of_94, of_96, of_94_squared };

/// Where the characters of a set's codes come from.
enum class SetCoding : std::uint8_t {
  ascii,
  variant,  // of ISO 646: ASCII, but for `codes`
  latin1,
  t61,
  iso_6937,
  iconv,  // It is given `codes`, and then the code with its high bits set.
};

struct GraphicSet {
  SetSize size;
  /// What follows the intermediate bytes that say its size and where it goes.
  std::string_view final_bytes;
  SetCoding coding;
  const char* iconv_name = nullptr;
  std::string_view codes = {};
  /// For a variant: the character of each of `codes`, or a question mark if it has none.
  std::u16string_view characters = {};
};

/// Null if it is not known.
const GraphicSet* find_graphic_set(SetSize size, std::string_view final_bytes);

}  // namespace fontwire::detail
