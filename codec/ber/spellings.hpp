// Fields that the published texts tag differently. These are the only tags written outside asn1/.
#pragma once

#include <array>

#include "tree/schema.hpp"

namespace fontwire::detail {

struct Spelling {
  TypeId parent;
  std::string_view label;  // "*" for every member; empty for a list's item
  WireTag tag;             // the member's other tag, or no_tag if it is tagged explicitly
  bool itu;                // written by Dialect::itu
  const char* note;
};

inline constexpr WireTag sequence_tag = make_tag(0, 16);

inline constexpr std::array<Spelling, 6> spellings = {{
    {TypeId::font_resource, field::non_iso_properties, make_tag(2, 2), true,
     "tag [2] in place of [5], as in ITU-T's modules"},
    {TypeId::modal_properties, field::nomalign, no_tag, true,
     "tagged explicitly, as in ITU-T's modules"},
    {TypeId::font_attribute_set, field::non_iso_properties, make_tag(2, 4), false,
     "tag [4] in place of [5], as in GB/T 16964.2"},
    {TypeId::ligature_set, "", sequence_tag, false,
     "a SEQUENCE in place of a SET, as in GB/T 16964.2"},
    {TypeId::font_description, field::dsnsize, no_tag, false,
     "tagged explicitly, as in GB/T 16964.2"},
    {TypeId::vscript_properties, "*", no_tag, false, "tagged explicitly, as in GB/T 16964.2"},
}};

inline const Spelling* other_spelling(TypeId parent, const Member& member) {
  for (const Spelling& spelling : spellings) {
    if (spelling.parent == parent && (spelling.label == "*" || spelling.label == member.label)) {
      return &spelling;
    }
  }
  return nullptr;
}

}  // namespace fontwire::detail
