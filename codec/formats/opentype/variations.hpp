// The place in a variable font's design space at which it is read.
#pragma once

#include <hb-ot.h>

#include <optional>
#include <string>
#include <vector>
#include "formats/common/driver.hpp"

namespace fontwire::detail::opentype {

class Face;

struct Axis {
  hb_ot_var_axis_info_t range;
  float value;
};

struct Instance {
  std::optional<unsigned> index;  // among the named ones; none for the default
  std::string subfamily;
  std::vector<Axis> axes;  // none unless the font is variable
  bool is_chosen = false;  // by name or by the values of axes

  [[nodiscard]] std::optional<Axis> axis(hb_tag_t tag) const;
};

/// By its subfamily or PostScript name, or the default if `wanted` is empty. The face's chosen
/// variations then move its axes.
Instance find_instance(Face& face, const std::string& wanted);

/// The named instances that find_instance() can be asked for.
std::vector<OtherFonts::Instance> list_instances(Face& face);

}  // namespace fontwire::detail::opentype
