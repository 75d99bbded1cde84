// The look-ups of Metrics, ModeMetrics and GlyphMetrics, which a FontIndex answers.
#include "base/raise.hpp"
#include "fontwire/added_properties.hpp"
#include "model/metrics/index/font_index.hpp"
#include "model/metrics/units.hpp"

namespace fontwire {

using namespace detail;

namespace {

template <class Item>
std::optional<Item> find(const NameIndex& index, List<Item> items, std::string_view name) {
  const Slot slot = index.find(name);
  return slot == no_slot ? std::nullopt : std::optional(items[slot]);
}

template <class Item>
std::optional<Transform> transform(const std::optional<Item>& item, Units units) {
  return item ? std::optional(units.transform(*item)) : std::nullopt;
}

}  // namespace

std::string_view GlyphMetrics::name() const { return mode_->details(index_).name; }
std::span<const char32_t> GlyphMetrics::characters() const {
  return mode_->details(index_).characters;
}
Rectangle GlyphMetrics::extents() const { return mode_->font.units.extents(fields()); }
Glyph GlyphMetrics::fields() const { return mode_->details(index_).fields; }
// A copy of a very large fraction would refer to the memory of the index, and may outlive it.
Point GlyphMetrics::advance() const {
  const GlyphDetails& glyph = mode_->details(index_);
  const bool is_small = glyph.advance.x.to_rational() && glyph.advance.y.to_rational();
  return is_small ? glyph.advance : mode_->font.units.advance(glyph.fields);
}

Point GlyphMetrics::position() const {
  const Units units = mode_->font.units;
  return {units(fields().position_x()), units(fields().position_y())};
}

std::string_view ModeMetrics::name() const { return mode_->name; }
std::size_t ModeMetrics::glyph_count() const { return mode_->glyph_count(); }
GlyphMetrics ModeMetrics::glyph_at(std::size_t index) const {
  return {mode_, static_cast<Slot>(index)};
}
Mode ModeMetrics::fields() const { return mode_->whole(); }

std::optional<GlyphMetrics> ModeMetrics::glyph(std::string_view name) const {
  const Slot slot = mode_->glyph_names().find(name);
  return slot == no_slot ? std::nullopt : std::optional(glyph_at(slot));
}

std::optional<GlyphMetrics> ModeMetrics::glyph_for(char32_t character) const {
  const Slot slot = mode_->characters().find(character);
  return slot == no_slot ? std::nullopt : std::optional(glyph_at(slot));
}

// The standard's left and right are seen facing the way that the line runs.
std::optional<LineMetrics> ModeMetrics::line_spacing() const {
  const Mode mode = mode_->fields;
  const Units units = mode_->font.units;
  const std::optional<LineSpacing> spacing = mode.min_line_spacing();
  if (!spacing) return std::nullopt;
  LineMetrics line = {units(spacing->left()), units(spacing->right()), 0};
  if (abs(Fraction(mode.direction())) == 180) std::swap(line.ascent, line.descent);
  line.gap = units(line_gap_of(mode.properties(), mode_->font.names->table));
  return line;
}

std::optional<ScoreMetrics> ModeMetrics::score(std::string_view name) const {
  const Units units = mode_->font.units;
  const auto found = find(mode_->scores(), mode_->fields.scores(), name);
  if (!found) return std::nullopt;
  return ScoreMetrics{{units(found->offset_x()), units(found->offset_y())},
                      units(found->thickness())};
}

std::optional<Transform> ModeMetrics::script(std::string_view name) const {
  return transform(find(mode_->scripts(), mode_->fields.scripts(), name), mode_->font.units);
}

std::optional<Transform> ModeMetrics::alignment(std::string_view name) const {
  const auto listed = find(mode_->alignments(), mode_->fields.alignments(), name);
  const auto nominal = mode_->fields.nominal_alignment();
  const NameTable& names = mode_->font.names->table;
  if (!listed && nominal && (short_name_of(names, *nominal) == name || names.is(*nominal, name)))
    return Transform();
  return transform(listed, mode_->font.units);
}

Metrics::Metrics(const std::shared_ptr<const FontIndex>& index)
    : ModeMetrics({index, &index->modes[index->nominal]}) {}

Result<Metrics> Metrics::of(const FontResource& font) {
  return guarded([&] { return Metrics(index_tree(font)); });
}

Metrics Metrics::owning(FontResource font) {
  const std::shared_ptr<FontIndex> index = index_tree(font);
  index->owned = std::move(font);
  return Metrics(index);
}

Description Metrics::description() const { return mode_->font.description; }

std::optional<ModeMetrics> Metrics::mode(std::string_view name) const {
  const FontIndex& font = mode_->font;
  const Slot slot = font.mode_names.index.find(name);
  return slot == no_slot ? std::nullopt : std::optional(ModeMetrics({mode_, &font.modes[slot]}));
}

Result<ModeMetrics> Metrics::choose_mode(std::string_view name) const {
  return guarded([&]() -> ModeMetrics {
    if (name.empty()) return *this;
    const FontIndex& font = mode_->font;
    const Slot slot = font.mode_names.index.find_as_typed(name);
    if (slot != no_slot) return ModeMetrics({mode_, &font.modes[slot]});
    String known;
    for (const ModeIndex& mode : font.modes)
      known.append(known.empty() ? "" : ", ").append(mode.name);
    raise(ErrorCode::missing_mode, "the font has no mode '" + String(name) + "'; it has " + known);
  });
}

std::vector<ModeMetrics> Metrics::modes() const {
  std::vector<ModeMetrics> all;
  for (const ModeIndex& mode : mode_->font.modes) all.push_back(ModeMetrics({mode_, &mode}));
  return all;
}

}  // namespace fontwire
