// Making metrics, and looking things up in them.
#include "c/handles.hpp"

#include "base/hex.hpp"

using namespace fontwire;
using namespace fontwire::c;

fontwire_fraction c::fraction_for_c(const Fraction& value) {
  const std::optional<Rational> terms = value.to_rational();
  if (!terms) return {0, 0, value.to_double()};
  return {terms->numerator, terms->denominator.value_or(1), value.to_double()};
}

fontwire_point c::point_for_c(const Point& point) {
  return {fraction_for_c(point.x), fraction_for_c(point.y)};
}

fontwire_glyph c::glyph_for_c(const GlyphMetrics& glyph) {
  const Rectangle extents = glyph.extents();
  return {glyph.index(),
          glyph.name().data(),  // all of a string, so a zero follows
          reinterpret_cast<const std::uint32_t*>(glyph.characters().data()),
          glyph.characters().size(),
          point_for_c(glyph.advance()),
          point_for_c(glyph.position()),
          point_for_c(extents.min),
          point_for_c(extents.max),
          structure_of<Fw_Glyph_Property_List>(glyph.fields())};
}

namespace {

std::unique_ptr<fontwire_metrics> metrics_handle(const Metrics& font,
                                                 std::shared_ptr<const detail::Owner> tree = {}) {
  return std::make_unique<fontwire_metrics>(std::move(tree), font, font);
}

struct DecoderOfMetrics final : fontwire_decoder {
  explicit DecoderOfMetrics(const DecodeOptions& options) : decoder(options) { push = &decoder; }

  void finish(fontwire_value** /*value*/) override {
    raise(ErrorKind::usage, "finish a decoder of metrics with fontwire_decoder_finish_metrics");
  }

  MetricsDecoder decoder;
};

template <class Work>
fontwire_status look_up(const fontwire_metrics* metrics, fontwire_error* error, Work work) {
  return run(memory_of(metrics), error, [&] { work(given(metrics, "the metrics").mode); });
}

template <class Item>
Item named_item(const ModeMetrics& mode,
                std::optional<Item> (ModeMetrics::*find)(std::string_view) const, const char* kind,
                const char* name) {
  std::optional<Item> item = (mode.*find)(&given(name, "the name"));
  if (!item) raise(ErrorCode::missing_item, String("the font has no ") + kind + " '" + name + "'");
  return *std::move(item);
}

void write_transform(const Transform& transform, fontwire_point* offset, fontwire_point* scale) {
  given(offset, "the offset") = point_for_c(transform.offset);
  given(scale, "the scale") = point_for_c(transform.scale);
}

}  // namespace

fontwire_status fontwire_metrics_new(const fontwire_value* font, fontwire_metrics** metrics,
                                     fontwire_error* error) {
  return run_for(metrics, memory_of(font), error, [&] {
    const Metrics index = Metrics::of(tree_of<FontResource>(font)).value();
    return metrics_handle(index, font->tree);
  });
}

fontwire_status fontwire_metrics_decode(const void* bytes, size_t size, const fontwire_setup* setup,
                                        fontwire_metrics** metrics, fontwire_error* error) {
  return run_for(metrics, memory_of(setup), error, [&] {
    return metrics_handle(Metrics::decode(input_of(bytes, size), decode_options(setup)).value());
  });
}

fontwire_status fontwire_metrics_view(const void* bytes, size_t size, const fontwire_setup* setup,
                                      fontwire_metrics** metrics, fontwire_error* error) {
  return run_for(metrics, memory_of(setup), error, [&] {
    return metrics_handle(Metrics::view(input_of(bytes, size), decode_options(setup)).value());
  });
}

fontwire_status fontwire_decoder_new_metrics(const fontwire_setup* setup,
                                             fontwire_decoder** decoder, fontwire_error* error) {
  return run_for(decoder, memory_of(setup), error,
                 [&] { return std::make_unique<DecoderOfMetrics>(decode_options(setup)); });
}

