// ReadOptions::settings: replacing a field of the description from text.
#pragma once

#include <string>

#include "fontwire/formats.hpp"

namespace fontwire::detail {

/// Raises ErrorKind::usage for an unknown field or a value that does not suit it.
void apply_setting(Document& document, const std::string& field, const std::string& text);

}  // namespace fontwire::detail
