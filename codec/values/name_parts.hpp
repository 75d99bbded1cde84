// A structured name as plain components, and the rules of ISO/IEC 9541-1, 5.4.
#pragma once

#include <optional>
#include <string_view>

#include "base/containers.hpp"
#include "fontwire/values.hpp"

namespace fontwire::detail {

inline constexpr std::size_t longest_owner = 120;
inline constexpr std::size_t longest_object = 100;

struct NameParts {
  /// An object identifier is the first component, in its string form.
  Vector<String> owner;
  Vector<String> object;
};

/// A name that is a prefix and one component of an object name, as nearly every glyph's is.
struct SimpleName {
  std::uint8_t prefix;
  std::string_view component;
};

/// Splits the string form. It checks nothing.
FONTWIRE_API NameParts split_name(std::string_view text);
FONTWIRE_API String join_name(const NameParts& parts);

/// "ISO/IEC 9541-1" and the other registered owners by name; any other identifier dotted.
/// `identifier` is its contents octets.
FONTWIRE_API String owner_text(Bytes identifier);
/// The reverse of owner_text().
FONTWIRE_API std::optional<String> owner_identifier(std::string_view text);

/// An organisation that is registered by an International Code Designator has three spellings:
/// "ICD0010/1234", "1.3.10.1234", and "ICD0010" followed by the component "1234". This gives the
/// last for the first component of an owner, or nothing if that is of another kind.
FONTWIRE_API Vector<String> designator_parts(std::string_view component);
/// False if a name with this string form has no other spelling.
inline bool may_start_with_designator(std::string_view text) {
  return text.starts_with("ICD") || text.starts_with("1.3.");
}
/// The canonical form of a name, in which such an owner has that last spelling.
FONTWIRE_API NameParts canonical(NameParts parts);

/// How the two spellings of a registered glyph's name start: "ISO/IEC 10036/RA//Glyphs::65", and
/// the identifier 1.1.10036.1.65 with no object name.
inline constexpr std::string_view registered_glyphs = "ISO/IEC 10036/RA//Glyphs::";
inline constexpr std::string_view glyph_identifiers = "1.1.10036.1.";
/// The first spelling for a whole name that has the second. Any other name stays as it is.
NameParts as_registered_glyph(NameParts parts);

/// Whether two whole names are equal, however they are spelled.
bool same_parts(NameParts a, NameParts b);

/// Why a component is not allowed, or null.
FONTWIRE_API const char* owner_component_fault(std::string_view component);
FONTWIRE_API const char* object_component_fault(std::string_view component);

}  // namespace fontwire::detail
