// The least box around an outline, to the nearest unit.
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

namespace fontwire::detail::opentype {

/// As FT_Outline_Get_BBox(), which in FreeType 2.12 is off by up to three units for cubic curves.
FT_Error find_bounds(FT_Outline& outline, FT_BBox& bounds);

}  // namespace fontwire::detail::opentype
