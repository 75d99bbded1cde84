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

void write_classes(const ClassMatrix& matrix, AdjustmentEditor adjustment, ModeEditor mode) {
  ClassKerningEditor classes = adjustment.edit_class_kerning();
  classes.set_forward_count(static_cast<std::uint32_t>(matrix.first.examples().size()));
  classes.set_backward_count(static_cast<std::uint32_t>(matrix.width()));
  ValueListEditor<RelRational> amounts = classes.edit_x();
  for (const std::int64_t amount : matrix.amounts) amounts.push_back(amount);
  const ListEditor<GlyphEditor> glyphs = mode.edit_glyphs();
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    if (matrix.first.of(i) == 0 && matrix.second.of(i) == 0) continue;
    glyphs[i]
        .edit_kerning_classes()
        .set_forward(matrix.first.of(i))
        .set_backward(matrix.second.of(i));
  }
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

void add_kerning(Face& face, const Positioning& kerning, const Scripts& scripts,
                 std::span<const std::string> names, FontBuilder& font, ModeBuilder mode) {
  const std::vector<const PairSubtable*> subtables = subtables_of(kerning.all());
  if (subtables.empty()) return;
  std::vector<std::uint32_t> keys;
  for (const PairSubtable* subtable : subtables) {
    for (const auto& pair : subtable->pairs) keys.push_back(pair.first);
  }
  const ClassMatrix matrix(face, kerning,
                           classes_of_pairs(face.glyph_count(), scripts, kerning.all()));
  const bool by_class = !expand_if_smaller(matrix, keys);
  if (by_class) {
    face.budget().allocate(matrix.amounts.size(), ImportBudget::amount_bytes);
    AdjustmentEditor adjustment =
        mode.edit().edit_adjustment_tables().add().edit_adjustments().add();
    write_classes(matrix, adjustment.set_name(font.standard_name("KERN")), mode.edit());
  }
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  face.budget().work(std::uint64_t{keys.size()} * subtables.size());
  for (const std::uint32_t key : keys) {
    const auto first = static_cast<GlyphId>(key >> 16);
    const auto second = static_cast<GlyphId>(key);
    const std::int64_t amount = kerning.amount(first, second, Listed::counted);
    if (amount == (by_class ? matrix.at(first, second) : 0)) continue;
    face.budget().allocate(1, ImportBudget::pair_bytes);
    mode.add_kerning(names[first], names[second], amount);
  }
}

}  // namespace fontwire::detail::opentype
