// Measured lines.
#include <algorithm>

#include "c/handles.hpp"
#include "model/metrics/line/placement.hpp"

using namespace fontwire;
using namespace fontwire::c;

struct fontwire_line : Handle {
  fontwire_line(const fontwire_metrics& metrics, Measurement measured)
      : tree(metrics.tree), line(std::move(measured)), advance(point_for_c(line.advance())) {
    for (const detail::Doubt& doubt : placement_of(line).doubts)
      doubts.push_back({static_cast<fontwire_code>(doubt.code), doubt.offset.value_or(0),
                        doubt.message.c_str()});
  }

  const std::shared_ptr<const detail::Owner> tree;
  const Measurement line;
  const fontwire_point advance;
  Vector<fontwire_doubt> doubts;
  Vector<std::shared_ptr<const detail::Owner>> fallback_trees;
};

namespace {

std::optional<Fraction> fraction_from_c(const fontwire_fraction& value) {
  if (value.denominator != 0) return Fraction(value.numerator, value.denominator);
  require(value.numerator == 0 && value.value == 0,
          "a fraction needs its numerator and denominator");
  return std::nullopt;
}

MeasureOptions measure_options(const fontwire_measure_options* options) {
  const fontwire_measure_options known = read_sized(options);
  const std::optional<Fraction> size = fraction_from_c(known.body_size);
  require(!size || *size > Fraction(0), "the body size must be above 0");
  MeasureOptions line = {.size = size,
                         .adjustments = names_of(known.adjustments),
                         .adjust = known.no_adjustments == 0,
                         .ligatures = known.no_ligatures == 0,
                         .fit = fraction_from_c(known.fit),
                         .nearest = known.nearest != 0,
                         .script = known.script == nullptr ? "" : known.script,
                         .skip_missing = known.skip_missing != 0,
                         .on_note = note_handler(known.on_note, known.context)};
  if (known.glyph_for == nullptr) return line;
  line.glyph_for = [ask = known.glyph_for, context = known.context](char32_t character) {
    const char* name = call_host(ask, context, character);
    return std::string(name == nullptr ? "" : name);
  };
  return line;
}

/// Calls `visit` with each fallback font.
template <class Visit>
void for_each_fallback(const fontwire_measure_options* options, Visit visit) {
  for (const auto* next = read_sized(options).fallback; next != nullptr && *next != nullptr; ++next)
    visit(**next);
}

MeasureOptions options_for_text(const Handle& metrics, const fontwire_measure_options* options) {
  MeasureOptions chosen = measure_options(options);
  for_each_fallback(options, [&](const fontwire_metrics& other) {
    // The line keeps its index alive, so that memory must last as long as the line's.
    require(other.memory == metrics.memory, "a fallback must use the same memory as the font");
    chosen.fallback.emplace_back(other.mode);
  });
  return chosen;
}

void hand_over(const Vector<Annotation>& annotations, fontwire_annotation_handler handler,
               void* context) {
  require(handler != nullptr, "the handler must not be null");
  for (const Annotation& one : annotations) {
    const fontwire_glyph glyph = one.glyph ? glyph_for_c(*one.glyph) : fontwire_glyph{};
    const fontwire_annotation for_c = {one.glyph ? &glyph : nullptr,
                                       point_for_c(one.position),
                                       point_for_c(one.scale),
                                       one.rotation,
                                       one.cluster,
                                       one.font};
    call_host(handler, context, &for_c);
  }
}

fontwire_width width_for_c(const TextWidth& text) {
  return {fraction_for_c(text.width), text.exact ? 1 : 0};
}

}  // namespace

fontwire_status fontwire_measure_width(const fontwire_metrics* metrics, const char* text,
                                       size_t size, const fontwire_measure_options* options,
                                       fontwire_width* width, fontwire_error* error) {
  return run(memory_of(metrics), error, [&] {
    const MeasureOptions chosen = options_for_text(given(metrics, "the metrics"), options);
    given(width, "the width") =
        width_for_c(metrics->mode.width(input_of(text, size).chars(), chosen).value());
  });
}

