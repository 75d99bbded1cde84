// Writes a mode's kerning as the classes that are found in it, and pairs for the exceptions.
#pragma once

#include "model/metrics/index/mode_index.hpp"

namespace fontwire::detail {

/// `mode`, in `font`, is a copy of `source`, whose glyphs are in a tree and have distinct names.
/// Raises ErrorKind::limit if its classes imply more pairs than can be searched.
void reclassify(const ModeIndex& source, const FontResource& font, ModeEditor mode);

}  // namespace fontwire::detail
