#include "formats/opentype/left_out/record.hpp"

#include <algorithm>

namespace fontwire::detail::opentype {
namespace {

using Rules = std::vector<LeftOutRule>;

/// Makes one rule of those that have the same form and the same `key_of(rule)`.
template <class KeyOf>
void join_rules(Rules& rules, KeyOf key_of) {
  const auto full_key = [&](const LeftOutRule& rule) {
    return std::tuple(rule.vertical, rule.kind, rule.feature, rule.places.size(), rule.focus,
                      key_of(rule));
  };
  std::map<decltype(full_key(rules[0])), std::size_t> places;
  Rules joined;
  for (LeftOutRule& rule : rules) {
    const auto [entry, fresh] = places.try_emplace(full_key(rule), joined.size());
    if (fresh) {
      joined.push_back(std::move(rule));
      continue;
    }
    LeftOutRule& kept = joined[entry->second];
    for (std::size_t i = 0; i < rule.places.size(); ++i) kept.places[i].add(rule.places[i]);
    if (rule.scripts.empty()) kept.scripts.clear();
    if (!kept.scripts.empty()) kept.scripts.merge(rule.scripts);
  }
  rules = std::move(joined);
}

// Rules that differ only in their scripts, or in one place, add up to one without becoming wider.
void join_without_loss(Rules& rules, const Set<ScriptTag>& all_scripts) {
  constexpr std::size_t most_joined_places = 8;
  const auto join_scripts = [&] {
    join_rules(rules, [](const LeftOutRule& rule) { return rule.places; });
    for (LeftOutRule& rule : rules) {
      if (rule.scripts == all_scripts) rule.scripts.clear();
    }
  };
  join_scripts();
  for (std::size_t free = most_joined_places; free-- != 0;) {
    if (std::ranges::none_of(rules,
                             [&](const LeftOutRule& rule) { return free < rule.places.size(); }))
      continue;
    join_rules(rules, [&](const LeftOutRule& rule) {
      Pattern others = rule.places;
      if (free < others.size()) others[free] = {};
      return std::pair(rule.scripts, std::move(others));
    });
  }
  join_scripts();
}

// A rule with fewer places, or with more characters in a place, still finds every line that it did.
void keep_places_near_focus(LeftOutRule& rule, std::size_t reach) {
  rule.places.resize(std::min(rule.places.size(), rule.focus + reach + 1));
  const std::size_t dropped = rule.focus - std::min(rule.focus, reach);
  rule.places.erase(rule.places.begin(),
                    rule.places.begin() + static_cast<std::ptrdiff_t>(dropped));
  rule.focus -= dropped;
}

bool is_too_large(const Rules& rules) {
  constexpr std::size_t most_ranges = 60'000;
  std::size_t places = 0;
  std::size_t ranges = 0;
  for (const LeftOutRule& rule : rules) {
    places += rule.places.size();
    for (const CharacterSet& place : rule.places) ranges += place.ranges().size();
  }
  return places > LeftOutRules::most_places / 4 || ranges > most_ranges;
}

}  // namespace

void Record::start(bool vertical, Set<ScriptTag> scripts) {
  vertical_ = vertical;
  scripts_ = std::move(scripts);
}

void Record::add(hb_tag_t feature, Pattern places, std::size_t focus, LeftOutRule::Kind kind) {
  if (std::ranges::none_of(places, &CharacterSet::empty))
    rules_.push_back(
        {kind, vertical_, String(tag_text(feature)), scripts_, std::move(places), focus});
}

// Each further step is taken only for a record that would slow measuring down, and makes it wider.
std::vector<LeftOutRule> Record::finish(const Set<ScriptTag>& all_scripts) && {
  Rules rules = std::move(rules_);
  join_without_loss(rules, all_scripts);
  if (is_too_large(rules))
    join_rules(rules, [](const LeftOutRule& rule) {
      return std::pair(rule.scripts, rule.places[rule.focus]);
    });
  for (std::size_t reach = 4; reach != 0 && is_too_large(rules); reach /= 2) {
    for (LeftOutRule& rule : rules) keep_places_near_focus(rule, reach);
    join_without_loss(rules, all_scripts);
    if (is_too_large(rules))
      join_rules(rules, [](const LeftOutRule& rule) { return rule.scripts; });
  }
  if (is_too_large(rules)) {
    for (LeftOutRule& rule : rules) {
      keep_places_near_focus(rule, 0);
      rule.feature.assign(1, '?');
    }
    join_rules(rules, [](const LeftOutRule& /*rule*/) { return 0; });
  }
  return rules;
}

}  // namespace fontwire::detail::opentype
