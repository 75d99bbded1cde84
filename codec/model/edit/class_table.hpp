// The class kerning of a mode, held outside the font's tree while it is recomputed.
#pragma once

#include <functional>

#include "base/containers.hpp"
#include "base/grouping.hpp"
#include "model/metrics/mode_kerning.hpp"

namespace fontwire::detail {

/// A glyph is identified by its index in the caller's list. No two classes have the same amounts,
/// and every matrix has at least one amount that is not 0.
class ClassTable {
 public:
  struct Matrix {
    Layer layer;
    Vector<Amount> cells;
  };
  using AmountOf = std::function<Amount(Layer layer, Slot left, Slot right)>;

  /// `amount_of` is called with the first glyph of each group. Raises ErrorKind::limit past 2^24
  /// amounts, because a small font can have two long lists of classes, whose matrix is huge.
  ClassTable(const Grouping& forward, const Grouping& backward, const Vector<Layer>& layers,
             const AmountOf& amount_of);
  /// Raises that error if so many matrices for these groups would be too large.
  static void require_room(const Grouping& forward, const Grouping& backward, std::size_t layers);
  /// The class kerning of a mode, restricted to `glyphs`.
  static ClassTable of(const ModeKerning& kerning, const Vector<Slot>& glyphs);

  [[nodiscard]] const Vector<Matrix>& matrices() const { return matrices_; }
  [[nodiscard]] std::uint32_t forward_count() const { return counts_[0]; }
  [[nodiscard]] std::uint32_t backward_count() const { return counts_[1]; }
  [[nodiscard]] std::uint32_t forward_class(Slot glyph) const { return classes_[0][glyph]; }
  [[nodiscard]] std::uint32_t backward_class(Slot glyph) const { return classes_[1][glyph]; }
  [[nodiscard]] Amount at(const Matrix& matrix, std::uint32_t forward,
                          std::uint32_t backward) const {
    return matrix.cells[std::size_t{forward} * counts_[1] + backward];
  }
  /// Whether any amount before or after the glyph is not 0. No other glyph needs its classes.
  [[nodiscard]] bool is_kerned(Slot glyph) const {
    return kerned_[0][classes_[0][glyph]] || kerned_[1][classes_[1][glyph]];
  }

 private:
  // In `side` and in the arrays below, 0 means the forward classes and 1 the backward ones.
  [[nodiscard]] Vector<Amount> amounts_of(std::size_t side, std::uint32_t number) const;
  void join_equal_classes();
  void keep_classes(const std::array<Vector<std::uint32_t>, 2>& kept);

  Vector<Matrix> matrices_;
  std::array<std::uint32_t, 2> counts_;
  std::array<Vector<std::uint32_t>, 2> classes_;  // of each glyph
  std::array<Vector<bool>, 2> kerned_;            // of each class
};

}  // namespace fontwire::detail
