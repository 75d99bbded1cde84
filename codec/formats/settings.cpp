#include "formats/settings.hpp"

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/names.hpp"
#include "formats/common/driver.hpp"
#include "model/metrics/units.hpp"
#include "tree/code_names.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 13> plain_names = {{
    {"name", field::fontname},
    {"family", field::fontfamily},
    {"width", field::propwidth},
    {"copyright", field::dsncopyright},
    {"source", field::dsnsource},
    {"design-source", field::dsnsource},
    {"size", field::dsnsize},
    {"design-size", field::dsnsize},
    {"min-size", field::minsize},
    {"max-size", field::maxsize},
    {"design-group", field::dsngroup},
    {"cap-height", field::capheight},
    {"x-height", field::lcheight},
}};

[[noreturn]] void refuse(const std::string& message) { raise(ErrorKind::usage, message); }

Rational parse_number(const std::string& text) {
  const auto number = Fraction::parse(text);
  const auto terms = number ? narrow(*number) : std::nullopt;
  if (!terms) refuse("'" + text + "' is not a number that fits 32 bits");
  return *terms;
}

std::int64_t parse_code(const Type& type, const std::string& text) {
  if (const auto code = code_named(type, text)) return *code;
  const auto number = Fraction::parse(text);
  if (!number || *number != number->rounded() || *number < type.min || *number > type.max) {
    refuse("'" + text + "' is not " + one_of_the_codes_or(type) + "a whole number from " +
           std::to_string(type.min) + " to " + std::to_string(type.max));
  }
  return static_cast<std::int64_t>(number->to_double());
}

// "4.5.1" for a design group, "2.4" for a data version.
void store_dotted(Place place, std::string text) {
  const std::size_t most = place.type == TypeId::design_group ? 3 : 2;
  for (std::size_t i = 0; !text.empty() || i == 0; ++i) {
    if (i == most) refuse("takes at most " + std::to_string(most) + " numbers");
    const std::size_t dot = std::min(text.find('.'), text.size());
    const Place part = make_child(place, i);
    store_integer(part, parse_code(type_of(part.type), text.substr(0, dot)));
    text.erase(0, dot + 1);
  }
}

Rational parse_millimetres(const std::string& text) {
  if (Fraction::parse(text)) return parse_number(text);
  return parse_number(to_string(parse_size(text).value()));
}

void store_text_as(Place place, const std::string& text, Units units) {
  const Type& type = type_of(place.type);
  if (type.kind == Kind::integer) return store_integer(place, parse_code(type, text));
  switch (place.type) {
    case TypeId::message:
    case TypeId::match_string:
      if (!is_utf8(text)) refuse("the text is not UTF-8");
      return store_text(place, text);
    case TypeId::global_name:
      if (const auto name = parse_name(text); !name) refuse(name.error().message);
      if (text.find("//") == std::string::npos)
        refuse("needs an owner, as in UNREGISTERED//" + text);
      return store_name(place, text);
    case TypeId::rational: return store_rational(place, parse_millimetres(text));
    case TypeId::angle: return store_rational(place, parse_number(text));
    case TypeId::rel_rational: {
      const auto amount = units.per_em == 0
                              ? std::nullopt
                              : units.spell(Fraction(parse_number(text)) / units.per_em);
      if (!amount) refuse("'" + text + "' cannot be written in this font's units");
      return store(place, *amount);
    }
    case TypeId::design_group:
    case TypeId::data_version: return store_dotted(place, text);
    default: refuse("cannot be set from text");
  }
}

void widen_size_range(Place description, const Rational& size) {
  for (const std::string_view label : {field::minsize, field::maxsize}) {
    const Node bound = child(description, label);
    if (!bound) continue;
    const Fraction edge(load_rational(bound));
    if (label == field::minsize ? edge <= Fraction(size) : edge >= Fraction(size)) continue;
    const std::size_t index = member_index(description.type, label);
    const Place moved = make_blank_member(description, index);
    store_rational(moved, size);
    adopt_child(description, index, moved);
  }
}

std::size_t find_field(const Type& description, const std::string& label) {
  std::string known;
  for (std::size_t i = 0; i < description.members.size(); ++i) {
    if (lower_case(description.members[i].label) == label) return i;
    const Member& member = description.members[i];
    const bool settable = !member.default_value && !type_of(member.type).is_list() &&
                          member.type != TypeId::glyph_complement;
    if (settable) known.append(", ").append(member.label);
  }
  for (const auto& names : plain_names) known.append(", ").append(names.first);
  refuse("no such property; there are fontname" + known);
}

}  // namespace

void apply_setting(Document& document, const std::string& field, const std::string& text) try {
  if (std::holds_alternative<StructuredName>(document))
    refuse("a structured name has no description to set");
  std::string label = lower_case(field);
  std::ranges::replace(label, '_', '-');
  // Under the standard's name a bare number is in its unit, the millimetre. Here it could be
  // points.
  if (label == "size" || label.ends_with("-size")) parse_size(text).value();
  for (const auto& [plain, standard] : plain_names) {
    if (label == plain) label = standard;
  }
  if (label == field::relunits) refuse("cannot be set, since every metric would change with it");
  Place parent = place_of(owner_of(document));
  Units units{1};
  if (label != field::fontname) {
    parent = make_child(parent, member_index(parent.type, field::fontdescription));
    if (const Node stated = child(parent, field::relunits))
      units.per_em = Field<std::uint32_t>::load(stated);
  }
  const std::size_t index = find_field(type_of(parent.type), label);
  const Place value = make_blank_member(parent, index);
  store_text_as(value, text, units);
  adopt_child(parent, index, value);
  if (label == field::dsnsize) widen_size_range(parent, load_rational(value));
} catch (const Exception& failure) {
  raise(ErrorKind::usage, "setting " + field + ": " + failure.error().message);
}

}  // namespace fontwire::detail
