#include <algorithm>

#include "base/raise.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/read/reader.hpp"
#include "model/names/own_names.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {

using AddedForm = AddedElement::Form;

void MarkupReader::read_as(Place value, TypeId type) {
  read_value(tree_.enter_alternative(value, type));
  tree_.leave();
}

void MarkupReader::read_added(Place list, const AddedElement& added) {
  const Place property = tree_.enter_new_item(list);
  tags_.open(added.element());
  read_added_name(property, added);
  const Place choice = tree_.enter(property, 1);
  switch (added.form) {
    case AddedForm::bare:
      read_as(tree_.enter_alternative(choice, TypeId::value), added.type);
      break;
    case AddedForm::value:
      tags_.open(added.part("-value"));
      read_as(tree_.enter_alternative(choice, TypeId::value), added.type);
      tags_.close();
      break;
    case AddedForm::keyword:
      read_keyword(tree_.enter_alternative(choice, TypeId::value), added);
      break;
    case AddedForm::measure:
      read_measure(tree_.enter_alternative(choice, TypeId::ordered_value_list), added);
      break;
    case AddedForm::rows:
      read_rows(tree_.enter_alternative(choice, TypeId::ordered_value_list), added);
      break;
    case AddedForm::group:
      read_group(tree_.enter_alternative(choice, TypeId::ordered_property_list), added);
      break;
  }
  tree_.leave(2);
  tags_.close();
  tree_.leave();
}

// The element says which property this is, so the property gets the standard's name whatever the
// document calls it. Another name is kept as the description of that one.
void MarkupReader::read_added_name(Place property, const AddedElement& added) {
  const std::string standard = standard_name(added.name);
  if (added.form == AddedForm::bare) return set_name(property, standard);
  const Place name = tree_.enter(property, 0);
  tags_.open(added.part("-name"));
  std::string given;
  if (added.type == TypeId::cardinal && added.form == AddedForm::keyword && tags_.at("relr")) {
    const Place number = make_blank(*name.arena, TypeId::rel_rational);  // as it is printed
    read_value(number);
    given = rational_text(load_rational(number));
  } else {
    read_value(name);
    if (!names_) names_.emplace(List<NamePrefix>(child(tree_.root(), 0)));
    given = names_->to_string(GlobalName(name));
  }
  tags_.close();
  if (given != standard) {
    note(tag_name(added.element()) + " has another name than " + standard +
         "; it is kept as that name's description");
    remove_child(name, 0);
    remove_child(name, 1);
    store_name(name, standard);
    set_text(tree_.enter(tree_.enter(name, 1), field::object_description), given);
    tree_.leave(2);
  }
  tree_.leave();
}

std::string_view MarkupReader::take_keyword(const std::string& element, const AddedElement& added) {
  const std::optional<std::string> word = tags_.take_empty(element);
  const auto found = word ? std::ranges::find(added.keywords, *word) : added.keywords.begin();
  if (found != added.keywords.end()) return *found;
  std::string allowed;
  for (const std::string_view keyword : added.keywords) {
    allowed.append(allowed.empty() ? "" : ", ").append(keyword);
  }
  raise(ErrorKind::malformed, excerpt(*word) + " is not one of " + allowed);
}

void MarkupReader::read_keyword(Place value, const AddedElement& added) {
  const std::string_view word = take_keyword(added.part("-value"), added);
  const Place place = tree_.enter_alternative(value, added.type);
  if (added.type == TypeId::cardinal) {
    tree_.set_integer(place, std::stoi(std::string(word)));
  } else {
    set_text(place, word);
  }
  tree_.leave();
}

void MarkupReader::read_measure(Place list, const AddedElement& added) {
  const std::string type_element = added.part("-value-type");
  const std::string value_element = added.part("-value");
  const Place type = tree_.enter_new_item(list);
  tree_.leave();
  // The printed writing-direction offset has -value twice, the first in place of -value-type.
  std::optional<std::string_view> word;
  if (tags_.at(type_element) || (tags_.at(value_element) && tags_.peek().attribute)) {
    word = take_keyword(std::string(tags_.peek().name), added);
  }
  do {
    tags_.open(value_element);
    read_as(tree_.enter_new_item(list), TypeId::rel_rational);
    tree_.leave();
    tags_.close();
  } while (!word && item_count(list) == 2 && tags_.at(value_element));
  if (!word && tags_.at(type_element)) word = take_keyword(type_element, added);
  store_text(make_child(type, member_index(type.type, field::match_string)),
             word.value_or(added.keywords[0]));
  if (item_count(list) == 2) return;
  if (same_der(item(list, 1), item(list, 2))) return erase_items(list, 2, 1);
  note(tag_name(added.element()) + " has two values; both are kept, as a plain property");
}

void MarkupReader::read_rows(Place list, const AddedElement& added) {
  tags_.open(added.part("-value-property-list"));
  do {
    tags_.open(added.row);
    for (const AddedCell& cell : added.cells) {
      const Place value = tree_.enter_new_item(list);
      tags_.open(cell.element);
      read_as(value, cell.type);
      tags_.close();
      tree_.leave();
    }
    tags_.close();
  } while (tags_.more());
  tags_.close();
}

void MarkupReader::read_group(Place list, const AddedElement& added) {
  const std::span<const AddedElement> members = added.members();
  tags_.open(added.part("-value-property-list"));
  do {
    if (added.takes_lists && tags_.at("plist")) {
      const Place property = tree_.enter_new_item(list);
      set_name(property, our_property(inner_list_property));
      read_as(tree_.enter(property, 1), TypeId::property_list);
      tree_.leave(2);
      continue;
    }
    const std::string_view name = tags_.more() ? tags_.peek().name : "";
    const auto member = std::ranges::find(members, name, &AddedElement::element);
    if (member == members.end())
      tags_.expected("an element such as " + tag_name(members[0].element()));
    read_added(list, *member);
  } while (tags_.more());
  tags_.close();
}

}  // namespace fontwire::detail
