// Each of Debian's AFM files against a reading of it that shares nothing with the importer.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>
#include <sstream>

#include "base/compiler.hpp"
#include "fontwire/fontwire.hpp"
#include "fontwire/formats.hpp"
#include "support/effort.hpp"
#include "support/files.hpp"

BOOST_AUTO_TEST_SUITE(debian_fonts)

using namespace fontwire;
using namespace support;
namespace fs = std::filesystem;

std::vector<fs::path> afm_files() {
  std::vector<fs::path> files;
  for (const char* folder :
       {"/usr/share/fonts/type1/urw-base35", "/usr/share/texmf/fonts/afm/public/lm",
        "/usr/share/matplotlib/mpl-data/fonts"}) {
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
      if (entry.path().extension() == ".afm") files.push_back(entry.path());
    }
  }
  std::ranges::sort(files);
  return files;
}

// In hundred-thousandths of a unit, which holds every number in these files.
std::int64_t scaled(std::istream& words) {
  double value = 0;
  words >> value;
  return std::llround(value * 1e5);
}

std::int64_t scaled(const RelRational& value) {
  const std::int64_t below = value.denominator.value_or(1000);
  return 100000000 % below == 0 ? value.numerator * (100000000 / below) : INT64_MIN;
}

struct Facts {
  std::map<std::string, std::array<std::int64_t, 5>> glyphs;  // advance and box
  std::map<std::string, std::int64_t> pairs;
  std::vector<std::string> ligatures;

  friend bool operator==(const Facts&, const Facts&) = default;
};

void read_glyph(std::istream& words, Facts& facts) {
  std::array<std::int64_t, 5> metrics = {};
  std::string name;
  for (std::string key, second, third; words >> key;) {
    if (key == "WX") metrics[0] = scaled(words);
    if (key == "N") words >> name;
    if (key == "L" && words >> second >> third)
      facts.ligatures.push_back(
          std::string(name).append(" ").append(second).append(" ").append(third));
    for (std::size_t i = 1; key == "B" && i < 5; ++i) metrics[i] = scaled(words);
  }
  if (metrics[1] == metrics[3] && metrics[2] == metrics[4]) metrics = {metrics[0]};
  facts.glyphs[name] = metrics;
}

Facts facts_of(std::string text) {
  std::ranges::replace(text, '\r', '\n');
  Facts facts;
  std::istringstream lines(text);
  std::istringstream words;
  for (std::string line, key, left, right; std::getline(lines, line);) {
    words.clear();
    words.str(line);
    if (!(words >> key)) continue;
    if (key == "C") read_glyph(words, facts);
    if (key == "KPX" && words >> left >> right && facts.glyphs.contains(left))
      facts.pairs[left.append(" ").append(right)] = scaled(words);
  }
  std::ranges::sort(facts.ligatures);
  return facts;
}

Facts facts_of(const FontResource& font) {
  const NameTable names(font);
  Facts facts;
  for (const Glyph glyph : font.modes()[0].glyphs()) {
    const std::string name = names.short_name(glyph.name());
    const Extents box = glyph.extents().value();
    facts.glyphs[name] = {scaled(*glyph.escapement_x()), scaled(*box.min_x()), scaled(*box.min_y()),
                          scaled(*box.max_x()), scaled(*box.max_y())};
    for (const Kerning kerning : glyph.kerning()) {
      for (const KerningPair pair : kerning.pairs_x())
        facts.pairs[name + " " + names.short_name(pair.successor())] = scaled(pair.amount());
    }
    for (const Ligature ligature : glyph.ligatures()) {
      facts.ligatures.push_back(name + " " + names.short_name(ligature.successors()[0]) + " " +
                                names.short_name(ligature.name()));
    }
  }
  std::ranges::sort(facts.ligatures);
  return facts;
}

BOOST_AUTO_TEST_CASE(all_187_import_exactly_conform_and_come_back_by_way_of_der) {
  const std::vector<fs::path> files = afm_files();
  BOOST_TEST(files.size() == 187U);
  for (std::size_t i = 0; i < files.size(); i += support::slow_build ? 31 : 1) {
    BOOST_TEST_CONTEXT(files[i]) {
      const FontResource font = decode(der(load_font(files[i]).value())).value();
      BOOST_TEST((facts_of(font) == facts_of(read_file(files[i]))));
      BOOST_TEST(check(font).conforms());
      std::string exported;
      write_document(support::sink_into(exported), font, {Format::afm}).value();
      BOOST_TEST((std::get<FontResource>(read_document(exported).value()) == font));
    }
  }
}

BOOST_AUTO_TEST_CASE(core_14_widths_equal_the_sums_in_their_files) {
  std::size_t fonts = 0;
  for (const fs::path& file : afm_files()) {
    if (file.parent_path().filename() != "pdfcorefonts") continue;
    ++fonts;
    const Facts facts = facts_of(read_file(file));
    std::vector<std::string> line;
    for (const auto& glyph : facts.glyphs) line.push_back(glyph.first);
    for (const auto& pair : facts.pairs) {
      line.push_back(pair.first.substr(0, pair.first.find(' ')));
      line.push_back(pair.first.substr(pair.first.find(' ') + 1));
    }
    std::int64_t sum = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const auto pair = i == 0 ? facts.pairs.end() : facts.pairs.find(line[i - 1] + " " + line[i]);
      sum += facts.glyphs.at(line[i])[0] + (pair == facts.pairs.end() ? 0 : pair->second);
    }
    const FontResource font = load_font(file).value();
    const Metrics metrics = Metrics::of(font).value();
    BOOST_TEST(
        metrics.measure_glyphs(line, {.ligatures = false})->advance().x == Fraction(sum, 100000000),
        file);
  }
  BOOST_TEST(fonts == 14U);
}

BOOST_AUTO_TEST_CASE(bold_and_italic_find_their_faces) {
  std::vector<std::pair<std::string, FontResource>> fonts;
  for (const fs::path& file : afm_files()) {
    if (!support::slow_build || file.stem().string().starts_with("NimbusRoman"))
      fonts.emplace_back(file.stem(), load_font(file).value());
  }
  const auto ranked = [&](const FontReference& reference) {
    std::multimap<Match, const std::pair<std::string, FontResource>*> order;
    for (const auto& font : fonts) order.emplace(match(reference, font.second), &font);
    return order;
  };
  FontReference reference;
  reference.edit_description().set_weight(Weight::bold).set_posture(Posture::italic_forward);
  bool upright_seen = false;
  for (const auto& [result, font] : ranked(reference)) {
    // These are for mathematics, and so come after all the fonts for text.
    if (font->first.starts_with("lmmi") || font->first.starts_with("lmsy")) continue;
    const Description description = font->second.description();
    upright_seen = upright_seen || description.posture() == Posture::upright;
    BOOST_TEST(!(upright_seen && description.posture() != Posture::upright), font->first);
  }
  reference.edit_description().set_family("Nimbus Roman");
  const auto order = ranked(reference);
  const auto second = std::next(order.begin());
  BOOST_TEST(
      (order.begin()->first.exact() && order.begin()->second->first == "NimbusRoman-BoldItalic"));
  BOOST_TEST((!second->first.exact() && second->second->first == "NimbusRoman-Italic" &&
              second->first < std::next(second)->first));
}

BOOST_AUTO_TEST_SUITE_END()
