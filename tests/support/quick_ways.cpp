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

std::string shown(const Result<Substitute>& substitute) {
  if (!substitute) return outcome(substitute.error());
  std::string text = std::to_string(substitute->line_ratio.value_or(0));
  for (const double distance : substitute->distance) text += " " + std::to_string(distance);
  for (const Difference& one : substitute->differences) text += one.path + one.wanted + one.found;
  return text;
}

// Between them, these stop the reading after the description, after the modes and at the end, and
// ask for no glyph, some glyphs and all glyphs.
std::vector<FontReference> references_for(const FontResource& font) {
  std::vector<FontReference> all(3);
  all[0].edit_description().set_weight(Weight::bold);
  all[1].edit_description().edit_complement().edit_included_glyphs().add().set_value("X//A");
  all[2].set_prefixes(font.prefixes()).set_properties(font.properties());
  all[2].edit_mode_table().set_properties(font.mode_table().properties());
  if (const Result<Metrics> metrics = Metrics::of(font)) {
    if (auto with_widths = reference_with_widths(*metrics)) all.push_back(*std::move(with_widths));
  }
  if (auto everything = decode<FontReference>(encoded(font))) all.push_back(*std::move(everything));
  return all;
}

}  // namespace

std::string quick_way_that_differs(Bytes input, const std::function<std::size_t()>& next_size,
                                   const DecodeOptions& options) {
  const Feed feed = [&](PushDecoder& decoder) { return feed_in_pieces(decoder, input, next_size); };
  const Result<FontResource> font = decode(input, options);
  const auto plainly = [&](auto ask) { return font ? ask(*font) : outcome(font.error()); };
  const std::string expected =
      plainly([](const FontResource& whole) { return answers(Metrics::of(whole)); });
  if (answers(Metrics::decode(feed, options)) != expected) return "Metrics::decode";
  if (answers(Metrics::view(input, options)) != expected) return "Metrics::view";
  if (shown(summarize(feed, options)) != plainly(summary_of)) return "summarize";
  if (shown(reference_from(feed, options)) !=
      plainly([](const FontResource& whole) { return shown(reference_to(whole)); })) {
    return "reference_to";
  }
  if (selected_glyphs(feed, options) != plainly(wanted_glyphs_of)) return "select_glyphs";
  // A match stops early, so it need not see the damage in an input that does not decode.
  if (!font) return "";
  for (const FontReference& wanted : references_for(*font)) {
    if (shown(as_substitute(wanted, feed, options)) != shown(as_substitute(wanted, *font)))
      return "as_substitute";
  }
  return "";
}

}  // namespace support
