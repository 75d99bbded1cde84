#include "model/metrics/left_out/rule_matcher.hpp"

#include <algorithm>
#include <bit>

#include "base/messages.hpp"
#include "base/utf8.hpp"
#include "model/metrics/line/placement.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t word_bits = 64;

void set_bit(Vector<std::uint64_t>& bits, std::size_t bit) {
  bits[bit / word_bits] |= std::uint64_t{1} << bit % word_bits;
}

/// A subset may lack the glyph of an invisible character, and a space may be made from another.
bool goes_by_its_glyph(const Step& step) { return !step.is_invisible() && !step.is_fixed_space; }

bool is_for_ascii(const LeftOutRule& rule) {
  return (rule.scripts.empty() || rule.scripts.contains(script_of('a')) ||
          rule.scripts.contains(no_script)) &&
         std::ranges::all_of(rule.places, [](const CharacterSet& place) {
           return !place.empty() && place.ranges().begin()->first < 0x80;
         });
}

// This only guesses how often text has one of the characters.
std::size_t commonness(const CharacterSet& place) {
  static constexpr std::string_view commonest = " etaoinsrhld,.";
  std::size_t weight = std::min<std::size_t>(place.ranges().size(), 15);
  for (const auto& [first, last] : place.ranges()) {
    if (first > '~') break;
    for (char32_t character = first; character <= std::min(last, U'~'); ++character) {
      weight += character >= '!' ? 16U : 0U;
      weight += commonest.find(static_cast<char>(character)) != std::string_view::npos ? 1024U : 0U;
    }
  }
  return weight;
}

std::array<std::size_t, 2> rarest_places(const LeftOutRule& rule) {
  Vector<std::pair<std::size_t, std::size_t>> ranked;
  for (const CharacterSet& place : rule.places)
    ranked.emplace_back(commonness(place), ranked.size());
  sort_items(ranked);
  return {ranked[0].second, ranked[std::min<std::size_t>(1, ranked.size() - 1)].second};
}

}  // namespace

inline const RuleMatcher::Places& RuleMatcher::places_of(const Step& step) const {
  const Slot slot = step.glyph->slot;
  return of_glyph_.get(slot, mode_.font.names->mutex,
                       [this, slot] { return places_of(mode_.details(slot).characters); });
}

class RuleMatcher::Line {
 public:
  Line(const RuleMatcher& matcher, std::string_view text, std::size_t start,
       std::span<const Step> steps)
      : matcher_(matcher), text_(text), start_(start), steps_(steps) {}

  void add_doubts(Vector<Doubt>& doubts) {
    const std::size_t words = matcher_.first_places_.size();
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): only the words in use are written.
    std::array<std::uint64_t, LeftOutRules::most_places / word_bits> matched, watched;
    std::fill_n(matched.begin(), words, 0);
    std::ranges::copy(matcher_.last_places_, watched.begin());
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      const Bits& places = places_of(steps_[index]);
      const bool may_be_skipped = steps_[index].role != Step::Role::plain;
      std::uint64_t carry = 0;
      for (std::size_t word = 0; word < words; ++word) {
        const std::uint64_t before = matched[word];
        const std::uint64_t next = before << 1 | std::exchange(carry, before >> (word_bits - 1)) |
                                   matcher_.first_places_[word];
        matched[word] = (next & places[word]) |
                        (may_be_skipped ? before : before & matcher_.in_order_places_[word]);
        // Each rule is looked at only where it first matches.
        for (std::uint64_t ended = matched[word] & watched[word]; ended != 0; ended &= ended - 1) {
          watched[word] &= ~ended | (ended - 1);
          report(word * word_bits + static_cast<std::size_t>(std::countr_zero(ended)), index,
                 doubts);
        }
      }
    }
  }

 private:
  // A space that was made from the usual one counts as both.
  const Bits& places_of(const Step& step) {
    if (goes_by_its_glyph(step)) return matcher_.places_of(step).all;
    std::string_view rest = text_.substr(step.cluster);
    const char32_t character = take_utf8(rest).value_or(0);
    const auto [entry, fresh] = of_character_.try_emplace(character);
    if (fresh)
      entry->second =
          matcher_.places_of(std::array{character, step.is_fixed_space ? U' ' : character}).all;
    return entry->second;
  }

  void report(std::size_t bit, std::size_t index, Vector<Doubt>& doubts) {
    const LeftOutRule& rule = *matcher_.rules_.at(bit).rule;
    if (!rule.scripts.empty() && !script_) script_ = script_of_line(text_.substr(start_));
    if (!rule.scripts.empty() && !rule.scripts.contains(script_.value_or(no_script))) return;
    if (!features_.insert(rule.feature).second) return;
    for (std::size_t place = rule.places.size() - 1; place > rule.focus && index != 0;) {
      if ((places_of(steps_[--index])[(bit - 1) / word_bits] >> (bit - 1) % word_bits & 1) == 0)
        continue;
      --place;
      --bit;
    }
    doubts.push_back({ErrorCode::rule_left_out,
                      "the font's '" + printable_text(rule.feature) +
                          "' may change the width here, by a rule that ISO/IEC 9541 cannot state",
                      steps_[index].cluster});
  }

  const RuleMatcher& matcher_;
  std::string_view text_;
  std::size_t start_;
  std::span<const Step> steps_;
  std::optional<ScriptTag> script_;
  Map<char32_t, Bits> of_character_;
  Set<std::string_view> features_;
};

