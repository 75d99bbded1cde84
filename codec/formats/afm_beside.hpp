// A Type 1 font has no kerning of its own. That comes in an AFM file with the same name.
#pragma once

#include <filesystem>

#include "formats/common/driver.hpp"

namespace fontwire::detail {

/// For the contents of a file in Format::opentype.
inline bool is_type1(Bytes contents) {
  return contents.chars().starts_with("%!") || contents.chars().starts_with("\x80\1");
}

/// The AFM file beside `file`, if there is one, and `contents` are those of a Type 1 font. One that
/// cannot be read gets a remark.
std::optional<FontResource> afm_beside(const std::filesystem::path& file, Bytes contents,
                                       const Limits& limits, Remarks& remarks);

}  // namespace fontwire::detail
