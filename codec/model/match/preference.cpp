#include "model/match/preference.hpp"

#include <algorithm>
#include <cmath>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/match/families.hpp"
#include "model/match/ranks.hpp"
#include "model/match/value_keys.hpp"
#include "model/metrics/units.hpp"
#include "model/names/added_elements.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "model/names/style_words.hpp"
#include "model/names/ties.hpp"
#include "values/numbers.hpp"
#include "values/text.hpp"

namespace fontwire {
namespace detail {
namespace {

// Each wanted name is held against each of the font's, so both lists are bounded.
constexpr std::size_t most_family_names = 256;

String plain_text(Node text) {
  const Result<String> utf8 = utf8_of(text_at(text));
  return utf8 ? *utf8 : String(text_at(text).bytes);
}

/// The family that `description` states, if it does, and then the texts of its property `list`.
Vector<String> family_names(Node description, const NameTable& names, std::string_view list) {
  Vector<String> all;
  if (const Node family = child(description, field::fontfamily)) all.push_back(plain_text(family));
  const List<Property> properties(child(description, field::non_iso_properties));
  const std::optional<Property> more = find_property(names, properties, our_property(list));
  if (!more) return all;
  for (const Value value : more->ordered_value_list()) {
    const Node text = chosen_value(node_of(value));
    if (text.type == TypeId::message && all.size() < most_family_names)
      all.push_back(plain_text(text));
  }
  return all;
}

Vector<FamilyName> looked_up(const Vector<String>& names) { return {names.begin(), names.end()}; }

Vector<String> names_of_family(const FontResource& font) {
  return family_names(node_of(font.description()), NameTable(font), other_families_property);
}

/// What a reference asks for. Where it is silent, a name such as "Helvetica-Bold" speaks for it,
/// and else the regular face is meant.
struct Wish {
  explicit Wish(const FontReference& reference)
      : stated(child(node_of(reference), field::fontdescription)) {
    const NameTable names(reference);
    const String name =
        reference.name() ? short_name_of(names, *reference.name()).substr(0, 200) : "";
    const auto code = [&](std::string_view label, auto otherwise) {
      return states(label) ? load_integer(child(stated, label))
                           : static_cast<std::int64_t>(otherwise);
    };
    posture = code(field::posture, posture_from(0, name));
    weight = code(field::weight, weight_from_word(name));
    width = code(field::propwidth, width_from_name(name));
    Vector<String> all = family_names(stated, names, alike_families_property);
    if (!states(field::fontfamily) && !name.empty()) {
      // PostScript's Helvetica-Narrow is a family with widths of its own.
      const std::size_t end = std::min(name.find_first_of("-,"), name.size());
      const bool is_narrow = name.find("-Narrow") == end;
      all.insert(all.begin(), name.substr(0, end) + (is_narrow ? " Narrow" : ""));
    }
    families = looked_up(all);
  }

  [[nodiscard]] bool states(std::string_view label) const { return bool(child(stated, label)); }

