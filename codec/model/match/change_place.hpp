// Where a difference is, in words.
#pragma once

#include <string>

#include "fontwire/diff.hpp"
#include "fontwire/names.hpp"

namespace fontwire::detail {

/// As a Change has it.
inline std::string shown_name(const NameTable& names, GlobalName name) {
  constexpr std::size_t longest = 200;
  return printable(names.short_name(name).substr(0, longest));
}

/// "LEFT-TO-RIGHT: A: KERN before V".
inline std::string place_of(const Change& change) {
  std::string text;
  for (const std::string* part : {&change.mode, &change.glyph, &change.field}) {
    if (!part->empty()) text.append(text.empty() ? "" : ": ").append(*part);
  }
  return change.successor.empty() ? text : text + " before " + change.successor;
}

}  // namespace fontwire::detail
