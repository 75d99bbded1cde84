#include "formats/opentype/tables/character_maps.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <span>
#include <tuple>

#include "base/charset.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/common/font/glyph_list.hpp"

namespace fontwire::detail::opentype {
namespace {

std::span<FT_CharMap> all_maps(const Face& face) {
  return {face.freetype()->charmaps, static_cast<std::size_t>(face.freetype()->num_charmaps)};
}

// FreeType adds maps that it guesses from the glyphs' names, and drops damaged ones without a word.
std::vector<FT_CharMap> stated_maps(Face& face) {
  std::vector<FT_CharMap> stated;
  if (!face.has_tables()) {
    std::ranges::copy_if(all_maps(face), std::back_inserter(stated),
                         [](FT_CharMap map) { return map->encoding != FT_ENCODING_UNICODE; });
    return stated;
  }
  std::set<std::uint32_t> listed;
  if (auto table = face.table(HB_TAG('c', 'm', 'a', 'p'))) {
    face.unless_damaged("the rest of the cmap table", [&] {
      for (std::size_t count = table->u32() & 0xFFFF; count != 0; --count, table->u32())
        listed.insert(table->u32());
    });
  }
  for (FT_CharMap map : all_maps(face)) {
    const std::uint32_t key = std::uint32_t{map->platform_id} << 16 | map->encoding_id;
    if (FT_Get_CMap_Format(map) >= 0 && listed.erase(key) != 0) stated.push_back(map);
  }
  if (!listed.empty()) face.leave_out("a damaged subtable of the cmap table");
  return stated;
}

/// Of the map that is selected, in the order of their codes.
std::vector<Mapping> read_selected(Face& face) {
  std::vector<Mapping> mappings;
  FT_Face font = face.freetype();
  FT_UInt glyph = 0;
  for (FT_ULong code = FT_Get_First_Char(font, &glyph); glyph != 0 && code <= 0x10FFFF;
       code = FT_Get_Next_Char(font, code, &glyph)) {
    face.budget().allocate(1, sizeof(Mapping));
    const bool usable = is_character(code) || font->charmap->encoding != FT_ENCODING_UNICODE;
    if (usable && face.knows(glyph))
      mappings.push_back({static_cast<char32_t>(code), static_cast<GlyphId>(glyph)});
  }
  return mappings;
}

std::vector<Mapping> read_map(Face& face, FT_Encoding encoding) {
  const bool found = FT_Select_Charmap(face.freetype(), encoding) == 0;
  return found ? read_selected(face) : std::vector<Mapping>();
}

// A symbol font keeps its 8-bit codes from U+F000 up, and text may use either.
std::vector<Mapping> symbol_characters(const std::vector<Mapping>& codes) {
  std::vector<Mapping> characters = codes;
  std::erase_if(characters, [](Mapping mapping) { return !is_character(mapping.character); });
  if (std::ranges::any_of(codes, [](Mapping mapping) { return mapping.character <= 0xFF; }))
    return characters;
  for (const auto& [code, glyph] : codes) {
    if (code >> 8 == 0xF0) characters.push_back({code & 0xFF, glyph});
  }
  return characters;
}

// FreeType guesses characters from the glyphs' names, and where two names mean one character, its
// versions choose differently. Here a name without a suffix wins, and then the shortest, as in AFM.
void settle_synonyms(Face& face, std::vector<Mapping>& guesses) {
  using Choice = std::tuple<bool, std::size_t, std::string, GlyphId>;
  std::map<char32_t, Choice> best;
  for (std::size_t i = 0; FT_HAS_GLYPH_NAMES(face.freetype()) && i < face.glyph_count(); ++i) {
    const auto glyph = static_cast<GlyphId>(i);
    std::array<char, 256> buffer{};
    if (FT_Get_Glyph_Name(face.freetype(), glyph, buffer.data(), buffer.size()) != 0) continue;
    const std::string name = buffer.data();
    const std::size_t suffix = name.find('.', 1);
    const std::optional<char32_t> character = listed_character(name.substr(0, suffix), "");
    if (!character) continue;
    const Choice choice = {suffix != std::string::npos, name.size(), name, glyph};
    Choice& kept = best.try_emplace(*character, choice).first->second;
    kept = std::min(kept, choice);
  }
  for (Mapping& guess : guesses) {
    if (const auto found = best.find(guess.character); found != best.end())
      guess.glyph = std::get<GlyphId>(found->second);
  }
}

const char* iconv_name(FT_Encoding encoding) {
  switch (encoding) {
    case FT_ENCODING_APPLE_ROMAN: return "macintosh";
    case FT_ENCODING_SJIS: return "cp932";
    case FT_ENCODING_PRC: return "gbk";
    case FT_ENCODING_BIG5: return "big5";
    case FT_ENCODING_WANSUNG: return "cp949";
    case FT_ENCODING_JOHAB: return "johab";
    default: return nullptr;
  }
}

// The characters of the codes, and then the guesses for the characters and glyphs that are left.
std::vector<Mapping> convert(const char* encoding, const std::vector<Mapping>& codes,
                             const std::vector<Mapping>& guesses) {
  Charset charset(encoding);
  std::map<char32_t, GlyphId> glyphs;
  std::set<GlyphId> mapped;
  for (const auto& [code, glyph] : codes) {
    const std::optional<char32_t> character = charset.character_of(code);
    if (character && glyphs.emplace(*character, glyph).second) mapped.insert(glyph);
  }
  for (const auto& [character, glyph] : guesses) {
    if (!mapped.contains(glyph)) glyphs.emplace(character, glyph);
  }
  std::vector<Mapping> characters;
  characters.reserve(glyphs.size());
  for (const auto& [character, glyph] : glyphs) characters.push_back({character, glyph});
  return characters;
}

}  // namespace

std::vector<std::uint32_t> starts_of_glyphs(std::span<const Mapping> mappings,
                                            std::size_t glyph_count) {
  std::vector<std::uint32_t> starts(glyph_count + 1);
  for (const Mapping& mapping : mappings) ++starts[mapping.glyph + 1U];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  return starts;
}

CharacterMaps read_character_maps(Face& face) {
  CharacterMaps maps;
  maps.codes = read_map(face, FT_ENCODING_MS_SYMBOL);
  maps.characters = symbol_characters(maps.codes);
  const std::vector<FT_CharMap> stated = stated_maps(face);
  if (!maps.characters.empty()) return maps;

  maps.characters = read_map(face, FT_ENCODING_UNICODE);
  const auto is_unicode = [](FT_CharMap map) { return map->encoding == FT_ENCODING_UNICODE; };
  if (!maps.characters.empty() && std::ranges::any_of(stated, is_unicode)) return maps;
  settle_synonyms(face, maps.characters);
  // A font in an Asian encoding also has a Macintosh map, of a few characters.
  const char* encoding = nullptr;
  for (FT_CharMap map : stated) {
    if (is_unicode(map) || FT_Set_Charmap(face.freetype(), map) != 0) continue;
    std::vector<Mapping> codes = read_selected(face);
    if (codes.size() <= maps.codes.size()) continue;
    maps.codes = std::move(codes);
    encoding = iconv_name(map->encoding);
    if (!face.has_tables()) break;
  }
  if (encoding != nullptr && !Charset(encoding).known())
    raise(ErrorCode::missing_converter, no_converter_for(encoding), "cmap");
  if (encoding != nullptr) maps.characters = convert(encoding, maps.codes, maps.characters);
  if (maps.characters.empty())
    face.remark("the font maps no Unicode characters, so its glyphs can be found only by name");
  return maps;
}

}  // namespace fontwire::detail::opentype
