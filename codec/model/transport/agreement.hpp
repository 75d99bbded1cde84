// Whether the parts that are to be merged are parts of one font.
#pragma once

#include <optional>
#include <string>

#include "base/containers.hpp"
#include "model/match/located_change.hpp"
#include "model/transport/parts.hpp"

namespace fontwire::detail {

/// Copies the parts without the totals that their source files stated. If one has only widths, the
/// copies of all have only widths. Raises if there is no part,
/// or if one cannot be indexed or is ambiguous (see find_ambiguity()).
Vector<FontResource> copy_parts(Parts parts, const MergeOptions& options);

/// AFM and BDF cannot hold every field of a font. Importing a part from them derives some fields
/// from the few glyphs in that part, so a difference in such a field is not a contradiction.
class Agreement {
 public:
  /// Compares all but the glyphs of the parts, as compare() does, in time proportional to
  /// their number.
  Agreement(const Vector<FontResource>& parts, const MergeOptions& options);

  /// Raises an error that names the field, unless two parts differ only in which modes, glyphs,
  /// pairs and ligatures they have, and in the fields that depend on those. Each two parts are
  /// compared only once.
  void compare(std::size_t first, std::size_t second);

  /// Gives each field in which the parts differed its stated value, or derives it from all glyphs.
  void settle(FontResource& merged) const;

 private:
  /// The short name of a mode, and the label of one of its fields.
  using Field = std::pair<String, std::string_view>;

  /// `a` and `b` are these two parts, or copies of them without glyphs, from head_of().
  void compare(std::size_t first, std::size_t second, const FontResource& a, const FontResource& b);
  bool tolerates_average(std::size_t first, std::size_t second, const LocatedChange& change);
  bool tolerates_header(std::size_t first, std::size_t second, const LocatedChange& change);
  bool is_derived(std::size_t part, const Field& field);

  const Vector<FontResource>& parts_;
  const MergeOptions& options_;
  Vector<std::optional<Set<Field>>> not_derived_;    // per part, computed on first use
  Map<Field, std::optional<std::size_t>> averages_;  // with the part that states each
  Set<std::pair<std::size_t, std::size_t>> compared_;
  Set<std::string_view> header_properties_;
  bool derives_x_height_ = false;
};

}  // namespace fontwire::detail
