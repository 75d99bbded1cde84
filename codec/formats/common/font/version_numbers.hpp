// The two numbers in a font's own text for its version.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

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
