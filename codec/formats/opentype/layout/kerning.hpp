// From a font's kerning lookups to the one class matrix, with exceptions, that a mode can hold.
#pragma once

#include <span>
#include <string>

#include "formats/opentype/layout/positioning.hpp"

namespace fontwire::detail::opentype {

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
    auto entry = classes.end();
    for (std::size_t i = 0; i < class_of_.size(); ++i) {
      const auto glyph = static_cast<GlyphId>(i);
      const std::uint32_t both = class_of_[glyph] << 16 | static_cast<std::uint32_t>(key(glyph));
      // Neighbours are mostly alike.
      if (i == 0 || entry->first != both) entry = classes.try_emplace(both, examples_.size()).first;
      if (entry->second == examples_.size()) examples_.push_back(glyph);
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

/// Two partitions, in which no class subtable of `lookups` and no script tells the glyphs of a
/// class apart as the first glyph of a pair, or as the second.
std::pair<Partition, Partition> classes_of_pairs(std::size_t glyph_count, const Scripts& scripts,
                                                 std::span<const Positioner* const> lookups);

/// The kerning of a horizontal mode.
struct KerningPlan {
  struct Pair {
    GlyphId first;
    GlyphId second;
    std::int64_t amount;
  };

  KerningPlan() = default;
  KerningPlan(Face& face, const Positioning& positioning, const Scripts& scripts);

  /// `glyphs` are those that `mode` has, in its order.
  void write_classes(FontBuilder& font, ModeEditor mode, std::span<const GlyphId> glyphs) const;

  /// The classes of the first glyph and of the second. Empty if there is no matrix.
  std::optional<std::pair<Partition, Partition>> classes;
  std::vector<std::int64_t> matrix;
  /// Those that differ from the matrix, in the order of their glyphs.
  std::vector<Pair> pairs;
};

}  // namespace fontwire::detail::opentype
