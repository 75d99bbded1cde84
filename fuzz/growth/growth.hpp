// The growth test makes one dimension of a font, and the text, ten times as large. It then counts
// the work and memory of each operation, which must not grow much more than that.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/fields.hpp"

namespace growth {

/// The font conforms, has the glyphs A, B and space, and can set the text.
struct Sample {
  fontwire::FontResource font;
  std::string text;
  bool has_bitmaps = false;
};

struct Dimension {
  std::string_view name;
  Sample (*make)(std::size_t size);
};
std::vector<Dimension> dimensions();

/// `prepare` makes what the operation needs, which is not counted, and returns the operation.
struct Operation {
  std::string_view name;
  std::function<std::function<fontwire::Result<void>()>(const Sample&)> prepare;
  bool needs_bitmaps = false;
};
std::vector<Operation> operations();

}  // namespace growth
