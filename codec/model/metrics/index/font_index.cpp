#include "model/metrics/index/font_index.hpp"

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {

FontIndex::FontIndex(const FontResource& font, std::unique_ptr<FontNames> font_names,
                     const GlyphsOfMode& glyphs_of)
    : root(node_of(font)),
      has_shapes(!font.shapes().empty()),
      units(Units::of(font)),
      description(font.description()),
      design_size(description.design_size()),
      names(std::move(font_names)),
      part(PartMark::of(root, names->table)),
      mode_names(*names, NameList(font.modes())) {
  if (font.modes().empty())
    raise(ErrorCode::missing_mode, "the font has no writing mode", "wrmodes.wrmode");
  for (const Mode mode : font.modes()) names->require_usable(mode.name());
  for (const Mode mode : font.modes()) modes.emplace_back(*this, mode, glyphs_of(modes.size()));
  const auto wanted = description.nominal_mode();
  if (wanted) names->require_usable(*wanted);
  const Slot named = wanted ? mode_names.index.find(*wanted) : no_slot;
  nominal = named != no_slot ? named : by_preference(names->table, font.modes())[0];
}

std::shared_ptr<FontIndex> index_tree(const FontResource& font) {
  check_encodable(font).value();
  auto names = std::make_unique<FontNames>(font);
  const auto glyphs_of = [&font, &kept = *names](std::size_t mode) {
    return glyphs_in_tree(font.modes()[mode].glyphs(), kept);
  };
  return new_shared<FontIndex>(font, std::move(names), glyphs_of);
}

}  // namespace fontwire::detail
