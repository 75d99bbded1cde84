#include "formats/markup/mapping.hpp"

#include <algorithm>

namespace fontwire::detail {
namespace {

struct Spelling {
  std::string_view from;
  std::string_view to;
};

// clang-format off
// A field's label, and the element around its value. A field in neither table stands bare.
constexpr Spelling field_elements[] = {
    {"name-prefixes", "namtabl"}, {"index", "prefix"}, {"fontname", "fontname"},
    {"fontdescription", "fontdes"}, {"wrmodes", "wrmodes"}, {"shapes", "gshapes"},
    {"dataversion", "dataver"}, {"Standardversion", "stdver"}, {"datasource", "datasrce"},
    {"datacopyright", "datacopy"}, {"dsnsource", "dsnsrce"}, {"dsncopyright", "dsncopy"},
    {"relunits", "relunits"}, {"typeface", "typeface"}, {"fontfamily", "fontfam"},
    {"posture", "posture"}, {"postureangle", "postang"}, {"weight", "weight"},
    {"propwidth", "propwdth"}, {"glyphcomp", "glycomp"}, {"numglyphs", "numglyph"},
    {"incglyphcols", "iglycols"}, {"excglyphcols", "xglycols"}, {"incglyphs", "iglys"},
    {"excglyphs", "xglys"}, {"nomwrmode", "nomwrmde"}, {"dsnsize", "dsnsize"},
    {"minsize", "minsize"}, {"maxsize", "maxsize"}, {"capheight", "caphght"},
    {"lcheight", "lchght"}, {"dsngroup", "dsngroup"}, {"structure", "structur"},
    {"minfeatsz", "mnfeatsz"}, {"nomcapstemwidth", "nomcsw"}, {"nomlcstemwidth", "nomlcsw"},
    {"wrmodename", "wrmdnam"}, {"nomescdir", "nescdir"}, {"escclass", "escclass"},
    {"avgescx", "avgescx"}, {"avgescy", "avgescy"}, {"avglcescx", "avlcescx"},
    {"avglcescy", "avlcescy"}, {"avgcapescx", "avcpescx"}, {"avgcapescy", "avcpescy"},
    {"tabescx", "tabescx"}, {"tabescy", "tabescy"}, {"maxfontext", "mxfntext"},
    {"sectors", "sectors"}, {"escadjs", "escadjs"}, {"escadjname", "adjname"}, {"cpea", "cpea"},
    {"ncpeaforwd", "ncpeafwd"}, {"ncpeabackwd", "ncpeabwd"}, {"cpeax", "cpeax"}, {"cpeay", "cpeay"},
    {"sec", "sec"}, {"secx", "secx"}, {"secy", "secy"}, {"minescadjsze", "mineas"},
    {"maxescadjsze", "maxeas"}, {"scores", "scores"}, {"scorename", "scname"},
    {"scoreoffsetx", "scoffx"}, {"scoreoffsety", "scoffy"}, {"scorethick", "scthick"},
    {"vscripts", "varscrps"}, {"vsname", "vsname"}, {"vsoffsetx", "vsoffx"},
    {"vsoffsety", "vsoffy"}, {"vsscalex", "vsscalex"}, {"vsscaley", "vsscaley"},
    {"minlinesp", "minlinsp"}, {"minanascale", "minanasc"}, {"maxanascale", "maxanasc"},
    {"nomalign", "nomalign"}, {"alignmodes", "algnmds"}, {"alignname", "alname"},
    {"alignoffsetx", "aloffx"}, {"alignoffsety", "aloffy"}, {"alignscalex", "ascalex"},
    {"alignscaley", "ascaley"}, {"copyfits", "copyfits"}, {"copyfitname", "cfname"},
    {"copyfitmeasure", "cfmeas"}, {"dsnwordadd", "dsnwdadd"}, {"dsnwordampl", "dsnwdamp"},
    {"minwordadd", "minwdadd"}, {"minwordampl", "minwdamp"}, {"maxwordadd", "maxwdadd"},
    {"maxwordampl", "maxwdamp"}, {"dsnletteradd", "dsnltadd"}, {"dsnletterampl", "dsnltamp"},
    {"minletteradd", "minltadd"}, {"minletterampl", "minltamp"}, {"maxletteradd", "maxltadd"},
    {"maxletterampl", "maxltamp"}, {"glyphmetrics", "gmetrics"}, {"gname", "glname"}, {"px", "px"},
    {"py", "py"}, {"ex", "ex"}, {"ey", "ey"}, {"ext", "ext"}, {"lgs", "lgs"}, {"lgn", "lgn"},
    {"lgsn", "lgsn"}, {"peas", "peas"}, {"pean", "pean"}, {"peax", "peax"}, {"peay", "peay"},
    {"speaforwdx", "spfx"}, {"speaforwdy", "spfy"}, {"speabackwdx", "spbx"},
    {"speabackwdy", "spby"}, {"cpeai", "cpeai"}, {"eai", "eai"}, {"minex", "minex"},
    {"miney", "miney"}, {"maxex", "maxex"}, {"maxey", "maxey"},
};

// A list's label, and the element around each of its items.
constexpr Spelling item_elements[] = {
    {"wrmode", "wrmode"}, {"sector", "sector"}, {"adjust", "escadj"}, {"Score", "score"},
    {"vscript", "varscrp"}, {"align", "align"}, {"copyfit", "copyfit"}, {"gmetric", "gmetric"},
    {"lg", "lg"}, {"pea", "pea"}, {"non-iso-properties", "niprop"},
};

constexpr Spelling slips[] = {
    {"ralr", "relr"}, {"ascadj", "escadj"}, {"Ichght", "lchght"}, {"Igs", "lgs"}, {"Ig", "lg"},
    {"Ign", "lgn"}, {"Igsn", "lgsn"}, {"Niprop", "niprop"}, {"posting", "postang"},
    {"avrlen-glyphset-name", "averlen-glyphset-name"}, {"avrlen-height", "averlen-height"},
    {"avrlen-width", "averlen-width"},
};
// clang-format on

std::string_view look_up(std::span<const Spelling> table, std::string_view from) {
  const auto found = std::ranges::find(table, from, &Spelling::from);
  return found == table.end() ? std::string_view() : found->to;
}

void add_slots(Layout& layout, const Type& type, std::optional<std::size_t> holder) {
  const bool description =
      type.id == TypeId::font_description || type.id == TypeId::reference_description;
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    if (member.flattened) {
      add_slots(layout, type_of(member.type), i);
      continue;
    }
    const std::string_view each = look_up(item_elements, member.label);
    const std::string_view element = each.empty() ? look_up(field_elements, member.label) : each;
    layout.slots.push_back({.element = element,
                            .member = &member,
                            .index = i,
                            .holder = holder,
                            .repeated = !each.empty(),
                            .relative_in_sgml = member.type == TypeId::rational && !description});
    layout.positional = layout.positional || element.empty();
  }
}

}  // namespace