RuleMatcher::RuleMatcher(const LeftOutRules& rules, const ModeIndex& mode)
    : mode_(mode), of_glyph_(rules.by_number.empty() ? 0 : mode.glyph_count()) {
  std::size_t bits = 0;
  for (const auto& [number, rule] : rules.by_number) {
    if (rule.vertical != mode.is_vertical()) continue;
    if (rule.kind == LeftOutRule::Kind::mark_room) {
      other_room_.add(rule.places[0]);
      continue;
    }
    const std::size_t first = std::exchange(bits, bits + rule.places.size());
    for (Bits* all : {&first_places_, &last_places_, &in_order_places_})
      all->resize((bits + word_bits - 1) / word_bits);
    set_bit(first_places_, first);
    set_bit(last_places_, bits - 1);
    for (std::size_t bit = first; rule.kind == LeftOutRule::Kind::in_order && bit < bits; ++bit)
      set_bit(in_order_places_, bit);
    const std::uint64_t group = std::uint64_t{1} << rules_.size() % word_bits;
    if (rule.scripts.empty()) groups_of_all_scripts_ |= group;
    for (const ScriptTag script : rule.scripts) groups_of_script_[script] |= group;
    has_rule_for_ascii_ = has_rule_for_ascii_ || is_for_ascii(rule);
    rules_[bits - 1] = {&rule, rarest_places(rule), group};
  }
}

RuleMatcher::Places RuleMatcher::places_of(std::span<const char32_t> characters) const {
  Places found = {.all = Bits(first_places_.size())};
  for (const auto& [last, entry] : rules_) {
    const Vector<CharacterSet>& places = entry.rule->places;
    for (std::size_t place = 0; place < places.size(); ++place) {
      const auto is_there = [&](char32_t character) { return places[place].has(character); };
      if (std::ranges::none_of(characters, is_there)) continue;
      set_bit(found.all, last + 1 - places.size() + place);
      for (const std::size_t rank : {0U, 1U})
        found.rare[rank] |= entry.rarest[rank] == place ? entry.group : 0;
    }
  }
  return found;
}

bool RuleMatcher::may_match(std::string_view line, std::span<const Step> steps) const {
  std::array<std::uint64_t, 2> rare = {};
  for (const Step& step : steps) {
    if (!goes_by_its_glyph(step)) return true;
    const Places& places = places_of(step);
    rare = {rare[0] | places.rare[0], rare[1] | places.rare[1]};
  }
  const std::uint64_t groups = rare[0] & rare[1];
  if (groups == 0 || (groups & groups_of_all_scripts_) != 0) return groups != 0;
  const auto own = groups_of_script_.find(script_of_line(line));
  return own != groups_of_script_.end() && (groups & own->second) != 0;
}

void RuleMatcher::add_doubts(std::string_view text, std::size_t start, std::span<const Step> steps,
                             Vector<Doubt>& doubts) const {
  if (may_match(text.substr(start), steps)) Line(*this, text, start, steps).add_doubts(doubts);
}

}  // namespace fontwire::detail
