// AFM and BDF have no place for the marks of a part, so they carry them in comments such as
// "fontwire-Part 000001C1D204". A long mark goes on in further comments of the same name.
//
// These formats are often edited, or written with losses. So the mark of a complete subset gets the
// digests of its modes there, and it counts as complete afterwards only if they still hold.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "fontwire/fields.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail {

/// The marks, and the record of left-out rules, which is carried in the same way.
inline constexpr std::array carried_properties = {part_property, session_property,
                                                  left_out_property};

/// The comments for the marks of `font`, without the keyword that starts a comment.
std::vector<std::string> comments_for_marks(const FontResource& font);
bool carries_a_mark(std::string_view comment);
/// Gives `font` the marks that its file's comments carry. A damaged one then reads as unsound.
void restore_marks(FontResource& font, const std::vector<std::string>& comments);

}  // namespace fontwire::detail
