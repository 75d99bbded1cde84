// What a font's words say about its style. Only whole words count, so "Oblivion" is not oblique,
// but they may be run together, as in "SemiBoldCondensed" or "BOLDITALIC".
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "fontwire/fields.hpp"
#include "fontwire/fraction.hpp"

namespace fontwire::detail {

/// On the description: the source's own word for the weight, as text.
inline constexpr std::string_view weight_property = "WeightName";

Weight weight_from_word(std::string_view word, Weight otherwise = Weight::medium);
Width width_from_name(std::string_view name);
Posture posture_from(const Fraction& italic_angle, std::string_view name);

// The two numbers in a font's own text for its version.

struct VersionNumbers {
  std::optional<std::uint32_t> major;
  std::optional<std::uint32_t> minor;

  /// Those at the very start, as in AFM's "001.007".
  static VersionNumbers leading(std::string_view text);
  /// The first in such text as OpenType's "Version 2.37; build 5".
  static VersionNumbers within(std::string_view text);
  static VersionNumbers of(Description description);

  void store(DescriptionEditor description) const;
  friend bool operator==(const VersionNumbers&, const VersionNumbers&) = default;
};

}  // namespace fontwire::detail
