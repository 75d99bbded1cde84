// Changing the prefix table of a resource, and the names that use it.
#pragma once

#include <bitset>
#include <functional>
#include <optional>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

void for_each_name(Place root, const std::function<void(GlobalNameEditor)>& visit);

/// `root` is a resource or a reference. Does nothing to a font with shapes, because fontwire cannot
/// see the names inside them.
void drop_unused_prefixes(Place root);

/// Adds to the prefix table of a font. The font must outlive this object.
class PrefixTable {
 public:
  explicit PrefixTable(FontResource& font);

  /// The index of `prefix` in the table, if it is there.
  [[nodiscard]] std::optional<std::uint8_t> find(Name prefix) const;
  /// Like find(), but adds `prefix` if it is new. Empty if the table is full.
  std::optional<std::uint8_t> index_for(Name prefix);
  /// Sets the blank `name` to the component `last` under `folder`, a name in string form.
  void write(GlobalNameEditor name, std::string_view folder, std::string_view last);
  /// Rewrites the names in `other` to use this table. The table of `other` is not changed, and must
  /// define every prefix that those names use.
  void adopt_names(FontResource& other);

 private:
  FontResource& font_;
  std::bitset<256> taken_;  // the indexes that the table defines or that any name uses
};

}  // namespace fontwire::detail
