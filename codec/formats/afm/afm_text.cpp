#include "formats/afm/afm_text.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "model/names/own_names.hpp"
#include "model/names/source_names.hpp"
#include "tree/field_path.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail::afm {

Speller::Speller(const FontResource& font, Remarks& remarks)
    : names(font), units(Units::of(font)), remarks_(remarks) {}

std::string Speller::length(const Fraction& value, const std::string& path) {
  const Fraction thousandths = value * units_per_em;
  // Many AFM readers take only whole numbers, which a font on another grid rarely has.
  if (remarks_.lossy() && units.per_em != units_per_em && thousandths != thousandths.rounded()) {
    remarks_.add("rounded", {"rounded to a thousandth of the body size", path});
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
  if (!word.empty() && printable(word) == word && word.find_first_of(" ;") == std::string::npos)
    return word;
  lose(path, "a name that is empty or has a space, semicolon or control character");
  return word.empty() ? "-" : escape_component(word);
}

std::string Speller::text(const Text& text, const std::string& path) {
  const Result<std::string> utf8 = text.utf8();
  const std::string source = utf8 ? *utf8 : to_string(text);
  std::string line;
  // Many AFM readers also take only ASCII.
  for (std::string_view rest = source; const auto c = take_utf8(rest);) {
    if (*c < 0x20 && *c != '\t') {
      line += ' ';
    } else if (*c >= 0x7F && remarks_.lossy()) {
      line += *c == 0xA9 ? "(c)" : *c == 0xAE ? "(R)" : "?";
    } else {
      append_utf8(line, *c);
    }
  }
  if (utf8 && line == source) return line;
  if (!remarks_.lossy()) lose(path, "line breaks, or bytes of an unknown character set");
  remarks_.add(path, {"replaced: line breaks and characters beyond ASCII", path});
  return line;
}

void Speller::lose_others(Node record, const std::string& path,
                          std::initializer_list<std::string_view> held) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (!child(record, i) || std::ranges::find(held, members[i].label) != held.end()) continue;
    std::string inner = path;
    extend_path(inner, members[i]);
    lose(inner, "this field");
  }
}

void Speller::lose_properties(List<Property> properties, const std::string& path,
                              std::span<const std::string_view> held) {
  for (const Property property : properties) {
    if (std::ranges::any_of(held, [&](std::string_view name) {
          return names.is(property.name(), our_property(name));
        }))
      continue;
    lose(path + ".non-iso-properties", "the property " + names.short_name(property.name()));
  }
}

}  // namespace fontwire::detail::afm
