// Matches the fonts of a file in a format other than BER, reading as little as the reference
// allows.
#pragma once

#include "fontwire/input.hpp"
#include "formats/common/driver.hpp"

namespace fontwire::detail {

/// Empty if the format has no quick way, or the reference asks for more than that gives.
std::optional<Substitute> match_quickly(const FontReference& reference, const FormatDriver& driver,
                                        Bytes input, const ReadOptions& options);

/// Input::match_faces() for an OpenType file. It raises its errors.
std::vector<MatchedFace> match_each_face(const FontReference& reference, Bytes input,
                                         const ReadOptions& options);

}  // namespace fontwire::detail
