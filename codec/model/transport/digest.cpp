#include "model/transport/digest.hpp"

#include <numeric>

#include "model/edit/class_table.hpp"
#include "model/metrics/line/line_arithmetic.hpp"
#include "model/metrics/pair_spacing.hpp"

namespace fontwire::detail {
namespace {

/// A number modulo 2^64 - 59, the largest prime of 64 bits.
struct Residue {
  static constexpr std::uint64_t excess = 59;
  static constexpr std::uint64_t prime = -excess;

  Residue(std::uint64_t number = 0) : value(number >= prime ? number - prime : number) {}

  friend Residue operator+(Residue a, Residue b) {
    const std::uint64_t sum = a.value + b.value;
    return sum < a.value ? sum + excess : sum;
  }
  friend Residue operator-(Residue a, Residue b) { return a + Residue(prime - b.value); }
  friend Residue operator*(Residue a, Residue b) {
    const auto halves = [](std::uint64_t x) { return std::pair(x >> 32, x & UINT32_MAX); };
    const auto times_2_to_32 = [&](Residue x) {
      return Residue(x.value << 32) + Residue(halves(x.value).first * excess);
    };
    const auto [a_high, a_low] = halves(a.value);
    const auto [b_high, b_low] = halves(b.value);
    const Residue upper = times_2_to_32(a_high * b_high) + a_high * b_low + a_low * b_high;
    return times_2_to_32(upper) + a_low * b_low;
  }
  void operator+=(Residue other) { *this = *this + other; }

  std::uint64_t value;
};

/// A hash of a sequence of values. Its step is the output function of SplitMix64.
struct Hash {
  [[nodiscard]] Hash with(std::uint64_t number) const {
    std::uint64_t z = (value ^ number) + 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return {z ^ z >> 31};
  }
  [[nodiscard]] Hash with(std::string_view text) const {
    Hash hash = with(text.size());
    for (const char byte : text) hash = hash.with(static_cast<std::uint8_t>(byte));
    return hash;
  }
  [[nodiscard]] Hash with(Amount amount) const {
    const auto [numerator, denominator] = amount.lowest_terms();
    return with(static_cast<std::uint64_t>(numerator))
        .with(static_cast<std::uint64_t>(denominator));
  }
  [[nodiscard]] Hash with_number(const std::optional<Fraction>& number) const {
    return with(number ? to_string(*number) : "");
  }

  std::uint64_t value = 0;
};

class ModeDigest {
 public:
  ModeDigest(const ModeIndex& mode, const Vector<Slot>& glyphs)
      : mode_(mode), kerning_(mode), glyphs_(glyphs), start_(Hash().with(mode.name)) {
    for (const Slot glyph : glyphs) names_[glyph] = start_.with(mode.details(glyph).name);
    for (Slot slot = 0; slot < mode.adjustments().size(); ++slot)
      adjustments_.push_back(
          start_.with(short_name_of(mode.font.names->table, mode.adjustments().name(slot))));
  }

  Residue sum() && {
    add_mode();
    for (const Slot glyph : glyphs_) {
      add_glyph(glyph);
      add_pairs(glyph);
    }
    add_ligatures();
    add_classes();
    return sum_;
  }

 private:
  [[nodiscard]] Hash hash_of(Layer layer) const {
    return adjustments_[layer.adjustment].with(layer.axis);
  }
  [[nodiscard]] Residue as_left(Slot glyph) const { return names_.at(glyph).with("left").value; }
  [[nodiscard]] Residue as_right(Slot glyph) const { return names_.at(glyph).with("right").value; }
  [[nodiscard]] Residue as_amount(Layer layer, Amount amount) const {
    return amount.numerator == 0 ? 0 : hash_of(layer).with(amount).value;
  }

  void add_mode() {
    using namespace field;
    const Units units = mode_.font.units;
    const Node fields = child(node_of(mode_.fields), wrmode_properties);
    Hash hash = start_.with_number(mode_.font.design_size);
    for (const std::string_view label :
         {nomescdir, minescadjsze, maxescadjsze, dsnwordadd, dsnwordampl, minwordadd, minwordampl,
          maxwordadd, maxwordampl, dsnletteradd, dsnletterampl, minletteradd, minletterampl,
          maxletteradd, maxletterampl}) {
      const Node value = child(fields, label);
      const Member& member = type_of(fields.type).members[member_index(fields.type, label)];
      hash = hash.with_number(value ? number_of(value, units.per_em) : default_of(member));
    }
    sum_ += hash.value;
    for (const Script script : mode_.fields.scripts()) {
      const auto [offset, scale] = units.transform(script);
      hash = start_.with("script").with(short_name_of(mode_.font.names->table, script.name()));
      sum_ += hash.with_number(offset.x)
                  .with_number(offset.y)
                  .with_number(scale.x)
                  .with_number(scale.y)
                  .value;
    }
    for (Slot slot = 0; slot < adjustments_.size(); ++slot) {
      for (std::size_t axis = 0; axis < 2; ++axis) {
        for (const auto& [size, amount] : mode_.adjustments()[slot].axes[axis].scale_points)
          sum_ += hash_of({slot, axis}).with_number(size).with_number(amount).value;
      }
    }
  }

