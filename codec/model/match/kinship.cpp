#include "model/match/kinship.hpp"

#include <algorithm>
#include <cmath>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/match/families.hpp"
#include "model/match/value_keys.hpp"
#include "model/metrics/units.hpp"
#include "model/names/added_elements.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "model/names/ties.hpp"
#include "values/text.hpp"

namespace fontwire {
namespace detail {
namespace {

using Degree = Kinship::Degree;

// Each wanted name is held against each of the font's, so both lists are bounded.
constexpr std::size_t most_family_names = 256;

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

Node description_of(const FontReference& reference) {
  return child(node_of(reference), field::fontdescription);
}

/// The reference's family, or else that of a name such as "Helvetica-Bold", and then the families
/// that a caller has added.
Vector<FamilyName> wanted_families(const FontReference& reference) {
  const Node stated = description_of(reference);
  Vector<String> all = family_names(stated, NameTable(reference), alike_families_property);
  if (const String name = wanted_name(reference);
      !child(stated, field::fontfamily) && !name.empty()) {
    // PostScript's Helvetica-Narrow is a family with widths of its own.
    const std::size_t end = std::min(name.find_first_of("-,"), name.size());
    const bool is_narrow = name.find("-Narrow") == end;
    all.insert(all.begin(), name.substr(0, end) + (is_narrow ? " Narrow" : ""));
  }
  return looked_up(all);
}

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

Degree degree_of(FamilyKind wanted, FamilyKind found) {
  using enum FamilyKind;
  if (found == wanted && wanted != unknown) return Degree::same_kind;
  if (is_of_signs(found)) return is_of_signs(wanted) ? Degree::other_signs : Degree::signs_for_text;
  if (found == without_letters) return Degree::without_letters;
  const bool is_for_prose = found == sans_serif || found == serif;
  return found == unknown || (wanted == unknown && is_for_prose) ? Degree::any_text
                                                                 : Degree::other_kind;
}

}  // namespace

String plain_text(Node text) {
  if (!text) return {};
  const Result<String> utf8 = utf8_of(text_at(text));
  return utf8 ? *utf8 : String(text_at(text).bytes);
}

String wanted_name(const FontReference& reference) {
  constexpr std::size_t longest = 200;
  const std::optional<GlobalName> name = reference.name();
  return name ? short_name_of(NameTable(reference), *name).substr(0, longest) : "";
}

bool has_wanted_family(const FontReference& reference, const FontResource& font) {
  const Node wanted = child(description_of(reference), field::fontfamily);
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

Kinship kinship_of(const FontReference& reference, const FontResource& font) {
  if (!needs_kinship(reference, font)) return {};
  const Vector<FamilyName> wishes = wanted_families(reference);
  const Vector<FamilyName> names = looked_up(names_of_family(font));
  const FamilyKind wanted = kind_by_names(wishes, description_of(reference));
  const FamilyKind found = kind_of_font(font, names);
  Kinship kinship = {degree_of(wanted, found), HUGE_VAL, 0, HUGE_VAL};
  // If no family is wanted, any font for text will do.
  if (wishes.empty() && kinship.degree < Degree::without_letters) kinship.degree = Degree::any_text;
  // Like fontconfig, take sans serif if nothing speaks for another kind.
  const bool is_second_choice = wanted == FamilyKind::unknown && found != FamilyKind::sans_serif;
  const std::size_t places_before = is_second_choice ? FamilyName::unlisted + 1 : 0;
  for (const FamilyName& name : names) {
    kinship.place = std::min(kinship.place, static_cast<double>(places_before + name.place()));
    for (std::size_t i = 0; i < wishes.size(); ++i) {
      const FamilyName& other = wishes[i];
      if (!name.has_widths_of(other)) continue;
      const std::size_t likeness = name.is_spelling_of(other)  ? 0
                                   : name.has_design_of(other) ? 1
                                                               : 2;
      kinship.degree = Degree::same_widths;
      kinship.design =
          std::min(kinship.design, static_cast<double>(likeness * most_family_names + i));
    }
  }
  if (!names.empty() && !wishes.empty() && kinship.degree != Degree::same_widths)
    kinship.spelling = -static_cast<double>(names[0].shared_start(wishes[0]));
  return kinship;
}

}  // namespace detail

Result<void> add_alike_families(FontReference& reference,
                                const std::vector<std::string>& families) {
  using namespace detail;
  return guarded([&] {
    const Vector<FamilyName> wishes = wanted_families(reference);
    bool applies = false;
    for (const std::string& family : families) {
      if (family.empty() || !is_utf8(family))
        raise(ErrorKind::usage, "the name of a family is empty, or is not UTF-8");
      const FamilyName name(family);
      applies = applies || std::ranges::any_of(wishes, [&](const FamilyName& wanted) {
                  return name.has_widths_of(wanted);
                });
    }
    if (!applies) return;
    const std::string name = our_property(alike_families_property);
    const NameTable names(reference);
    const Vector<String> known =
        family_names(description_of(reference), names, alike_families_property);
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
