// What a Type 1 font says, where FreeType does not give it or its versions disagree.
#pragma once

#include "fontwire/builder.hpp"
#include "formats/opentype/face.hpp"

namespace fontwire::detail::opentype {

/// In degrees. `given` is what FreeType gives for this Type 1 or CFF font.
double italic_angle_of(const Face& face, long given);

/// Adds the pairs of `afm` between glyphs that have these names. Returns false, with a remark, if
/// `afm` is of another font.
bool add_kerning_of(const FontResource& afm, Face& face, std::span<const std::string> glyphs,
                    ModeBuilder mode);

}  // namespace fontwire::detail::opentype
