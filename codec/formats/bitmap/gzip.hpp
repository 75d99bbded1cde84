// X keeps its fonts gzipped.
#pragma once

#include <string>

#include "formats/common/font/import_budget.hpp"

namespace fontwire::detail::bitmap {

inline bool is_gzip(Bytes input) { return input.chars().starts_with("\x1F\x8B"); }

/// The first few bytes of the contents, or fewer if they cannot be had.
std::string peek_gzip(Bytes start);
/// Raises if the data is damaged or its contents pass the budget.
std::string gunzip(Bytes input, ImportBudget& budget);

}  // namespace fontwire::detail::bitmap
