// Sets the fields of a resource or a reference by their labels, from text.
#pragma once

#include "base/containers.hpp"
#include "fontwire/detail/node.hpp"

namespace fontwire::detail {

/// Both functions raise their errors, with the field's path.
class FieldSetter {
 public:
  explicit FieldSetter(Place font) : font_(font) {}

  /// `path` is "fontname", or leads from the description or the last mode to a single value, as
  /// "minlinesp.minlinesp-left" does.
  void set(std::string_view path, std::string_view value);
  /// Raises if a field was made for one of its parts, and another that it needs was never set.
  void require_complete() const;

 private:
  [[nodiscard]] Place record_with(std::string_view label) const;
  void set_member(Place record, std::size_t index, std::string_view text) const;

  Place font_;
  /// The path of each part that is still needed, by its record and its index there.
  Map<std::pair<const std::byte*, std::size_t>, String> needed_;
};

}  // namespace fontwire::detail
