// Finds the second edition's properties by their standard names, such as "VUNITS".
#pragma once

#include <optional>

#include "base/containers.hpp"
#include "fontwire/added_properties.hpp"
#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// A property that lacks its layout reads as absent.
class AddedLookup {
 public:
  AddedLookup(List<Property> properties, const NameTable& names)
      : properties_(properties), end_(properties.size()), names_(&names) {}

  /// In the order of the list.
  [[nodiscard]] Vector<Property> all(std::string_view name) const;
  /// In the order of their values, since that of a set has no meaning.
  [[nodiscard]] Vector<Property> sorted(std::string_view name) const;

  template <class T>
  [[nodiscard]] std::optional<T> single(std::string_view name,
                                        std::optional<T> (Value::*as)() const) const {
    const Vector<Property> found = sorted(name);
    const auto value = found.empty() ? std::nullopt : found[0].value();
    return value ? (*value.*as)() : std::nullopt;
  }
  [[nodiscard]] std::optional<InterlinearLength> length(std::string_view name) const;
  /// The members of a group such as GENKENDOT.
  [[nodiscard]] std::optional<AddedLookup> group(std::string_view name) const;
  /// The objects of one ILCOBJ. A member that the last object already has starts the next one.
  [[nodiscard]] Vector<AddedLookup> objects_in(Property list) const;

 private:
  List<Property> properties_;
  std::size_t begin_ = 0;
  std::size_t end_;
  const NameTable* names_;
};

/// The rows of a property FILLRATIO that have a glyph and a ratio.
Vector<FillRatio> rows_of_fill_ratios(Property property);
/// Those rows with each glyph in UTF-8. There are none unless `property` is a FILLRATIO, and all of
/// it is laid out as one.
Vector<std::pair<String, Fraction>> fill_ratios_in(Property property, const NameTable& names);

}  // namespace fontwire::detail
