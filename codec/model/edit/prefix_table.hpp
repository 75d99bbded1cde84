// Changing the prefix table of a resource, and the names that use it.
#pragma once

#include <bitset>
#include <functional>
#include <optional>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

void for_each_name(Place root, const std::function<void(GlobalNameEditor)>& visit);

/// Not from a font with shapes, whose names cannot be seen.
void drop_unused_prefixes(FontResource& font);

/// Adds to the table of a font, which must outlive it.
class PrefixTable {
 public:
  explicit PrefixTable(FontResource& font);

  /// The index of an equal prefix.
  [[nodiscard]] std::optional<std::uint8_t> find(Name prefix) const;
  /// The same, and adds the prefix if it is new. Empty if the table is full.
  std::optional<std::uint8_t> index_for(Name prefix);
  /// Makes `name`, which is blank, that of `last` in the folder with this string form.
  void write(GlobalNameEditor name, std::string_view folder, std::string_view last);
  /// Makes the names of `other` use this table. Its own table is left as it is. Every prefix that
  /// it uses must be in that.
  void adopt_names(FontResource& other);

 private:
  FontResource& font_;
  std::bitset<256> taken_;  // also by a name whose prefix the table lacks
};

}  // namespace fontwire::detail
