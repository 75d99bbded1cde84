// From a font or its bytes to an answer, beside HarfBuzz on the OpenType file.
#include <hb.h>

#include <memory>

#include "bench.hpp"
#include "support/files.hpp"
#include "tree/schema.hpp"

namespace bench {
namespace {

using namespace fontwire;

// The advance of a line in the font's units, from the file's bytes.
std::int64_t shape(const std::string& file, const std::string& text) {
  hb_blob_t* blob = hb_blob_create(file.data(), static_cast<unsigned>(file.size()),
                                   HB_MEMORY_MODE_READONLY, nullptr, nullptr);
  hb_face_t* face = hb_face_create(blob, 0);
  hb_font_t* font = hb_font_create(face);
  hb_buffer_t* buffer = hb_buffer_create();
  hb_buffer_add_utf8(buffer, text.c_str(), -1, 0, -1);
  hb_buffer_guess_segment_properties(buffer);
  hb_shape(font, buffer, nullptr, 0);
  unsigned count = 0;
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer, &count);
  std::int64_t advance = 0;
  for (unsigned i = 0; i < count; ++i) advance += positions[i].x_advance;
  hb_buffer_destroy(buffer);
  hb_font_destroy(font);
  hb_face_destroy(face);
  hb_blob_destroy(blob);
  return advance;
}

std::int64_t sum_five_fields(const FontResource& font) {
  const auto units = [](const std::optional<RelRational>& value) {
    return value ? value->numerator : 0;
  };
  std::int64_t sum = 0;
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      sum += units(glyph.escapement_x());
      if (const auto box = glyph.extents()) {
        sum +=
            units(box->min_x()) + units(box->min_y()) + units(box->max_x()) + units(box->max_y());
      }
    }
  }
  return sum;
}

void add_line_cases(const Workload& workload, const Line& line) {
  const auto file = std::make_shared<std::string>(support::read_file(workload.source));
  const std::int64_t units = shape(*file, line.text);
  const auto em = static_cast<std::int64_t>(workload.font.description().units_per_em());
  const Fraction expected(units, em);
  const auto right = [text = line.text, expected](const Result<Metrics>& metrics) {
    return metrics->measure(text)->advance().x == expected;
  };
  const std::string start = workload.name + "/" + line.name;
  add_case(start + "_from_tree", [&workload, right] { return right(Metrics::of(workload.font)); });
  add_case(start + "_from_bytes",
           [&workload, right] { return right(Metrics::decode(workload.bytes)); });
  add_case(start + "_from_view",
           [&workload, right] { return right(Metrics::view(workload.bytes)); });
  add_case(start + "_harfbuzz",
           [file, text = line.text, units] { return shape(*file, text) == units; });
}

}  // namespace

std::int64_t five_fields_slowly(const FontResource& font) {
  namespace field = detail::field;
  const auto units = [](detail::Node record, std::string_view label) {
    return detail::load_integer(detail::child(detail::child(record, label), field::numerator));
  };
  std::int64_t sum = 0;
  for (const Mode mode : font.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      const detail::Node fields = detail::child(node_of(glyph), field::glyph_properties);
      sum += units(fields, field::ex);
      for (const std::string_view label : {field::minx, field::miny, field::maxx, field::maxy})
        sum += units(detail::child(fields, field::ext), label);
    }
  }
  return sum;
}

void add_answer_cases(const Workload& workload) {
  const std::string& name = workload.name;
  const FontResource& font = workload.font;
  for (const Line& line : workload.lines) add_line_cases(workload, line);
  add_case(name + "/check_rules", [&font] { return check(font).conforms(); });
  require(support::encoded(FontResource(font)) == workload.bytes, "a copy");
  add_case(name + "/copy",
           [&font] { return FontResource(font).memory_used() == font.memory_used(); });
  add_case(name + "/five_fields", [&font, expected = five_fields_slowly(font)] {
    return sum_five_fields(font) == expected;
  });
  const Bytes bytes = workload.bytes;
  add_case(name + "/summary", [bytes, expected = count_glyphs(font.modes()[0].glyphs())] {
    return summarize(bytes)->modes.at(0) == expected;
  });
  add_case(name + "/reference", [bytes, expected = reference_to(font).value()] {
    return reference_from(bytes).value() == expected;
  });
}

}  // namespace bench