fontwire_status fontwire_decoder_finish_metrics(fontwire_decoder* decoder,
                                                fontwire_metrics** metrics, fontwire_error* error) {
  return run_for(metrics, memory_of(decoder), error, [&] {
    auto* own = dynamic_cast<DecoderOfMetrics*>(decoder);
    require(own != nullptr, "the decoder is not from fontwire_decoder_new_metrics");
    return metrics_handle(own->decoder.release().value());
  });
}

fontwire_status fontwire_metrics_mode(const fontwire_metrics* metrics, const char* name,
                                      fontwire_metrics** mode, fontwire_error* error) {
  return run_for(mode, memory_of(metrics), error, [&] {
    const Metrics& font = given(metrics, "the metrics").font;
    return std::make_unique<fontwire_metrics>(metrics->tree, font,
                                              font.choose_mode(&given(name, "the name")).value());
  });
}

void fontwire_metrics_free(fontwire_metrics* metrics) { delete metrics; }

const Fw_Font_Description* fontwire_metrics_description(const fontwire_metrics* metrics) {
  return metrics == nullptr ? nullptr
                            : structure_of<Fw_Font_Description>(metrics->font.description());
}

fontwire_status fontwire_metrics_fields(const fontwire_metrics* metrics,
                                        const Fw_Writing_Mode** fields, fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    given(fields, "the output pointer") = structure_of<Fw_Writing_Mode>(mode.fields());
  });
}

size_t fontwire_metrics_glyph_count(const fontwire_metrics* metrics) {
  return metrics == nullptr ? 0 : metrics->mode.glyph_count();
}

fontwire_status fontwire_metrics_glyph(const fontwire_metrics* metrics, const char* name,
                                       fontwire_glyph* glyph, fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    given(glyph, "the glyph") = glyph_for_c(named_item(mode, &ModeMetrics::glyph, "glyph", name));
  });
}

fontwire_status fontwire_metrics_glyph_for(const fontwire_metrics* metrics, uint32_t character,
                                           fontwire_glyph* glyph, fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    const std::optional<GlyphMetrics> found = mode.glyph_for(character);
    if (!found)
      raise(ErrorCode::missing_glyph,
            "the font has no glyph for U+" + detail::to_hex(character, 4));
    given(glyph, "the glyph") = glyph_for_c(*found);
  });
}

fontwire_status fontwire_metrics_glyph_at(const fontwire_metrics* metrics, size_t index,
                                          fontwire_glyph* glyph, fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    if (index >= mode.glyph_count())
      raise(ErrorKind::not_found, "the index is past the last glyph");
    given(glyph, "the glyph") = glyph_for_c(mode.glyph_at(index));
  });
}

fontwire_status fontwire_metrics_line_spacing(const fontwire_metrics* metrics,
                                              fontwire_fraction* ascent, fontwire_fraction* descent,
                                              fontwire_fraction* gap, fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    const std::optional<LineMetrics> line = mode.line_spacing();
    if (!line) raise(ErrorCode::missing_item, "the mode states no line spacing");
    if (ascent != nullptr) *ascent = fraction_for_c(line->ascent);
    if (descent != nullptr) *descent = fraction_for_c(line->descent);
    if (gap != nullptr) *gap = fraction_for_c(line->gap);
  });
}

fontwire_status fontwire_metrics_score(const fontwire_metrics* metrics, const char* name,
                                       fontwire_point* offset, fontwire_fraction* thickness,
                                       fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    const ScoreMetrics score = named_item(mode, &ModeMetrics::score, "score", name);
    given(offset, "the offset") = point_for_c(score.offset);
    given(thickness, "the thickness") = fraction_for_c(score.thickness);
  });
}

fontwire_status fontwire_metrics_script(const fontwire_metrics* metrics, const char* name,
                                        fontwire_point* offset, fontwire_point* scale,
                                        fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    write_transform(named_item(mode, &ModeMetrics::script, "variant script", name), offset, scale);
  });
}

fontwire_status fontwire_metrics_alignment(const fontwire_metrics* metrics, const char* name,
                                           fontwire_point* offset, fontwire_point* scale,
                                           fontwire_error* error) {
  return look_up(metrics, error, [&](const ModeMetrics& mode) {
    write_transform(named_item(mode, &ModeMetrics::alignment, "alignment", name), offset, scale);
  });
}