fontwire_status fontwire_measure_widths(const fontwire_metrics* metrics, const char* const* texts,
                                        const size_t* sizes, size_t count,
                                        const fontwire_measure_options* options,
                                        fontwire_width* widths, fontwire_error* error) {
  return run(memory_of(metrics), error, [&] {
    const MeasureOptions chosen = options_for_text(given(metrics, "the metrics"), options);
    require(count == 0 || (texts != nullptr && widths != nullptr),
            "the texts and the widths must not be null");
    for (std::size_t i = 0; i < count; ++i) {
      const std::string_view text =
          sizes == nullptr ? &given(texts[i], "a text") : input_of(texts[i], sizes[i]).chars();
      const Result<TextWidth> found = metrics->mode.width(text, chosen);
      if (!found) {
        Error failure = found.error();
        failure.path = "[" + std::to_string(i) + "]";
        raise(std::move(failure));
      }
      widths[i] = width_for_c(*found);
    }
  });
}

fontwire_status fontwire_measure(const fontwire_metrics* metrics, const char* text, size_t size,
                                 const fontwire_measure_options* options, fontwire_line** line,
                                 fontwire_error* error) {
  return run_for(line, memory_of(metrics), error, [&] {
    const MeasureOptions chosen = options_for_text(given(metrics, "the metrics"), options);
    auto made = std::make_unique<fontwire_line>(
        *metrics, metrics->mode.measure(input_of(text, size).chars(), chosen).value());
    for_each_fallback(options, [&](const fontwire_metrics& other) {
      made->fallback_trees.push_back(other.tree);
    });
    return made;
  });
}

fontwire_status fontwire_measure_glyphs(const fontwire_metrics* metrics, const char* const* names,
                                        const fontwire_measure_options* options,
                                        fontwire_line** line, fontwire_error* error) {
  return run_for(line, memory_of(metrics), error, [&] {
    const ModeMetrics& mode = given(metrics, "the metrics").mode;
    return std::make_unique<fontwire_line>(
        *metrics, detail::Placement::of_glyphs(mode, views_of(names), measure_options(options)));
  });
}

fontwire_point fontwire_line_advance(const fontwire_line* line) {
  return line == nullptr ? fontwire_point{} : line->advance;
}

size_t fontwire_line_glyph_count(const fontwire_line* line) {
  return line == nullptr ? 0 : line->line.size();
}

fontwire_status fontwire_line_glyph(const fontwire_line* line, size_t index, fontwire_glyph* glyph,
                                    fontwire_point* pen, fontwire_error* error) {
  return run(memory_of(line), error, [&] {
    const Measurement& measured = given(line, "the line").line;
    if (index >= measured.size()) raise(ErrorKind::not_found, "the index is past the last glyph");
    if (glyph != nullptr) *glyph = glyph_for_c(measured.glyph(index));
    if (pen != nullptr) *pen = point_for_c(measured.position(index));
  });
}

size_t fontwire_line_cluster(const fontwire_line* line, size_t index) {
  return line == nullptr ? 0 : line->line.cluster(std::min(index, line->line.size()));
}

size_t fontwire_line_font(const fontwire_line* line, size_t index) {
  return line == nullptr || index >= line->line.size() ? 0 : line->line.font(index);
}

fontwire_status fontwire_line_scale(const fontwire_line* line, size_t index, fontwire_point* scale,
                                    fontwire_error* error) {
  return run(memory_of(line), error, [&] {
    const Measurement& measured = given(line, "the line").line;
    if (index >= measured.size()) raise(ErrorKind::not_found, "the index is past the last glyph");
    given(scale, "the scale") = point_for_c(measured.scale(index));
  });
}

int fontwire_line_exact(const fontwire_line* line) {
  return line != nullptr && line->line.exact() ? 1 : 0;
}

const fontwire_doubt* fontwire_line_doubt(const fontwire_line* line, size_t index) {
  return line == nullptr || index >= line->doubts.size() ? nullptr : &line->doubts[index];
}

fontwire_status fontwire_line_ruby(const fontwire_line* line, const char* text, size_t size,
                                   const fontwire_measure_options* options,
                                   fontwire_annotation_handler handler, void* context,
                                   fontwire_error* error) {
  return run(memory_of(line), error, [&] {
    const MeasureOptions chosen = options_for_text(given(line, "the line"), options);
    hand_over(placement_of(line->line).ruby(input_of(text, size).chars(), chosen), handler,
              context);
  });
}

fontwire_status fontwire_line_kendots(const fontwire_line* line,
                                      fontwire_annotation_handler handler, void* context,
                                      fontwire_error* error) {
  return run(memory_of(line), error, [&] {
    hand_over(placement_of(given(line, "the line").line).kendots(), handler, context);
  });
}

void fontwire_line_free(fontwire_line* line) { delete line; }
