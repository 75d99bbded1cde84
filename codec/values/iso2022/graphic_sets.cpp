#include "values/iso2022/graphic_sets.hpp"

#include <algorithm>

namespace fontwire::detail {

const GraphicSet* find_graphic_set(SetSize size, std::string_view final_bytes) {
  using enum SetSize;
  using enum SetCoding;
  static constexpr GraphicSet sets[] = {
      {of_94, "B", ascii},
      {of_94, "@", old_irv},
      // T.61's primary set is ASCII with gaps, which senders fill.
      {of_94, "u", ascii},
      {of_94, "v", accented, t61_name},
      {of_96, "R", accented, "ISO_6937"},

      // The variants of ISO 646.
      {of_94, "A", left, "ISO-IR-4"},     // British
      {of_94, "C", left, "ISO-IR-8-1"},   // Swedish and Finnish news
      {of_94, "E", left, "ISO-IR-9-1"},   // Danish and Norwegian news
      {of_94, "G", left, "ISO-IR-10"},    // Swedish
      {of_94, "H", left, "ISO-IR-11"},    // Swedish for names
      {of_94, "J", left, "ISO-IR-14"},    // JIS X 0201 Roman
      {of_94, "K", left, "ISO-IR-21"},    // German
      {of_94, "L", left, "ISO-IR-16"},    // Portuguese
      {of_94, "R", left, "ISO-IR-25"},    // French of 1973
      {of_94, "T", left, "ISO-IR-57"},    // Chinese
      {of_94, "Y", left, "ISO-IR-15"},    // Italian
      {of_94, "Z", left, "ISO-IR-17"},    // Spanish
      {of_94, "`", left, "ISO-IR-60"},    // Norwegian
      {of_94, "a", left, "ISO-IR-61"},    // Norwegian, second version
      {of_94, "f", left, "ISO-IR-69"},    // French
      {of_94, "g", left, "ISO-IR-84"},    // Portuguese, second version
      {of_94, "h", left, "ISO-IR-85"},    // Spanish, second version
      {of_94, "i", left, "ISO-IR-86"},    // Hungarian
      {of_94, "n", left, "ISO-IR-92"},    // Japanese OCR-B
      {of_94, "w", left, "ISO-IR-121"},   // Canadian
      {of_94, "x", left, "ISO-IR-122"},   // Canadian, second version
      {of_94, "z", left, "ISO-IR-141"},   // Yugoslav
      {of_94, "!A", left, "ISO-IR-151"},  // Cuban

      // The right halves of ISO 8859. Later editions of parts 7 and 8 added characters.
      {of_96, "A", latin1},
      {of_96, "B", right, "ISO-8859-2"},
      {of_96, "C", right, "ISO-8859-3"},
      {of_96, "D", right, "ISO-8859-4"},
      {of_96, "L", right, "ISO-8859-5"},
      {of_96, "G", right, "ISO-8859-6"},
      {of_96, "F", right, "ISO-8859-7"},
      {of_96, "i", right, "ISO-8859-7"},
      {of_96, "H", right, "ISO-8859-8"},
      {of_96, "^", right, "ISO-8859-8"},
      {of_96, "M", right, "ISO-8859-9"},
      {of_96, "V", right, "ISO-8859-10"},
      {of_96, "T", right, "ISO-8859-11"},
      {of_96, "Y", right, "ISO-8859-13"},
      {of_96, "_", right, "ISO-8859-14"},
      {of_96, "b", right, "ISO-8859-15"},
      {of_96, "f", right, "ISO-8859-16"},

      {of_94, "I", right, "EUC-JP", "\x8E"},  // JIS X 0201 Katakana
      {of_94_squared, "@", right, "EUC-JP"},  // JIS X 0208 of 1978, read as the later one
      {of_94_squared, "B", right, "EUC-JP"},
      {of_94_squared, "D", right, "EUC-JP", "\x8F"},  // JIS X 0212
      {of_94_squared, "A", right, "GB2312"},
      {of_94_squared, "C", right, "EUC-KR"},  // KS C 5601

      // The planes of CNS 11643.
      {of_94_squared, "G", right, "EUC-TW", "\x8E\xA1"},
      {of_94_squared, "H", right, "EUC-TW", "\x8E\xA2"},
      {of_94_squared, "I", right, "EUC-TW", "\x8E\xA3"},
      {of_94_squared, "J", right, "EUC-TW", "\x8E\xA4"},
      {of_94_squared, "K", right, "EUC-TW", "\x8E\xA5"},
      {of_94_squared, "L", right, "EUC-TW", "\x8E\xA6"},
      {of_94_squared, "M", right, "EUC-TW", "\x8E\xA7"},
  };
  const auto* found = std::ranges::find_if(sets, [&](const GraphicSet& set) {
    return set.size == size && set.final_bytes == final_bytes;
  });
  return found == std::end(sets) ? nullptr : found;
}

}  // namespace fontwire::detail
