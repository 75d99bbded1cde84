#include "model/names/own_names.hpp"

#include <array>
#include <charconv>

#include "base/utf8.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

// The PostScript names of ASCII, in three runs around the letters.
struct Run {
  char32_t first;
  std::string_view names;
};
constexpr std::array<Run, 3> ascii_runs = {{
    {' ',
     " space exclam quotedbl numbersign dollar percent ampersand quotesingle parenleft parenright"
     " asterisk plus comma hyphen period slash zero one two three four five six seven eight nine"
     " colon semicolon less equal greater question at "},
    {'[', " bracketleft backslash bracketright asciicircum underscore grave "},
    {'{', " braceleft bar braceright asciitilde "},
}};

std::optional<char32_t> coded_character(std::string_view digits) {
  std::uint32_t code = 0;
  const char* end = digits.data() + digits.size();
  if (digits.find_first_of("abcdef") != std::string_view::npos ||
      std::from_chars(digits.data(), end, code, 16).ptr != end || !is_character(code)) {
    return std::nullopt;
  }
  return code;
}

bool fits_under(std::string_view folder, std::string_view name) {
  if (object_component_fault(name) == nullptr) return folder.size() + name.size() <= longest_object;
  return !name.empty() &&
         escaped_mark.size() + folder.size() + escape_component(name).size() <= longest_object;
}

}  // namespace

std::string escape_component(std::string_view name) {
  std::string text;
  for (const char c : name) {
    const bool kept = c != '-' && (c == '0' || object_component_fault({&c, 1}) == nullptr);
    text += kept ? std::string(1, c) : "-" + to_hex(Bytes(&c, 1));
  }
  if (!text.empty() && object_component_fault(text) != nullptr) text.replace(0, 1, "-30");
  return text;
}

std::string unescape_component(std::string_view component) {
  std::string name;
  for (std::size_t i = 0; i < component.size(); ++i) {
    const auto byte = component[i] == '-' && i + 2 < component.size()
                          ? from_hex(component.substr(i + 1, 2))
                          : std::nullopt;
    name += byte ? (*byte)[0] : component[i];
    if (byte) i += 2;
  }
  return name;
}

bool fits_glyph_name(std::string_view name) { return fits_under("Glyphs::", name); }
bool fits_font_name(std::string_view name) { return fits_under("Collections::", name); }

std::string name_for_character(char32_t character) {
  return (character > 0xFFFF ? "u" : "uni") + to_hex(character, 4);
}

std::optional<char32_t> implied_character(std::string_view name) {
  if (name.size() == 7 && name.starts_with("uni")) return coded_character(name.substr(3));
  if (name.size() >= 5 && name.size() <= 7 && name[0] == 'u')
    return coded_character(name.substr(1));
  if (name.size() == 1) {
    const char lower = static_cast<char>(name[0] | 0x20);
    return lower >= 'a' && lower <= 'z' ? std::optional<char32_t>(name[0]) : std::nullopt;
  }
  static const auto ascii = [] {
    std::unordered_map<std::string_view, char32_t> table;
    for (auto [code, names] : ascii_runs) {
      for (std::size_t begin = 1, end = 0; begin < names.size(); begin = end + 1) {
        end = names.find(' ', begin);
        table[names.substr(begin, end - begin)] = code++;
      }
    }
    return table;
  }();
  const auto found = ascii.find(name);
  return found == ascii.end() ? std::nullopt : std::optional(found->second);
}

std::vector<char32_t> characters_of(const NameTable& names, Glyph glyph,
                                    std::string_view short_name) {
  static const std::string property_name = our_property(characters_property);
  std::vector<char32_t> characters;
  const auto add = [&](Value value) {
    if (const auto code = value.cardinal(); code && is_character(*code))
      characters.push_back(*code);
  };
  if (const auto property = names.find(glyph.properties(), property_name)) {
    if (const auto value = property->value()) add(*value);
    for (const Value value : property->ordered_value_list()) add(value);
  } else if (const auto implied = implied_character(short_name)) {
    characters.push_back(*implied);
  }
  return characters;
}

std::string DistinctNames::take(std::string_view name) {
  std::size_t& uses = uses_[std::string(name)];
  if (uses++ == 0) return std::string(name);
  for (;; ++uses) {
    std::string other = std::string(name) + "." + std::to_string(uses);
    if (uses_.emplace(other, 1).second) return other;
  }
}

}  // namespace fontwire::detail
