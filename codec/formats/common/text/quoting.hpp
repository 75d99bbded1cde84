// A document's words in an error message.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fontwire::detail {

/// `; did you mean "weight"?`, or nothing if no candidate is near. A candidate's
/// "iso-standard-9541-" and the case of its letters do not count towards the distance.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates);

/// In quotation marks, and cut short if it is long.
std::string excerpt(std::string_view text);

}  // namespace fontwire::detail
