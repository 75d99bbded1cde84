#include "support/quick_ways.hpp"

#include "fontwire/fontwire.hpp"
#include "support/answers.hpp"
#include "support/outcome.hpp"
#include "support/respell.hpp"

namespace support {
namespace {

using namespace fontwire;

std::string counts(std::uint64_t glyphs, std::uint64_t pairs, std::uint64_t ligatures) {
  return std::to_string(glyphs) + " " + std::to_string(pairs) + " " + std::to_string(ligatures) +
         ", ";
}

// An absent list and an empty one are the same in a summary.
std::string without_glyphs(FontResource font) {
  for (std::size_t i = 0; i < font.modes().size(); ++i) font.edit_modes()[i].edit_glyphs().clear();
  font.edit_modes();
  font.edit_shapes().clear();
  return encoded(font);
}

std::string summary_of(const FontResource& font) {
  std::string text;
  for (const Mode mode : font.modes()) {
    std::uint64_t pairs = 0;
    std::uint64_t ligatures = 0;
    for (const Glyph glyph : mode.glyphs()) {
      for (const Kerning kerning : glyph.kerning()) {
        pairs += kerning.pairs_x().size() + kerning.pairs_y().size();
      }
      ligatures += glyph.ligatures().size();
    }
    text += counts(mode.glyphs().size(), pairs, ligatures);
  }
  return text + std::to_string(font.shapes().size()) + without_glyphs(font);
}

std::string shown(const Result<FontSummary>& summary) {
  if (!summary) return outcome(summary.error());
  std::string text;
  for (const GlyphCounts& mode : summary->modes) {
    text += counts(mode.glyphs, mode.kerning_pairs, mode.ligatures);
  }
  return text + std::to_string(summary->shapes) + without_glyphs(summary->font);
}

std::string shown(const Result<FontReference>& reference) {
  return reference ? encoded(*reference) : outcome(reference.error());
}

bool is_wanted(GlobalName name) { return spell_plainly(node_of(name)).size() % 2 == 0; }

std::string wanted_glyphs_of(const FontResource& font) {
  std::string glyphs;
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      if (is_wanted(glyph.name())) glyphs += spell_plainly(node_of(glyph));
    }
  }
  return glyphs;
}

std::string selected_glyphs(const Feed& feed, const DecodeOptions& options) {
  struct Collector : EventHandler {
    std::string glyphs;
    Flow on_glyph(Glyph glyph) override {
      glyphs += spell_plainly(node_of(glyph));
      return Flow::proceed;
    }
  } collector;
  EventDecoder decoder(collector, options);
  decoder.select_glyphs(is_wanted);
  const Result<void> status = feed(decoder);
  return status ? collector.glyphs : outcome(status.error());
}

}  // namespace

std::string quick_way_that_differs(Bytes input, const std::function<std::size_t()>& next_size,
                                   const DecodeOptions& options) {
  const Feed feed = [&](PushDecoder& decoder) { return feed_in_pieces(decoder, input, next_size); };
  const Result<FontResource> font = decode(input, options);
  const auto plainly = [&](auto ask) { return font ? ask(*font) : outcome(font.error()); };
  if (answers(Metrics::decode(feed, options)) !=
      plainly([](const FontResource& whole) { return answers(Metrics::of(whole)); })) {
    return "Metrics::decode";
  }
  if (shown(summarize(feed, options)) != plainly(summary_of)) return "summarize";
  if (shown(reference_from(feed, options)) !=
      plainly([](const FontResource& whole) { return shown(reference_to(whole)); })) {
    return "reference_to";
  }
  if (selected_glyphs(feed, options) != plainly(wanted_glyphs_of)) return "select_glyphs";
  return "";
}

}  // namespace support
