// One of the two values that diff() compares: what its parts mean, and how they are shown.
#pragma once

#include <optional>
#include <string>

#include "base/containers.hpp"
#include "fontwire/metrics.hpp"
#include "model/match/value_keys.hpp"
#include "model/show/value_text.hpp"

namespace fontwire::detail {

class DiffSide {
 public:
  DiffSide(const Owner& value, NameIds& ids);

  const ValueKeys keys;

  /// Whether the value is a resource that can be indexed and is not ambiguous (find_ambiguity()).
  [[nodiscard]] bool is_indexed() const { return metrics_.has_value(); }
  /// Requires is_indexed().
  [[nodiscard]] const ModeIndex& mode_index(Node mode) const { return *modes_.at(mode.data); }

  [[nodiscard]] std::string short_name(Node global_name) const;
  /// The key that identifies an item within its set: its name, or a ligature's successors. Empty
  /// for an item that has no name.
  [[nodiscard]] String identity(Node item) const;
  /// The readable form of identity(), for messages.
  [[nodiscard]] std::string label(Node item) const;
  /// Formats `value`, a fraction of the body size, exactly and in relative units.
  [[nodiscard]] String length(const Fraction& value) const;
  /// `node` as text, or nothing if it is absent. A value with many parts is cut short.
  [[nodiscard]] std::optional<String> show(Node node) const;

 private:
  std::uint32_t per_em_;
  std::optional<Metrics> metrics_;
  HashMap<const std::byte*, const ModeIndex*> modes_;
};

}  // namespace fontwire::detail
