#include "formats/bitmap/encoding.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "formats/common/font/glyph_list.hpp"

namespace fontwire::detail::bitmap {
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
  remarks.add("registry",
              {"the codes of " + name.substr(0, 60) +
                   " are in an unknown encoding, so characters are taken from the glyph names",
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
