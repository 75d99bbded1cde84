// Whole numbers in text: an optional sign and digits, and nothing else.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

namespace fontwire::detail {

struct WholeNumber {
  bool well_formed = false;
  /// Empty if it is not well-formed, or needs more than 64 bits.
  std::optional<std::int64_t> value = {};
};

inline WholeNumber parse_whole(std::string_view text, int base = 10) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  const char* const end = text.data() + text.size();
  std::int64_t value = 0;
  const auto [stop, problem] = std::from_chars(text.data(), end, value, base);
  if (stop != end || problem == std::errc::invalid_argument) return {};
  return {true, problem == std::errc() ? std::optional(value) : std::nullopt};
}

}  // namespace fontwire::detail
