#include "values/iso2022/t61.hpp"

#include "base/utf8.hpp"

namespace fontwire::detail {
namespace {

// Both start at the code 20. A question mark stands for an accent, or for a code that is not used.
constexpr std::u16string_view t61_codes =
    u"?\u00A1\u00A2\u00A3$\u00A5#\u00A7\u00A4??\u00AB????"
    u"\u00B0\u00B1\u00B2\u00B3\u00D7\u00B5\u00B6\u00B7\u00F7??\u00BB\u00BC\u00BD\u00BE\u00BF"
    u"????????????????"
    u"????????????????"
    u"\u2126\u00C6\u00D0\u00AA\u0126?\u0132\u013F\u0141\u00D8\u0152\u00BA\u00DE\u0166\u014A\u0149"
    u"\u0138\u00E6\u0111\u00F0\u0127\u0131\u0133\u0140\u0142\u00F8\u0153\u00DF\u00FE\u0167\u014B?";
constexpr std::u16string_view iso_6937_codes =
    u"\u00A0\u00A1\u00A2\u00A3?\u00A5?\u00A7\u00A4\u2018\u201C\u00AB\u2190\u2191\u2192\u2193"
    u"\u00B0\u00B1\u00B2\u00B3\u00D7\u00B5\u00B6\u00B7\u00F7\u2019\u201D\u00BB\u00BC\u00BD\u00BE"
    u"\u00BF"
    u"????????????????"
    u"\u2014\u00B9\u00AE\u00A9\u2122\u266A\u00AC\u00A6????\u215B\u215C\u215D\u215E"
    u"\u2126\u00C6\u00D0\u00AA\u0126?\u0132\u013F\u0141\u00D8\u0152\u00BA\u00DE\u0166\u014A\u0149"
    u"\u0138\u00E6\u0111\u00F0\u0127\u0131\u0133\u0140\u0142\u00F8\u0153\u00DF\u00FE\u0167\u014B"
    u"\u00AD";
static_assert(t61_codes.size() == 96 && iso_6937_codes.size() == 96);

struct Accent {
  std::uint8_t code;
  std::string_view letters;
  std::u16string_view results;  // one for each letter
};

constexpr Accent accents[] = {
    // grave
    {0x41, "AEIOUaeiou", u"\u00C0\u00C8\u00CC\u00D2\u00D9\u00E0\u00E8\u00EC\u00F2\u00F9"},
    // acute
    {0x42, " ACEILNORSUYZaceilnorsuyz",
     u"\u00B4\u00C1\u0106\u00C9\u00CD\u0139\u0143\u00D3\u0154\u015A\u00DA\u00DD\u0179"
     u"\u00E1\u0107\u00E9\u00ED\u013A\u0144\u00F3\u0155\u015B\u00FA\u00FD\u017A"},
    // circumflex
    {0x43, "ACEGHIJOSUWYaceghijosuwy",
     u"\u00C2\u0108\u00CA\u011C\u0124\u00CE\u0134\u00D4\u015C\u00DB\u0174\u0176\u00E2"
     u"\u0109\u00EA\u011D\u0125\u00EE\u0135\u00F4\u015D\u00FB\u0175\u0177"},
    // tilde
    {0x44, "AINOUainou", u"\u00C3\u0128\u00D1\u00D5\u0168\u00E3\u0129\u00F1\u00F5\u0169"},
    // macron
    {0x45, " AEIOUaeiou", u"\u00AF\u0100\u0112\u012A\u014C\u016A\u0101\u0113\u012B\u014D\u016B"},
    // breve
    {0x46, " AGUagu", u"\u02D8\u0102\u011E\u016C\u0103\u011F\u016D"},
    // dot
    {0x47, " CEGIZcegz", u"\u02D9\u010A\u0116\u0120\u0130\u017B\u010B\u0117\u0121\u017C"},
    // diaeresis
    {0x48, " AEIOUYaeiouy",
     u"\u00A8\u00C4\u00CB\u00CF\u00D6\u00DC\u0178\u00E4\u00EB\u00EF\u00F6\u00FC\u00FF"},
    // ring
    {0x4A, " AUau", u"\u02DA\u00C5\u016E\u00E5\u016F"},
    // cedilla
    {0x4B, " CGKLNRSTcgklnrst",
     u"\u00B8\u00C7\u0122\u0136\u013B\u0145\u0156\u015E\u0162\u00E7\u0123\u0137\u013C"
     u"\u0146\u0157\u015F\u0163"},
    // double acute
    {0x4D, " OUou", u"\u02DD\u0150\u0170\u0151\u0171"},
    // ogonek
    {0x4E, " AEIUaeiu", u"\u02DB\u0104\u0118\u012E\u0172\u0105\u0119\u012F\u0173"},
    // caron
    {0x4F, " CDELNRSTZcdelnrstz",
     u"\u02C7\u010C\u010E\u011A\u013D\u0147\u0158\u0160\u0164\u017D\u010D\u010F\u011B"
     u"\u013E\u0148\u0159\u0161\u0165\u017E"},
};

bool append_t61(std::string& bytes, char32_t character) {
  const auto add_right = [&](std::size_t code) { bytes += static_cast<char>(code | 0x80); };
  constexpr std::u32string_view not_in_primary_set = U"#$\\^`{}~";
  if (character < 0xA0 && not_in_primary_set.find(character) == std::u32string_view::npos) {
    bytes += static_cast<char>(character);
    return true;
  }
  if (character > 0xFFFF) return false;
  const auto wanted = static_cast<char16_t>(character);
  if (const std::size_t at = t61_codes.find(wanted); at != std::u16string_view::npos) {
    add_right(0x20 + at);
    return true;
  }
  for (const Accent& accent : accents) {
    const std::size_t at = accent.results.find(wanted);
    if (at == std::u16string_view::npos) continue;
    add_right(accent.code);
    bytes += accent.letters[at];
    return true;
  }
  return false;
}

}  // namespace

std::optional<char32_t> supplementary_character(std::uint8_t code, bool of_iso_6937) {
  const char32_t character = (of_iso_6937 ? iso_6937_codes : t61_codes)[code - 0x20U];
  return character == '?' ? std::nullopt : std::optional(character);
}

std::optional<char32_t> accented_letter(std::uint8_t accent, char letter) {
  for (const auto& [code, letters, results] : accents) {
    const std::size_t at = code == accent ? letters.find(letter) : std::string_view::npos;
    if (at != std::string_view::npos) return results[at];
  }
  return std::nullopt;
}

std::optional<std::string> in_t61(std::string_view utf8) {
  std::string bytes;
  while (const auto character = take_utf8(utf8)) {
    if (!append_t61(bytes, *character)) return std::nullopt;
  }
  return utf8.empty() ? std::optional(bytes) : std::nullopt;
}

}  // namespace fontwire::detail
