#include "model/metrics/index/glyph_source.hpp"

#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

class TreeGlyphs final : public GlyphSource {
 public:
  TreeGlyphs(List<Glyph> glyphs, const FontNames& names) : glyphs_(glyphs) {
    for (Slot slot = 0; slot < glyphs.size(); ++slot) {
      const Glyph glyph = glyphs[slot];
      prefetch_glyphs(node_of(glyph).data, 1);
      const bool has_kerning = !glyph.kerning().empty();
      if (has_kerning) kerned.push_back(slot);
      if (has_kerning || !glyph.ligatures().empty() || !names.is_plainly_usable(glyph.name())) {
        to_validate.push_back(slot);
      }
    }
  }

  [[nodiscard]] std::size_t size() const override { return glyphs_.size(); }
  void quick_names(Slot first, std::span<QuickName> names) const override {
    for (QuickName& name : names) {
      const Glyph glyph = glyphs_[first++];
      prefetch_glyphs(node_of(glyph).data, 1);
      name = QuickName(as_simple(glyph.name()), !glyph.properties().empty());
    }
  }
  Glyph peek(Slot slot) override { return glyphs_[slot]; }
  Glyph keep(Slot slot) override { return glyphs_[slot]; }
  void build_all_glyphs() override {}

 private:
  List<Glyph> glyphs_;
};

}  // namespace

std::unique_ptr<GlyphSource> glyphs_in_tree(List<Glyph> glyphs, const FontNames& names) {
  return std::make_unique<TreeGlyphs>(glyphs, names);
}

}  // namespace fontwire::detail
