#include "fontwire/summary.hpp"

#include "base/raise.hpp"
#include "ber/partial/partial_reader.hpp"
#include "model/names/part_mark.hpp"
#include "tree/prefixes.hpp"

namespace fontwire {
namespace {

using namespace detail;

class Counter final : public PartialReader {
 public:
  Counter() : PartialReader(Glyphs::encoded) {}

  std::vector<GlyphCounts> modes;
  std::uint64_t shapes = 0;

  Flow on_description(const FontResource& font) override {
    modes.clear();
    shapes = 0;
    return PartialReader::on_description(font);
  }

  Flow on_mode_start(Mode /*mode*/) override {
    modes.emplace_back();
    return Flow::proceed;
  }

  Flow on_checked_glyph(Bytes /*encoding*/, const GlyphTally& tally) override {
    GlyphCounts& counts = modes.back();
    ++counts.glyphs;
    counts.kerning_pairs += tally.pairs;
    counts.ligatures += tally.ligatures;
    return Flow::proceed;
  }

  bool on_repeated_glyphs(const Repeats& glyphs) override {
    for (const Skeleton* skeleton : glyphs.skeletons) on_checked_glyph({}, skeleton->tally);
    return true;
  }

  Flow on_shape(Shape /*shape*/) override {
    ++shapes;
    return Flow::proceed;
  }
};

}  // namespace

GlyphCounts count_glyphs(List<Glyph> glyphs) {
  GlyphCounts counts{.glyphs = glyphs.size()};
  for (const Glyph glyph : glyphs) {
    counts.ligatures += glyph.ligatures().size();
    for (const Kerning kerning : glyph.kerning()) {
      counts.kerning_pairs += kerning.pairs_x().size() + kerning.pairs_y().size();
    }
  }
  return counts;
}

Result<FontSummary> summarize(const Feed& feed, const DecodeOptions& options) {
  return guarded([&] {
    Counter counter;
    FontResource font = counter.read(feed, options);
    return FontSummary{std::move(font), std::move(counter.modes), counter.shapes};
  });
}

std::string detail::kind_of_part(const Owner& font) {
  const auto mark = PartMark::of(node_of(font), NameTable(prefixes_of(node_of(font))));
  if (!mark) return "";
  const char* kind = !mark->incomplete     ? "subset"
                     : mark->is_later_part ? "later part"
                                           : "subset with a gap";
  return std::string(kind) + (mark->widths_only ? ", widths only" : "");
}

}  // namespace fontwire
