// The rules about names and codes that the standard reserves.
#include <algorithm>

#include "base/ascii.hpp"
#include "model/check/checker.hpp"
#include "model/show/design_groups.hpp"

namespace fontwire::detail {
namespace {

// Each list has a space before and after every word.
struct StandardValues {
  std::array<std::string_view, 2> fields;
  std::string_view words;
};

constexpr StandardValues standard_values[] = {
    {{field::wrmodename, field::nomwrmode}, " LEFT-TO-RIGHT RIGHT-TO-LEFT TOP-TO-BOTTOM "},
    {{field::escadjname, field::pean}, " LOOSE NORMAL KERN TIGHT TOUCH "},
    {{field::scorename}, " RIGHTSCORE LEFTSCORE THROUGHSCORE KENDOT "},
    {{field::vsname}, " LEFT-VSCRIPT RIGHT-VSCRIPT RUBY-VSCRIPT "},
    {{field::alignname, field::nomalign}, " BASE-ALIGN CENTRE-ALIGN TOP-ALIGN BOTTOM-ALIGN "}};

// Those of clauses 8.5 to 8.8. added_elements.cpp has the rest.
constexpr std::string_view property_names =
    " ALIGN ALIGNMODES ALIGNNAME ALIGNOFFSETX ALIGNOFFSETY ALIGNSCALEX ALIGNSCALEY AVGCAPESCX"
    " AVGCAPESCY AVGESCX AVGESCY AVGLCESCX AVGLCESCY CAPHEIGHT COPYFIT COPYFITMEASURE COPYFITNAME"
    " COPYFITS CPEA CPEAI CPEAX CPEAY DATACOPYRIGHT DATASOURCE DATAVERSION DSNCOPYRIGHT DSNGROUP"
    " DSNLETTERADD DSNLETTERAMPL DSNSIZE DSNSOURCE DSNWORDADD DSNWORDAMPL EAI ESCADJ ESCADJNAME"
    " ESCADJS ESCCLASS EX EXCGLYPHCOLS EXCGLYPHS EXT EY FONTDESCRIPTION FONTFAMILY FONTNAME"
    " GLYPHCOMP GLYPHMETRICS GMETRIC GNAME INCGLYPHCOLS INCGLYPHS LCHEIGHT LG LGN LGS LGSN"
    " MAXANASCALE MAXESCADJSZE MAXEX MAXEY MAXFONTEXT MAXLETTERADD MAXLETTERAMPL MAXSIZE"
    " MAXWORDADD MAXWORDAMPL MINANASCALE MINESCADJSZE MINEX MINEY MINFEATSZ MINLETTERADD"
    " MINLETTERAMPL MINLINESP MINSIZE MINWORDADD MINWORDAMPL NCPEABACKWD NCPEAFORWD NOMALIGN"
    " NOMCAPSTEMWIDTH NOMESCDIR NOMLCSTEMWIDTH NOMWRMODE NUMGLYPHS PEA PEAN PEAS PEAX PEAY POSTURE"
    " POSTUREANGLE PROPWIDTH PX PY RELUNITS SCORE SCORENAME SCOREOFFSETX SCOREOFFSETY SCORES"
    " SCORETHICK SEC SECTORS SECX SECY SPEABACKWDX SPEABACKWDY SPEAFORWDX SPEAFORWDY"
    " STANDARDVERSION STRUCTURE TABESCX TABESCY TYPEFACE VSCRIPT VSCRIPTS VSNAME VSOFFSETX"
    " VSOFFSETY VSSCALEX VSSCALEY WEIGHT WRMODE WRMODENAME WRMODES ";

bool is_among(std::string_view words, std::string_view word) {
  return word.size() < words.size() && word.find(' ') == std::string_view::npos &&
         words.find(" " + String(word) + " ") != std::string_view::npos;
}

// Some fields take only their own values. Any other may hold whatever the standard defines.
bool is_defined(std::string_view word, std::string_view label) {
  bool is_a_value = false;
  for (const auto& [fields, words] : standard_values) {
    if (!label.empty() && std::ranges::count(fields, label) != 0) return is_among(words, word);
    is_a_value = is_a_value || is_among(words, word);
  }
  return is_a_value || is_among(property_names, word) || find_added_element(word) != nullptr;
}

constexpr int last_design_class = 8;

bool is_register_number(std::string_view text) {
  const auto number = text.starts_with('-') ? std::nullopt : parse_whole(text).value;
  return number && *number >= 1 && *number <= UINT32_MAX;
}

}  // namespace

bool Checker::has_reserved_owner(const NameKey& name) const {
  const NameId owner = keys_.owner_of(name);
  return owner == keys_.owner_of(standard_) || owner == keys_.owner_of(registered_glyph_);
}

void Checker::check_reserved(const NameKey& name, Node node) {
  const std::string_view label = here_ == nullptr ? "" : here_->label();
  const auto refuse = [&](const char* reason) {
    report(rules::reserved_name, "", [&] { return describe_(node) + reason; });
  };
  if (keys_.owner_of(name) == keys_.owner_of(standard_)) {
    if (!is_defined(standard_word(name), label))
      refuse(" has the owner ISO/IEC 9541-1, which defines no such name for this field");
    return;
  }
  const bool is_in_register =
      name.folder() == registered_glyph_.folder() ||
      (name.folder() == registered_collection_.folder() && label != field::gname);
  if (!is_in_register || !is_register_number(name.last()))
    refuse(
        " has the owner ISO/IEC 10036/RA, which names a glyph Glyphs::n and a collection "
        "Collections::n, with n from 1 to 4294967295");
}

void Checker::check_direction(Node mode) {
  static constexpr std::pair<std::string_view, int> directions[] = {
      {"LEFT-TO-RIGHT", 0}, {"RIGHT-TO-LEFT", 180}, {"TOP-TO-BOTTOM", 270}};
  const std::string_view name = standard_word(keys_.of(GlobalName(child(mode, 0))));
  const auto* found = std::ranges::find(directions, name, &std::pair<std::string_view, int>::first);
  const Node angle = child(child(mode, 1), field::nomescdir);
  if (found == std::end(directions) || !angle) return;
  const Fraction turn = Fraction(load_rational(angle)) - found->second;
  if (turn == 0 || turn == -360) return;
  report(rules::mode_direction, field::nomescdir, [&] {
    return "is " + describe_(angle) + ", and " + String(name) + " runs at " +
           std::to_string(found->second);
  });
}

void Checker::check_group(DesignGroup group) {
  if (group.group() > last_design_class)
    return report(rules::reserved_code, field::group_code, "is not one of the classes 0 to 8");
  if (is_unlisted(group)) report(rules::reserved_group, "", "is not a design group of annex A");
}

}  // namespace fontwire::detail
