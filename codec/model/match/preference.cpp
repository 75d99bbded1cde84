#include "model/match/preference.hpp"

#include <cmath>
#include <tuple>

#include "model/match/families.hpp"
#include "model/match/kinship.hpp"
#include "model/match/ranks.hpp"
#include "model/metrics/units.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "model/names/style_words.hpp"
#include "model/names/ties.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

/// The style that a reference asks for. Where it is silent, a name such as "Helvetica-Bold" or a
/// family such as "Arial Black" speaks for it, and else the regular face is meant.
struct Wish {
  explicit Wish(const FontReference& reference)
      : stated(child(node_of(reference), field::fontdescription)) {
    const String words =
        wanted_name(reference) + " " + plain_text(child(stated, field::fontfamily)).substr(0, 200);
    const auto code = [&](std::string_view label, auto otherwise) {
      return states(label) ? load_integer(child(stated, label))
                           : static_cast<std::int64_t>(otherwise);
    };
    posture = code(field::posture, posture_from(0, words));
    weight = code(field::weight, weight_from_word(words));
    width = code(field::propwidth, width_from_name(words));
  }

  [[nodiscard]] bool states(std::string_view label) const { return bool(child(stated, label)); }

  Node stated;
  std::int64_t posture;
  std::int64_t weight;
  std::int64_t width;
};

/// The number that OpenType and CSS have for a code of weight, or 400 for an unknown code.
double usual_weight(std::int64_t code) {
  static constexpr std::array<double, 9> usual = {100, 200, 300, 350, 400, 600, 700, 800, 900};
  return usual.at(code >= 1 && code <= 9 ? static_cast<std::size_t>(code - 1) : 4);
}

// The codes are not evenly spaced: Light is two from Regular and yet nearer than Semi-bold.
double weight_distance(std::int64_t wanted, std::int64_t found) {
  const bool are_known = std::min(wanted, found) >= 1 && std::max(wanted, found) <= 9;
  return are_known ? std::abs(usual_weight(wanted) - usual_weight(found)) / 100
                   : step_distance(wanted, found);
}

// The standard has one code for both Regular (400) and Medium (500).
double distance_within_weight(const FontResource& font, std::int64_t wanted) {
  const NameTable names(font);
  const auto own = [&](std::string_view name) {
    const auto property = find_property(names, font.description().properties(), our_property(name));
    return property ? property->value() : std::nullopt;
  };
  const auto number = own(weight_class_property);
  const auto word = own(weight_property);
  double weight = usual_weight(static_cast<std::int64_t>(font.description().weight()));
  if (word && word->message() && words_in(word->message()->bytes()) == " medium ") weight = 500;
  if (const std::uint32_t stated = number ? number->cardinal().value_or(0) : 0; stated != 0)
    weight = stated < 10 ? stated * 100 : stated;  // Old fonts count to 9.
  return std::abs(weight - usual_weight(wanted));
}

// As in CSS: of two that are equally far, the one further from the middle of the scale wins, and
// for the middle itself the lighter or narrower one.
bool is_on_the_worse_side(std::int64_t wanted, std::int64_t found) {
  return wanted > 5 ? found < wanted : found > wanted;
}

// A face with a word such as Caption or Display has a longer name than the plain one.
double length_of_typeface(Description font) {
  const String words = words_in(plain_text(child(node_of(font), field::typeface)));
  constexpr std::string_view regular = " regular";
  return static_cast<double>(words.size() -
                             (words.find(regular) == String::npos ? 0 : regular.size()));
}

}  // namespace

Preference preference_for(const FontReference& reference, const FontResource& font,
                          bool states_widths) {
  const Wish wish(reference);
  const Description own = font.description();
  const Kinship kinship = kinship_of(reference, font);
  const auto posture = static_cast<std::int64_t>(own.posture());
  const auto weight = static_cast<std::int64_t>(own.weight());
  const auto width = static_cast<std::int64_t>(own.width());
  const auto unless_stated = [&](std::string_view label, double distance) {
    return wish.states(label) ? 0 : distance;
  };
  const double counted_weight = wish.states(field::weight) ? step_distance(wish.weight, weight) : 0;
  const std::array ahead = {static_cast<double>(kinship.degree),
                            unless_stated(field::posture, posture_distance(wish.posture, posture)),
                            weight_distance(wish.weight, weight) - counted_weight,
                            unless_stated(field::propwidth, step_distance(wish.width, width))};
  const double ten_points = from_points(10).to_double();
  const Fraction size = number_of(child(node_of(own), field::dsnsize), 1).value_or(0);

  Preference preference;
  // Widths predict a line better than a family or a style that was not asked for.
  if (!states_widths) preference.ahead = ahead;
  preference.ties = {ahead[0],
                     ahead[1] * 10000 + ahead[2] * 100 + ahead[3],  // the three in this order
                     unless_stated(field::structure, own.structure() == Structure::solid ? 0 : 1),
                     kinship.design,
                     kinship.spelling,
                     kinship.place,
                     is_on_the_worse_side(wish.weight, weight) ? 1.0 : 0.0,
                     is_on_the_worse_side(wish.width, width) ? 1.0 : 0.0,
                     distance_within_weight(font, wish.weight),
                     unless_stated(field::dsnsize, std::abs(size.to_double() - ten_points)),
                     length_of_typeface(own)};
  short_name_of(NameTable(font), font.name()).copy(preference.name.data(), preference.name.size());
  return preference;
}

bool ranks_before(const std::array<double, 11>& a, const Preference& of_a,
                  const std::array<double, 11>& b, const Preference& of_b) {
  const auto order = [](std::array<double, 11> distance, const Preference& preference) {
    const auto at = [&](Rank rank) -> double& {
      return distance.at(static_cast<std::size_t>(rank));
    };
    const bool differs = std::ranges::any_of(distance, [](double part) { return part != 0; });
    const auto [kinship, posture, weight, width] = preference.ahead;
    at(Rank::posture) += posture;
    at(Rank::weight) += weight;
    at(Rank::width) += width;
    return std::tuple(differs, at(Rank::name), at(Rank::family), at(Rank::coverage), at(Rank::mode),
                      kinship, distance, preference.ties,
                      std::string_view(preference.name.data(), preference.name.size()));
  };
  return order(a, of_a) < order(b, of_b);
}

}  // namespace fontwire::detail
