// Which characters a font sets a letter and its marks with.
#pragma once

#include <functional>
#include <string>

namespace fontwire::detail {

/// So that the work for one letter is bounded. Unicode's stream-safe text has at most 30 marks.
inline constexpr std::size_t longest_cluster = 32;

/// Takes a character and those that combine with it from the front of `utf8`, which stays at the
/// first byte that is not UTF-8. An invisible character is a cluster of its own.
std::u32string take_cluster(std::string_view& utf8);

/// The most composed spelling of `cluster` for which `has` is true of every character. It is the
/// same for composed and decomposed text. If there is none, Unicode's composed form.
std::u32string spell(const std::u32string& cluster, const std::function<bool(char32_t)>& has);

/// Unicode's composed form.
inline std::u32string composed(const std::u32string& cluster) {
  return spell(cluster, [](char32_t /*character*/) { return true; });
}

}  // namespace fontwire::detail
