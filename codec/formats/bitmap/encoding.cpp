#include "formats/bitmap/encoding.hpp"

#include "base/ascii.hpp"
#include "base/utf8.hpp"
#include "formats/common/font/glyph_list.hpp"

namespace fontwire::detail::bitmap {
namespace {

struct KnownSet {
  std::string_view start;
  std::string_view iconv_name;  // followed by the rest of X's name if it ends in a hyphen or "cp"
  std::uint32_t high_bits = 0;
};

constexpr std::array<KnownSet, 14> known_sets = {{
    {"iso8859-", "iso-8859-"},
    {"koi8-", "koi8-"},
    {"microsoft-cp", "cp"},
    {"ibm-cp", "cp"},
    {"iso646.1991-irv", "ascii"},
    {"ascii-", "ascii"},
    {"tis620", "tis-620"},
    {"apple-roman", "macintosh"},
    {"jisx0201", "shift_jis"},
    {"jisx0208", "euc-jp", 0x8080},
    {"gb2312", "euc-cn", 0x8080},
    {"ksc5601.1987", "euc-kr", 0x8080},
    {"gbk-", "gbk"},
    {"big5", "big5"},
}};

}  // namespace

Encoding::Encoding(const Font& font, Remarks& remarks) {
  const std::string registry = font.text("CHARSET_REGISTRY");
  const std::string name = registry + "-" + font.text("CHARSET_ENCODING");
  const std::string key = lower_case(name);
  unicode_ = registry.empty() || key.starts_with("iso10646") || key.starts_with("unicode");
  if (registry.empty())
    remarks.add("registry", {"is missing, so the codes are taken as Unicode", "CHARSET_REGISTRY"});
  if (unicode_) return;
  for (const KnownSet& set : known_sets) {
    if (!key.starts_with(set.start) || key.find('/') != std::string::npos) continue;
    std::string iconv_name(set.iconv_name);
    if (iconv_name.ends_with('-') || iconv_name == "cp") iconv_name += key.substr(set.start.size());
    high_bits_ = set.high_bits;
    if (charset_.emplace(iconv_name.c_str()).known()) return;
  }
  charset_.reset();
  remarks.add("registry", {"the codes of " + name.substr(0, 60) +
                               " have no known characters, so glyph names give them",
                           "CHARSET_REGISTRY"});
}

std::optional<char32_t> Encoding::character(const Char& glyph) {
  if (!unicode_ && !charset_) return listed_character(glyph.name, "");
  if (!glyph.code) return std::nullopt;
  if (!charset_)
    return is_character(*glyph.code) ? std::optional<char32_t>(*glyph.code) : std::nullopt;
  if (*glyph.code > 0xFFFF) return std::nullopt;
  const std::uint32_t code = *glyph.code | high_bits_;
  std::string bytes = {static_cast<char>(code >> 8), static_cast<char>(code)};
  if (code <= 0xFF) bytes.erase(0, 1);
  std::string utf8;
  if (charset_->convert(bytes, utf8) != bytes.size()) return std::nullopt;
  std::string_view rest = utf8;
  const std::optional<char32_t> character = take_utf8(rest);
  return rest.empty() ? character : std::nullopt;
}

}  // namespace fontwire::detail::bitmap
