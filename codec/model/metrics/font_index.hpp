// The tables behind Metrics.
//
// Each distinct number is stored once and referred to by index. Where all of a mode's numbers have
// a common denominator of moderate size, as in any real font, they are also kept as whole multiples
// of it, and text is measured in 64-bit integers. Otherwise it is measured in Fractions.
#pragma once

#include <array>
#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/ascii.hpp"
#include "base/flat_table.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"
#include "model/metrics/units.hpp"
#include "model/names/name_ids.hpp"

namespace fontwire::detail {

struct FontIndex;

/// An index into a mode's numbers, or its glyphs.
using Slot = std::uint32_t;
inline constexpr Slot no_slot = UINT32_MAX;

/// From two glyphs to a number.
class PairTable {
 public:
  /// The last amount given for a pair stands.
  void add(Slot left, Slot right, Slot amount) {
    cells_.insert({pair_of(left, right), amount}, key_suffices).first.amount = amount;
  }

  [[nodiscard]] Slot find(Slot left, Slot right) const {
    const Cell* cell = cells_.find(pair_of(left, right), key_suffices);
    return cell == nullptr ? no_slot : cell->amount;
  }

 private:
  struct Cell {
    std::uint64_t pair = 0;
    Slot amount = no_slot;

    [[nodiscard]] bool used() const { return amount != no_slot; }
    [[nodiscard]] std::uint64_t key() const { return pair; }
  };

  static std::uint64_t pair_of(Slot left, Slot right) { return std::uint64_t{left} << 32 | right; }

  FlatTable<Cell> cells_;
};

/// One adjustment, in x or in y.
struct AxisAdjustment {
  PairTable pairs;
  std::unordered_map<Slot, std::vector<Slot>> forward_sectors;
  std::unordered_map<Slot, std::vector<Slot>> backward_sectors;
  std::vector<Slot> class_matrix;
  std::vector<std::pair<Fraction, Fraction>> scale_points;  // size and amount, by size
};

struct AdjustmentIndex {
  std::array<AxisAdjustment, 2> axes;
  std::uint64_t backward_classes = 0;
};

struct LigatureEntry {
  std::vector<Slot> successors;
  Slot result;
};

/// What measuring needs of a glyph, kept small.
struct GlyphSpacing {
  std::array<Slot, 2> advance;
  Slot forward_class = no_slot;
  Slot backward_class = no_slot;
  Slot ligatures = no_slot;  // into ModeIndex::ligatures
  bool letter_space = true;
};

/// Things by short name and by full name. Of two with one full name, the first is found.
struct NameIndex {
  struct Entry {
    Slot slot;
    GlobalName name;
  };

  std::unordered_map<std::string, Entry> by_short_name;
  std::unordered_map<NameId, Slot> by_id;

  [[nodiscard]] Slot find(std::string_view name, const NameIds& ids) const;
  /// The standard's names are in capitals, and people need not type them so.
  [[nodiscard]] Slot find_as_typed(std::string_view name, const NameIds& ids) const {
    const Slot exact = find(name, ids);
    return exact != no_slot ? exact : find(upper_case(name), ids);
  }
};

struct ModeIndex {
  const FontIndex* font;
  Mode fields;
  std::string name = {};

  std::vector<GlyphSpacing> spacing = {};
  std::vector<std::string> glyph_names = {};
  std::vector<std::vector<char32_t>> characters = {};
  std::vector<std::vector<LigatureEntry>> ligatures = {};  // each with the longest first
  std::array<Slot, 256> latin1 = {};
  std::unordered_map<char32_t, Slot> beyond_latin1 = {};

  NameIndex glyphs = {};
  NameIndex scores = {};
  NameIndex scripts = {};
  NameIndex alignments = {};
  NameIndex adjustment_names = {};
  std::deque<AdjustmentIndex> adjustments = {};

  std::vector<Fraction> numbers = {};
  std::vector<std::int64_t> multiples = {};  // of 1/denominator; empty if there is none that fits
  std::int64_t denominator = 1;
  double largest_multiple = 0;

  [[nodiscard]] Slot glyph_for(char32_t character) const {
    if (character < latin1.size()) return latin1[character];
    const auto found = beyond_latin1.find(character);
    return found == beyond_latin1.end() ? no_slot : found->second;
  }
};

struct FontIndex {
  Units units;
  Fraction design_size;
  NameIds ids = {};
  NameIndex mode_names = {};
  std::deque<ModeIndex> modes = {};
  std::size_t nominal = 0;
};

/// Raises if the font cannot be indexed.
std::shared_ptr<const FontIndex> index_font(const FontResource& font);

/// A measured line. Entry i is the pen at glyph i, and one more entry is its end.
struct Placement {
  struct Step {
    Slot glyph;
    std::uint32_t half_corrections;  // how many halves of the scale correction lie before it
  };

  std::shared_ptr<const ModeIndex> mode;
  std::vector<Step> steps;
  std::vector<std::array<std::int64_t, 2>> multiples;  // one of these two is filled
  std::vector<std::array<Fraction, 2>> fractions;
  Point correction;
};

}  // namespace fontwire::detail
