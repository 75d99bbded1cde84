#include <algorithm>

#include "base/raise.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/common/text/tree_builder.hpp"
#include "formats/markup/read/reader.hpp"
#include "formats/markup/xml/shapes.hpp"
#include "model/names/own_names.hpp"
#include "tree/field_path.hpp"
#include "tree/places.hpp"

namespace fontwire::detail {
namespace {

bool is_root(TypeId type) {
  return type == TypeId::font_resource || type == TypeId::font_attribute_set;
}

std::string unknown_element(std::string_view name, TypeId record) {
  std::vector<std::string> added;
  for (const AddedElement& entry : added_elements(record)) added.push_back(entry.element());
  std::vector<std::string_view> known(added.begin(), added.end());
  for (const Slot& slot : layout_of(record).slots) known.push_back(slot.element);
  return tag_name(name) + " does not belong here" + suggestion(name, known);
}

ValueType type_of_root(TagCursor& tags) {
  const MarkupTag& tag = tags.peek();
  const auto* root = std::ranges::find(root_elements, tag.name, &RootElement::element);
  if (root == root_elements.end()) tags.expected("<fontres>, <fontset> or <strucnm>");
  if (!tag.xml_namespace.empty() && tag.xml_namespace != root->xml_namespace) {
    tags.fail(tag_name(tag.name) + " belongs in the namespace " + excerpt(root->xml_namespace) +
              " or in none, not in " + excerpt(tag.xml_namespace));
  }
  tags.set_namespace(tag.xml_namespace);
  return static_cast<ValueType>(root - root_elements.begin());
}

}  // namespace

Document read_markup(TagSource& source, MarkupSyntax syntax, const ReadOptions& options,
                     Remarks& remarks) {
  TagCursor tags(source);
  Document document = blank_document(type_of_root(tags));
  TreeBuilder tree(document, options.limits);
  try {
    MarkupReader(tags, tree, syntax, remarks).read_root(root_elements.at(document.index()).element);
  } catch (const Exception& failure) {
    Error error = failure.error();
    error.path = tree.path();
    if (!error.line) error.line = tags.line();
    raise(std::move(error));
  }
  source.finish();
  return document;
}

void MarkupReader::read_root(std::string_view element) {
  if (tree_.root().type == TypeId::structured_name) return read_value(tree_.root());
  tags_.open(element);
  read_content(tree_.root());
  tags_.close();
  if (version_time_.empty()) return;
  const Place description = make_child(tree_.root(), field::fontdescription);
  ListEditor<PropertyEditor>(make_child(description, field::non_iso_properties))
      .add()
      .set_name(our_property(version_time_property))
      .edit_value()
      .set_message(version_time_);
}

void MarkupReader::note(const std::string& message) {
  std::string path = tree_.path();
  const std::string kind = without_indexes(path) + message;
  remarks_.add(kind, {.message = message, .path = std::move(path), .line = tags_.line()});
}

void MarkupReader::read_content(Place place) {
  if (!value_element(place.type).empty()) return read_value(place);
  if (place.type == TypeId::property) return read_property(place, std::nullopt);
  if (place.type == TypeId::adjusts_set) {  // <escadjs> is the list's only item.
    read_content(tree_.enter_new_item(place));
    return tree_.leave();
  }
  if (type_of(place.type).is_list()) {
    while (tags_.more()) {
      read_content(tree_.enter_new_item(place));
      tree_.leave();
    }
    return;
  }
  const Layout& layout = layout_of(place.type);
  return layout.positional ? read_in_order(place, layout) : read_in_any_order(place, layout);
}

void MarkupReader::read_in_order(Place record, const Layout& layout) {
  for (const Slot& slot : layout.slots) {
    // Only its element tells which optional member a value is, so extents must be all there.
    const bool optional = slot.member->optional && record.type != TypeId::extents;
    if (optional && !tags_.at(value_element(slot.member->type))) continue;
    read_slot(record, slot);
    if (slot.member->type == TypeId::utctime && load_bytes(child(record, slot.index)).empty()) {
      remove_child(record, slot.index);
    }
  }
}

void MarkupReader::read_in_any_order(Place record, const Layout& layout) {
  const std::uint64_t first_line = tags_.line();
  std::uint64_t seen = 0;
  std::uint64_t extras_seen = 0;
  while (tags_.more()) {
    const std::string_view name = tags_.peek().name;
    const auto slot = std::ranges::find(layout.slots, name, &Slot::element);
    if (slot == layout.slots.end()) {
      if (read_extra(record, layout.slots.back(), extras_seen)) continue;
      tags_.fail(unknown_element(name, record.type));
    }
    const std::uint64_t bit = std::uint64_t{1} << (slot - layout.slots.begin());
    if ((seen & bit) != 0 && !slot->repeated) tags_.fail(tag_name(name) + " is repeated");
    // The prefixes are needed to read the names of what follows.
    if (slot->member->type == TypeId::name_prefix_set && seen != 0) {
      tags_.fail(tag_name(name) + " must come before every name");
    }
    // Only a DTD of the document's own can allow this, and read_relative() needs the units.
    if (syntax_ == MarkupSyntax::sgml && name == "fontdes" && seen > bit) {
      tags_.fail(tag_name(name) + " must come before <wrmodes> and <niprop>");
    }
    seen |= bit;
    read_slot(record, *slot);
  }
  for (const Slot& slot : layout.slots) {
    if ((seen & 1) == 0 && !slot.member->optional && !slot.repeated) {
      tree_.missing(*slot.member, tag_name(slot.element) + " is missing from the element that " +
                                      "starts on line " + std::to_string(first_line));
    }
    seen >>= 1;
  }
}

// The elements that have no field, and become non-ISO properties.
bool MarkupReader::read_extra(Place record, const Slot& properties, std::uint64_t& seen) {
  const std::string_view name = tags_.peek().name;
  const std::span<const AddedElement> table = added_elements(record.type);
  const auto added = std::ranges::find(table, name, &AddedElement::element);
  if (added == table.end() && !(is_root(record.type) && name == "namencd")) return false;
  const std::uint64_t bit = std::uint64_t{1} << (added - table.begin());
  if ((seen & bit) != 0) tags_.fail(tag_name(name) + " is repeated");
  seen |= bit;
  const Place list = enter(record, properties);
  if (added != table.end()) {
    read_added(list, *added);
  } else {
    const Place property = tree_.enter_new_item(list);
    set_name(property, our_property(name_encoding_property));
    tags_.open(name);
    read_as(tree_.enter_alternative(tree_.enter(property, 1), TypeId::value), TypeId::octet_string);
    tags_.close();
    tree_.leave(3);
  }
  leave(properties);
  return true;
}

Place MarkupReader::enter(Place record, const Slot& slot) {
  return tree_.enter(slot.holder ? tree_.enter(record, *slot.holder) : record, slot.index);
}

void MarkupReader::read_slot(Place record, const Slot& slot) {
  if (slot.member->type == TypeId::glyph_shapes) return read_shapes(record, slot);
  Place field = enter(record, slot);
  if (slot.repeated) field = tree_.enter_new_item(field);
  if (!slot.element.empty()) tags_.open(slot.element);
  read_field(field, slot);
  if (!slot.element.empty()) tags_.close();
  if (slot.repeated) tree_.leave();
  leave(slot);
}

void MarkupReader::read_shapes(Place record, const Slot& slot) {
  const std::string element = tags_.take_copied();
  if (syntax_ == MarkupSyntax::sgml)
    return note("<gshapes> is left out: ISO/IEC 9541-3 defines what it holds");
  const Place shape = tree_.enter_new_item(enter(record, slot));
  ShapeEditor(shape).set_direct_reference(xml_shapes_identifier());
  tree_.set_bytes(tree_.enter(tree_.enter(shape, field::encoding), field::octet_aligned), element);
  tree_.leave(3);
  leave(slot);
}

void MarkupReader::read_field(Place field, const Slot& slot) {
  if (slot.relative_in_sgml && syntax_ == MarkupSyntax::sgml) return read_relative(field);
  if (slot.element == "numglyph") return read_count(field);
  read_content(field);
}

// The 1991 DTD has <int> around the number, and the second edition nothing.
void MarkupReader::read_count(Place count) {
  if (!tags_.peek().start) return read_integer(count);
  tags_.open(tags_.at("card") ? "card" : "int");
  read_integer(count);
  tags_.close();
}

void MarkupReader::read_relative(Place rational) {
  tags_.open("relr");
  read_fraction(rational);
  const Node units = child(child(tree_.root(), field::fontdescription), field::relunits);
  if (!child(rational, 1) && units) {
    tree_.set_integer(tree_.enter(rational, 1), load_integer(units));
    tree_.leave();
  }
  tags_.close();
}

}  // namespace fontwire::detail
