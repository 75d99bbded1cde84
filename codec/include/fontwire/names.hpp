// Structured names (ISO/IEC 9541-1, 5.4). Their string form is "owner//object", with "::" between
// components: "ISO/IEC 10036/RA//Glyphs::65". Without "//" it is an object name alone.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "fontwire/fields.hpp"

namespace fontwire {

namespace detail {
class ResolvedPrefixes;
}

/// Reads the string form. If it breaks the rules of 5.4, the error has the offset in `text`.
FONTWIRE_API Result<StructuredName> parse_name(std::string_view text);

/// The string form, with the name's bytes as they are: see printable().
FONTWIRE_API std::string to_string(Name name);

/// Whether the components are equal. Descriptions do not count, and nor does the spelling of an
/// owner with an International Code Designator: "ICD0010/1234", "ICD0010::1234" and "1.3.10.1234"
/// are one owner. Every comparison of names in fontwire follows this rule.
FONTWIRE_API bool same_name(Name a, Name b);

/// Resolves the global names of one resource or reference against its prefixes. It keeps what it
/// needs of them, so it does not see later edits.
class FONTWIRE_API NameTable {
 public:
  explicit NameTable(List<NamePrefix> prefixes);
  explicit NameTable(const FontResource& font) : NameTable(font.prefixes()) {}
  explicit NameTable(const FontReference& reference) : NameTable(reference.prefixes()) {}

  /// The prefix followed by the name's own components. ErrorKind::not_found for an unknown index.
  Result<StructuredName> resolve(GlobalName name) const;
  /// The resolved string form. An unknown index appears as "<prefix 7>".
  [[nodiscard]] std::string to_string(GlobalName name) const;
  /// The last component, such as "A" or "KERN". A name that had to be escaped to be a component,
  /// such as "f_f_i", comes back in its original spelling.
  [[nodiscard]] std::string short_name(GlobalName name) const;
  /// Whether `name` resolves to the string form `text`.
  [[nodiscard]] bool is(GlobalName name, std::string_view text) const;
  /// Whether two names are equal once resolved.
  [[nodiscard]] bool same(GlobalName a, GlobalName b) const;
  /// The first property whose name resolves to `name`.
  [[nodiscard]] std::optional<Property> find(List<Property> properties,
                                             std::string_view name) const;

  friend const detail::ResolvedPrefixes& resolved_prefixes(const NameTable& table) {
    return *table.prefixes_;
  }

 private:
  std::shared_ptr<const detail::ResolvedPrefixes> prefixes_;
};

}  // namespace fontwire
