// Single values as text for people, in dumps and reports.
#pragma once

#include <functional>

#include "base/containers.hpp"
#include "fontwire/names.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether a type reads best as one value: a leaf, a rational, a name or a text.
bool is_single(const Type& type);

class ValueText {
 public:
  explicit ValueText(NameTable names) : names_(std::move(names)) {}

  /// Formats a node whose type is_single(). Control bytes are escaped.
  [[nodiscard]] String operator()(Node node) const;

  /// Lets the caller format a part itself. It returns empty for a part that gets the usual text.
  using OwnText = std::function<std::optional<String>(Node)>;
  /// Formats any value that is present: its parts in braces, each after its label if `with_labels`.
  /// A value of many parts is cut short.
  [[nodiscard]] String outline(Node node, bool with_labels, const OwnText& own_text) const;

 private:
  [[nodiscard]] String global_name(GlobalName name) const;

  NameTable names_;
};

}  // namespace fontwire::detail
