// Measuring beside a plain hash map, and importing beside FreeType.
#include <ft2build.h>
#include FT_FREETYPE_H

#include <unordered_map>

#include "bench.hpp"
#include "fontwire/formats.hpp"
#include "support/files.hpp"

namespace bench {
namespace {

using namespace fontwire;

// What a program would write for itself: whole units, and no ligatures, sectors or classes.
class PlainTables {
 public:
  explicit PlainTables(const FontResource& font) {
    const Metrics metrics = Metrics::of(font).value();
    const NameTable names(font);
    for (char32_t left = ' '; left <= '~'; ++left) {
      const Glyph glyph = metrics.glyph_for(left).value().fields();
      advances_[left] = glyph.escapement_x().value().numerator;
      for (const Kerning kerning : glyph.kerning()) {
        for (const KerningPair pair : kerning.pairs_x()) {
          for (const char32_t right :
               metrics.glyph(names.short_name(pair.successor())).value().characters()) {
            pairs_[std::uint64_t{left} << 32 | right] = pair.amount().numerator;
          }
        }
      }
    }
  }

  [[nodiscard]] std::vector<std::int64_t> measure(std::string_view text) const {
    std::vector<std::int64_t> pens;
    pens.reserve(text.size() + 1);
    std::int64_t pen = 0;
    std::uint64_t previous = 0;
    for (const char byte : text) {
      const char32_t character = static_cast<unsigned char>(byte);
      if (const auto pair = pairs_.find(previous << 32 | character); pair != pairs_.end())
        pen += pair->second;
      pens.push_back(pen);
      pen += advances_.at(character);
      previous = character;
    }
    pens.push_back(pen);
    return pens;
  }

 private:
  std::unordered_map<char32_t, std::int64_t> advances_;
  std::unordered_map<std::uint64_t, std::int64_t> pairs_;
};

// The number of outlines that loaded.
long load_outlines(const std::string& bytes) {
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  long loaded = 0;
  if (FT_Init_FreeType(&library) == 0 &&
      FT_New_Memory_Face(library, Bytes(bytes).data(), static_cast<FT_Long>(bytes.size()), 0,
                         &face) == 0) {
    for (FT_UInt glyph = 0; glyph < face->num_glyphs; ++glyph)
      loaded += FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0 ? 1 : 0;
  }
  FT_Done_FreeType(library);
  return loaded;
}

}  // namespace

void add_measure_cases(const Workload& workload) {
  std::string text;
  while (text.size() < 2000)
    text += "AVATAR To Wayward Yaks: pack my box with five dozen jugs, P. J. Vale wrote (1991). ";
  const Metrics metrics = Metrics::of(workload.font).value();
  const PlainTables tables(workload.font);
  const Measurement line = metrics.measure(text).value();
  const std::vector<std::int64_t> pens = tables.measure(text);
  for (std::size_t i = 0; i < pens.size(); ++i)
    require(line.position(i).x == Fraction(pens[i], 1000), "a measured position");
  benchmark::AddCustomContext("measure/glyphs", std::to_string(line.size()));
  add_case("measure/fontwire",
           [metrics, text] { return static_cast<bool>(metrics.measure(text)); });
  add_case("measure/hash_map", [tables, text] { return tables.measure(text).back() > 0; });
}

void add_import_cases(const std::filesystem::path& font_file) {
  const auto bytes = std::make_shared<std::string>(support::read_file(font_file));
  const long glyphs = load_outlines(*bytes);
  add_case("import/freetype",
           [bytes, glyphs] { return glyphs > 0 && load_outlines(*bytes) == glyphs; });
  add_case("import/fontwire", [bytes, glyphs] {
    const Result<Document> font = read_document(*bytes);
    // The import adds a glyph for each variation selector that has none.
    return font &&
           std::cmp_greater_equal(std::get<FontResource>(*font).modes()[0].glyphs().size(), glyphs);
  });
}

}  // namespace bench
