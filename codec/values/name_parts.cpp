#include "values/name_parts.hpp"

#include <algorithm>
#include <array>

#include "base/raise.hpp"
#include "fontwire/names.hpp"

namespace fontwire {
namespace detail {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 3> registered_owners = {{
    {"ISO/IEC 9541-1", "1.0.9541.1"},
    {"ISO/IEC 10036/RA", "1.1.10036"},
    {"ICD0010", "1.3.10"},
}};

std::vector<std::string> split_components(std::string_view text) {
  std::vector<std::string> components;
  for (std::size_t begin = 0; !text.empty() && begin <= text.size();) {
    const std::size_t end = std::min(text.find("::", begin), text.size());
    components.emplace_back(text.substr(begin, end - begin));
    begin = end + 2;
  }
  return components;
}

void join_components(std::string& text, const std::vector<std::string>& components) {
  for (std::size_t i = 0; i < components.size(); ++i)
    text.append(i == 0 ? "" : "::").append(components[i]);
}

void fill(NameEditor name, std::string_view text) {
  const NameParts parts = split_name(text);
  for (std::size_t i = 0; i < parts.owner.size(); ++i) {
    if (const auto identifier = i == 0 ? owner_identifier(parts.owner[0]) : std::nullopt) {
      name.edit_owner().set_identifier(*identifier);
    } else {
      name.edit_owner().edit_components().push_back(parts.owner[i]);
    }
  }
  for (const std::string& component : parts.object) name.edit_components().push_back(component);
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }

}  // namespace

std::string owner_text(const ObjectIdentifier& identifier) {
  std::string dotted = to_string(identifier);
  for (const auto& [name, arcs] : registered_owners) {
    if (arcs == dotted) return std::string(name);
  }
  return dotted;
}

std::optional<ObjectIdentifier> owner_identifier(std::string_view text) {
  for (const auto& [name, arcs] : registered_owners) {
    if (name == text) text = arcs;
  }
  if (text.empty() || (!is_digit(text[0]) && text[0] != '#')) return std::nullopt;
  auto identifier = ObjectIdentifier::parse(text);
  if (!identifier || to_string(*identifier) != text) return std::nullopt;
  return *std::move(identifier);
}

NameParts parts_of(Name name) {
  NameParts parts;
  if (const auto owner = name.owner()) {
    if (const auto identifier = owner->identifier()) parts.owner.push_back(owner_text(*identifier));
    for (const std::string_view component : owner->components())
      parts.owner.emplace_back(component);
  }
  for (const std::string_view component : name.components()) parts.object.emplace_back(component);
  return parts;
}

NameParts split_name(std::string_view text) {
  // An owner may end in "/" and an object name has none, so the last "//" is the separator.
  const std::size_t separator = text.rfind("//");
  if (separator == std::string_view::npos) return {{}, split_components(text)};
  return {split_components(text.substr(0, separator)),
          split_components(text.substr(separator + 2))};
}

std::string join_name(const NameParts& parts) {
  std::string text;
  join_components(text, parts.owner);
  if (!parts.owner.empty()) text += "//";
  join_components(text, parts.object);
  return text;
}

const char* owner_component_fault(std::string_view component) {
  if (component.empty()) return "an owner component is empty";
  if (component.find("//") != std::string_view::npos ||
      component.find("::") != std::string_view::npos) {
    return R"(an owner component holds "//" or "::")";
  }
  return nullptr;
}

const char* object_component_fault(std::string_view component) {
  if (component.empty()) return "an object component is empty";
  const auto legal = [](char c) {
    return is_digit(c) || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '-' || c == '.';
  };
  if (!std::ranges::all_of(component, legal)) {
    return "an object component holds a character other than A-Z, a-z, 0-9, hyphen and full stop";
  }
  if (component[0] == '0' && std::ranges::all_of(component, is_digit)) {
    return "a numeric object component starts with 0";
  }
  return nullptr;
}

void store_name(Place place, const NameText& name) {
  if (place.type == TypeId::structured_name) return fill(NameEditor(place), name.text);
  GlobalNameEditor global(place);
  if (name.prefix) global.set_prefix(*name.prefix);
  if (name.prefix && !name.text.empty() &&
      name.text.find_first_of(":/") == std::string_view::npos) {
    return global.edit_value().edit_components().push_back(name.text);
  }
  fill(global.edit_value(), name.text);
}

}  // namespace detail

using namespace detail;

Result<StructuredName> parse_name(std::string_view text) {
  return guarded([&] {
    const auto refuse = [](std::size_t offset, std::string message) {
      raise({ErrorKind::malformed, std::move(message), "", offset});
    };
    const auto* invisible = std::ranges::find_if(text, [](char c) { return c < 0x20 || c > 0x7E; });
    if (invisible != text.end()) {
      refuse(static_cast<std::size_t>(invisible - text.begin()),
             "a character outside printable ASCII");
    }
    if (text.empty() || text.starts_with("//"))
      refuse(0, text.empty() ? "an empty name" : "an empty owner");
    const NameParts parts = split_name(text);
    std::size_t offset = 0;
    const auto check = [&](const auto& components, auto fault, std::size_t longest,
                           const char* what) {
      const std::size_t start = offset;
      for (const std::string& component : components) {
        if (const char* problem = fault(component)) refuse(offset, problem);
        offset += component.size() + 2;
      }
      if (offset - start > longest + 2) {
        refuse(start + longest,
               what + (" is longer than " + std::to_string(longest)) + " characters");
      }
    };
    check(parts.owner, owner_component_fault, longest_owner, "the owner");
    check(parts.object, object_component_fault, longest_object, "the object name");
    StructuredName name;
    store_name(place_of(name), text);
    return name;
  });
}

std::string to_string(Name name) { return join_name(parts_of(name)); }

bool same_name(Name a, Name b) {
  const NameParts left = parts_of(a);
  const NameParts right = parts_of(b);
  return left.owner == right.owner && left.object == right.object;
}

}  // namespace fontwire
