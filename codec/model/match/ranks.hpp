// Under which entry of Match::distance a difference counts, and how much.
#pragma once

#include "fontwire/fields.hpp"
#include "fontwire/fraction.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

enum class Rank : std::uint8_t {
  name,
  family,
  coverage,
  mode,
  posture,
  weight,
  width,
  group,
  size,
  metrics,
  other
};

Rank rank_of(const Member& member, Rank outer);

struct Distance {
  Rank rank;
  double amount;
};

/// Between two numbers of one field.
double distance_between(const Fraction& wanted, const Fraction& found, const Member& member,
                        Rank rank, Description font);

/// The same for a reference that states widths. They say more than a width class or a design size,
/// or than whether a slant is italic or oblique, so those then count only under `other`.
Distance beside_widths(Distance distance);

}  // namespace fontwire::detail
