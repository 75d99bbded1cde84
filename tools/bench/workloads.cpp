#include "bench.hpp"
#include "support/files.hpp"

namespace bench {

using namespace fontwire;

Workload load_workload(const std::filesystem::path& folder, const std::string& name) {
  Workload workload{name, folder / (name + ".ber"), {}, {}};
  workload.bytes = support::read_file(workload.file);
  workload.font = decode(workload.bytes).value();
  for (const Mode mode : workload.font.modes()) workload.glyphs += mode.glyphs().size();
  const bool cjk = name.starts_with("cjk");
  workload.source = folder / (cjk ? "cjk.otf" : "latin.otf");
  // The kerned line has pairs, and so needs the glyphs' names.
  workload.lines = {{"plain_line", cjk ? "永字八法" : "1991"},
                    {"kerned_line", "AVATAR Type, Vale"}};
  return workload;
}

void empty_caches() {
  static std::vector<char> block(std::size_t{512} << 20, 1);
  for (std::size_t at = 0; at < block.size(); at += 64) benchmark::DoNotOptimize(+block[at]);
}

FontResource scaled(const FontResource& font, std::size_t numerator, std::size_t denominator) {
  FontResource result = font;
  for (std::size_t m = 0; m < font.modes().size(); ++m) {
    const List<Glyph> source = font.modes()[m].glyphs();
    auto glyphs = result.edit_modes()[m].edit_glyphs();
    glyphs.clear();
    for (std::size_t i = 0; i < source.size() * numerator; i += denominator) {
      glyphs.push_back(source[i % source.size()]);
      if (i < source.size()) continue;
      auto components = glyphs[glyphs.size() - 1].edit_name().edit_value().edit_components();
      components.set(0, static_cast<char>('A' + i / source.size()) + std::string(components[0]));
    }
  }
  return result;
}

}  // namespace bench
