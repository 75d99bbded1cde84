// Finds the left-out rules that a line triggers. Each place of each rule has a bit, which is set
// while the characters so far match the rule up to that place. So all rules are tried in one pass.
#pragma once

#include <span>

#include "base/containers.hpp"
#include "base/lazy.hpp"
#include "model/metrics/left_out/left_out_rules.hpp"

namespace fontwire::detail {

struct ModeIndex;
struct Step;

/// A reason why a line may not be exact.
struct Doubt {
  ErrorCode code = ErrorCode::other;
  String message;
  std::optional<std::uint64_t> offset = {};

  [[nodiscard]] Note note() const { return {std::string(message), "", offset, {}, code}; }
};

class RuleMatcher {
 public:
  /// `rules` and `mode` must outlive the matcher.
  RuleMatcher(const LeftOutRules& rules, const ModeIndex& mode);

  [[nodiscard]] bool has_rules(bool for_ascii) const {
    return for_ascii ? has_rule_for_ascii_ : !rules_.empty();
  }
  [[nodiscard]] bool takes_no_room(char32_t character) const {
    return kind_of(character).takes_no_room() != other_room_.has(character);
  }
  /// Adds a doubt for the first place where each feature may change the line. `steps` are those of
  /// the run of `text` that starts at the byte `start`, before ligatures.
  void add_doubts(std::string_view text, std::size_t start, std::span<const Step> steps,
                  Vector<Doubt>& doubts) const;
  /// Call this when the mode has gained a glyph.
  void grow(std::size_t glyph_count) { of_glyph_.grow(glyph_count); }

 private:
  using Bits = Vector<std::uint64_t>;
  class Line;

  /// The places that a glyph may stand in.
  struct Places {
    /// A quick filter. Most lines lack one of the two rarest places of each rule, and need no
    /// matching. Each of these has a bit for a group of rules: whether the glyph has the rarest
    /// place of one of them, and whether it has the next.
    std::array<std::uint64_t, 2> rare = {};
    Bits all;
  };
  struct Entry {
    const LeftOutRule* rule;
    std::array<std::size_t, 2> rarest;
    std::uint64_t group;  // one bit
  };

  [[nodiscard]] Places places_of(std::span<const char32_t> characters) const;
  [[nodiscard]] const Places& places_of(const Step& step) const;
  [[nodiscard]] bool may_match(std::string_view line, std::span<const Step> steps) const;

  const ModeIndex& mode_;
  Map<std::size_t, Entry> rules_;  // by the bit of the last place
  bool has_rule_for_ascii_ = false;
  std::uint64_t groups_of_all_scripts_ = 0;
  Map<ScriptTag, std::uint64_t> groups_of_script_;
  Bits first_places_;
  Bits last_places_;
  Bits in_order_places_;
  CharacterSet other_room_;
  LazyArray<Places> of_glyph_;
};

}  // namespace fontwire::detail
