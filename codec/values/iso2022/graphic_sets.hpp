// The character sets that an ISO 2022 string can designate, by their entries in the ISO-IR
// register.
#pragma once

#include <cstdint>
#include <string_view>

namespace fontwire::detail {

/// How many codes a set has: 94 or 96 of one byte, or 94 squared of two.
enum class SetSize : std::uint8_t { of_94, of_96, of_94_squared };

/// How a code of the set is given to iconv.
enum class SetCoding : std::uint8_t {
  ascii,    // not at all, and nor are the next two
  old_irv,  // ASCII with a currency sign and an overline
  latin1,
  left,      // with the high bit clear
  right,     // with the high bit set, after `lead`
  accented,  // the same, and codes 41 to 4F are accents for the letter that follows
};

struct GraphicSet {
  SetSize size;
  /// What follows the intermediate bytes that say its size and where it goes.
  std::string_view final_bytes;
  SetCoding coding;
  const char* iconv_name = nullptr;
  std::string_view lead = {};
};

/// Null if it is not known.
const GraphicSet* find_graphic_set(SetSize size, std::string_view final_bytes);

inline constexpr const char* t61_name = "T.61-8BIT";

}  // namespace fontwire::detail
