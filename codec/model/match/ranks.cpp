#include "model/match/ranks.hpp"

#include <array>
#include <cmath>

namespace fontwire::detail {
namespace {

constexpr double other_slant = 1;
constexpr double not_stated = 10;
constexpr double outside_the_range = 3;

// A slant of the other style is nearest, then one that leans the other way, then none.
double posture_distance(std::int64_t wanted, std::int64_t found) {
  const auto slanted = [](std::int64_t code) { return code >= 2 && code <= 5; };
  if (slanted(wanted) && slanted(found)) return (wanted - found) % 2 == 0 ? other_slant : 2;
  return (slanted(wanted) || wanted == 1) && (slanted(found) || found == 1) ? 3 : 4;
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

double distance_between(const Fraction& wanted, const Fraction& found, const Member& member,
                        Rank rank, Description font) {
  const double gap = abs(wanted - found).to_double();
  if (rank == Rank::posture)
    return posture_distance(std::llround(wanted.to_double()), std::llround(found.to_double()));
  if (rank == Rank::weight || rank == Rank::width)
    return wanted == 0 || found == 0 ? not_stated : gap;
  if (rank == Rank::size) {
    const bool in_range =
        Fraction(font.min_size()) <= wanted && wanted <= Fraction(font.max_size());
    return gap / (1 + gap) + (in_range ? 0 : outside_the_range);
  }
  if (member.type == TypeId::angle) return gap / 360;
  return is_rational(member.type) ? gap : 1;
}

Distance beside_widths(Distance distance) {
  const auto [rank, amount] = distance;
  const bool yields = rank == Rank::width || rank == Rank::group ||
                      (rank == Rank::posture && amount == other_slant) ||
                      (rank == Rank::weight && amount == not_stated) ||
                      (rank == Rank::size && amount < outside_the_range);
  return {yields ? Rank::other : rank, amount};
}

}  // namespace fontwire::detail
