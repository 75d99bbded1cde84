// A font's version, from the text in which it gives it.
#pragma once

#include <cstdint>
#include <string_view>

#include "fontwire/fields.hpp"

namespace fontwire::detail {

struct VersionSyntax {
  std::string_view separators;
  std::uint32_t largest;
};

/// From the "2.37" or "2" with which `text` starts. What is not there stays absent.
void set_data_version(DescriptionEditor description, std::string_view text, VersionSyntax syntax);

}  // namespace fontwire::detail
