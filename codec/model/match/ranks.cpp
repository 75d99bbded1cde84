#include "model/match/ranks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/metrics/units.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {
namespace {

constexpr double other_slant = 1;
constexpr double not_stated = 10;
constexpr double outside_the_range = 3;

/// The place in TextShares::scales_.
std::size_t commonness_of(char32_t character) {
  if (common_characters.find(character) != std::u32string_view::npos) return 0;
  return character < 0x80 ? 1 : 2;
}

double thousandths_of(char32_t character) {
  // For common_characters. They add up to 1,000.
  static constexpr std::array shares = {170, 100, 72, 64, 60, 55, 54, 50, 48, 47, 34,
                                        32,  22,  22, 19, 19, 18, 16, 16, 15, 12, 8,
                                        6,   1,   1,  1,  1,  8,  9,  5,  5,  5,  5};
  static_assert(shares.size() == common_characters.size());
  if (commonness_of(character) == 0) return shares.at(common_characters.find(character));
  return character < 0x80 ? 1 : 25;
}

bool states_only(Node record, std::initializer_list<std::string_view> labels) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (child(record, i) && std::ranges::count(labels, members[i].label) == 0) return false;
  }
  return true;
}

}  // namespace

Rank rank_of(const Member& member, Rank outer) {
  using enum Rank;
  static constexpr std::array<std::pair<std::string_view, Rank>, 13> ranks = {
      {{field::fontname, name},
       {field::fontfamily, family},
       {field::glyphcomp, coverage},
       {field::nomwrmode, mode},
       {field::wrmode, mode},
       {field::posture, posture},
       {field::weight, weight},
       {field::propwidth, width},
       {field::dsngroup, group},
       {field::dsnsize, size},
       {field::minsize, size},
       {field::maxsize, size},
       {field::non_iso_properties, other}}};
  for (const auto& [label, rank] : ranks) {
    if (member.label == label) return rank;
  }
  if (member.label == field::numglyphs) return other;
  const bool measures =
      member.flattened || member.type == TypeId::rel_rational || member.type == TypeId::angle;
  return measures ? metrics : outer;
}

// Nearest is italic for oblique or the reverse, then a slant the other way, then upright.
double posture_distance(std::int64_t wanted, std::int64_t found) {
  if (wanted == found) return 0;
  const auto slanted = [](std::int64_t code) { return code >= 2 && code <= 5; };
  if (slanted(wanted) && slanted(found)) return (wanted - found) % 2 == 0 ? other_slant : 2;
  return (slanted(wanted) || wanted == 1) && (slanted(found) || found == 1) ? 3 : 4;
}

double step_distance(std::int64_t wanted, std::int64_t found) {
  if (wanted == found) return 0;
  if (wanted == 0 || found == 0) return not_stated;
  return std::abs(static_cast<double>(wanted) - static_cast<double>(found));
}

double distance_between(const Fraction& wanted, const Fraction& found, const Member& member,
                        Rank rank, Description font) {
  const double gap = abs(wanted - found).to_double();
  const auto code = [](const Fraction& value) { return std::llround(value.to_double()); };
  if (rank == Rank::posture) return posture_distance(code(wanted), code(found));
  if (rank == Rank::weight || rank == Rank::width) return step_distance(code(wanted), code(found));
  if (rank == Rank::size)
    return gap / (1 + gap) + (is_designed_for(font, wanted) ? 0 : outside_the_range);
  if (member.type == TypeId::angle) return gap / 360;
  return is_rational(member.type) ? gap : 1;
}

Distance rerank_given_widths(Distance distance) {
  const auto [rank, amount] = distance;
  const bool is_demoted = rank == Rank::width || rank == Rank::group ||
                          (rank == Rank::posture && amount == other_slant) ||
                          (rank == Rank::weight && amount == not_stated) ||
                          (rank == Rank::size && amount < outside_the_range);
  return {is_demoted ? Rank::other : rank, amount};
}

TextShares::TextShares(std::span<const char32_t> stated) {
  std::array<double, 3> sums = {};
  for (const char32_t character : Set<char32_t>(stated.begin(), stated.end()))
    sums.at(commonness_of(character)) += thousandths_of(character);
  constexpr double least_room = 15;
  const double room = std::max(1000 - sums[0], least_room);
  for (std::size_t rare = 1; rare < sums.size(); ++rare)
    scales_.at(rare) = room / std::max(sums.at(rare), room);
}

double TextShares::of(char32_t character) const {
  return thousandths_of(character) * scales_.at(commonness_of(character)) / 1000;
}

Vector<char32_t> characters_with_widths(const FontReference& reference) {
  const NameTable names(reference);
  Vector<char32_t> characters;
  for (const ReferenceMode mode : reference.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      const auto character =
          implied_character(names, glyph.name(), short_name_of(names, glyph.name()));
      if (character && (glyph.escapement_x() || glyph.escapement_y()))
        characters.push_back(*character);
    }
  }
  return characters;
}

bool asks_only_for_widths(const FontReference& reference, std::size_t widths) {
  const Node description = child(node_of(reference), field::fontdescription);
  if (description && (child(description, field::glyphcomp) || child(description, field::lcheight)))
    return false;
  const NameTable names(reference);
  std::size_t glyphs = 0;
  for (const ReferenceMode mode : reference.modes()) {
    const Node fields = child(node_of(mode), 1);
    if (!names.is(mode.name(), standard_name("LEFT-TO-RIGHT")) ||
        (fields && !states_only(fields, {field::glyphmetrics})))
      return false;
    for (const Glyph glyph : mode.glyphs()) {
      if (!states_only(child(node_of(glyph), 1), {field::px, field::py, field::ex, field::ey}))
        return false;
      ++glyphs;
    }
  }
  return glyphs == widths;
}

}  // namespace fontwire::detail
