#include "support/answers.hpp"

#include <sstream>

#include "fontwire/encode.hpp"
#include "support/outcome.hpp"

namespace support {
namespace {

using namespace fontwire;

constexpr std::size_t most_modes = 3;
constexpr std::size_t most_glyphs = 16;

std::ostream& operator<<(std::ostream& out, const Point& point) {
  return out << '(' << point.x << ' ' << point.y << ')';
}

std::size_t index_of(const std::optional<GlyphMetrics>& glyph) {
  return glyph ? glyph->index() + 1 : 0;
}

void ask_glyph(std::ostream& out, const ModeMetrics& mode, const GlyphMetrics& glyph) {
  out << glyph.name() << " is " << index_of(mode.glyph(glyph.name())) << glyph.advance()
      << glyph.position() << glyph.extents().min << glyph.extents().max;
  for (const char32_t character : glyph.characters()) {
    out << ' ' << std::uint32_t{character} << " is " << index_of(mode.glyph_for(character));
  }
  out << ", " << glyph.fields().kerning().size() << " kernings\n";
}

void ask_lines(std::ostream& out, const ModeMetrics& mode, const std::vector<std::string>& names) {
  std::vector<std::string> line;
  for (std::size_t step = 1; step < 4; ++step) {
    for (std::size_t i = 0; i < names.size(); ++i) line.push_back(names[i * step % names.size()]);
  }
  for (const MeasureOptions& options :
       std::initializer_list<MeasureOptions>{{},
                                             {.size = Fraction(3, 2), .ligatures = false},
                                             {.adjustments = {"TRACK", "KERN"}},
                                             {.adjustments = {"UNREGISTERED::fontwire//KERN"}},
                                             {.adjust = false}}) {
    out << answers(mode.measure_glyphs(line, options));
  }
  for (const char* text : {"", "AVA", "ffA1", "x\U0001F600"}) out << answers(mode.measure(text));
}

void ask_mode(std::ostream& out, const ModeMetrics& mode) {
  out << "mode " << mode.name() << ": " << mode.glyph_count() << " glyphs\n";
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(mode.glyph_count(), most_glyphs); ++i) {
    names.emplace_back(mode.glyph_at(i).name());
    ask_glyph(out, mode, mode.glyph_at(i));
  }
  ask_lines(out, mode, names);
  for (const char* name : {"UNREGISTERED::fontwire//Glyphs::A", "ISO/IEC 9541-1//V", "f_f"}) {
    out << index_of(mode.glyph(name)) << ' ';
  }
  for (const char* name : {"KERN", "UNREGISTERED::fontwire//TRACK"}) {
    if (const auto score = mode.score(name)) out << "score" << score->offset << score->thickness;
    if (const auto script = mode.script(name)) out << "script" << script->offset << script->scale;
    if (const auto alignment = mode.alignment(name)) out << "alignment" << alignment->offset;
  }
  FontResource holder;
  holder.edit_modes().push_back(mode.fields());
  const std::vector<std::uint8_t> fields = encode(holder).value();
  out << Bytes(fields).chars() << '\n';
}

}  // namespace

std::string answers(const Result<Measurement>& line) {
  if (!line) return to_string(line.error()) + "\n";
  std::ostringstream out;
  for (std::size_t i = 0; i < line->size(); ++i) out << line->glyph(i).index() << line->position(i);
  out << line->advance() << '\n';
  return out.str();
}

std::string answers(const Result<Metrics>& metrics) {
  if (!metrics) return outcome(metrics.error());
  std::ostringstream out;
  const std::vector<ModeMetrics> modes = metrics->modes();
  out << "nominal " << metrics->name() << ' ' << metrics->glyph_count() << '\n';
  for (std::size_t i = 0; i < std::min(modes.size(), most_modes); ++i) {
    out << metrics->mode(modes[i].name()).value().glyph_count() << ' ';
    ask_mode(out, modes[i]);
  }
  return out.str();
}

}  // namespace support