const Layout& layout_of(TypeId record) {
  static const auto layouts = [] {
    std::array<Layout, type_count> all;
    for (std::size_t i = 0; i < type_count; ++i) {
      if (all_types[i].is_record()) add_slots(all[i], all_types[i], std::nullopt);
    }
    return all;
  }();
  return layouts[static_cast<std::size_t>(record)];
}

std::string_view value_element(TypeId type) {
  switch (type) {
    case TypeId::rel_rational: return "relr";
    case TypeId::rational: return "ratl";
    case TypeId::angle: return "ang";
    case TypeId::global_name: return "glbname";
    case TypeId::structured_name: return "strucnm";
    case TypeId::message: return "msg";
    case TypeId::match_string: return "str";
    case TypeId::integer: return "int";
    case TypeId::cardinal: return "card";
    case TypeId::boolean: return "bool";
    case TypeId::utctime: return "time";
    case TypeId::octet_string: return "octstr";
    case TypeId::proprietary_data: return "propdata";
    case TypeId::value_list: return "vlist";
    case TypeId::ordered_value_list: return "ovlist";
    case TypeId::property_list: return "plist";
    case TypeId::ordered_property_list: return "oplist";
    default: return type_of(type).kind == Kind::integer ? "code" : "";
  }
}

std::string_view corrected_element(std::string_view name) {
  const std::string_view meant = look_up(slips, name);
  return meant.empty() ? name : meant;
}

}  // namespace fontwire::detail
