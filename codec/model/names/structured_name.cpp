#include "model/names/structured_name.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/names.hpp"

namespace fontwire {

using namespace detail;

std::optional<String> detail::identifier_of_owner(Name name) {
  const auto owner = name.owner();
  const Node identifier = owner ? child(node_of(*owner), 0) : Node();
  return identifier ? std::optional(owner_text(load_bytes(identifier))) : std::nullopt;
}

NameParts detail::parts_of(Name name) {
  NameParts parts;
  if (const auto owner = name.owner()) {
    if (const auto identifier = identifier_of_owner(name)) parts.owner.push_back(*identifier);
    for (const std::string_view component : owner->components())
      parts.owner.emplace_back(component);
  }
  for (const std::string_view component : name.components()) parts.object.emplace_back(component);
  return parts;
}

std::size_t detail::spelled_owner_size(Name name) {
  const auto owner = name.owner();
  if (!owner) return 0;
  std::size_t size = 0;  // with a separator after each component
  if (const auto identifier = identifier_of_owner(name)) size = identifier->size() + 2;
  for (const std::string_view component : owner->components()) size += component.size() + 2;
  return size == 0 ? 0 : size - 2;
}

Result<StructuredName> parse_name(std::string_view text) {
  return guarded([&] {
    const auto refuse = [](std::size_t offset, std::string message) {
      raise({ErrorKind::malformed, std::move(message), "", offset});
    };
    const auto invisible = std::ranges::find_if(text, [](char c) { return c < 0x20 || c > 0x7E; });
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
      for (const String& component : components) {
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

std::string to_string(Name name) { return std::string(join_name(parts_of(name))); }

bool same_name(Name a, Name b) { return same_parts(parts_of(a), parts_of(b)); }

}  // namespace fontwire
