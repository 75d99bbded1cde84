// The rules about names and codes that the standard reserves.
#include <algorithm>

#include "base/ascii.hpp"
#include "model/check/checker.hpp"
#include "model/names/own_names.hpp"
#include "model/show/design_groups.hpp"

namespace fontwire::detail {
namespace {

struct StandardValue {
  TypeId type;
  std::string_view name;
  int direction = 0;  // of a mode
};

// clang-format off
constexpr StandardValue standard_values[] = {
    {TypeId::writing_mode, "LEFT-TO-RIGHT", 0}, {TypeId::writing_mode, "RIGHT-TO-LEFT", 180},
    {TypeId::writing_mode, "TOP-TO-BOTTOM", 270},
    {TypeId::adjust, "LOOSE"}, {TypeId::adjust, "NORMAL"}, {TypeId::adjust, "KERN"},
    {TypeId::adjust, "TIGHT"}, {TypeId::adjust, "TOUCH"},
    {TypeId::score, "RIGHTSCORE"}, {TypeId::score, "LEFTSCORE"}, {TypeId::score, "THROUGHSCORE"},
    {TypeId::score, "KENDOT"},
    {TypeId::vscript, "LEFT-VSCRIPT"}, {TypeId::vscript, "RIGHT-VSCRIPT"},
    {TypeId::vscript, "RUBY-VSCRIPT"},
    {TypeId::alignment, "BASE-ALIGN"}, {TypeId::alignment, "CENTRE-ALIGN"},
    {TypeId::alignment, "TOP-ALIGN"}, {TypeId::alignment, "BOTTOM-ALIGN"}};
// clang-format on

constexpr int last_design_class = 8;

bool is_glyph_number(std::string_view text) {
  const auto number = text.starts_with('-') ? std::nullopt : parse_whole(text).value;
  return number && *number >= 1 && *number <= UINT32_MAX;
}

}  // namespace

void Checker::check_standard_name(Node named) {
  const NameKey key = keys_.of(GlobalName(child(named, 0)));
  if (keys_.owner_of(key) != keys_.find_owner(standard_owner.substr(0, standard_owner.size() - 2)))
    return;
  const TypeId type =
      named.type == TypeId::reference_writing_mode ? TypeId::writing_mode : named.type;
  const auto found = std::ranges::find_if(standard_values, [&](const StandardValue& value) {
    return value.type == type && value.name == key.last() &&
           keys_.object_size(key) == value.name.size();
  });
  if (found == std::end(standard_values)) {
    return report(rules::reserved_name, type_of(named.type).members[0].label, [&] {
      return describe_(child(named, 0)) +
             " has the owner ISO/IEC 9541-1, which defines no such value for this field";
    });
  }
  const Node angle =
      type == TypeId::writing_mode ? child(child(named, 1), field::nomescdir) : Node();
  if (!angle) return;
  const Fraction turn = Fraction(load_rational(angle)) - found->direction;
  if (turn == 0 || turn == -360) return;
  report(rules::mode_direction, field::nomescdir, [&] {
    return "is " + describe_(angle) + ", and " + String(found->name) + " runs at " +
           std::to_string(found->direction);
  });
}

void Checker::check_registered_glyphs(Node glyphs) {
  const std::optional<NameId> owner = keys_.find_owner(glyph_register);
  if (!owner) return;
  const NameParts first_glyph = {{String(glyph_register)}, {"Glyphs", "1"}};
  const std::optional<NameKey> example = keys_.find(first_glyph);
  const Vector<NameKey>& names = mode_.survey->names->keys();
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (keys_.owner_of(names[i]) != owner) continue;
    if (example && names[i].folder() == example->folder() && is_glyph_number(names[i].last()))
      continue;
    const Step step(*this, nullptr, i);
    report(rules::reserved_name, field::gname, [&] {
      return describe_(child(item(glyphs, i), 0)) +
             " is not a registered glyph's name, which is Glyphs::n with n from 1 to 4294967295";
    });
  }
}

void Checker::check_group(DesignGroup group) {
  if (group.group() > last_design_class)
    return report(rules::reserved_code, field::group_code, "is not one of the classes 0 to 8");
  if (is_unlisted(group)) report(rules::reserved_group, "", "is not a design group of annex A");
}

}  // namespace fontwire::detail
