// What differs between two fonts, by meaning.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "fontwire/options.hpp"

namespace fontwire {

/// One difference. The strings are safe to show.
struct Change {
  /// Short names, or empty outside a mode or a glyph.
  std::string mode;
  std::string glyph;
  /// The field of that mode or glyph: a path such as "ext.maxy", or for a pair, "KERN" or "KERN in
  /// y". Empty for a mode or glyph that only one font has.
  std::string field;
  /// The second glyph of a pair; otherwise empty.
  std::string successor;
  /// The value in each font, or empty if it has none. Lengths are in that font's relative units.
  std::optional<std::string> first;
  std::optional<std::string> second;
};

/// One line: "LEFT-TO-RIGHT: A: ex: 722 -> 700".
FONTWIRE_API std::string to_string(const Change& change);

/// Returns whether to go on.
using OnChange = std::function<bool(const Change&)>;

namespace detail {
FONTWIRE_API Result<bool> diff(const Owner& a, const Owner& b, const OnChange& on_change);
}

/// Calls `on_change` for each difference, and returns whether there was any. It ignores what
/// same_meaning() ignores, the order of pairs, and whether an amount is in a pair or in classes. A
/// glyph that only one font has is one difference, with its pairs and ligatures. Fails if `a` or
/// `b` cannot be encoded, and with ErrorKind::limit if their classes imply more pairs than can be
/// compared in a few seconds.
template <TopLevel T>
Result<bool> diff(const T& a, const T& b, const OnChange& on_change = {}) {
  return detail::diff(a, b, on_change);
}

}  // namespace fontwire
