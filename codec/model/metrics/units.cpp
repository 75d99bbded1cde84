#include "model/metrics/units.hpp"

#include <algorithm>
#include <array>

#include "base/raise.hpp"
#include "fontwire/fields.hpp"
#include "tree/schema.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {

Units Units::of(const FontResource& font) {
  const std::uint32_t per_em = font.description().units_per_em();
  if (per_em == 0) raise(ErrorKind::out_of_range, "must not be 0", "fontdescription.relunits");
  return {per_em};
}

std::optional<RelRational> Units::spell(const Fraction& value) const {
  if (const auto whole = narrow(value * per_em); whole && !whole->denominator) {
    return RelRational(whole->numerator);
  }
  const auto terms = narrow(value);
  if (!terms) return std::nullopt;
  return RelRational(terms->numerator, terms->denominator.value_or(1));
}

Point Units::advance(Glyph glyph) const {
  const Units& units = *this;
  return {units(glyph.escapement_x()) - units(glyph.position_x()),
          units(glyph.escapement_y()) - units(glyph.position_y())};
}

Rectangle Units::extents(Glyph glyph) const {
  const Units& units = *this;
  const auto box = glyph.extents();
  if (!box) return {};
  return {{units(box->min_x()), units(box->min_y())}, {units(box->max_x()), units(box->max_y())}};
}

std::uint32_t units_of(Node root) {
  if (root.type == TypeId::structured_name) return 1;
  const Node units = child(child(root, field::fontdescription), field::relunits);
  return units ? static_cast<std::uint32_t>(load_integer(units)) : 1;
}

std::optional<Fraction> number_of(Node node, std::uint32_t per_em) {
  if (type_of(node.type).kind == Kind::integer) return load_integer(node);
  if (!is_rational(node.type)) return std::nullopt;
  const Rational value = load_rational(node);
  const std::int64_t below =
      value.denominator.value_or(node.type == TypeId::rel_rational ? per_em : 1);
  return below == 0 ? std::nullopt : std::optional(Fraction(value.numerator, below));
}

std::optional<Fraction> default_of(const Member& member) {
  using namespace field;
  static constexpr std::array ones = {vsscalex,    vsscaley,    alignscalex, alignscaley,
                                      minanascale, maxanascale, dsnwordampl, dsnletterampl};
  static constexpr std::array zeros = {
      px,           py,           ex,        ey,        minx,         miny,
      maxx,         maxy,         avgescx,   avgescy,   avglcescx,    avglcescy,
      avgcapescx,   avgcapescy,   tabescx,   tabescy,   dsnwordadd,   dsnletteradd,
      scoreoffsetx, scoreoffsety, vsoffsetx, vsoffsety, alignoffsetx, alignoffsety};
  if (!member.optional) return std::nullopt;
  if (member.type == TypeId::e_code) return static_cast<int>(SpaceAdjustment::letter_space);
  if (std::ranges::count(zeros, member.label) != 0) return 0;
  if (std::ranges::count(ones, member.label) != 0) return 1;
  return std::nullopt;
}

}  // namespace fontwire::detail
