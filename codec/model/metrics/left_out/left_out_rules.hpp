// Our property LeftOut: the runs of characters whose width a rule of the source font may change,
// where ISO/IEC 9541 could not state that rule. A line that has such a run is not exact.
#pragma once

#include "base/containers.hpp"
#include "model/metrics/line/unicode.hpp"
#include "model/names/own_properties.hpp"

namespace fontwire::detail {

struct LeftOutRule {
  enum class Kind : std::uint8_t {
    neighbours,  // only marks and invisible characters may lie between the places
    in_order,    // anything may lie between them
    // This kind leaves a line exact. It lists the marks that take room in this font although
    // Unicode says that they do not, and the reverse.
    mark_room,
  };

  Kind kind = Kind::neighbours;
  bool vertical = false;
  /// The tag of an OpenType feature or table, such as "calt".
  String feature = {};
  /// The rule applies to lines of these scripts, or if there are none, to all. A line has the
  /// script of its first character that has one.
  Set<ScriptTag> scripts = {};
  /// For each place, which is a position in the run, the characters that may stand there.
  Vector<CharacterSet> places = {};
  /// The place whose glyph the rule changes.
  std::size_t focus = 0;

  friend bool operator==(const LeftOutRule&, const LeftOutRule&) = default;
};

/// A part has each rule only for its own characters. A rule keeps its number there, so that the
/// rules of several parts add up.
struct LeftOutRules {
  /// The most places that the rules may have together, which bounds the work for each character.
  static constexpr std::size_t most_places = 4096;

  /// A record that cannot be read, or is too large, gives a rule that every line triggers.
  static LeftOutRules of(Node root, const NameTable& names);
  /// Removes the property if there is no rule.
  FONTWIRE_API void write_to(Place root, const NameTable& names) const;
  void add(const LeftOutRules& more);

  Map<std::uint32_t, LeftOutRule> by_number;
};

/// Hands out a font's rules as far as the characters that were sent so far can trigger them.
class RuleFilter {
 public:
  /// `rules` must outlive the filter. Only those for the directions that are true count.
  RuleFilter(const LeftOutRules& rules, bool horizontal, bool vertical);

  /// Returns what the rules gain by `characters`. The time does not grow with those sent before.
  LeftOutRules add(CharacterSet characters);

 private:
  struct Entry {
    std::uint32_t number = 0;
    const LeftOutRule* whole = nullptr;
    LeftOutRule unsent;
    bool is_sent = false;
  };

  Vector<Entry> entries_;
  Set<ScriptTag> scripts_;
};

}  // namespace fontwire::detail
