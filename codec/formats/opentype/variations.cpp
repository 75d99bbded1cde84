// The coordinates are HarfBuzz's, since FreeType 2.12 reads a negative one as a large positive one.
#include "formats/opentype/variations.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "formats/opentype/face.hpp"

namespace fontwire::detail::opentype {
namespace {

std::vector<Axis> default_place(hb_face_t* face) {
  unsigned count = hb_ot_var_get_axis_count(face);
  std::vector<hb_ot_var_axis_info_t> ranges(count);
  hb_ot_var_get_axis_infos(face, 0, &count, ranges.data());
  std::vector<Axis> axes;
  axes.reserve(ranges.size());
  for (const auto& range : ranges) axes.push_back({range, range.default_value});
  return axes;
}

void move_to(hb_face_t* face, unsigned index, std::vector<Axis>& axes) {
  auto count = static_cast<unsigned>(axes.size());
  std::vector<float> place(count);
  hb_ot_var_named_instance_get_design_coords(face, index, &count, place.data());
  for (std::size_t i = 0; i < count; ++i)
    axes[i].value = std::clamp(place[i], axes[i].range.min_value, axes[i].range.max_value);
}

Instance find_named_instance(Face& face, const std::string& wanted) {
  hb_face_t* tables = face.harfbuzz();
  Instance instance;
  if (FT_HAS_MULTIPLE_MASTERS(face.freetype())) instance.axes = default_place(tables);
  if (instance.axes.empty()) {
    const bool damaged = face.has_table(HB_TAG('f', 'v', 'a', 'r'));
    if (damaged) face.leave_out("the variations, whose tables are damaged or incomplete");
    if (wanted.empty()) return instance;
    raise(ErrorKind::usage, "there is no instance '" + wanted + "': the font" +
                                (damaged ? "'s variations are damaged" : " is not variable"));
  }
  std::string known;
  for (unsigned i = 0; i < hb_ot_var_get_named_instance_count(tables); ++i) {
    const std::string subfamily =
        face.instance_name(hb_ot_var_named_instance_get_subfamily_name_id(tables, i));
    face.budget().allocate(subfamily.size() + 2);
    known += (known.empty() ? "" : ", ") + subfamily;
    if (wanted.empty() ||
        (lower_case(wanted) != lower_case(subfamily) &&
         wanted !=
             face.instance_name(hb_ot_var_named_instance_get_postscript_name_id(tables, i)))) {
      continue;
    }
    move_to(tables, i, instance.axes);
    return {i, subfamily, std::move(instance.axes), true};
  }
  if (known.empty()) known = "none";
  if (!wanted.empty()) {
    raise(ErrorKind::usage, "there is no instance '" + wanted + "'; the font names " + known);
  }
  if (!face.choices().variations.empty()) return instance;
  face.remark("this is the default instance of a variable font; its named instances are " + known,
              ErrorCode::default_instance);
  return instance;
}

}  // namespace

std::optional<Axis> Instance::axis(hb_tag_t tag) const {
  const auto found =
      std::ranges::find_if(axes, [&](const Axis& each) { return each.range.tag == tag; });
  return found == axes.end() ? std::nullopt : std::optional(*found);
}

std::vector<OtherFonts::Instance> list_instances(Face& face) {
  std::vector<OtherFonts::Instance> all;
  hb_face_t* tables = face.harfbuzz();
  std::vector<Axis> axes = face.instance().axes;
  std::set<std::string> taken;
  for (unsigned i = 0; !axes.empty() && i < hb_ot_var_get_named_instance_count(tables); ++i) {
    std::string name =
        face.instance_name(hb_ot_var_named_instance_get_subfamily_name_id(tables, i));
    if (name.empty() || taken.contains(lower_case(name)))
      name = face.instance_name(hb_ot_var_named_instance_get_postscript_name_id(tables, i));
    face.budget().allocate(2 * name.size() + sizeof(OtherFonts::Instance));
    if (name.empty() || !taken.insert(lower_case(name)).second) continue;
    move_to(tables, i, axes);
    all.push_back({std::move(name), std::ranges::all_of(axes, [](const Axis& axis) {
                     return axis.value == axis.range.default_value;
                   })});
  }
  return all;
}

Instance find_instance(Face& face, const std::string& wanted) {
  Instance instance = find_named_instance(face, wanted);
  for (const auto& [tag, value] : face.choices().variations) {
    if (!instance.axis(tag)) face.remark("the font has no axis " + tag_text(tag));
    for (Axis& axis : instance.axes) {
      if (axis.range.tag != tag) continue;
      axis.value = std::clamp(value, axis.range.min_value, axis.range.max_value);
      if (axis.value != value)
        face.remark("the axis " + tag_text(tag) +
                    " does not reach that value, so its nearest end is used");
      instance.is_chosen = true;
    }
  }
  return instance;
}

}  // namespace fontwire::detail::opentype
