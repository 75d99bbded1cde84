// Reads a tree from the tags of an XML or SGML document. It descends as the field tables do, so
// TreeBuilder's limit on depth bounds its recursion.
#pragma once

#include "fontwire/names.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/text/tree_builder.hpp"
#include "formats/markup/mapping.hpp"
#include "formats/markup/read/tag_cursor.hpp"
#include "model/names/added_elements.hpp"

namespace fontwire::detail {

Document read_markup(TagSource& source, MarkupSyntax syntax, const ReadOptions& options,
                     Remarks& remarks);

class MarkupReader {
 public:
  MarkupReader(TagCursor& tags, TreeBuilder& tree, MarkupSyntax syntax, Remarks& remarks)
      : tags_(tags), tree_(tree), syntax_(syntax), remarks_(remarks) {}

  void read_root(std::string_view element);

 private:
  // records.cpp: fields and lists.
  void read_content(Place place);
  void read_in_order(Place record, const Layout& layout);
  void read_in_any_order(Place record, const Layout& layout);
  bool read_extra(Place record, const Slot& properties, std::uint64_t& seen);
  void read_slot(Place record, const Slot& slot);
  void read_shapes(Place record, const Slot& slot);
  void read_field(Place field, const Slot& slot);
  void read_count(Place count);
  void read_relative(Place rational);
  Place enter(Place record, const Slot& slot);
  void leave(const Slot& slot) { tree_.leave(slot.holder ? 2 : 1); }
  void note(const std::string& message);

  // values.cpp: the elements of value_element(), and properties.
  void read_value(Place place);
  void read_member(Place parent, std::size_t index, std::string_view element);
  void read_integer(Place place);
  void read_fraction(Place place);
  void read_name(Place name);
  void read_components(Place name, bool owner);
  void add_component(Place name, bool owner, std::string_view text, bool may_be_identifier);
  void read_text(Place text, std::string_view type_element, std::string_view text_element);
  void read_time(Place time);
  void read_proprietary(Place data);
  void read_property(Place property, std::optional<std::int64_t> default_prefix);
  void read_properties(Place list);
  void read_simple_value(Place value);
  void set_text(Place place, const Text& text);
  void set_name(Place property, const std::string& name);

  // added.cpp: the second edition's properties.
  void read_added(Place list, const AddedElement& added);
  void read_added_name(Place property, const AddedElement& added);
  void read_as(Place value, TypeId type);
  void read_keyword(Place value, const AddedElement& added);
  std::string_view take_keyword(const std::string& element, const AddedElement& added);
  void read_measure(Place list, const AddedElement& added);
  void read_rows(Place list, const AddedElement& added);
  void read_group(Place list, const AddedElement& added);

  TagCursor& tags_;
  TreeBuilder& tree_;
  MarkupSyntax syntax_;
  Remarks& remarks_;
  std::optional<NameTable> names_;
  std::string version_time_;  // for the property VersionTime, if one is needed
};

}  // namespace fontwire::detail
