// The names that a person may type for a code, such as a weight.
#pragma once

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The code of `type` with this name, in either letter case. The words of CSS count too.
inline std::optional<std::int64_t> code_named(const Type& type, std::string_view typed) {
  constexpr std::array<std::array<std::string_view, 2>, 6> everyday = {{
      {"regular", "medium"},
      {"regular", "upright"},
      {"normal", "medium"},
      {"normal", "upright"},
      {"italic", "italic-forward"},
      {"oblique", "oblique-forward"},
  }};
  const auto is_typed = [typed](std::string_view name) {
    return std::ranges::equal(name, typed, {}, to_lower, to_lower);
  };
  for (const NamedNumber& named : type.named_numbers) {
    if (is_typed(named.name)) return named.number;
    for (const auto& [word, name] : everyday) {
      if (name == named.name && is_typed(word)) return named.number;
    }
  }
  return std::nullopt;
}

/// "one of a, b, or ", to stand before "a whole number". It is empty for a type without codes.
inline std::string one_of_the_codes_or(const Type& type) {
  std::string known;
  for (const NamedNumber& named : type.named_numbers) known.append(named.name).append(", ");
  return known.empty() ? known : "one of " + known + "or ";
}

}  // namespace fontwire::detail
