#include "formats/opentype/layout/contexts.hpp"

#include <algorithm>
#include <functional>

namespace fontwire::detail::opentype {
namespace {

/// The number of the type of lookup that has a context but no chain. The next type has both.
unsigned context_type(const LayoutTable& table) { return table.tag() == HB_OT_TAG_GSUB ? 5 : 7; }

bool is_reverse(const LayoutTable& table, const Lookup& lookup) {
  return table.tag() == HB_OT_TAG_GSUB && lookup.type == 8;
}

/// The coverages that the subtables of one lookup have used, by their distance from the table's
/// end.
using Coverages = std::map<std::size_t, SharedGlyphs>;

class ContextReader {
 public:
  ContextReader(Face& face, LayoutTable& layout, const Lookup& lookup, const BinaryTable& subtable,
                Coverages& coverages)
      : face_(face),
        layout_(layout),
        lookup_(lookup),
        start_(subtable),
        coverages_(coverages),
        is_chained_(lookup.type != context_type(layout)) {}

  std::vector<ContextRule> read() && {
    BinaryTable table = start_;
    const std::uint16_t format = table.u16();
    const ToGlyphs covered = [this](std::uint16_t offset) {
      const BinaryTable coverage = start_.at(offset);
      SharedGlyphs& glyphs = coverages_[coverage.left()];
      if (!glyphs) glyphs = shared(layout_.coverage(coverage));
      return glyphs;
    };
    if (is_reverse(layout_, lookup_) && format == 1) {
      read_reverse(table, covered);
    } else if (format == 1) {
      read_by_glyphs(table);
    } else if (format == 2) {
      read_by_classes(table);
    } else if (format == 3) {
      read_rule(table, nullptr, {covered, covered, covered});
    } else {
      table.fail("has a contextual rule of unknown format");
    }
    return std::move(rules_);
  }

 private:
  /// From a number in a rule to the glyphs that it stands for.
  using ToGlyphs = std::function<SharedGlyphs(std::uint16_t)>;

  SharedGlyphs shared(GlyphRun glyphs) {
    face_.budget().allocate(glyphs.size() + 32, sizeof(GlyphId));
    std::erase_if(glyphs, [&](GlyphId glyph) { return layout_.skips(lookup_, glyph); });
    if (!std::ranges::is_sorted(glyphs)) std::ranges::sort(glyphs);
    glyphs.erase(std::unique(glyphs.begin(), glyphs.end()), glyphs.end());
    return std::make_shared<const GlyphRun>(std::move(glyphs));
  }

  void read_places(BinaryTable& table, std::size_t count, const ToGlyphs& to_glyphs,
                   ContextRule& rule) {
    face_.budget().allocate(count + 8, sizeof(SharedGlyphs));
    for (; count != 0; --count) rule.places.push_back(to_glyphs(table.u16()));
  }

  void read_backtrack(BinaryTable& table, const ToGlyphs& to_glyphs, ContextRule& rule) {
    read_places(table, table.u16(), to_glyphs, rule);
    std::ranges::reverse(rule.places);
    rule.first_input = rule.places.size();
  }

  /// `first` is null if the rule itself lists its first input. `to_glyphs` are for the three parts.
  void read_rule(BinaryTable table, const SharedGlyphs& first,
                 const std::array<ToGlyphs, 3>& to_glyphs) {
    ContextRule rule;
    if (is_chained_) read_backtrack(table, to_glyphs[0], rule);
    rule.input_count = table.u16();
    if (rule.input_count == 0) table.fail("has a contextual rule without input");
    std::size_t actions = is_chained_ ? 0 : table.u16();
    if (first) rule.places.push_back(first);
    read_places(table, rule.input_count - (first ? 1 : 0), to_glyphs[1], rule);
    if (is_chained_) {
      read_places(table, table.u16(), to_glyphs[2], rule);
      actions = table.u16();
    }
    face_.budget().allocate(actions, sizeof(ContextRule::Action));
    for (; actions != 0; --actions) {
      const std::size_t index = table.u16();
      const unsigned lookup = table.u16();
      // An earlier action may have made the input longer, and then that one is the doubt.
      if (index < rule.input_count) rule.actions.push_back({rule.first_input + index, lookup});
    }
    if (std::ranges::none_of(rule.places, &GlyphRun::empty)) rules_.push_back(std::move(rule));
  }

