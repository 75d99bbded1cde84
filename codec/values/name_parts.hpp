// A structured name as plain components, and the rules of ISO/IEC 9541-1, 5.4.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/values.hpp"

namespace fontwire::detail {

inline constexpr std::size_t longest_owner = 120;
inline constexpr std::size_t longest_object = 100;

struct NameParts {
  /// An object identifier is the first component, in its string form.
  std::vector<std::string> owner;
  std::vector<std::string> object;
};

/// A name that is a prefix and one component of an object name, as nearly every glyph's is.
struct SimpleName {
  std::uint8_t prefix;
  std::string_view component;
};

/// Splits the string form. It checks nothing.
FONTWIRE_API NameParts split_name(std::string_view text);
FONTWIRE_API std::string join_name(const NameParts& parts);

/// "ISO/IEC 9541-1" and the other registered owners by name; any other identifier dotted.
FONTWIRE_API std::string owner_text(const ObjectIdentifier& identifier);
FONTWIRE_API std::optional<ObjectIdentifier> owner_identifier(std::string_view text);

/// Why a component is not allowed, or null.
FONTWIRE_API const char* owner_component_fault(std::string_view component);
FONTWIRE_API const char* object_component_fault(std::string_view component);

}  // namespace fontwire::detail
