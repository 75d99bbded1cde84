// The design groups of ISO/IEC 9541-1, annex A. The English names are a model's translation of the
// Persian adoption, which gives some in English. The copy used lacks 3.1.3 to 3.1.8, the groups
// between 4.2.1 and 4.3.2, and any below class 8. OpenType's page on IBM's font classes names two
// of those, 4.2.2 and 4.3.1. The annex has deleted 5.4.4, and says that 7.5.1 does not apply.
#include "model/show/design_groups.hpp"

#include <algorithm>
#include <array>

#include "fontwire/added_properties.hpp"

namespace fontwire {
namespace {

struct Group {
  int group;
  int subgroup;
  int specific;
  const char* name;
};

// clang-format off
constexpr Group groups[] = {
    {1, 0, 0, "uncials"},
    {1, 1, 0, "single alphabet"}, {1, 1, 1, "sans serif"}, {1, 1, 2, "serif"},
    {1, 2, 0, "duplex alphabet"}, {1, 2, 1, "sans serif"}, {1, 2, 2, "serif"},
    {2, 0, 0, "inscriptionals"},
    {2, 1, 0, "solids"}, {2, 1, 1, "sans serif"}, {2, 1, 2, "serif"},
    {2, 2, 0, "inlines"}, {2, 2, 1, "sans serif"}, {2, 2, 2, "serif"},
    {2, 3, 0, "outlines"}, {2, 3, 1, "sans serif"}, {2, 3, 2, "serif"},
    {3, 0, 0, "blackletters"},
    {3, 1, 0, "formal style"}, {3, 1, 1, "sans serif"}, {3, 1, 2, "serif"},
        {3, 1, 9, "modified, with fishtail stem ends"},
        {3, 1, 10, "one character twisted, with fishtail stem ends"},
        {3, 1, 11, "display, classic black"}, {3, 1, 12, "display, modern black"},
    {3, 2, 0, "round style"}, {3, 2, 1, "sans serif"}, {3, 2, 2, "serif"},
        {3, 2, 3, "sans serif, engraved"}, {3, 2, 4, "serif, engraved"},
    {3, 3, 0, "hybrid style"}, {3, 3, 1, "sans serif"}, {3, 3, 2, "serif"},
        {3, 3, 3, "sans serif, engraved"}, {3, 3, 4, "serif, engraved"},
    {3, 4, 0, "informal style"}, {3, 4, 1, "sans serif"}, {3, 4, 2, "serif"},
        {3, 4, 3, "sans serif, engraved"}, {3, 4, 4, "serif, engraved"}, {3, 4, 5, "unjoined"},
    {4, 0, 0, "serifs"},
    {4, 1, 0, "oldstyle"}, {4, 1, 1, "Venetian"}, {4, 1, 2, "Garalde"},
        {4, 1, 3, "Dutch/English"},
    {4, 2, 0, "transitional"}, {4, 2, 1, "direct line"}, {4, 2, 2, "modified"},
    {4, 3, 0, "modern"}, {4, 3, 1, "Italian"}, {4, 3, 2, "fat face"},
    {4, 4, 0, "contemporary"}, {4, 4, 1, "eclectic"}, {4, 4, 2, "fine serif"},
        {4, 4, 3, "lettering"},
    {4, 5, 0, "legibility"}, {4, 5, 1, "rounded (traditional)"},
        {4, 5, 2, "super-elliptical (square)"},
    {4, 6, 0, "square serif"}, {4, 6, 1, "monotone"}, {4, 6, 2, "Clarendon"},
        {4, 6, 3, "French Clarendon"}, {4, 6, 4, "short (stub) serifs"}, {4, 6, 5, "typewriter"},
        {4, 6, 6, "dot matrix"},
    {4, 7, 0, "Latin"}, {4, 7, 1, "solid"}, {4, 7, 2, "inline"},
    {4, 8, 0, "engraving"}, {4, 8, 1, "barbed serif"}, {4, 8, 2, "straight (fine) serif"},
    {4, 9, 0, "free form"}, {4, 9, 1, "solid"}, {4, 9, 2, "outline"},
    {4, 10, 0, "computer"}, {4, 10, 1, "OCR"}, {4, 10, 2, "digital"},
    {4, 11, 0, "miscellaneous"},
    {4, 12, 0, "Mincho"}, {4, 12, 1, "old style"}, {4, 12, 2, "new style"},
        {4, 12, 3, "miscellaneous"},
    {5, 0, 0, "sans serifs"},
    {5, 1, 0, "gothic"}, {5, 1, 1, "grotesque"}, {5, 1, 2, "neo-grotesque"},
        {5, 1, 3, "typewriter"},
    {5, 2, 0, "humanist"}, {5, 2, 1, "classical"}, {5, 2, 2, "non-classical"},
        {5, 2, 3, "typewriter"},
    {5, 3, 0, "stress variation"}, {5, 3, 1, "broad pen"}, {5, 3, 2, "casual"},
        {5, 3, 3, "typewriter"}, {5, 3, 4, "broad pen, curved horizontals"},
        {5, 3, 5, "broad pen, angled horizontals"},
    {5, 4, 0, "art deco"}, {5, 4, 1, "standard"}, {5, 4, 2, "modified"}, {5, 4, 3, "thin line"},
        {5, 4, 5, "slanted"}, {5, 4, 6, "outline"},
        {5, 4, 7, "highly distorted, with some stress variation"}, {5, 4, 8, "miscellaneous"},
    {5, 5, 0, "geometric"}, {5, 5, 1, "round, flat stem ends"},
        {5, 5, 2, "round, rounded stem ends"}, {5, 5, 3, "super-elliptical"},
        {5, 5, 4, "stylized"}, {5, 5, 5, "typewriter"}, {5, 5, 6, "monotone"},
        {5, 5, 7, "with stress variation"}, {5, 5, 8, "with extra stress variation"},
        {5, 5, 9, "round, pointed stem ends"}, {5, 5, 10, "square"}, {5, 5, 11, "straight lines"},
        {5, 5, 12, "miscellaneous"},
    {5, 6, 0, "computer"}, {5, 6, 1, "OCR"}, {5, 6, 2, "digital"}, {5, 6, 3, "modified OCR"},
        {5, 6, 4, "modern OCR"},
    {5, 7, 0, "free form"}, {5, 7, 1, "solid"}, {5, 7, 2, "outline"},
    {5, 8, 0, "miscellaneous"},
    {6, 0, 0, "scripts"},
    {6, 1, 0, "joined"}, {6, 1, 1, "formal"}, {6, 1, 2, "informal"}, {6, 1, 3, "monotone"},
        {6, 1, 4, "miscellaneous"},
    {6, 2, 0, "unjoined"}, {6, 2, 1, "formal"}, {6, 2, 2, "informal"}, {6, 2, 3, "monotone"},
        {6, 2, 4, "brush"}, {6, 2, 5, "cursive"}, {6, 2, 6, "calligraphic"}, {6, 2, 7, "ronde"},
    {6, 3, 0, "soft brush"}, {6, 3, 1, "Kaisho"}, {6, 3, 2, "Kyokasho"}, {6, 3, 3, "Gyosho"},
        {6, 3, 4, "Sosho"}, {6, 3, 5, "miscellaneous"},
    {6, 4, 0, "Kana"}, {6, 4, 1, "old style"}, {6, 4, 2, "new style"},
    {6, 5, 0, "Soucho"},
    {6, 6, 0, "hard brush"},
    {7, 0, 0, "ornamentals"},
    {7, 1, 0, "inline"}, {7, 1, 1, "sans serif"}, {7, 1, 2, "serif"},
    {7, 2, 0, "outline"}, {7, 2, 1, "sans serif"}, {7, 2, 2, "serif"},
    {7, 3, 0, "decorative"}, {7, 3, 1, "sans serif"}, {7, 3, 2, "serif"},
    {7, 4, 0, "three-dimensional"}, {7, 4, 1, "sans serif"}, {7, 4, 2, "serif"},
    {7, 5, 0, "Tuscan"}, {7, 5, 2, "serif"},
    {7, 6, 0, "stencil"}, {7, 6, 1, "sans serif"}, {7, 6, 2, "serif"},
    {7, 7, 0, "reversed"}, {7, 7, 1, "sans serif"}, {7, 7, 2, "serif"},
        {7, 7, 3, "modern, on a decorated background"},
    {7, 8, 0, "engraved"}, {7, 8, 1, "sans serif"}, {7, 8, 2, "serif"},
    {7, 9, 0, "miscellaneous"}, {7, 9, 1, "sans serif"}, {7, 9, 2, "serif"}, {7, 9, 3, "script"},
    {8, 0, 0, "symbols and ornaments"},
};
// clang-format on

const Group* find_group(int group, int subgroup, int specific) {
  const Group* found = std::ranges::find_if(groups, [&](const Group& entry) {
    return entry.group == group && entry.subgroup == subgroup && entry.specific == specific;
  });
  return found == std::end(groups) ? nullptr : found;
}

std::string name_of(int group, int subgroup, int specific, int level) {
  const Group* found = find_group(group, subgroup, specific);
  return found == nullptr ? std::to_string(level) : found->name;
}

}  // namespace

bool detail::is_unlisted(DesignGroup group) {
  const std::array<int, 3> code = {group.group(), group.subgroup(), group.specific_group()};
  using Code = std::array<int, 3>;
  const auto lies_in = [&](const Code& first, const Code& last) {
    return first <= code && code <= last;
  };
  const bool in_gap =
      lies_in({3, 1, 3}, {3, 1, 8}) || lies_in({4, 2, 2}, {4, 3, 1}) || code[0] == 8;
  return code != Code{} && !in_gap && find_group(code[0], code[1], code[2]) == nullptr;
}

std::string to_string(DesignGroup group) {
  const int first = group.group();
  const int second = group.subgroup();
  const int third = group.specific_group();
  std::string text = first == 0 ? "not stated" : name_of(first, 0, 0, first);
  if (second != 0) text += " / " + name_of(first, second, 0, second);
  if (third != 0) text += " / " + name_of(first, second, third, third);
  return text;
}

}  // namespace fontwire
