#include "model/metrics/index/adjustments.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

void describe(AdjustmentSpacing& adjustment, Adjustment fields, Units units) {
  if (const auto classes = fields.class_kerning()) {
    adjustment.backward_classes = classes->backward_count().value_or(0);
    adjustment.axes[0].class_matrix = classes->x();
    adjustment.axes[1].class_matrix = classes->y();
    adjustment.has_classes_in_y = !classes->y().empty();
  }
  const auto correction = fields.scale_correction();
  for (std::size_t axis = 0; correction && axis < 2; ++axis) {
    auto& points = adjustment.axes[axis].scale_points;
    points.clear();
    for (const ScalePoint point : axis == 0 ? correction->x() : correction->y()) {
      points.emplace_back(Fraction(point.size()), units(point.amount()));
    }
    sort_stably(points, [](const auto& a, const auto& b) { return a.first < b.first; });
  }
}

}  // namespace

Adjustments::Adjustments(Mode mode, GlyphSource& glyphs, FontNames& names, Units units) {
  Vector<GlobalName> in_order;
  const auto add = [&](GlobalName name) -> AdjustmentSpacing& {
    const auto [entry, fresh] = slots_.try_emplace(names.keys.id(name), all_.size());
    if (fresh) {
      all_.push_back({entry->second});
      const Place copy = make_blank(name_copies_, GlobalName::viewed_type);
      copy_into(copy, node_of(name));
      in_order.emplace_back(copy);
    }
    return all_[entry->second];
  };
  for (const Slot slot : glyphs.kerned) {
    for (const Kerning kerning : glyphs.peek(slot).kerning()) add(kerning.name());
  }
  for (const AdjustmentTable table : mode.adjustment_tables()) {
    for (const Adjustment fields : table.adjustments()) describe(add(fields.name()), fields, units);
  }
  named_ = std::make_unique<NamedItems>(names, NameList(std::move(in_order)));
  kern_ = named_->index.find("KERN");
}

}  // namespace fontwire::detail
