#include "formats/bitmap/description.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "formats/common/font/glyph_list.hpp"
#include "model/names/own_names.hpp"
#include "model/names/style_words.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::bitmap {

std::optional<std::int32_t> pixel_size(const Font& font) {
  const std::int64_t from_size = (std::int64_t{font.size[0]} * font.size[2] + 36) / 72;
  for (const std::int64_t size : {std::int64_t{font.number("PIXEL_SIZE").value_or(0)}, from_size}) {
    if (size > 0 && size <= most_dots) return static_cast<std::int32_t>(size);
  }
  return std::nullopt;
}

// An X font name would be mostly escapes, and may be too long, so it is shortened to what tells
// fonts apart, as in Fixed-Bold-R-Normal-13-ISO8859-1.
std::optional<std::string> short_name(const Font& font) {
  std::string name = font.name;
  if (name.starts_with('-') || !fits_font_name(name)) {
    name.clear();
    for (const char* key :
         {"FAMILY_NAME", "WEIGHT_NAME", "SLANT", "SETWIDTH_NAME", "ADD_STYLE_NAME", "PIXEL_SIZE",
          "CHARSET_REGISTRY", "CHARSET_ENCODING"}) {
      std::string part = font.text(key);
      std::erase(part, ' ');
      if (!part.empty()) name += (name.empty() ? "" : "-") + part;
    }
  }
  return fits_font_name(name) ? std::optional(name) : std::nullopt;
}

void describe(const Font& font, DescriptionEditor description) {
  if (const auto text = font.text("FAMILY_NAME"); !text.empty()) description.set_family(text);
  if (const auto text = font.text("COPYRIGHT"); !text.empty())
    description.set_design_copyright(text);
  for (const char* key : {"FULL_NAME", "FACE_NAME"}) {
    if (const auto text = font.text(key); !text.empty()) description.set_typeface(text);
  }
  description.set_weight(font.weight()).set_posture(font.posture());
  description.set_width(width_from_name(font.text("SETWIDTH_NAME")));
  if (const auto height = font.number("CAP_HEIGHT")) description.set_cap_height(*height);
  if (const auto height = font.number("X_HEIGHT")) description.set_x_height(*height);
  // X counts 64ths of a degree from the same direction as 9541.
  if (const auto angle = font.number("ITALIC_ANGLE"); angle && *angle > 0 && *angle < 180 * 64) {
    description.set_posture_angle(narrow(Fraction(*angle, 64)).value_or(90));
  }
  const auto stated = font.number("POINT_SIZE");
  const Fraction points = stated ? Fraction(*stated, 10) : Fraction(font.size[0]);
  if (const auto size = narrow(from_points(points));
      size && points >= 1 && points <= 1000 && (stated || !font.version.empty())) {
    description.set_design_size(*size);
  }
}

namespace {

struct KnownSet {
  std::string_view start;       // of X's name, without its punctuation
  std::string_view iconv_name;  // followed by the next word of X's name if it ends in +
  std::uint32_t high_bits = 0;
};

// clang-format off
constexpr KnownSet known_sets[] = {
    {"iso8859", "iso-8859-+"}, {"isolatin", "latin+"}, {"latin", "latin+"}, {"koi8", "koi8-+"},
    {"microsoftcp", "cp+"}, {"microsoftansi", "cp1252"}, {"microsoftwin31", "cp1252"},
    {"microsoft", "cp+"}, {"windowscp", "cp+"}, {"windows", "cp+"}, {"win", "cp+"}, {"mscp", "cp+"},
    {"ibmcp", "cp+"}, {"ibm", "cp+"}, {"doscp", "cp+"}, {"dos", "cp+"}, {"misccp", "cp+"},
    {"codepage", "cp+"}, {"cp", "cp+"},
    {"iso6461991irv", "ascii"}, {"iso646us", "ascii"}, {"usascii", "ascii"}, {"ascii", "ascii"},
    {"appleroman", "macintosh"}, {"macroman", "macintosh"}, {"macintosh", "macintosh"},
    {"hproman8", "hp-roman8"}, {"tis620", "tis-620"}, {"viscii", "viscii"}, {"armscii8", "armscii-8"},
    {"jisx0201", "shift_jis"}, {"jisx0208", "euc-jp", 0x8080}, {"jisc6226", "euc-jp", 0x8080},
    {"jisx0212", "euc-jp", 0x8F8080}, {"gb2312", "euc-cn", 0x8080}, {"gbk", "gbk"},
    {"gb1803020000", "gb18030"}, {"ksc560119923", "johab"}, {"ksc5601", "euc-kr", 0x8080},
    {"ksx1001", "euc-kr", 0x8080}, {"big5hkscs", "big5-hkscs"}, {"big5", "big5"}};
// clang-format on

bool is_in_word(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'); }

/// If `name` has this start, whatever its punctuation: the word that follows, as "1" in iso_8859-1.
std::optional<std::string_view> word_after(std::string_view name, std::string_view start) {
  const auto* at = std::ranges::find_if(name, is_in_word);
  for (const char c : start) {
    if (at == name.end() || *at != c) return std::nullopt;
    at = std::find_if(at + 1, name.end(), is_in_word);
  }
  return std::string_view(at, std::find_if_not(at, name.end(), is_in_word));
}

}  // namespace

Encoding::Encoding(const Font& font, Remarks& remarks) {
  const std::string registry = font.text("CHARSET_REGISTRY");
  const std::string name = registry + "-" + font.text("CHARSET_ENCODING");
  const std::string key = lower_case(name);
  unicode_ = registry.empty() || word_after(key, "iso10646") || word_after(key, "unicode") ||
             word_after(key, "ucs") || word_after(key, "utf");
  if (registry.empty())
    remarks.add("registry", {"is missing, so the codes are taken as Unicode", "CHARSET_REGISTRY"});
  if (unicode_) return;
  for (const KnownSet& set : known_sets) {
    const auto word = word_after(key, set.start);
    if (!word) continue;
    std::string iconv_name(set.iconv_name);
    if (iconv_name.ends_with('+')) iconv_name.replace(iconv_name.size() - 1, 1, *word);
    if (iconv_name.ends_with('-')) continue;
    high_bits_ = set.high_bits;
    if (charset_.emplace(iconv_name.c_str()).known()) return;
  }
  charset_.reset();
  remarks.add("registry", {"the codes of " + name.substr(0, 60) +
                               " are in an unknown encoding, or one for which this system has no "
                               "converter, so characters are taken from the glyph names",
                           "CHARSET_REGISTRY"});
}

std::optional<char32_t> Encoding::character(const Char& glyph) {
  if (!unicode_ && !charset_) return listed_character(glyph.name, "");
  if (!glyph.code) return std::nullopt;
  if (!charset_)
    return is_character(*glyph.code) ? std::optional<char32_t>(*glyph.code) : std::nullopt;
  return *glyph.code > 0xFFFF ? std::nullopt : charset_->character_of(*glyph.code | high_bits_);
}

}  // namespace fontwire::detail::bitmap
