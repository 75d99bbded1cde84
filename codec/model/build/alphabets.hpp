// The basic letters of the scripts that have capitals and lower case.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace fontwire::detail {

struct Alphabet {
  std::array<char32_t, 2> capitals;  // the first and the last
  std::array<char32_t, 2> lowercase;
  /// Letters with a flat top, which give the cap height and the x-height.
  std::u32string_view flat_capitals = {};
  std::u32string_view flat_lowercase = {};
};

/// Latin must come first: it is preferred when a font has several scripts.
inline constexpr std::array<Alphabet, 9> alphabets = {{
    {{'A', 'Z'}, {'a', 'z'}, U"H", U"x"},
    {{0x410, 0x42F}, {0x430, 0x44F}, U"\u041D", U"\u0445\u043D"},              // Cyrillic
    {{0x391, 0x3A9}, {0x3B1, 0x3C9}, U"\u0397", U"\u03C0\u03C4\u03BA\u03C7"},  // Greek
    {{0x531, 0x556}, {0x561, 0x586}, U"\u054D", U"\u057D"},                    // Armenian
    {{0x2C00, 0x2C2F}, {0x2C30, 0x2C5F}},                                      // Glagolitic
    {{0x13A0, 0x13EF}, {0xAB70, 0xABBF}},                                      // Cherokee
    {{0x10400, 0x10427}, {0x10428, 0x1044F}},                                  // Deseret
    {{0x104B0, 0x104D3}, {0x104D8, 0x104FB}},                                  // Osage
    {{0x1E900, 0x1E921}, {0x1E922, 0x1E943}},                                  // Adlam
}};

struct Letter {
  std::size_t alphabet;
  bool capital;
};

inline std::optional<Letter> letter_of(char32_t character) {
  const auto is_in = [&](const auto& range) { return character - range[0] <= range[1] - range[0]; };
  for (std::size_t i = 0; i < alphabets.size(); ++i) {
    const bool capital = is_in(alphabets.at(i).capitals);
    if (capital || is_in(alphabets.at(i).lowercase)) return Letter{i, capital};
  }
  return std::nullopt;
}

}  // namespace fontwire::detail
