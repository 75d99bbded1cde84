// Single values as text for people, in dumps and reports.
#pragma once

#include <string>

#include "fontwire/names.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// Whether a type reads best as one value: a leaf, a rational, a name or a text.
bool is_single(const Type& type);

class ValueText {
 public:
  explicit ValueText(NameTable names) : names_(std::move(names)) {}

  /// Formats a node whose type is_single(). Control bytes are escaped.
  [[nodiscard]] std::string operator()(Node node) const;

  /// Lets the caller format a part itself. It returns empty for a part that gets the usual text.
  using OwnText = std::function<std::optional<std::string>(Node)>;
  /// Formats any value that is present: its parts in braces, each after its label if `with_labels`.
  /// A value of many parts is cut short.
  [[nodiscard]] std::string outline(Node node, bool with_labels, const OwnText& own_text) const;

 private:
  [[nodiscard]] std::string global_name(GlobalName name) const;

  NameTable names_;
};

}  // namespace fontwire::detail
