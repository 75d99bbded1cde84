#include "formats/opentype/type1.hpp"

#include <charconv>
#include <cmath>
#include <set>

#include "fontwire/names.hpp"
#include "formats/common/text/lines.hpp"
#include "model/metrics/units.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail::opentype {

double italic_angle_of(const Face& face, long given) {
  // FreeType gives whole degrees, and from version 2.14.2 on a number in 16.16 bits.
  const long whole = std::abs(given) > 360 ? given / 65536 : given;
  constexpr std::string_view key = "/ItalicAngle";
  const std::string_view start = face.has_tables() ? "" : face.input().chars().substr(0, 1 << 16);
  const std::size_t at = start.find(key);
  if (at == std::string_view::npos) return static_cast<double>(whole);
  const std::string_view number = trim(start.substr(at + key.size(), 40));
  double stated = 0;
  std::from_chars(number.data(), number.data() + number.size(), stated);
  // The key may have been found in a comment.
  return std::trunc(stated) == static_cast<double>(whole) ? stated : static_cast<double>(whole);
}

bool add_kerning_of(const FontResource& afm, Face& face, std::span<const std::string> glyphs,
                    ModeBuilder mode) {
  const NameTable names(afm);
  if (const std::string name = names.short_name(afm.name()); name != face.postscript_name()) {
    face.remark("the AFM file beside the font is of " + printable(name) + ", so it is not used");
    return false;
  }
  const std::set<std::string> present(glyphs.begin(), glyphs.end());
  const Units own = {face.units_per_em()};
  const auto add_pairs = [&](const std::string& left, List<KerningPair> pairs, auto add) {
    for (const KerningPair pair : pairs) {
      const std::string right = names.short_name(pair.successor());
      const auto amount = own.spell(Units::of(afm)(pair.amount()));
      if (!amount || !present.contains(left) || !present.contains(right)) {
        face.leave_out("a pair of the AFM file that does not fit the font");
        continue;
      }
      (mode.*add)(left, right, *amount);
    }
  };
  for (const Mode theirs : afm.modes()) {
    if (!names.is(theirs.name(), standard_name("LEFT-TO-RIGHT"))) continue;
    for (const Glyph glyph : theirs.glyphs()) {
      for (const Kerning kerning : glyph.kerning()) {
        add_pairs(names.short_name(glyph.name()), kerning.pairs_x(), &ModeBuilder::add_kerning);
        add_pairs(names.short_name(glyph.name()), kerning.pairs_y(), &ModeBuilder::add_kerning_y);
      }
    }
  }
  return true;
}

}  // namespace fontwire::detail::opentype