  void add_glyph(Slot slot) {
    const GlyphDetails& details = mode_.details(slot);
    const GlyphSpacing& spacing = kerning_.glyph(slot);
    const Glyph glyph = details.fields;
    Hash hash = names_.at(slot).with(static_cast<std::uint64_t>(
        glyph.space_adjustment().value_or(SpaceAdjustment::letter_space)));
    for (std::size_t axis = 0; axis < 2; ++axis)
      hash = hash.with(spacing.escapement[axis]).with(spacing.position[axis]);
    for (const auto& bound : {glyph.min_escapement_x(), glyph.min_escapement_y(),
                              glyph.max_escapement_x(), glyph.max_escapement_y()})
      hash = bound ? hash.with(Amount::of(bound, mode_.font.units.per_em)) : hash.with("none");
    for (const char32_t character : details.characters) hash = hash.with(character);
    sum_ += hash.value;
    for (const GlyphKerning& own : spacing.kerning) {
      for (std::size_t axis = 0; axis < 2; ++axis) {
        const Hash start = names_.at(slot).with(hash_of({own.adjustment, axis}).value);
        add_sectors(start.with("forward"), own.axes[axis].forward_sectors);
        add_sectors(start.with("backward"), own.axes[axis].backward_sectors);
      }
    }
  }

  void add_sectors(Hash hash, const Vector<Amount>& sectors) {
    for (const Amount amount : sectors) hash = hash.with(amount);
    if (!sectors.empty()) sum_ += hash.value;
  }

  // A listed pair takes the place of what its sectors or its classes give.
  void add_pairs(Slot left) {
    Set<std::pair<Layer, Slot>> seen;
    kerning_.for_each_pair(left, [&](Layer layer, Slot right, KerningPair) {
      if (!names_.contains(right) || !seen.emplace(layer, right).second) return;
      const Amount amount = *kerning_.listed(layer, left, right);
      const GlyphKerning& own = *kerning_.glyph(left).kerning_for(layer.adjustment);
      Residue term =
          as_amount(layer, amount) - as_amount(layer, kerning_.by_class(layer, left, right));
      if (const auto* backward = facing_sectors(own, layer.axis, kerning_.glyph(right))) {
        ExactFractions exact;
        if (exact(amount) == largest_sum(exact, own.axes[layer.axis].forward_sectors, *backward))
          return;
        term = hash_of(layer).with("over sectors").with(amount).value;
      }
      sum_ += as_left(left) * as_right(right) * term;
    });
  }

  // Classes do not count between two glyphs whose sectors face each other.
  void add_classes() {
    const ClassTable table = ClassTable::of(kerning_, glyphs_);
    for (const ClassTable::Matrix& matrix : table.matrices()) {
      struct Sums {
        Residue all;
        Residue with_sectors;
      };
      Vector<Sums> lefts(table.forward_count());
      Vector<Sums> rights(table.backward_count());
      for (Slot i = 0; i < glyphs_.size(); ++i) {
        const Residue left = as_left(glyphs_[i]);
        const Residue right = as_right(glyphs_[i]);
        lefts[table.forward_class(i)].all += left;
        rights[table.backward_class(i)].all += right;
        const GlyphKerning* own = kerning_.glyph(glyphs_[i]).kerning_for(matrix.layer.adjustment);
        if (own == nullptr) continue;
        const AxisKerning& axis = own->axes[matrix.layer.axis];
        if (!axis.forward_sectors.empty()) lefts[table.forward_class(i)].with_sectors += left;
        if (!axis.backward_sectors.empty()) rights[table.backward_class(i)].with_sectors += right;
      }
      for (std::uint32_t f = 0; f < lefts.size(); ++f) {
        for (std::uint32_t b = 0; b < rights.size(); ++b) {
          const Amount amount = table.at(matrix, f, b);
          if (amount.numerator == 0) continue;
          sum_ += as_amount(matrix.layer, amount) *
                  (lefts[f].all * rights[b].all - lefts[f].with_sectors * rights[b].with_sectors);
        }
      }
    }
  }

  // AFM leaves out a long ligature that a chain of short ones forms, so such a one does not count.
  void add_ligatures() {
    Map<std::pair<Slot, Slot>, Slot> short_ligatures;
    for (const Slot first : glyphs_) {
      for (const LigatureEntry& ligature : kerning_.glyph(first).ligatures) {
        if (ligature.successors.size() == 1 && names_.contains(ligature.result))
          short_ligatures.emplace(std::pair(first, ligature.successors[0]), ligature.result);
      }
    }
    const auto follow = [&](Slot first, Slot second) {
      const auto found = short_ligatures.find({first, second});
      return found == short_ligatures.end() ? no_slot : found->second;
    };
    const auto is_here = [&](Slot glyph) { return names_.contains(glyph); };
    Set<std::uint64_t> terms;
    for (const Slot first : glyphs_) {
      for (const auto& [successors, result] : kerning_.glyph(first).ligatures) {
        if (!is_here(result) || !std::ranges::all_of(successors, is_here)) continue;
        if (successors.size() > 1 &&
            std::accumulate(successors.begin(), successors.end(), first, follow) == result)
          continue;
        Hash hash = names_.at(first).with("ligature").with(names_.at(result).value);
        for (const Slot successor : successors) hash = hash.with(names_.at(successor).value);
        terms.insert(hash.value);
      }
    }
    for (const std::uint64_t term : terms) sum_ += term;
  }

  const ModeIndex& mode_;
  ModeKerning kerning_;
  const Vector<Slot>& glyphs_;
  Hash start_;
  HashMap<Slot, Hash> names_;
  Vector<Hash> adjustments_;
  Residue sum_;
};

}  // namespace

std::uint64_t digest_of(const ModeIndex& mode, const Vector<Slot>& glyphs) {
  return ModeDigest(mode, glyphs).sum().value;
}

std::uint64_t digest_of(const FontIndex& font) {
  std::uint64_t sum = 0;
  for (const ModeIndex& mode : font.modes) sum += digest_of(mode, mode.slots());
  return sum;
}

std::uint64_t stable_hash(std::string_view bytes) { return Hash().with(bytes).value; }

}  // namespace fontwire::detail
