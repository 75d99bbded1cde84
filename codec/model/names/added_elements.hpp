// The properties that the second edition added (ISO/IEC 9541-1, 8.9 and 8.10): their layout in a
// tree, where they are non-ISO properties under their standard names, and their XML elements.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "tree/schema.hpp"

namespace fontwire::detail {

/// An element around one value.
struct AddedCell {
  std::string_view element;
  TypeId type;
};

struct AddedElement {
  enum class Form : std::uint8_t {
    bare,     ///< <STEM> holds the value. The rest are <STEM-property>, with <STEM-name> first.
    value,    ///< <STEM-value> holds the value.
    keyword,  ///< <STEM-value value="..."/> is the value.
    measure,  ///< <STEM-value-type type="ABS"/> and <STEM-value> are an ordered list of two.
    rows,     ///< <STEM-value-property-list> holds rows, whose cells make one ordered list.
    group,    ///< <STEM-value-property-list> holds members, which make an ordered property list.
  };

  [[nodiscard]] std::string part(std::string_view suffix) const {
    return std::string(stem).append(suffix);
  }
  [[nodiscard]] std::string element() const { return part(form == Form::bare ? "" : "-property"); }

  std::string_view name;  // after "ISO/IEC 9541-1//"
  std::string_view stem;
  Form form;
  TypeId type = TypeId::global_name;
  /// What the attribute may say. The first is its default.
  std::span<const std::string_view> keywords = {};
  std::string_view row = {};
  std::span<const AddedCell> cells = {};
  const AddedElement* first_member = nullptr;
  std::size_t member_count = 0;
  /// A group that may hold a `plist` among its members.
  bool takes_lists = false;
  /// A measure whose -value-type comes last, and calls its attribute `value`.
  bool type_last = false;

  [[nodiscard]] std::span<const AddedElement> members() const {
    return {first_member, member_count};
  }
};

/// Those that may stand in the element of this record type.
FONTWIRE_API std::span<const AddedElement> added_elements(TypeId record);
/// The one with this name, also among the members of a group. Null if there is none.
const AddedElement* find_added_element(std::string_view name);

/// The alternative that a CHOICE holds, and that of a CHOICE inside it. Texts are left whole.
FONTWIRE_API Node chosen_value(Node choice);
/// Whether a property's chosen_value() has the types that `added` needs. It does not look at the
/// members of a group.
FONTWIRE_API bool has_types(Node value, const AddedElement& added);
/// The one of `added.keywords` that a cardinal or a text spells, or nothing.
FONTWIRE_API std::string_view keyword_of(Node value, const AddedElement& added);

}  // namespace fontwire::detail
