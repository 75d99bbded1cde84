#include "values/name_parts.hpp"

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "values/text.hpp"

namespace fontwire::detail {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 3> registered_owners = {{
    {"ISO/IEC 9541-1", "1.0.9541.1"},
    {"ISO/IEC 10036/RA", "1.1.10036"},
    {"ICD0010", "1.3.10"},
}};

// What each byte is in an object component. A table, since check() looks at every name.
constexpr unsigned legal = 1;
constexpr unsigned digit = 2;
constexpr auto component_classes = [] {
  std::array<std::uint8_t, 256> classes = {};
  for (std::size_t byte = 0; byte < 0x80; ++byte) {
    const auto c = static_cast<char>(byte);
    if (is_letter(c) || c == '-' || c == '.') classes[byte] = legal;
    if (is_digit(c)) classes[byte] = legal | digit;
  }
  return classes;
}();

Vector<String> split_components(std::string_view text) {
  Vector<String> components;
  for (std::size_t begin = 0; !text.empty() && begin <= text.size();) {
    const std::size_t end = std::min(text.find("::", begin), text.size());
    components.emplace_back(text.substr(begin, end - begin));
    begin = end + 2;
  }
  return components;
}

void join_components(String& text, const Vector<String>& components) {
  for (std::size_t i = 0; i < components.size(); ++i)
    text.append(i == 0 ? "" : "::").append(components[i]);
}

}  // namespace

String owner_text(Bytes identifier) {
  String dotted = identifier_text(identifier);
  for (const auto& [name, arcs] : registered_owners) {
    if (arcs == dotted) return String(name);
  }
  return dotted;
}

std::optional<String> owner_identifier(std::string_view text) {
  for (const auto& [name, arcs] : registered_owners) {
    if (name == text) text = arcs;
  }
  if (text.empty() || (!is_digit(text[0]) && text[0] != '#')) return std::nullopt;
  const std::optional<String> identifier = parse_identifier(text);
  return identifier && identifier_text(*identifier) == text ? identifier : std::nullopt;
}

NameParts split_name(std::string_view text) {
  // An owner may end in "/" and an object name has none, so the last "//" is the separator.
  const std::size_t separator = text.rfind("//");
  if (separator == std::string_view::npos) return {{}, split_components(text)};
  return {split_components(text.substr(0, separator)),
          split_components(text.substr(separator + 2))};
}

String join_name(const NameParts& parts) {
  String text;
  join_components(text, parts.owner);
  if (!parts.owner.empty()) text += "//";
  join_components(text, parts.object);
  return text;
}

Vector<String> designator_parts(std::string_view component) {
  if (!may_start_with_designator(component)) return {};
  const bool dotted = is_digit(component[0]);
  component.remove_prefix(dotted ? 4 : 3);
  const char separator = dotted ? '.' : '/';
  const std::string_view code = component.substr(0, component.find(separator));
  const bool fits = dotted ? !code.empty() && code.size() <= 4 : code.size() == 4;
  if (!fits || !std::ranges::all_of(code, is_digit) || component.ends_with(separator)) return {};
  Vector<String> parts = {"ICD" + String(4 - code.size(), '0').append(code)};
  for (component.remove_prefix(code.size()); !component.empty();) {
    component.remove_prefix(1);
    parts.emplace_back(dotted ? component.substr(0, component.find('.')) : component);
    component.remove_prefix(parts.back().size());
  }
  return parts;
}

NameParts canonical(NameParts parts) {
  if (parts.owner.empty()) return parts;
  Vector<String> owner = designator_parts(parts.owner[0]);
  if (owner.empty()) return parts;
  owner.insert(owner.end(), parts.owner.begin() + 1, parts.owner.end());
  return {std::move(owner), std::move(parts.object)};
}

NameParts as_registered_glyph(NameParts parts) {
  if (!parts.object.empty() || parts.owner.size() != 1 ||
      !parts.owner[0].starts_with(glyph_identifiers))
    return parts;
  const std::string_view number = std::string_view(parts.owner[0]).substr(glyph_identifiers.size());
  if (number.empty() || number.size() > 20 || !std::ranges::all_of(number, is_digit)) return parts;
  return split_name(String(registered_glyphs).append(number));
}

bool same_parts(NameParts a, NameParts b) {
  a = as_registered_glyph(std::move(a));
  b = as_registered_glyph(std::move(b));
  return a.object == b.object && canonical(std::move(a)).owner == canonical(std::move(b)).owner;
}

const char* owner_component_fault(std::string_view component) {
  if (component.empty()) return "an owner component is empty";
  if (component.find("//") != std::string_view::npos ||
      component.find("::") != std::string_view::npos) {
    return R"(an owner component contains "//" or "::")";
  }
  return nullptr;
}

const char* object_component_fault(std::string_view component) {
  if (component.empty()) return "an object component is empty";
  unsigned classes = legal | digit;
  for (const char c : component) classes &= component_classes[static_cast<std::uint8_t>(c)];
  if ((classes & legal) == 0) {
    return "an object component contains a character other than A-Z, a-z, 0-9, hyphen and full "
           "stop";
  }
  if (component[0] == '0' && (classes & digit) != 0) {
    return "a numeric object component starts with 0";
  }
  return nullptr;
}

}  // namespace fontwire::detail
