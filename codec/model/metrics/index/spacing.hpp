// What measuring needs of one glyph, and of one adjustment.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "base/containers.hpp"
#include "base/flat_table.hpp"
#include "fontwire/metrics.hpp"
#include "model/names/name_keys.hpp"

namespace fontwire::detail {

/// A length as the font writes it, with relunits in place of an absent denominator.
struct Amount {
  std::int32_t numerator = 0;
  std::uint32_t denominator = 0;

  /// `value` must be valid. An absent value counts as 0.
  static Amount of(const std::optional<RelRational>& value, std::uint32_t per_em) {
    if (!value || value->numerator == 0) return {0, per_em};
    return {static_cast<std::int32_t>(value->numerator),
            static_cast<std::uint32_t>(value->denominator.value_or(per_em))};
  }

  [[nodiscard]] RelRational spelled(std::uint32_t per_em) const {
    return denominator == per_em ? RelRational(numerator) : RelRational(numerator, denominator);
  }
  /// The reduced numerator and denominator, which are equal exactly when two amounts are equal.
  [[nodiscard]] std::pair<std::int64_t, std::int64_t> lowest_terms() const {
    const std::int64_t factor = std::gcd(std::int64_t{numerator}, std::int64_t{denominator});
    return {numerator / factor, denominator / factor};
  }
};

/// The pairs that start with one glyph.
class PairTable {
 public:
  void reserve(std::size_t count) { cells_.reserve(count); }
  /// If a pair is added twice, the last amount wins.
  void add(Slot right, Amount amount) {
    cells_.insert({right, amount}, key_suffices).first.amount = amount;
  }

  [[nodiscard]] bool empty() const { return cells_.empty(); }
  /// Null if there is no pair with `right`.
  [[nodiscard]] const Amount* find(Slot right) const {
    const Cell* cell = cells_.find(right, key_suffices);
    return cell == nullptr ? nullptr : &cell->amount;
  }

 private:
  struct Cell {
    Slot right = no_slot;
    Amount amount;

    [[nodiscard]] bool used() const { return right != no_slot; }
    [[nodiscard]] std::uint64_t key() const { return right; }
  };

  FlatTable<Cell> cells_;
};

/// A glyph's kerning for one adjustment, in x or in y.
struct AxisKerning {
  PairTable pairs;
  Vector<Amount> forward_sectors;
  Vector<Amount> backward_sectors;
};

struct GlyphKerning {
  Slot adjustment = no_slot;
  std::array<AxisKerning, 2> axes = {};
};

struct LigatureEntry {
  Vector<Slot> successors;
  Slot result;
};

struct GlyphSpacing {
  Slot slot = no_slot;
  std::array<Amount, 2> escapement = {};
  std::array<Amount, 2> position = {};
  bool has_position = false;
  bool letter_space = true;
  bool kerns_in_y = false;  // by pairs or sectors
  std::uint32_t forward_class = no_slot;
  std::uint32_t backward_class = no_slot;
  Vector<LigatureEntry> ligatures = {};  // sorted by successors, then by preference
  Vector<GlyphKerning> kerning = {};     // sorted by adjustment

  /// Null if the glyph has no kerning for that adjustment.
  [[nodiscard]] const GlyphKerning* kerning_for(Slot adjustment) const {
    if (kerning.empty()) return nullptr;
    if (kerning.front().adjustment == adjustment) return kerning.data();
    const auto found = std::ranges::lower_bound(kerning, adjustment, {}, &GlyphKerning::adjustment);
    return found != kerning.end() && found->adjustment == adjustment ? &*found : nullptr;
  }
};

/// What the mode itself says of one adjustment, in x or in y.
struct AxisAdjustment {
  List<RelRational> class_matrix{Node()};
  Vector<std::pair<Fraction, Fraction>> scale_points;  // size and amount, sorted by size
};

struct AdjustmentSpacing {
  Slot slot = no_slot;
  std::uint64_t backward_classes = 0;
  bool has_classes_in_y = false;
  std::array<AxisAdjustment, 2> axes = {};
};

}  // namespace fontwire::detail