  Node stated;
  Vector<FamilyName> families;  // its own, and then those that a caller has added
  std::int64_t posture;
  std::int64_t weight;
  std::int64_t width;
};

/// By the classes of annex A of part 1.
FamilyKind kind_of_design(Node description) {
  const Node group = child(description, field::dsngroup);
  switch (group ? load_integer(child(group, 0)) : 0) {
    case 0: return FamilyKind::unknown;
    case 4: return FamilyKind::serif;
    case 5: return FamilyKind::sans_serif;
    case 8: return FamilyKind::symbols;
    default: return FamilyKind::decorative;
  }
}

// The spacing class will not do alone, since one accent without a width makes a font proportional.
// A part with only widths has 0 for all its averages.
FamilyKind kind_by_averages(const FontResource& font) {
  const NameTable names(font);
  for (const Mode mode : font.modes()) {
    if (!names.is(mode.name(), standard_name("LEFT-TO-RIGHT"))) continue;
    const auto length = [&](std::string_view label) {
      const Node value = child(child(node_of(mode), 1), label);
      return value ? number_of(value, units_of(node_of(font))).value_or(0) : Fraction();
    };
    const Fraction lower_case = length(field::avglcescx);
    const Fraction capitals = length(field::avgcapescx);
    if (lower_case == 0 && capitals == 0)
      return length(field::avgescx) == 0 ? FamilyKind::unknown : FamilyKind::without_letters;
    if (lower_case == capitals &&
        (capitals == length(field::tabescx) || mode.spacing() == Spacing::monospace))
      return FamilyKind::fixed_pitch;
  }
  return FamilyKind::unknown;
}

FamilyKind kind_by_names(const Vector<FamilyName>& names, Node description) {
  if (const auto generic = std::ranges::find_if(names, &FamilyName::is_generic);
      generic != names.end())
    return generic->kind();
  const auto told = std::ranges::find_if(
      names, [](const FamilyName& name) { return name.kind() != FamilyKind::unknown; });
  return told != names.end() ? told->kind() : kind_of_design(description);
}

bool is_of_signs(FamilyKind kind) {
  return kind == FamilyKind::symbols || kind == FamilyKind::mathematics;
}

// Widths say more than a word or a design group, which fonts often get wrong.
FamilyKind kind_of_font(const FontResource& font, const Vector<FamilyName>& names) {
  const FamilyKind named = kind_by_names(names, node_of(font.description()));
  if (is_of_signs(named) || (!names.empty() && names[0].is_listed())) return named;
  const FamilyKind measured = kind_by_averages(font);
  return measured != FamilyKind::unknown ? measured : named;
}

/// How near a font's family is to the wanted one. The lower value wins in each.
struct Kinship {
  double degree = 0;  // 0 for the same widths, 1 for the same kind, and up to 5
  double design = 0;
  double spelling = 0;
  double place = 0;
};

double distance_of_kinds(FamilyKind wanted, FamilyKind found) {
  using enum FamilyKind;
  if (found == wanted && wanted != unknown) return 1;
  if (is_of_signs(found)) return is_of_signs(wanted) ? 1.5 : 5;
  if (found == without_letters) return 4;
  const bool is_for_prose = found == sans_serif || found == serif;
  return found == unknown || (wanted == unknown && is_for_prose) ? 2 : 3;
}

Kinship kinship_of(const Wish& wish, const FontResource& font) {
  const Vector<FamilyName> names = looked_up(names_of_family(font));
  const FamilyKind wanted = kind_by_names(wish.families, wish.stated);
  const FamilyKind found = kind_of_font(font, names);
  Kinship kinship = {distance_of_kinds(wanted, found), HUGE_VAL, 0, HUGE_VAL};
  // If no family is wanted, any font for text will do.
  if (wish.families.empty() && kinship.degree < 4) kinship.degree = 2;
  // Like fontconfig, take sans serif if nothing speaks for another kind.
  const bool is_second_choice = wanted == FamilyKind::unknown && found != FamilyKind::sans_serif;
  const std::size_t places_before = is_second_choice ? FamilyName::unlisted + 1 : 0;
  for (const FamilyName& name : names) {
    kinship.place = std::min(kinship.place, static_cast<double>(places_before + name.place()));
    for (std::size_t i = 0; i < wish.families.size(); ++i) {
      const FamilyName& other = wish.families[i];
      if (!name.has_widths_of(other)) continue;
      const std::size_t likeness = name.is_spelling_of(other)  ? 0
                                   : name.has_design_of(other) ? 1
                                                               : 2;
      kinship.degree = 0;
      kinship.design =
          std::min(kinship.design, static_cast<double>(likeness * most_family_names + i));
    }
  }
  if (!names.empty() && !wish.families.empty() && kinship.degree != 0)
    kinship.spelling = -static_cast<double>(names[0].shared_start(wish.families[0]));
  return kinship;
}

/// The number that OpenType and CSS have for a code of weight. Regular's stands for an unknown
/// code.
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
  const Node typeface = child(node_of(font), field::typeface);
  const String words = typeface ? words_in(plain_text(typeface)) : "";
  constexpr std::string_view regular = " regular";
  return static_cast<double>(words.size() -
                             (words.find(regular) == String::npos ? 0 : regular.size()));
}

}  // namespace

bool has_wanted_family(const FontReference& reference, const FontResource& font) {
  const Node wanted = child(child(node_of(reference), field::fontdescription), field::fontfamily);
  return wanted && std::ranges::count(names_of_family(font), folded_family(plain_text(wanted)),
                                      folded_family) != 0;
}

bool needs_kinship(const FontReference& reference, const FontResource& font) {
  if (has_wanted_family(reference, font)) return false;
  if (!reference.name()) return true;
  NameIds ids;
  return ValueKeys(node_of(reference), ids).name(node_of(*reference.name())) !=
         ValueKeys(node_of(font), ids).name(node_of(font.name()));
}

Preference preference_for(const FontReference& reference, const FontResource& font,
                          bool states_widths) {
  const Wish wish(reference);
  const Description own = font.description();
  const Kinship kinship = needs_kinship(reference, font) ? kinship_of(wish, font) : Kinship();
  const auto posture = static_cast<std::int64_t>(own.posture());
  const auto weight = static_cast<std::int64_t>(own.weight());
  const auto width = static_cast<std::int64_t>(own.width());
  const auto unless_stated = [&](std::string_view label, double distance) {
    return wish.states(label) ? 0 : distance;
  };
  const double counted_weight = wish.states(field::weight) ? step_distance(wish.weight, weight) : 0;
  const std::array ahead = {kinship.degree,
                            unless_stated(field::posture, posture_distance(wish.posture, posture)),
                            weight_distance(wish.weight, weight) - counted_weight,
                            unless_stated(field::propwidth, step_distance(wish.width, width))};
  const double ten_points = from_points(10).to_double();
  const Fraction size = number_of(child(node_of(own), field::dsnsize), 1).value_or(0);

  Preference preference;
  // Widths predict a line better than a family or a style that was not asked for.
  if (!states_widths) preference.ahead = ahead;
  preference.ties = {ahead[0],
                     ahead[1] * 10000 + ahead[2] * 100 + ahead[3],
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
    const bool differs = distance != decltype(distance)();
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

}  // namespace detail

Result<void> add_alike_families(FontReference& reference,
                                const std::vector<std::string>& families) {
  using namespace detail;
  return guarded([&] {
    const Wish wish(reference);
    bool applies = false;
    for (const std::string& family : families) {
      if (family.empty() || !is_utf8(family))
        raise(ErrorKind::usage, "the name of a family is empty, or is not UTF-8");
      const FamilyName name(family);
      applies = applies || std::ranges::any_of(wish.families, [&](const FamilyName& wanted) {
                  return name.has_widths_of(wanted);
                });
    }
    if (!applies) return;
    const std::string name = our_property(alike_families_property);
    const NameTable names(reference);
    const Vector<String> known = family_names(wish.stated, names, alike_families_property);
    Vector<std::string_view> fresh;
    for (const std::string_view family : families) {
      if (std::ranges::count(known, family) + std::ranges::count(fresh, family) == 0)
        fresh.push_back(family);
      if (known.size() + fresh.size() > most_family_names)
        raise(ErrorKind::limit, "a reference takes at most 255 families that are alike");
    }
    if (fresh.empty()) return;
    auto properties = reference.edit_description().edit_properties();
    std::size_t at = 0;
    while (at < properties.size() && !names.is(properties[at].name(), name)) ++at;
    if (at == properties.size()) properties.add().set_name(name);
    for (const std::string_view family : fresh)
      properties[at].edit_ordered_value_list().add().set_message(family);
  });
}

}  // namespace fontwire
