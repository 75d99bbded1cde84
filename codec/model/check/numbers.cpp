// The rules about numbers: their signs, their order, and totals that the glyphs contradict.
#include <algorithm>

#include "model/check/checker.hpp"
#include "model/metrics/units.hpp"

namespace fontwire::detail {

void Checker::check_signs(Node parent, const Rule& rule,
                          std::initializer_list<std::string_view> labels) {
  for (const std::string_view label : labels) {
    const Node value = child(parent, label);
    if (value && load_rational(value).numerator < 0)
      report(rule, label, [&] { return describe_(value) + " is negative"; });
  }
}

void Checker::check_order(Node parent, std::string_view low, std::string_view high,
                          const Rule& rule) {
  const Node first = child(parent, low);
  const Node second = child(parent, high);
  const auto least = first ? number_of(first, units_) : std::nullopt;
  const auto greatest = second ? number_of(second, units_) : std::nullopt;
  if (!least || !greatest || *least <= *greatest) return;
  report(rule, low, [&] {
    return describe_(first) + " is above " + std::string(high) + ", " + describe_(second);
  });
}

void Checker::check_sorted(Node list, bool rising) {
  for (std::size_t i = 1; i < item_count(list); ++i) {
    const auto before = number_of(child(item(list, i - 1), 0), units_);
    const auto here = number_of(child(item(list, i), 0), units_);
    if (!before || !here || (rising ? *here >= *before : *here <= *before)) continue;
    const Step step(*this, nullptr, i);
    report(rising ? rules::size_order : rules::sector_order, "",
           rising ? "its size is below the one before it"
                  : "its left edge is above the one before it");
  }
}

void Checker::check_spacing_limits(Node properties) {
  static constexpr std::array<std::array<std::string_view, 3>, 4> limits = {
      {{field::minwordadd, field::dsnwordadd, field::maxwordadd},
       {field::minwordampl, field::dsnwordampl, field::maxwordampl},
       {field::minletteradd, field::dsnletteradd, field::maxletteradd},
       {field::minletterampl, field::dsnletterampl, field::maxletterampl}}};
  for (const auto& labels : limits) {
    std::optional<Fraction> before;
    for (const std::string_view label : labels) {
      const Node stated = child(properties, label);
      const auto value = stated ? number_of(stated, units_) : std::nullopt;
      if (value && before && *value < *before)
        report(rules::limit_order, label,
               "is out of order: it is below the minimum or the design value");
      if (value) before = value;
    }
  }
}

void Checker::check_stated_totals(Node properties, const GlyphSummary& summary) {
  const Units units{units_};
  if (const Node stated = child(properties, field::escclass)) {
    const auto spacing = static_cast<Spacing>(load_integer(stated));
    if (spacing == (summary.monospace ? Spacing::proportional : Spacing::monospace)) {
      report(rules::spacing_class, field::escclass,
             summary.monospace ? "says proportional, but all advances are equal"
                               : "says monospace, but the advances differ");
    }
  }
  const Node stated = child(properties, field::maxfontext);
  if (!stated) return;
  const MaxExtents box(stated);
  const Rectangle claimed = {{units(box.min_x()), units(box.min_y())},
                             {units(box.max_x()), units(box.max_y())}};
  const Rectangle& inked = summary.extents;
  const Fraction zero;  // The stated box may include a blank glyph's extents, at the origin.
  const Rectangle with_origin = {{std::min(inked.min.x, zero), std::min(inked.min.y, zero)},
                                 {std::max(inked.max.x, zero), std::max(inked.max.y, zero)}};
  if (claimed == inked || claimed == with_origin) return;
  report(rules::max_extents, field::maxfontext, [&] {
    std::string text = "is not the union of the glyphs' extents, which is";
    for (const Fraction& edge : {inked.min.x, inked.min.y, inked.max.x, inked.max.y}) {
      text += " " + (edge * units.per_em).to_decimal(6);
    }
    return text;
  });
}

// In a resource, a limit that is absent is 1.
void Checker::check_scale_limits(Node properties) {
  check_order(properties, field::minanascale, field::maxanascale);
  const Node least = child(properties, field::minanascale);
  const Node greatest = child(properties, field::maxanascale);
  if (!resource_) return;
  if (least && !greatest && Fraction(load_rational(least)) > 1)
    report(rules::reversed, field::minanascale, "is above maxanascale, which is 1 if absent");
  if (greatest && !least && Fraction(load_rational(greatest)) < 1)
    report(rules::reversed, field::maxanascale, "is below minanascale, which is 1 if absent");
}

// A line that runs down or to the left has negative escapements, whose limits may go by their size.
void Checker::check_escapement_limits(Node glyph) {
  for (const auto& [low, high] :
       {std::pair(field::minex, field::maxex), std::pair(field::miney, field::maxey)}) {
    const Node least = child(glyph, low);
    const Node greatest = child(glyph, high);
    if (least && greatest &&
        (load_rational(least).numerator > 0 || load_rational(greatest).numerator >= 0))
      check_order(glyph, low, high, rules::reversed);
  }
}

void Checker::check_averages(Node properties) {
  for (const std::string_view label : average_fields) {
    if (is_possible_average(properties, label, {units_})) continue;
    report(rules::average_range, label, [&] {
      return describe_(child(properties, label)) +
             " lies outside the range of the glyphs' advances";
    });
  }
}

}  // namespace fontwire::detail
