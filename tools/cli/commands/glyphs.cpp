#include <array>
#include <set>

#include "base/hex.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

using Glyphs = std::vector<GlyphMetrics>;

// Each comes once, in the order asked for. The ligatures of the text follow its letters.
Glyphs chosen_glyphs(const ModeMetrics& mode, const Arguments& arguments) {
  Glyphs glyphs;
  std::set<std::size_t> seen;
  const auto add = [&](Result<Measurement> measured) {
    const Measurement line = require_glyphs(std::move(measured), arguments.input);
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (seen.insert(line.glyph(i).index()).second) glyphs.push_back(line.glyph(i));
    }
  };
  const MeasureOptions plain = {.adjust = false,
                                .ligatures = false,
                                .skip_missing = arguments.skip_missing,
                                .on_note = [&](const Note& note) {
                                  if (note.code != ErrorCode::rule_left_out)
                                    warnings_for(arguments.input)({note.message});
                                }};
  if (arguments.text) {
    add(mode.measure(*arguments.text, plain));
    add(mode.measure(*arguments.text, {.adjust = false, .skip_missing = true}));
  }
  add(mode.measure_glyphs(arguments.glyphs, plain));
  return glyphs;
}

Glyphs all_glyphs(const ModeMetrics& mode) {
  Glyphs glyphs;
  glyphs.reserve(mode.glyph_count());
  for (std::size_t i = 0; i < mode.glyph_count(); ++i) glyphs.push_back(mode.glyph_at(i));
  return glyphs;
}

/// The advance, and then the box.
std::array<std::string, 6> lengths_of(const GlyphMetrics& glyph, std::uint32_t units) {
  const auto shown = [&](const Fraction& length) { return (length * units).to_decimal(6); };
  const Point advance = glyph.advance();
  const auto [min, max] = glyph.extents();
  return {shown(advance.x), shown(advance.y), shown(min.x),
          shown(min.y),     shown(max.x),     shown(max.y)};
}

std::string as_text(const Glyphs& glyphs, const ModeMetrics& mode, std::uint32_t units) {
  std::size_t width = 8;
  for (const GlyphMetrics& glyph : glyphs) width = std::max(width, glyph.name().size() + 1);
  const auto row = [&](std::string name, const auto& lengths, std::string characters) {
    name.resize(std::max(width, name.size()), ' ');
    characters.resize(std::max<std::size_t>(14, characters.size()), ' ');
    name.append(" ").append(characters);
    for (const auto& length : lengths) name.append(" ").append(padded(length, 9));
    return name + "\n";
  };
  std::string text = printable(mode.name()) + ", " + std::to_string(units) + " units to the em\n";
  text += row("glyph", std::array{"advance x", "advance y", "min x", "min y", "max x", "max y"},
              "characters");
  for (const GlyphMetrics& glyph : glyphs) {
    std::string characters;
    for (const char32_t character : glyph.characters())
      characters += (characters.empty() ? "U+" : ",U+") + detail::to_hex(character, 4);
    text += row(printable(glyph.name()), lengths_of(glyph, units),
                characters.empty() ? "-" : characters);
  }
  return text;
}

// One glyph a line, since there can be a great many.
std::string as_json(const Glyphs& glyphs, const ModeMetrics& mode, std::uint32_t units) {
  std::string text = "{\n  \"mode\": " + json_string(mode.name()) +
                     ",\n  \"units_per_em\": " + std::to_string(units) + ",\n  \"glyphs\": [";
  const char* separator = "\n    ";
  for (const GlyphMetrics& glyph : glyphs) {
    std::string characters;
    for (const char32_t character : glyph.characters())
      characters += (characters.empty() ? "" : ",") + std::to_string(character);
    const auto lengths = lengths_of(glyph, units);
    const auto point = [&](std::size_t at) {
      return R"({"x":)" + lengths.at(at) + R"(,"y":)" + lengths.at(at + 1) + "}";
    };
    text.append(std::exchange(separator, ",\n    "))
        .append(R"({"name":)")
        .append(json_string(glyph.name()));
    text.append(R"(,"characters":[)").append(characters).append(R"(],"advance":)").append(point(0));
    text.append(R"(,"min":)").append(point(2)).append(R"(,"max":)").append(point(4)).append("}");
  }
  return text + "\n  ]\n}\n";
}

}  // namespace

int glyphs(const Arguments& arguments) {
  NamedInput input(arguments.input, for_one_input(arguments.read));
  const Metrics metrics = input.read_metrics();
  const ModeMetrics mode = require(metrics.choose_mode(arguments.mode), arguments.input);
  const bool chooses = arguments.text || !arguments.glyphs.empty();
  const Glyphs listed = chooses ? chosen_glyphs(mode, arguments) : all_glyphs(mode);
  const std::uint32_t units = metrics.description().units_per_em();
  print(arguments.json ? as_json(listed, mode, units) : as_text(listed, mode, units));
  return 0;
}

}  // namespace cli
