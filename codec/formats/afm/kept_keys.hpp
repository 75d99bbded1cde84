// The header keys that an import keeps as text. A font may be edited or cut after that, and then
// its fields have the last word.
#pragma once

#include <string>

#include "model/metrics/units.hpp"

namespace fontwire::detail::afm {

struct Subject {
  const FontResource& font;
  Mode mode;  // that of the first direction
  Units units = {1};
};

/// `kept` if it still holds, or else what follows from the font. Empty for no line.
std::string current_value(std::string_view key, const std::string& kept, const Subject& subject);

}  // namespace fontwire::detail::afm
