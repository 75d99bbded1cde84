// Writes a tree as a fully tagged XML or SGML document.
#pragma once

#include "fontwire/names.hpp"
#include "formats/common/remarks.hpp"
#include "formats/markup/write/tag_printer.hpp"
#include "model/names/added_elements.hpp"
#include "tree/field_path.hpp"

namespace fontwire::detail {

void write_markup(const Owner& value, MarkupSyntax syntax, Output& output, Remarks& remarks);

class MarkupWriter {
 public:
  MarkupWriter(Node root, MarkupSyntax syntax, Output& output, Remarks& remarks);

  void write_root(const RootElement& root);

 private:
  // These two call `write` with the path extended.
  template <class Write>
  void with_member(Node parent, std::size_t index, const Write& write) {
    const Node member = child(parent, index);
    if (!member) return;
    path_.push(type_of(parent.type).members[index]);
    write(member);
    path_.pop();
  }
  template <class Write>
  void with_item(Node list, std::size_t index, const Write& write) {
    path_.push(type_of(list.type).members[0], index);
    write(item(list, index));
    path_.pop();
  }
  template <class Write>
  void with_items(Node list, const Write& write) {
    for (std::size_t i = 0; i < item_count(list); ++i) with_item(list, i, write);
  }

  // records.cpp: fields and lists.
  void write_content(Node node);
  void write_record(Node record);
  void write_default(Node record, const Slot& slot);
  void write_field(Node field, const Slot& slot, TypeId record);
  void write_shapes(Node shapes);
  void write_each(Node list, std::string_view element);
  void write_adjustments(Node groups);
  void write_properties(Node list, TypeId record);
  void find_name_encoding();
  void find_version_time();
  /// `what` completes "XML cannot hold ".
  void lose(const std::string& what);

  // values.cpp: the elements of value_element(), and properties.
  void write_value(Node node);
  void write_member(Node parent, std::size_t index, std::string_view element);
  void write_fraction(const Rational& value);
  void write_name(Node name);
  void write_components(Node list, std::string_view element);
  void write_text(Node text, std::string_view type_element, std::string_view text_element);
  std::string holdable(std::string_view utf8, bool in_name);
  void write_proprietary(Node data);
  void write_property(Node property);

  // added.cpp: the second edition's properties.
  [[nodiscard]] bool is_plainly_named(Node property, const std::string& name) const;
  [[nodiscard]] bool is_inner_list(Node property, const AddedElement& group) const;
  [[nodiscard]] const AddedElement* find_added(Node property,
                                               std::span<const AddedElement> table) const;
  [[nodiscard]] bool fits(Node value, const AddedElement& added) const;
  void write_added(Node property, const AddedElement& added);
  void write_added_value(Node value, const AddedElement& added);
  void write_measure(Node list, const AddedElement& added);
  void write_rows(Node list, const AddedElement& added);

  Node root_;
  MarkupSyntax syntax_;
  TagPrinter tags_;
  Remarks& remarks_;
  NameTable names_;
  FieldPath path_;
  Node name_encoding_;  // the property that is written as <namencd>
  Node version_time_;   // the property that is written as the <time> of <dataver>
};

}  // namespace fontwire::detail
