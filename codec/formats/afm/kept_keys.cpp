// The header keys that an import keeps as text. A font may be edited or cut after that, and then
// its fields have the last word.
#include <algorithm>
#include <map>

#include "base/ascii.hpp"
#include "formats/afm/afm_file.hpp"
#include "formats/afm/export.hpp"
#include "formats/common/font/glyph_codes.hpp"
#include "formats/common/font/version_numbers.hpp"
#include "formats/common/text/lines.hpp"

namespace fontwire::detail::afm {
namespace {

std::vector<Fraction> numbers_in(std::string_view text) {
  std::vector<Fraction> numbers;
  for (const std::string_view word : split_words(text)) {
    const auto number =
        word.find('/') == std::string_view::npos ? Fraction::parse(word) : std::nullopt;
    if (!number) return {};
    numbers.push_back(*number);
  }
  return numbers;
}

std::string version(const std::string& kept, Description description) {
  const VersionNumbers stated = VersionNumbers::of(description);
  if (stated == VersionNumbers::leading(kept) || stated == VersionNumbers::within(kept)) {
    // OpenType's text starts with the word that is AFM's key.
    const bool has_key = lower_case(kept).starts_with("version ");
    return std::string(has_key ? trim(std::string_view(kept).substr(8)) : kept);
  }
  if (!stated.major) return "";
  return std::to_string(*stated.major) + (stated.minor ? "." + std::to_string(*stated.minor) : "");
}

struct Pitch {
  std::size_t glyphs = 0;  // without accents and others that take no room
  std::size_t at_the_usual = 0;
};

Pitch pitch_of(const Subject& subject) {
  Pitch pitch;
  std::map<std::pair<Fraction, Fraction>, std::size_t> counts;
  for (const Glyph glyph : subject.mode.glyphs()) {
    const Point advance = subject.units.advance(glyph);
    if (advance == Point()) continue;
    ++pitch.glyphs;
    pitch.at_the_usual = std::max(pitch.at_the_usual, ++counts[{advance.x, advance.y}]);
  }
  return pitch;
}

std::string fixed_pitch(const std::string& kept, const Subject& subject) {
  // A few glyphs of a proportional font may happen to be equally wide.
  if (!kept.empty() && lower_case(kept) != "true") return kept;
  const Pitch pitch = pitch_of(subject);
  if (pitch.at_the_usual == pitch.glyphs) return kept.empty() ? "true" : kept;
  // Typewriter fonts claim it despite a few wide glyphs, and an import makes those proportional.
  const bool as_imported = !kept.empty() && subject.mode.spacing() != Spacing::monospace &&
                           2 * pitch.at_the_usual > pitch.glyphs;
  return as_imported ? kept : "false";
}

// A source may count a glyph once for each of its codes.
std::string character_count(const std::string& kept, const Subject& subject) {
  const auto glyphs = subject.font.description().complement().glyph_count();
  const NameTable names(subject.font);
  std::size_t lines = 0;
  for (const Glyph glyph : subject.mode.glyphs())
    lines += std::max<std::size_t>(codes_of(names, glyph).size(), 1);
  const bool by_code = lines != subject.mode.glyphs().size() && kept == std::to_string(lines);
  return !glyphs || by_code ? kept : std::to_string(*glyphs);
}

std::string bounding_box(const std::string& kept, const Subject& subject) {
  const MaxExtents extents = subject.mode.max_extents();
  std::vector<Fraction> box;
  for (const RelRational& edge :
       {extents.min_x(), extents.min_y(), extents.max_x(), extents.max_y()})
    box.push_back(subject.units(edge) * units_per_em);
  // A source may round its box. Vertical extents are measured from another origin.
  const std::vector<Fraction> stated = numbers_in(kept);
  if (stated.size() == 4 && (Fraction(subject.mode.direction()) != 0 ||
                             (stated[0] <= box[0] + 1 && stated[1] <= box[1] + 1 &&
                              stated[2] >= box[2] - 1 && stated[3] >= box[3] - 1))) {
    return kept;
  }
  std::string edges;
  for (const Fraction& edge : box)
    edges.append(edges.empty() ? "" : " ").append(to_string(edge.rounded()));
  return edges;
}

}  // namespace

std::string current_value(std::string_view key, const std::string& kept, const Subject& subject) {
  const Description description = subject.font.description();
  if (key == "Version") return version(kept, description);
  if (key == "IsFixedPitch") return fixed_pitch(kept, subject);
  if (key == "FontBBox") return bounding_box(kept, subject);
  const bool numeric =
      key == "Characters" || key == "MappingScheme" || key == "EscChar" || key == "StdHW";
  if (numeric && numbers_in(kept).size() != 1) return "";
  return key == "Characters" ? character_count(kept, subject) : kept;
}

}  // namespace fontwire::detail::afm
