// Reads single fields from the encoding of a glyph that the machine has checked, which is many
// times quicker than building it. Each function knows only the usual encodings, and says when it
// cannot tell.
#pragma once

#include <optional>
#include <span>

#include "ber/decode/usual_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

UsualName usual_name_in(Bytes glyph) noexcept;

/// False if the glyph is sure to have no escapement adjustment indicator.
bool may_have_space_adjustment(Bytes glyph) noexcept;

/// The cardinals that the glyph's property `name` has as its value or its ordered list, at the
/// start of `room`. The result is empty if that cannot be told, or another property has the same
/// last component.
std::span<const std::uint32_t> cardinals_in(Bytes glyph, const SimpleName& name,
                                            std::span<std::uint32_t> room) noexcept;

}  // namespace fontwire::detail
