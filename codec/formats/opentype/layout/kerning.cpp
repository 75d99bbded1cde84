// Two glyphs share a class if no class subtable tells them apart, so one pair of glyphs gives the
// amount for a pair of classes. Every pair that a subtable lists singly is then worked out in full,
// and written where it differs from its classes' amount.
#include "formats/opentype/layout/kerning.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace fontwire::detail::opentype {
namespace {

constexpr hb_tag_t kern_feature = HB_TAG('k', 'e', 'r', 'n');
constexpr std::array kerning_features = {kern_feature, HB_TAG('d', 'i', 's', 't')};

enum class Listed : std::uint8_t { ignored, counted };

class FontKerning {
 public:
  FontKerning(Face& face, LayoutTable& gpos, const Scripts& scripts) : scripts_(&scripts) {
    std::map<unsigned, std::size_t> places;
    std::vector<std::size_t> without_feature;
    for (const hb_script_t script : scripts.all()) {
      if (!gpos.has_feature(script, kern_feature) && !runs_right_to_left(script)) {
        without_feature.push_back(by_script_.size());
      }
      std::vector<std::size_t>& applied = by_script_.emplace_back();
      for (const unsigned index : gpos.lookups(script, kerning_features)) {
        const auto [place, fresh] = places.try_emplace(index, lookups_.size());
        if (fresh) lookups_.push_back(read_pair_lookup(face, gpos, index));
        applied.push_back(place->second);
      }
    }
    // As in HarfBuzz, the kern table serves the scripts for which GPOS has no kern feature.
    if (without_feature.empty()) return;
    for (PairLookup& lookup : read_kern_table(face)) {
      for (const std::size_t script : without_feature)
        by_script_[script].push_back(lookups_.size());
      lookups_.push_back(std::move(lookup));
    }
  }

  [[nodiscard]] std::vector<const PairSubtable*> subtables() const {
    std::vector<const PairSubtable*> all;
    for (const PairLookup& lookup : lookups_) {
      for (const PairSubtable& subtable : lookup) all.push_back(&subtable);
    }
    return all;
  }

  [[nodiscard]] std::int64_t amount(GlyphId first, GlyphId second, Listed listed) const {
    std::int64_t sum = 0;
    for (const std::size_t lookup : by_script_[scripts_->of(std::array{first, second})]) {
      for (const PairSubtable& subtable : lookups_[lookup]) {
        if (const auto found = find(subtable, first, second, listed)) {
          sum += *found;
          break;
        }
      }
    }
    return sum;
  }

 private:
  static std::optional<std::int32_t> find(const PairSubtable& subtable, GlyphId first,
                                          GlyphId second, Listed listed) {
    if (subtable.first_class.empty()) {
      if (listed == Listed::ignored) return std::nullopt;
      const auto found = subtable.pairs.find(pair_key(first, second));
      return found == subtable.pairs.end() ? std::nullopt : std::optional(found->second);
    }
    const std::size_t row = subtable.first_class[first];
    const std::size_t column = subtable.second_class[second];
    if (row == PairSubtable::no_class || column == PairSubtable::no_class) return std::nullopt;
    return subtable.matrix.empty() ? 0 : subtable.matrix[row * subtable.columns + column];
  }

  const Scripts* scripts_;
  std::vector<PairLookup> lookups_;
  std::vector<std::vector<std::size_t>> by_script_;
};

/// The classes of the glyphs on one side of a pair.
class Partition {
 public:
  explicit Partition(std::size_t glyph_count) : class_of_(glyph_count), examples_{0} {}

  [[nodiscard]] std::uint32_t of(std::size_t glyph) const { return class_of_[glyph]; }
  /// One glyph of each class.
  [[nodiscard]] const std::vector<GlyphId>& examples() const { return examples_; }

  /// Parts the glyphs of a class for which `key` differs.
  template <class Key>
  void split(Key key) {
    std::unordered_map<std::uint32_t, std::uint32_t> classes;
    examples_.clear();
    for (std::size_t i = 0; i < class_of_.size(); ++i) {
      const auto glyph = static_cast<GlyphId>(i);
      const auto [entry, fresh] = classes.try_emplace(
          class_of_[glyph] << 16 | static_cast<std::uint32_t>(key(glyph)), examples_.size());
      if (fresh) examples_.push_back(glyph);
      class_of_[glyph] = entry->second;
    }
  }

  /// Joins the classes that have the same amounts against each of the `others`. Class 0 becomes
  /// the one without kerning; it may have no glyphs, and so its example means nothing.
  template <class Amount>
  void join(std::span<const GlyphId> others, Amount amount) {
    std::map<std::vector<std::int64_t>, std::uint32_t> classes = {
        {std::vector<std::int64_t>(others.size()), 0}};
    std::vector<GlyphId> examples = {0};
    std::vector<std::uint32_t> renumbered;
    for (const GlyphId example : examples_) {
      std::vector<std::int64_t> amounts;
      amounts.reserve(others.size());
      for (const GlyphId other : others) amounts.push_back(amount(example, other));
      const auto [entry, fresh] = classes.try_emplace(std::move(amounts), examples.size());
      if (fresh) examples.push_back(example);
      renumbered.push_back(entry->second);
    }
    for (std::uint32_t& number : class_of_) number = renumbered[number];
    examples_ = std::move(examples);
  }

  [[nodiscard]] std::vector<std::vector<GlyphId>> members() const {
    std::vector<std::vector<GlyphId>> all(examples_.size());
    for (std::size_t i = 0; i < class_of_.size(); ++i)
      all[class_of_[i]].push_back(static_cast<GlyphId>(i));
    return all;
  }

 private:
  std::vector<std::uint32_t> class_of_;
  std::vector<GlyphId> examples_;
};

struct ClassMatrix {
  ClassMatrix(Face& face, const FontKerning& kerning, const Scripts& scripts)
      : first(face.glyph_count()), second(face.glyph_count()) {
    first.split([&](GlyphId glyph) { return scripts.of(glyph); });
    second = first;
    const std::vector<const PairSubtable*> subtables = kerning.subtables();
    for (const PairSubtable* subtable : subtables) {
      if (subtable->first_class.empty()) continue;
      first.split([&](GlyphId glyph) { return subtable->first_class[glyph]; });
      second.split([&](GlyphId glyph) { return subtable->second_class[glyph]; });
    }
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

void add_kerning(Face& face, LayoutTable& gpos, const Scripts& scripts,
                 std::span<const std::string> names, FontBuilder& font, ModeBuilder mode) {
  const FontKerning kerning(face, gpos, scripts);
  const std::vector<const PairSubtable*> subtables = kerning.subtables();
  if (subtables.empty()) return;
  std::vector<std::uint32_t> keys;
  for (const PairSubtable* subtable : subtables) {
    for (const auto& pair : subtable->pairs) keys.push_back(pair.first);
  }
  const ClassMatrix matrix(face, kerning, scripts);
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
