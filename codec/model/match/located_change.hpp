// A Change whose location is also given as data, for code that decides whether to accept it.
#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "base/containers.hpp"
#include "fontwire/diff.hpp"
#include "fontwire/fraction.hpp"
#include "fontwire/names.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire::detail {

struct LocatedChange {
  // These six are as in a Change.
  std::string mode;
  std::string glyph;
  std::string field;
  std::string successor;
  std::optional<String> first;
  std::optional<String> second;
  /// The labels on the path that `field` spells out. Empty for a pair, and for a mode or glyph that
  /// only one font has.
  Vector<std::string_view> labels = {};
  /// The short name of the first named item on that path, such as a property.
  std::string item = {};
  /// For a pair: its amount in each font.
  std::optional<std::array<Fraction, 2>> amounts = {};
  /// For a pair: whether either amount comes from sectors.
  bool by_sectors = false;

  /// Whether the change is in the field with this path, or in a part of that field.
  [[nodiscard]] bool is_in(std::initializer_list<std::string_view> path) const {
    return path.size() <= labels.size() && std::equal(path.begin(), path.end(), labels.begin());
  }
};

using OnLocatedChange = std::function<bool(const LocatedChange&)>;

/// Like diff(), but raises errors instead of returning them.
bool find_changes(const Owner& a, const Owner& b, const OnLocatedChange& on_change);

/// A name as it appears in a Change.
inline std::string shown_name(const NameTable& names, GlobalName name) {
  constexpr std::size_t longest = 200;
  return printable(short_name_of(names, name).substr(0, longest));
}

/// The place of a Change or a LocatedChange in words, such as "LEFT-TO-RIGHT: A: KERN before V".
std::string place_in_words(const auto& change) {
  std::string text;
  for (const std::string* part : {&change.mode, &change.glyph, &change.field}) {
    if (!part->empty()) text.append(text.empty() ? "" : ": ").append(*part);
  }
  return change.successor.empty() ? text : text + " before " + change.successor;
}

}  // namespace fontwire::detail
