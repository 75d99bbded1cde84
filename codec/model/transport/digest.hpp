// A 64-bit digest of all that measuring uses of some glyphs. It shows whether merged parts leave a
// gap, and whether a font still agrees with what was sent. It guards against accidents, and not
// against forgery.
//
// The digest is a sum of terms modulo a prime, so no order counts, and nor does any spelling. The
// term of a kerned pair is a product of three hashes: of the left glyph, the right glyph and the
// amount. The terms of two whole classes therefore add up to one product, and the work follows the
// size of the class matrix and not the number of pairs that it implies.
//
// Files hold these digests, so a change to them is a change of format.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/containers.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

/// The digest of the mode's own spacing, these glyphs, and the pairs and ligatures among them.
FONTWIRE_API std::uint64_t digest_of(const ModeIndex& mode, const Vector<Slot>& glyphs);
/// The sum of the digests of the modes, each with all of its glyphs.
std::uint64_t digest_of(const FontIndex& font);

/// A hash of `bytes` that is the same on every machine.
std::uint64_t stable_hash(std::string_view bytes);

}  // namespace fontwire::detail
