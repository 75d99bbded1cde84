// What GPOS and the kern table do to advances: the part that a resource can state, and what
// remains.
#pragma once

#include <map>

#include "formats/opentype/layout/contexts.hpp"
#include "formats/opentype/layout/pair_lookups.hpp"

namespace fontwire::detail::opentype {

/// One lookup, or one subtable of the kern table.
struct Positioner {
  hb_tag_t feature = 0;
  Lookup lookup = {};
  /// What it adds to the advance of a glyph that stands anywhere.
  std::map<GlyphId, std::int32_t> changes = {};
  PairLookup pairs = {};
  std::vector<ContextRule> contexts = {};
  /// Cursive attachment joins a glyph that has an exit to one that has an entry.
  GlyphRun exits = {};
  GlyphRun entries = {};
};

class Positioning {
 public:
  /// The lookups for a line of one script. Their order does not matter, since they add up.
  using Plan = std::set<const Positioner*>;
  enum class Pairs : std::uint8_t { read, left_out };

  Positioning(Face& face, LayoutTable& gpos, const Scripts& scripts, Direction direction,
              Pairs pairs = Pairs::read);

  Plan plan_for(hb_script_t script);
  /// The plan that a resource follows for a script, by its number in `scripts`.
  [[nodiscard]] const Plan& plan_of(std::size_t script) const { return by_script_[script]; }
  /// The lookup that `action` calls. Null if it has contextual rules of its own.
  const Positioner* called_by(const ContextRule::Action& action);

  static std::int64_t change(const Plan& plan, GlyphId glyph);
  static std::int64_t amount(const Plan& plan, GlyphId first, GlyphId second, Listed listed);
  /// The same two, as the resource has them.
  [[nodiscard]] std::int64_t change(GlyphId glyph) const {
    return change(plan_of(scripts_->of(glyph)), glyph);
  }
  [[nodiscard]] std::int64_t amount(GlyphId first, GlyphId second, Listed listed) const {
    return amount(plan_of(scripts_->of(std::array{first, second})), first, second, listed);
  }
  /// The lookups of all the plans so far, in the font's order.
  [[nodiscard]] std::vector<const Positioner*> all() const;

 private:
  Positioner& read_plain(unsigned index);
  void read_changes(BinaryTable table, Positioner& found);
  void read_attachments(BinaryTable table, Positioner& found);
  void fold_contexts(Positioner& found);

  Face* face_;
  LayoutTable* gpos_;
  const Scripts* scripts_;
  Direction direction_;
  Pairs pairs_;
  std::map<unsigned, Positioner> lookups_;  // a feature of 0 marks one that is only called
  std::optional<std::vector<Positioner>> kern_table_;
  std::vector<Plan> by_script_;
};

}  // namespace fontwire::detail::opentype
