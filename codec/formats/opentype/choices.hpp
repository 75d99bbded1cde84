// The language, features and variations that a font is read with.
#pragma once

#include <hb.h>

#include <array>
#include <map>
#include <string>

#include "fontwire/formats.hpp"

namespace fontwire::detail::opentype {

/// "GPOS", or "cvt" for "cvt ".
std::string tag_text(hb_tag_t tag);

struct Choices {
  /// Raises ErrorKind::usage for what hb-shape would not take, and for a feature with a range.
  explicit Choices(const ReadOptions& options);

  /// One spelling for each of `choice_properties`, or nothing where no choice was made.
  [[nodiscard]] std::array<std::string, 3> texts() const;

  hb_language_t language = HB_LANGUAGE_INVALID;
  /// The value 0 turns a feature off, and a value above 1 chooses an alternate.
  std::map<hb_tag_t, std::uint32_t> features;
  std::map<hb_tag_t, float> variations;
};

}  // namespace fontwire::detail::opentype
