#include "formats/afm/afm_text.hpp"

#include <algorithm>
#include <functional>

#include "base/utf8.hpp"
#include "formats/common/font/glyph_list.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail::afm {
namespace {

// What Adobe allows in a glyph's name, and all that fontTools reads.
bool is_plain(char c) {
  return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '.' ||
         c == '_';
}

// It is short enough for a structured name, even if every byte must be escaped there.
std::string made_plain(std::string name) {
  if (!fits_glyph_name(name + "_.000000")) name.resize(std::min<std::size_t>(name.size(), 16));
  std::ranges::replace_if(name, std::not_fn(is_plain), '_');
  return name.empty() ? "_" : name;
}

}  // namespace

Speller::Speller(const FontResource& font, Remarks& remarks)
    : Losses("AFM", font, remarks), units(Units::of(font)) {
  rename_glyphs(font);
}

bool Speller::can_hold(const std::string& name) const {
  if (!fits_glyph_name(name)) return false;
  if (remarks().lossy()) return !name.empty() && std::ranges::all_of(name, is_plain);
  return !name.empty() && printable(name) == name &&
         name.find_first_of(" ;") == std::string::npos &&
         name.find("\xC2\xA0") == std::string::npos;
}

// The names that stay are taken first, so that none changes owner.
void Speller::rename_glyphs(const FontResource& font) {
  DistinctNames distinct;
  std::vector<std::pair<std::string, std::string>> wanted;
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      std::string name = names.short_name(glyph.name());
      if (can_hold(name)) {
        distinct.take(name);
        continue;
      }
      const Vector<char32_t> characters = characters_of(names, glyph, name);
      wanted.emplace_back(name, characters.empty() ? made_plain(name) : listed_name(characters[0]));
    }
  }
  for (const auto& [name, plain] : wanted) {
    if (renamed_.contains(name)) continue;
    const std::string& word = renamed_[name] = distinct.take(plain);
    if (!remarks().lossy()) lose("wrmodes", "the glyph name '" + name + "'");
    std::string message = "replaced: a glyph name that AFM cannot hold, '";
    remarks().add("renamed", {message.append(name).append("' by ").append(word)});
  }
}

std::string Speller::length(const Fraction& value, const std::string& path) {
  const Fraction thousandths = value * units_per_em;
  // Many AFM readers take only whole numbers, which a font on another grid rarely has.
  if (remarks().lossy() && units.per_em != units_per_em && thousandths != thousandths.rounded()) {
    remarks().add("rounded", {"rounded to a thousandth of the body size", path});
    return to_string(thousandths.rounded());
  }
  return number(thousandths, path);
}

std::string Speller::number(const Fraction& value, const std::string& path) {
  std::string digits = value.to_decimal(32);
  if (Fraction::parse(digits) == value) return digits;
  lose(path, "a number that has no finite decimal form");
  return value.to_decimal(5);
}

std::string Speller::name(GlobalName name, const std::string& path) {
  std::string word = names.short_name(name);
  if (can_hold(word)) return word;
  if (const auto found = renamed_.find(word); found != renamed_.end()) return found->second;
  lose(path, "the name of a glyph that is not in the font, '" + word + "'");
  return made_plain(word);
}

std::string Speller::text(const Text& text, const std::string& path) {
  const Result<std::string> utf8 = text.utf8();
  const std::string source = utf8 ? *utf8 : to_string(text);
  std::string line;
  // Many AFM readers also take only ASCII.
  for (std::string_view rest = source; const auto c = take_utf8(rest);) {
    if (*c < 0x20 && *c != '\t') {
      line += ' ';
    } else if (*c >= 0x7F && remarks().lossy()) {
      line += *c == 0xA9 ? "(c)" : *c == 0xAE ? "(R)" : "?";
    } else {
      append_utf8(line, *c);
    }
  }
  if (utf8 && line == source) return line;
  if (!remarks().lossy()) lose(path, "line breaks, or bytes of an unknown character set");
  remarks().add(path, {"replaced: line breaks and characters beyond ASCII", path});
  return line;
}

}  // namespace fontwire::detail::afm
