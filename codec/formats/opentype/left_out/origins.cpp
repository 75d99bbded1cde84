#include "formats/opentype/left_out/origins.hpp"

#include <algorithm>

namespace fontwire::detail::opentype {
namespace {

constexpr std::size_t range_bytes = 48;

std::size_t count_ranges(const Pattern& pattern) {
  std::size_t count = 0;
  for (const CharacterSet& place : pattern) count += place.ranges().size();
  return count;
}

/// The first or the last character of each spelling.
Spellings ends_of(const Spellings& spellings, bool last) {
  Spellings ends;
  for (const auto& entry : spellings)
    add_spellings(ends, {{1, {last ? entry.second.back() : entry.second.front()}}});
  return ends;
}

}  // namespace

bool add_spellings(Spellings& all, const Spellings& more) {
  bool has_grown = false;
  for (const auto& [length, pattern] : more) {
    Pattern& kept = all.try_emplace(length, length).first->second;
    for (std::size_t i = 0; i < length; ++i) {
      if (kept[i].has_all_of(pattern[i])) continue;
      kept[i].add(pattern[i]);
      has_grown = true;
    }
  }
  return has_grown;
}

Origins::Origins(std::span<const Mapping> by_glyph, std::size_t glyph_count, Record& record,
                 ImportBudget& budget)
    : by_glyph_(by_glyph),
      starts_(std::make_shared<const std::vector<std::uint32_t>>(
          starts_of_glyphs(by_glyph, glyph_count))),
      record_(&record),
      budget_(&budget),
      is_changed_(glyph_count) {}

Spellings Origins::of(std::span<const GlyphId> glyphs) const {
  Spellings all;
  Vector<char32_t> plain;
  budget_->work(glyphs.size() * 4);
  for (const GlyphId glyph : glyphs) {
    if (is_changed_[glyph]) {
      const auto found = changed_.find(glyph);
      for (const auto& entry : found->second) budget_->work(count_ranges(entry.second) * 4);
      add_spellings(all, found->second);
    } else {
      budget_->work(mappings_of(glyph).size());
      for (const Mapping& mapping : mappings_of(glyph)) plain.push_back(mapping.character);
    }
  }
  if (plain.empty()) return all;
  all.try_emplace(1, 1).first->second[0].add(CharacterSet(std::move(plain)));
  return all;
}

Spellings Origins::of_run(std::span<const GlyphId> run) const {
  Spellings all;
  if (std::ranges::all_of(run, [this](GlyphId glyph) { return is_plain(glyph); })) {
    Pattern& places = all.try_emplace(run.size(), run.size()).first->second;
    for (std::size_t i = 0; i < run.size(); ++i) {
      budget_->work(mappings_of(run[i]).size() * 8);
      for (const Mapping& mapping : mappings_of(run[i])) places[i].add(mapping.character);
    }
    return all;
  }
  all[0] = {};
  for (const GlyphId glyph : run) {
    Spellings longer;
    for (const auto& [length, end] : of(glyph)) {
      for (const auto& start : all) {
        Pattern whole = start.second;
        whole.insert(whole.end(), end.begin(), end.end());
        budget_->work(count_ranges(whole) * 8);
        add_spellings(longer, {{start.first + length, std::move(whole)}});
      }
    }
    all = std::move(longer);
  }
  return all;
}

bool Origins::can_occur(GlyphId glyph) const {
  return is_changed_[glyph] ? !changed_.at(glyph).empty() : !mappings_of(glyph).empty();
}

GlyphRun Origins::glyphs() const {
  GlyphRun mapped;
  mapped.reserve(by_glyph_.size() + changed_.size());
  budget_->work(by_glyph_.size());
  for (const Mapping& mapping : by_glyph_) {
    if ((mapped.empty() || mapped.back() != mapping.glyph) && !is_changed_[mapping.glyph])
      mapped.push_back(mapping.glyph);
  }
  const auto middle = std::ssize(mapped);
  for (const auto& [glyph, spellings] : changed_) {
    if (!spellings.empty()) mapped.push_back(glyph);
  }
  std::inplace_merge(mapped.begin(), mapped.begin() + middle, mapped.end());
  return mapped;
}

bool Origins::add(GlyphId glyph, const Spellings& more) {
  if (!is_changed_[glyph]) changed_.emplace(glyph, of(glyph));
  is_changed_[glyph] = true;
  for (const auto& entry : more) budget_->work(count_ranges(entry.second) * 16);
  return add_spellings(changed_[glyph], more);
}

// Each choice of a length for each place gives one pattern. Where those would be too many, it is
// enough that the first characters of the places come in order.
void Origins::doubt(hb_tag_t feature, std::vector<Spellings> places, std::size_t focus,
                    LeftOutRule::Kind kind) const {
  constexpr double most_patterns = 32;
  if (std::ranges::any_of(places, &Spellings::empty)) return;
  if (focus != 0) places.front() = ends_of(places.front(), true);
  if (focus + 1 != places.size()) places.back() = ends_of(places.back(), false);
  double count = 1;
  for (const Spellings& place : places) count *= static_cast<double>(place.size());
  if (count > most_patterns) {
    kind = LeftOutRule::Kind::in_order;
    for (Spellings& place : places) place = ends_of(place, false);
  }
  std::vector<std::pair<Pattern, std::size_t>> patterns(1);  // each with its focus
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (const auto& [start, start_focus] : std::exchange(patterns, {})) {
      for (const auto& entry : places[i]) {
        Pattern& whole =
            patterns.emplace_back(start, i == focus ? start.size() : start_focus).first;
        whole.insert(whole.end(), entry.second.begin(), entry.second.end());
        budget_->work(count_ranges(whole) * 4);
      }
    }
  }
  for (auto& [pattern, own_focus] : patterns) {
    budget_->allocate(count_ranges(pattern), range_bytes);
    record_->add(feature, std::move(pattern), own_focus, kind);
  }
}

}  // namespace fontwire::detail::opentype
