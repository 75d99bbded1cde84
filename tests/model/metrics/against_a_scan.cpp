// The index against the rules of docs/library.md, followed with no index: by scanning lists and
// comparing the string forms of names.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <map>

#include "fontwire/fontwire.hpp"
#include "support/files.hpp"
#include "support/fonts/tangled_font.hpp"

BOOST_AUTO_TEST_SUITE(against_a_scan)

using namespace fontwire;
using namespace support;

using Line = std::vector<std::size_t>;

class Scan {
 public:
  Scan(const FontResource& font, Mode mode)
      : names_(font), mode_(mode), em_(font.description().units_per_em()) {}

  // The standard's owner first, then by the alphabet, then by place.
  [[nodiscard]] std::optional<std::size_t> glyph(std::string_view short_name) const {
    std::optional<std::tuple<bool, std::string, std::size_t>> best;
    for (std::size_t i = 0; i < mode_.glyphs().size(); ++i) {
      if (name_of(i) != short_name) continue;
      const std::string full = names_.to_string(mode_.glyphs()[i].name());
      const std::tuple rank(!full.starts_with("ISO/IEC 9541-1//"), full, i);
      if (!best || rank < *best) best = rank;
    }
    return best ? std::optional(std::get<2>(*best)) : std::nullopt;
  }

