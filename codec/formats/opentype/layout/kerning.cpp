// Two glyphs share a class if no class subtable tells them apart, so one pair of glyphs gives the
// amount for a pair of classes. Every pair that a subtable lists singly is then worked out in full,
// and written where it differs from its classes' amount.
#include "formats/opentype/layout/kerning.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace fontwire::detail::opentype {
namespace {

std::vector<const PairSubtable*> subtables_of(std::span<const Positioner* const> lookups) {
  std::vector<const PairSubtable*> all;
  for (const Positioner* lookup : lookups) {
    for (const PairSubtable& subtable : lookup->pairs) all.push_back(&subtable);
  }
  return all;
}

struct ClassMatrix {
  ClassMatrix(Face& face, const Positioning& kerning, std::pair<Partition, Partition> classes)
      : first(std::move(classes.first)), second(std::move(classes.second)) {
    const std::vector<const PairSubtable*> subtables = subtables_of(kerning.all());
    const std::vector<GlyphId> rows = first.examples();
    const std::vector<GlyphId> columns = second.examples();
    const std::uint64_t cells = std::uint64_t{rows.size()} * columns.size();
    face.budget().work(cells * subtables.size());
    face.budget().allocate(cells, sizeof(std::int64_t));
    const auto amount = [&](GlyphId a, GlyphId b) { return kerning.amount(a, b, Listed::ignored); };
    first.join(columns, amount);
    second.join(rows, [&](GlyphId b, GlyphId a) { return amount(a, b); });
    for (std::size_t row = 0; row < first.examples().size(); ++row) {
      for (std::size_t column = 0; column < width(); ++column) {
        amounts.push_back(
            row == 0 || column == 0 ? 0 : amount(first.examples()[row], second.examples()[column]));
      }
    }
  }

  [[nodiscard]] std::size_t width() const { return second.examples().size(); }
  [[nodiscard]] std::int64_t at(GlyphId a, GlyphId b) const {
    return amounts[first.of(a) * width() + second.of(b)];
  }

  Partition first;
  Partition second;
  std::vector<std::int64_t> amounts;
};

// Adds the matrix's pairs to `keys` if, for a large and sparse matrix, they take fewer bytes.
bool expand_if_smaller(const ClassMatrix& matrix, std::vector<std::uint32_t>& keys) {
  constexpr std::size_t small_matrix = 4096;
  constexpr std::size_t cells_per_pair = 5;
  const auto rows = matrix.first.members();
  const auto columns = matrix.second.members();
  const auto each_cell = [&](auto visit) {
    for (std::size_t i = 0; i < matrix.amounts.size(); ++i) {
      if (matrix.amounts[i] != 0) visit(rows[i / matrix.width()], columns[i % matrix.width()]);
    }
  };
  std::uint64_t pairs = 0;
  each_cell([&](const auto& row, const auto& column) {
    pairs += std::uint64_t{row.size()} * column.size();
  });
  if (pairs != 0 &&
      (matrix.amounts.size() <= small_matrix || pairs * cells_per_pair >= matrix.amounts.size())) {
    return false;
  }
  each_cell([&](const auto& row, const auto& column) {
    for (const GlyphId first : row) {
      for (const GlyphId second : column) keys.push_back(pair_key(first, second));
    }
  });
  return true;
}

}  // namespace

std::pair<Partition, Partition> classes_of_pairs(std::size_t glyph_count, const Scripts& scripts,
                                                 std::span<const Positioner* const> lookups) {
  Partition first(glyph_count);
  first.split([&](GlyphId glyph) { return scripts.of(glyph); });
  Partition second = first;
  for (const PairSubtable* subtable : subtables_of(lookups)) {
    if (subtable->first_class.empty()) continue;
    first.split([&](GlyphId glyph) { return subtable->first_class[glyph]; });
    second.split([&](GlyphId glyph) { return subtable->second_class[glyph]; });
  }
  return {std::move(first), std::move(second)};
}

KerningPlan::KerningPlan(Face& face, const Positioning& positioning, const Scripts& scripts) {
  const std::vector<const PairSubtable*> subtables = subtables_of(positioning.all());
  if (subtables.empty()) return;
  std::vector<std::uint32_t> keys;
  for (const PairSubtable* subtable : subtables) {
    for (const auto& pair : subtable->pairs) keys.push_back(pair.first);
  }
  ClassMatrix found(face, positioning,
                    classes_of_pairs(face.glyph_count(), scripts, positioning.all()));
  const bool by_class = !expand_if_smaller(found, keys);
  if (by_class) face.budget().allocate(found.amounts.size(), ImportBudget::amount_bytes);
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  face.budget().work(std::uint64_t{keys.size()} * subtables.size());
  for (const std::uint32_t key : keys) {
    const auto first = static_cast<GlyphId>(key >> 16);
    const auto second = static_cast<GlyphId>(key);
    const std::int64_t amount = positioning.amount(first, second, Listed::counted);
    if (amount == (by_class ? found.at(first, second) : 0)) continue;
    face.budget().allocate(1, ImportBudget::pair_bytes);
    pairs.push_back({first, second, amount});
  }
  if (!by_class) return;
  classes.emplace(std::move(found.first), std::move(found.second));
  matrix = std::move(found.amounts);
}

void KerningPlan::write_classes(FontBuilder& font, ModeEditor mode,
                                std::span<const GlyphId> glyphs) const {
  if (!classes) return;
  const auto& [first, second] = *classes;
  AdjustmentEditor adjustment = mode.edit_adjustment_tables().add().edit_adjustments().add();
  ClassKerningEditor table = adjustment.set_name(font.standard_name("KERN")).edit_class_kerning();
  table.set_forward_count(static_cast<std::uint32_t>(first.examples().size()));
  table.set_backward_count(static_cast<std::uint32_t>(second.examples().size()));
  ValueListEditor<RelRational> amounts = table.edit_x();
  for (const std::int64_t amount : matrix) amounts.push_back(amount);
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    if (first.of(glyphs[i]) == 0 && second.of(glyphs[i]) == 0) continue;
    mode.edit_glyphs()[i]
        .edit_kerning_classes()
        .set_forward(first.of(glyphs[i]))
        .set_backward(second.of(glyphs[i]));
  }
}

}  // namespace fontwire::detail::opentype
