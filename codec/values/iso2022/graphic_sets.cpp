#include "values/iso2022/graphic_sets.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

constexpr GraphicSet of_646(std::string_view final_bytes, std::string_view codes,
                            std::u16string_view characters) {
  return {SetSize::of_94, final_bytes, SetCoding::variant, nullptr, codes, characters};
}

}  // namespace

const GraphicSet* find_graphic_set(SetSize size, std::string_view final_bytes) {
  using enum SetSize;
  using enum SetCoding;
  static constexpr GraphicSet sets[] = {
      {of_94, "B", ascii},
      // ISO-IR 2, the old international version
      of_646("@", "$~", u"\u00A4\u203E"),
      // T.61's primary set is ASCII with gaps, which senders fill.
      {of_94, "u", ascii},
      {of_94, "v", t61},
      {of_96, "R", iso_6937},

      // ISO-IR 4, British
      of_646("A", "#~", u"\u00A3\u203E"),
      // ISO-IR 8-1, Swedish and Finnish news
      of_646("C", "@[\\]^`{|}~", u"\uE018\u00C4\u00D6\u00C5\u25A0\uE019\u00E4\u00F6\u00E5\u2013"),
      // ISO-IR 9-1, Danish and Norwegian news
      of_646("E", "\"#@[\\]^`{|}~",
             u"\u00AB\u00BB\uE018\u00C6\u00D8\u00C5\u25A0\uE019\u00E6\u00F8\u00E5\u2013"),
      // ISO-IR 10, Swedish
      of_646("G", "$[\\]{|}~", u"\u00A4\u00C4\u00D6\u00C5\u00E4\u00F6\u00E5\u203E"),
      // ISO-IR 11, Swedish for names
      of_646("H", "$@[\\]^`{|}~",
             u"\u00A4\u00C9\u00C4\u00D6\u00C5\u00DC\u00E9\u00E4\u00F6\u00E5\u00FC"),
      // ISO-IR 14, JIS X 0201 Roman
      of_646("J", "\\~", u"\u00A5\u203E"),
      // ISO-IR 21, German
      of_646("K", "@[\\]{|}~", u"\u00A7\u00C4\u00D6\u00DC\u00E4\u00F6\u00FC\u00DF"),
      // ISO-IR 16, Portuguese
      of_646("L", "@[\\]{|}~", u"\u00A7\u00C3\u00C7\u00D5\u00E3\u00E7\u00F5\u00B0"),
      // ISO-IR 25, French of 1973
      of_646("R", "#@[\\]{|}~", u"\u00A3\u00E0\u00B0\u00E7\u00A7\u00E9\u00F9\u00E8\u00A8"),
      // ISO-IR 57, Chinese
      of_646("T", "$~", u"\u00A5\u203E"),
      // ISO-IR 15, Italian
      of_646("Y", "#@[\\]`{|}~", u"\u00A3\u00A7\u00B0\u00E7\u00E9\u00F9\u00E0\u00F2\u00E8\u00EC"),
      // ISO-IR 17, Spanish
      of_646("Z", "#@[\\]{|}", u"\u00A3\u00A7\u00A1\u00D1\u00BF\u00B0\u00F1\u00E7"),
      // ISO-IR 60, Norwegian
      of_646("`", "[\\]{|}~", u"\u00C6\u00D8\u00C5\u00E6\u00F8\u00E5\u203E"),
      // ISO-IR 61, Norwegian, second version
      of_646("a", "#[\\]{|}~", u"\u00A7\u00C6\u00D8\u00C5\u00E6\u00F8\u00E5|"),
      // ISO-IR 69, French
      of_646("f", "#@[\\]`{|}~", u"\u00A3\u00E0\u00B0\u00E7\u00A7\u00B5\u00E9\u00F9\u00E8\u00A8"),
      // ISO-IR 84, Portuguese, second version
      of_646("g", "@[\\]{|}", u"\u00B4\u00C3\u00C7\u00D5\u00E3\u00E7\u00F5"),
      // ISO-IR 85, Spanish, second version
      of_646("h", "@[\\]^{|}~", u"\u2022\u00A1\u00D1\u00C7\u00BF\u00B4\u00F1\u00E7\u00A8"),
      // ISO-IR 86, Hungarian
      of_646("i", "$@[\\]`{|}~", u"\u00A4\u00C1\u00C9\u00D6\u00DC\u00E1\u00E9\u00F6\u00FC\u02DD"),
      // ISO-IR 92, Japanese OCR-B
      of_646("n", "[\\]`~", u"\u2329\u00A5\u232A??"),
      // ISO-IR 121, Canadian
      of_646("w", "@[\\]^`{|}~", u"\u00E0\u00E2\u00E7\u00EA\u00EE\u00F4\u00E9\u00F9\u00E8\u00FB"),
      // ISO-IR 122, Canadian, second version
      of_646("x", "@[\\]^`{|}~", u"\u00E0\u00E2\u00E7\u00EA\u00C9\u00F4\u00E9\u00F9\u00E8\u00FB"),
      // ISO-IR 141, Yugoslav
      of_646("z", "@[\\]^`{|}~", u"\u017D\u0160\u0110\u0106\u010C\u017E\u0161\u0111\u0107\u010D"),
      // ISO-IR 151, Cuban
      of_646("!A", "$[\\^{|}~", u"\u00A4\u00A1\u00D1\u00BF\u00B4\u00F1[\u00A8"),

      // The right halves of ISO 8859. Later editions of parts 7 and 8 added characters.
      {of_96, "A", latin1},
      {of_96, "B", iconv, "ISO-8859-2"},
      {of_96, "C", iconv, "ISO-8859-3"},
      {of_96, "D", iconv, "ISO-8859-4"},
      {of_96, "L", iconv, "ISO-8859-5"},
      {of_96, "G", iconv, "ISO-8859-6"},
      {of_96, "F", iconv, "ISO-8859-7"},
      {of_96, "i", iconv, "ISO-8859-7"},
      {of_96, "H", iconv, "ISO-8859-8"},
      {of_96, "^", iconv, "ISO-8859-8"},
      {of_96, "M", iconv, "ISO-8859-9"},
      {of_96, "V", iconv, "ISO-8859-10"},
      {of_96, "T", iconv, "ISO-8859-11"},
      {of_96, "Y", iconv, "ISO-8859-13"},
      {of_96, "_", iconv, "ISO-8859-14"},
      {of_96, "b", iconv, "ISO-8859-15"},
      {of_96, "f", iconv, "ISO-8859-16"},

      {of_94, "I", iconv, "EUC-JP", "\x8E"},  // JIS X 0201 Katakana
      {of_94_squared, "@", iconv, "EUC-JP"},  // JIS X 0208 of 1978, read as the later one
      {of_94_squared, "B", iconv, "EUC-JP"},
      {of_94_squared, "D", iconv, "EUC-JP", "\x8F"},  // JIS X 0212
      {of_94_squared, "A", iconv, "GB2312"},
      {of_94_squared, "C", iconv, "EUC-KR"},  // KS C 5601

      // The planes of CNS 11643.
      {of_94_squared, "G", iconv, "EUC-TW", "\x8E\xA1"},
      {of_94_squared, "H", iconv, "EUC-TW", "\x8E\xA2"},
      {of_94_squared, "I", iconv, "EUC-TW", "\x8E\xA3"},
      {of_94_squared, "J", iconv, "EUC-TW", "\x8E\xA4"},
      {of_94_squared, "K", iconv, "EUC-TW", "\x8E\xA5"},
      {of_94_squared, "L", iconv, "EUC-TW", "\x8E\xA6"},
      {of_94_squared, "M", iconv, "EUC-TW", "\x8E\xA7"},
  };
  const auto* found = std::ranges::find_if(sets, [&](const GraphicSet& set) {
    return set.size == size && set.final_bytes == final_bytes;
  });
  return found == std::end(sets) ? nullptr : found;
}

}  // namespace fontwire::detail