  void read_sets(BinaryTable& table, const ToGlyphs& first_of_set,
                 const std::array<ToGlyphs, 3>& to_glyphs) {
    const std::uint16_t sets = table.u16();
    for (std::uint16_t number = 0; number < sets; ++number) {
      const std::uint16_t offset = table.u16();
      if (offset == 0) continue;
      const SharedGlyphs first = first_of_set(number);
      BinaryTable set = start_.at(offset);
      for (std::size_t count = set.u16(); count != 0; --count)
        read_rule(set.at(set.u16()), first, to_glyphs);
    }
  }

  void read_by_glyphs(BinaryTable& table) {
    const GlyphRun covered = layout_.coverage(start_.at(table.u16()));
    const ToGlyphs alone = [this](std::uint16_t glyph) { return shared({glyph}); };
    const ToGlyphs first = [&](std::uint16_t number) {
      return number < covered.size() ? alone(covered[number]) : shared({});
    };
    read_sets(table, first, {alone, alone, alone});
  }

  ToGlyphs read_class_definition(BinaryTable& table) {
    const std::uint16_t offset = table.u16();
    const std::vector<std::uint16_t> classes =
        layout_.classes(offset == 0 ? std::nullopt : std::optional(start_.at(offset)));
    std::map<std::uint16_t, GlyphRun> members;
    for (std::size_t glyph = 0; glyph < classes.size(); ++glyph)
      members[classes[glyph]].push_back(static_cast<GlyphId>(glyph));
    std::map<std::uint16_t, SharedGlyphs> sets;
    for (auto& [number, glyphs] : members) sets[number] = shared(std::move(glyphs));
    return [sets = std::move(sets), none = shared({})](std::uint16_t number) {
      const auto found = sets.find(number);
      return found == sets.end() ? none : found->second;
    };
  }

  void read_by_classes(BinaryTable& table) {
    const SharedGlyphs covered = shared(layout_.coverage(start_.at(table.u16())));
    std::array<ToGlyphs, 3> classes;
    for (std::size_t part = 0; part < 3; ++part) {
      if (is_chained_ || part == 1) classes.at(part) = read_class_definition(table);
    }
    const ToGlyphs first = [&](std::uint16_t number) {
      GlyphRun both;
      face_.budget().work(covered->size());
      std::ranges::set_intersection(*covered, *classes[1](number), std::back_inserter(both));
      return shared(std::move(both));
    };
    read_sets(table, first, classes);
  }

  void read_reverse(BinaryTable& table, const ToGlyphs& covered) {
    const SharedGlyphs input = covered(table.u16());
    ContextRule rule;
    read_backtrack(table, covered, rule);
    rule.places.push_back(input);
    read_places(table, table.u16(), covered, rule);
    rule.actions = {{rule.first_input, ContextRule::unknown_lookup}};
    rules_.push_back(std::move(rule));
  }

  Face& face_;
  LayoutTable& layout_;
  const Lookup& lookup_;
  BinaryTable start_;
  Coverages& coverages_;
  bool is_chained_;
  std::vector<ContextRule> rules_;
};

}  // namespace

bool is_contextual(const LayoutTable& table, const Lookup& lookup) {
  return lookup.type == context_type(table) || lookup.type == context_type(table) + 1 ||
         is_reverse(table, lookup);
}

std::vector<ContextRule> read_contexts(Face& face, LayoutTable& table, const Lookup& lookup) {
  std::vector<ContextRule> rules;
  Coverages coverages;
  for (const BinaryTable& subtable : lookup.subtables) {
    face.unless_layout_is_damaged(table.tag(), "a " + tag_text(table.tag()) + " subtable", [&] {
      std::ranges::move(ContextReader(face, table, lookup, subtable, coverages).read(),
                        std::back_inserter(rules));
    });
  }
  return rules;
}

}  // namespace fontwire::detail::opentype
