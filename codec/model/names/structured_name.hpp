// Splits the names in a tree into components. A font's prefixes are split once and held by its
// NameTable. Everything else that resolves or compares the font's names is built from that table.
#pragma once

#include <string>

#include "base/containers.hpp"
#include "fontwire/fields.hpp"
#include "fontwire/names.hpp"
#include "tree/prefixes.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// NameTable::short_name() and NameTable::to_string(), for names of any length.
FONTWIRE_API String short_name_of(const NameTable& names, GlobalName name);
FONTWIRE_API String full_name_of(const NameTable& names, GlobalName name);

/// owner_text() of the object identifier with which the name's owner starts, if it has one.
std::optional<String> identifier_of_owner(Name name);

NameParts parts_of(Name name);
/// The length of the string form of the name's owner.
std::size_t spelled_owner_size(Name name);

/// Empty unless `name` is a prefix and one object-name component. Descriptions are ignored.
inline std::optional<SimpleName> as_simple(GlobalName name) {
  const auto prefix = name.prefix();
  const auto value = name.value();
  if (!prefix || !value || value->owner() || value->components().size() != 1) return std::nullopt;
  return SimpleName{*prefix, value->components()[0]};
}

struct ResolvedPrefix {
  Name name;
  NameParts parts;
  /// The string form.
  String text;
  /// Whether the components under it had to be escaped. See own_names.hpp.
  bool escaped;

  /// Callers do not copy such a prefix for each name, since a million names may use it.
  [[nodiscard]] bool is_longer_than_any_legal_name() const {
    return text.size() > longest_owner + 2 + longest_object;
  }
};

class ResolvedPrefixes {
 public:
  explicit ResolvedPrefixes(List<NamePrefix> prefixes);

  /// Null if the name has no prefix, or one that the table lacks.
  [[nodiscard]] const ResolvedPrefix* of(GlobalName name) const {
    const auto index = name.prefix();
    const auto found = index ? by_index.find(*index) : by_index.end();
    return found == by_index.end() ? nullptr : &found->second;
  }

  Map<std::uint8_t, ResolvedPrefix> by_index;

 private:
  FontReference copy_;  // holds the names
};

inline std::string unknown_prefix_message(std::uint8_t index) {
  return "prefix " + std::to_string(index) + " is not in the table of name prefixes";
}

/// The text that replaces an unknown or overlong prefix in a name's string form.
inline std::string prefix_placeholder(std::uint8_t index) {
  return "<prefix " + std::to_string(index) + ">";
}

}  // namespace fontwire::detail
