// Weight, width, posture and design group: from a variable font's axes, else from OS/2, else from
// the font's names.
#pragma once

#include "fontwire/builder.hpp"
#include "formats/opentype/face.hpp"

namespace fontwire::detail::opentype {

/// What an OpenType font says in its tables, and a Type 1 font in its dictionaries.
struct Words {
  std::string family;
  std::string full_name;
  std::string notice;
  std::string version;
  std::string weight;
  std::string style;
  double italic_angle = 0;
};

void describe_style(Face& face, const Words& words, FontBuilder& font);

}  // namespace fontwire::detail::opentype
