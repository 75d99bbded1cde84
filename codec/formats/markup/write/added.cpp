#include <algorithm>

#include "formats/markup/write/writer.hpp"
#include "model/names/own_names.hpp"

namespace fontwire::detail {
namespace {

using AddedForm = AddedElement::Form;

// An attribute has no string type, so it reads back as a VisibleString.
bool is_plain_keyword(Node value, const AddedElement& added) {
  return !keyword_of(value, added).empty() &&
         (value.type == TypeId::cardinal || load_text(value).type() == StringType::visible);
}

}  // namespace

// For an element that does not spell its property's name, and so has no place for descriptions.
bool MarkupWriter::is_plainly_named(Node property, const std::string& name) const {
  const Node own = child(child(property, 0), 1);
  return !child(own, field::owner_description) && !child(own, field::object_description) &&
         names_.is(GlobalName(child(property, 0)), name);
}

bool MarkupWriter::is_inner_list(Node property, const AddedElement& group) const {
  return group.takes_lists && chosen_value(child(property, 1)).type == TypeId::property_list &&
         is_plainly_named(property, our_property(inner_list_property));
}

const AddedElement* MarkupWriter::find_added(Node property,
                                             std::span<const AddedElement> table) const {
  for (const AddedElement& added : table) {
    const std::string name = standard_name(added.name);
    const bool named = added.form == AddedForm::bare
                           ? is_plainly_named(property, name)
                           : names_.is(GlobalName(child(property, 0)), name);
    if (named && fits(chosen_value(child(property, 1)), added)) return &added;
  }
  return nullptr;
}

bool MarkupWriter::fits(Node value, const AddedElement& added) const {
  if (!has_types(value, added)) return false;
  if (added.form == AddedForm::keyword) return is_plain_keyword(value, added);
  if (added.form == AddedForm::measure)
    return is_plain_keyword(chosen_value(item(value, 0)), added);
  for (std::size_t i = 0; added.form == AddedForm::group && i < item_count(value); ++i) {
    const Node entry = item(value, i);
    if (!is_inner_list(entry, added) && find_added(entry, added.members()) == nullptr) return false;
  }
  return true;
}

void MarkupWriter::write_added(Node property, const AddedElement& added) {
  tags_.open_line(added.element());
  if (added.form != AddedForm::bare) {
    tags_.new_line();
    write_member(property, 0, added.part("-name"));
    tags_.new_line();
  }
  const Node choice = child(property, 1);
  with_member(choice, chosen(choice) - 1, [&](Node value) { write_added_value(value, added); });
  tags_.close();
}

void MarkupWriter::write_added_value(Node value, const AddedElement& added) {
  switch (added.form) {
    case AddedForm::bare: return write_value(value);
    case AddedForm::keyword:
      return tags_.empty(added.part("-value"), "value", keyword_of(chosen_value(value), added));
    case AddedForm::measure: return write_measure(value, added);
    case AddedForm::value:
      tags_.open(added.part("-value"));
      write_value(value);
      break;
    case AddedForm::rows:
      tags_.open(added.part("-value-property-list"));
      write_rows(value, added);
      break;
    case AddedForm::group:
      tags_.open(added.part("-value-property-list"));
      with_items(value, [&](Node entry) {
        if (const AddedElement* member = find_added(entry, added.members())) {
          return write_added(entry, *member);
        }
        tags_.new_line();
        write_member(entry, 1, "");
      });
      break;
  }
  tags_.close();
}

void MarkupWriter::write_measure(Node list, const AddedElement& added) {
  const std::string type_element = added.part("-value-type");
  const std::string_view word = keyword_of(chosen_value(item(list, 0)), added);
  if (!added.type_last) tags_.empty(type_element, "type", word);
  tags_.open(added.part("-value"));
  write_value(item(list, 1));
  tags_.close();
  if (added.type_last) tags_.empty(type_element, "value", word);
}

void MarkupWriter::write_rows(Node list, const AddedElement& added) {
  for (std::size_t next = 0; next < item_count(list);) {
    tags_.open_line(added.row);
    for (const AddedCell& cell : added.cells) {
      tags_.open_line(cell.element);
      with_item(list, next++, [&](Node value) { write_value(value); });
      tags_.close();
    }
    tags_.close();
  }
}

}  // namespace fontwire::detail