  // The shortest name, then by the alphabet, then as glyph() chooses.
  [[nodiscard]] std::optional<std::size_t> glyph_for(char32_t character) const {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < mode_.glyphs().size(); ++i) {
      if (has_character(i, character) && (!best || rank(i) < rank(*best))) best = i;
    }
    return best;
  }

  // Empty if two ligatures are equally good, since either may then be taken.
  [[nodiscard]] std::optional<Line> with_ligatures(Line line) const {
    for (std::size_t at = 0; at < line.size();) {
      std::vector<std::tuple<std::ptrdiff_t, Rank, std::size_t>> found;
      for (const Ligature ligature : mode_.glyphs()[line[at]].ligatures()) {
        const auto result = first_named(ligature.name());
        const List<GlobalName> rest = ligature.successors();
        bool fits = result && !rest.empty() && at + rest.size() < line.size();
        for (std::size_t i = 0; fits && i < rest.size(); ++i) {
          fits = first_named(rest[i]) == line[at + 1 + i];
        }
        if (fits) found.emplace_back(-std::ssize(rest), rank(*result), *result);
      }
      if (found.empty()) {
        ++at;
        continue;
      }
      std::ranges::sort(found);
      const auto& [length, best, result] = found[0];
      const auto ties = [&first = found[0]](const auto& other) {
        return std::get<1>(other) == std::get<1>(first) && other != first;
      };
      if (std::ranges::any_of(found, ties)) return std::nullopt;
      line[at] = result;
      const auto next = line.begin() + static_cast<std::ptrdiff_t>(at) + 1;
      line.erase(next, next - length);
    }
    return line;
  }

  [[nodiscard]] Fraction advance_x(std::size_t index) const {
    const Glyph glyph = mode_.glyphs()[index];
    return amount(glyph.escapement_x()) - amount(glyph.position_x());
  }

  // The first that applies of pair, sectors and class. Of repeats, the last counts.
  [[nodiscard]] Fraction kerning_x(std::string_view name, std::size_t a, std::size_t b) const {
    std::optional<Fraction> found;
    std::optional<List<RelRational>> forward;
    std::optional<List<RelRational>> backward;
    for (const Kerning kerning : mode_.glyphs()[a].kerning()) {
      if (!names_.is(kerning.name(), name)) continue;
      for (const KerningPair pair : kerning.pairs_x()) {
        if (first_named(pair.successor()) == b) found = amount(pair.amount());
      }
      if (!kerning.forward_sectors_x().empty()) forward = kerning.forward_sectors_x();
    }
    if (found) return *found;
    for (const Kerning kerning : mode_.glyphs()[b].kerning()) {
      if (names_.is(kerning.name(), name) && !kerning.backward_sectors_x().empty()) {
        backward = kerning.backward_sectors_x();
      }
    }
    if (!forward || !backward) return class_kerning_x(name, a, b);
    for (std::size_t i = 0; i < std::min(forward->size(), backward->size()); ++i) {
      const Fraction sum = amount((*forward)[i]) + amount((*backward)[i]);
      if (!found || sum > *found) found = sum;
    }
    return found.value();
  }

 private:
  using Rank = std::tuple<std::size_t, std::string, bool, std::string>;

  [[nodiscard]] std::string name_of(std::size_t glyph) const {
    return names_.short_name(mode_.glyphs()[glyph].name());
  }
  [[nodiscard]] Rank rank(std::size_t glyph) const {
    const std::string full = names_.to_string(mode_.glyphs()[glyph].name());
    return {name_of(glyph).size(), name_of(glyph), !full.starts_with("ISO/IEC 9541-1//"), full};
  }

  [[nodiscard]] Fraction amount(std::optional<RelRational> value) const {
    if (!value) return 0;
    return {value->numerator, value->denominator ? std::int64_t{*value->denominator} : em_};
  }

  [[nodiscard]] std::optional<std::size_t> first_named(GlobalName name) const {
    for (std::size_t i = 0; i < mode_.glyphs().size(); ++i) {
      if (names_.to_string(mode_.glyphs()[i].name()) == names_.to_string(name)) return i;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool has_character(std::size_t glyph, char32_t character) const {
    for (const Property property : mode_.glyphs()[glyph].properties()) {
      if (names_.to_string(property.name()) != "UNREGISTERED::fontwire//Properties::Char") continue;
      const auto is_it = [&](Value value) { return value.cardinal() == character; };
      const List<Value> several = property.ordered_value_list();
      return (property.value() && is_it(*property.value())) ||
             std::any_of(several.begin(), several.end(), is_it);
    }
    const std::map<std::string, char32_t> implied = {
        {"A", 'A'}, {"V", 'V'}, {"f", 'f'}, {"uni0041", 'A'}, {"u1F600", 0x1F600}, {"one", '1'}};
    return implied.contains(name_of(glyph)) && implied.at(name_of(glyph)) == character;
  }

  [[nodiscard]] Fraction class_kerning_x(std::string_view name, std::size_t a,
                                         std::size_t b) const {
    std::optional<ClassKerning> classes;
    for (const AdjustmentTable table : mode_.adjustment_tables()) {
      for (const Adjustment adjustment : table.adjustments()) {
        if (names_.is(adjustment.name(), name) && adjustment.class_kerning()) {
          classes = adjustment.class_kerning();
        }
      }
    }
    const auto left = mode_.glyphs()[a].kerning_classes();
    const auto right = mode_.glyphs()[b].kerning_classes();
    if (!classes || !left || !right) return 0;
    const std::uint64_t columns = classes->backward_count().value_or(0);
    const std::uint64_t cell = left->forward() * columns + right->backward();
    if (right->backward() >= columns || cell >= classes->x().size()) return 0;
    return amount(classes->x()[static_cast<std::size_t>(cell)]);
  }

  NameTable names_;
  Mode mode_;
  std::int64_t em_;
};

void keep_one_char_property(GlyphEditor glyph, const NameTable& names) {
  bool has_one = false;
  for (std::size_t i = glyph.properties().size(); i-- > 0;) {
    if (names.is(glyph.properties()[i].name(), "UNREGISTERED::fontwire//Properties::Char") &&
        std::exchange(has_one, true))
      glyph.edit_properties().erase(i);
  }
}

// Without what makes spacing depend on the size, which measuring.cpp tests, and without repeated
// properties, which any_order.cpp tests.
FontResource font_for_any_size(Choices& choices) {
  FontResource font = tangled_font(choices);
  for (ModeEditor mode : font.edit_modes()) {
    for (std::size_t i = 0; i < mode.glyphs().size(); ++i)
      keep_one_char_property(mode.edit_glyphs()[i], NameTable(font));
    mode.clear_min_adjustment_size().clear_max_adjustment_size();
    for (AdjustmentTableEditor table : mode.edit_adjustment_tables()) {
      for (AdjustmentEditor adjustment : table.edit_adjustments())
        adjustment.clear_scale_correction();
    }
  }
  return choices.one_in(2) ? decode(der(font)).value() : font;
}

std::optional<std::size_t> index_of(const std::optional<GlyphMetrics>& glyph) {
  return glyph ? std::optional(glyph->index()) : std::nullopt;
}

BOOST_AUTO_TEST_CASE(look_ups_ligatures_and_kerning_agree) {
  const std::string kern = "ISO/IEC 9541-1//KERN";
  int kerned = 0;
  int joined = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    BOOST_TEST_INFO_SCOPE("seed " << seed);
    Choices choices(seed);
    const FontResource font = font_for_any_size(choices);
    const Result<Metrics> metrics = Metrics::of(font);
    if (!metrics || font.modes()[0].glyphs().empty()) continue;
    const ModeMetrics mode = metrics->modes()[0];
    const Scan scan(font, font.modes()[0]);
    for (const char32_t character : std::u32string_view(U"AVfx1\U0001F600\u0002")) {
      BOOST_TEST((index_of(mode.glyph_for(character)) == scan.glyph_for(character)));
    }
    std::vector<std::string> names;
    Line typed;
    for (int i = 0; i < 20; ++i) {
      names.emplace_back(mode.glyph_at(choices.index(mode.glyph_count())).name());
      typed.push_back(scan.glyph(names.back()).value());
    }
    const Result<Measurement> line = mode.measure_glyphs(names, {.adjustments = {kern}});
    const std::optional<Line> glyphs = scan.with_ligatures(typed);
    if (!line || !glyphs) continue;
    BOOST_TEST_REQUIRE(line->size() == glyphs->size());
    joined += *glyphs != typed ? 1 : 0;
    Fraction pen = 0;
    for (std::size_t i = 0; i < glyphs->size(); ++i) {
      const Fraction step = i == 0 ? 0 : scan.kerning_x(kern, (*glyphs)[i - 1], (*glyphs)[i]);
      kerned += step != 0 ? 1 : 0;
      BOOST_TEST(line->glyph(i).index() == (*glyphs)[i]);
      BOOST_TEST(line->position(i).x == pen + step);
      pen += step + scan.advance_x((*glyphs)[i]);
    }
    BOOST_TEST(line->advance().x == pen);
  }
  BOOST_TEST(kerned > 200);
  BOOST_TEST(joined > 20);
}

BOOST_AUTO_TEST_SUITE_END()
