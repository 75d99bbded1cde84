// One of the two values that diff() compares: what its parts mean, and how they are shown.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "fontwire/metrics.hpp"
#include "model/match/value_keys.hpp"
#include "model/show/value_text.hpp"

namespace fontwire::detail {

class DiffSide {
 public:
  DiffSide(const Owner& value, NameIds& ids);

  const ValueKeys keys;

  /// Whether it is a resource that can be measured, whatever the order of its sets.
  [[nodiscard]] bool is_indexed() const { return metrics_.has_value(); }
  /// If it is_indexed().
  [[nodiscard]] const ModeIndex& mode_index(Node mode) const { return *modes_.at(mode.data); }

  [[nodiscard]] std::string short_name(Node global_name) const;
  /// What tells an item from the others of its set: its name, or a ligature's successors. Empty
  /// for an item that has only its value.
  [[nodiscard]] std::string identity(Node item) const;
  /// The same for people.
  [[nodiscard]] std::string label(Node item) const;
  /// A fraction of the body size in relative units, exactly.
  [[nodiscard]] std::string length(const Fraction& value) const;
  /// Empty if it is absent. A value of many parts is cut short.
  [[nodiscard]] std::optional<std::string> show(Node node) const;

 private:
  std::uint32_t per_em_;
  std::optional<Metrics> metrics_;
  std::unordered_map<const std::byte*, const ModeIndex*> modes_;
};

}  // namespace fontwire::detail
