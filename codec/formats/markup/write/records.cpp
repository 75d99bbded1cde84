#include <algorithm>

#include "formats/markup/times.hpp"
#include "formats/markup/write/writer.hpp"
#include "formats/markup/xml/shapes.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

bool is_glyph_point(const Slot& slot) {
  return slot.element == "px" || slot.element == "py" || slot.element == "ex" ||
         slot.element == "ey";
}

}  // namespace

void write_markup(const Owner& value, MarkupSyntax syntax, Output& output, Remarks& remarks) {
  const Node node = node_of(value);
  const RootElement& root = *std::ranges::find(root_elements, node.type, &RootElement::type);
  if (syntax == MarkupSyntax::xml) {
    output << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n';
  } else {
    output << "<!DOCTYPE " << root.element << " PUBLIC \"" << root.public_identifier << "\">\n";
  }
  MarkupWriter(node, syntax, output, remarks).write_root(root);
  output << '\n';
}

MarkupWriter::MarkupWriter(Node root, MarkupSyntax syntax, Output& output, Remarks& remarks)
    : root_(root),
      syntax_(syntax),
      tags_(output, syntax),
      remarks_(remarks),
      names_(prefixes_of(root)) {}

void MarkupWriter::lose(const std::string& what) {
  remarks_.lose(path_.text(),
                (syntax_ == MarkupSyntax::xml ? "XML cannot hold " : "SGML cannot hold ") + what);
}

void MarkupWriter::write_root(const RootElement& root) {
  const std::string attribute = " xmlns=\"" + std::string(root.xml_namespace) + '"';
  tags_.open(root.element, syntax_ == MarkupSyntax::xml ? attribute : std::string());
  if (root_.type == TypeId::structured_name) {
    write_name(root_);
  } else {
    find_name_encoding();
    if (syntax_ == MarkupSyntax::xml) find_version_time();
    if (name_encoding_) {
      tags_.open_line("namencd");
      write_value(child(name_encoding_, 1));
      tags_.close();
    }
    write_record(root_);
  }
  tags_.close();
}

void MarkupWriter::find_name_encoding() {
  const Node list = child(root_, field::non_iso_properties);
  for (std::size_t i = 0; i < item_count(list) && !name_encoding_; ++i) {
    const Node property = item(list, i);
    if (chosen_value(child(property, 1)).type == TypeId::octet_string &&
        is_plainly_named(property, our_property(name_encoding_property))) {
      name_encoding_ = property;
    }
  }
}

// It must be just what reading that element gives: a time of day in a version without a timestamp,
// or the timestamp with a fraction of a second.
void MarkupWriter::find_version_time() {
  const Node description = child(root_, field::fontdescription);
  const Node version = child(description, field::dataversion);
  const Node stamp = child(version, field::timestamp);
  const Node list = child(description, field::non_iso_properties);
  for (std::size_t i = 0; version && i < item_count(list) && !version_time_; ++i) {
    const Node value = chosen_value(child(item(list, i), 1));
    if (value.type != TypeId::message || load_text(value).type() != StringType::visible ||
        !is_plainly_named(item(list, i), our_property(version_time_property)))
      continue;
    const std::optional<SchemaTime> time = parse_schema_time(load_text(value).bytes());
    if (!time || time->year.has_value() != static_cast<bool>(stamp)) continue;
    if (!time->year ||
        (time->has_fraction && *time->year >= first_utc_year && *time->year <= last_utc_year &&
         canonical_time(time->utc_time) == canonical_time(load_bytes(stamp))))
      version_time_ = item(list, i);
  }
}

void MarkupWriter::write_content(Node node) {
  if (!value_element(node.type).empty()) return write_value(node);
  if (node.type == TypeId::adjusts_set) return write_adjustments(node);
  if (!type_of(node.type).is_list()) return write_record(node);
  with_items(node, [&](Node entry) {
    if (item_count(node) > 1) tags_.new_line();
    write_content(entry);
  });
}

void MarkupWriter::write_record(Node record) {
  for (const Slot& slot : layout_of(record.type).slots) {
    if (slot.member->type == TypeId::utctime && version_time_) {
      tags_.leaf("time", load_text(chosen_value(child(version_time_, 1))).bytes());
      continue;
    }
    const Node holder = slot.holder ? child(record, *slot.holder) : record;
    if (!child(holder, slot.index)) write_default(record, slot);
    with_member(holder, slot.index, [&](Node field) {
      if (record.type == TypeId::data_version && slot.index == 1 && !child(record, 0)) {
        return lose("a minor version without a major one");
      }
      write_field(field, slot, record.type);
    });
  }
}

// The printed schemas require a resource's glyph to have both its points, and extents all four.
void MarkupWriter::write_default(Node record, const Slot& slot) {
  const bool point = root_.type == TypeId::font_resource && is_glyph_point(slot);
  if (!point && record.type != TypeId::extents) return;
  if (point) tags_.open_line(slot.element);
  const Node units = child(child(root_, field::fontdescription), field::relunits);
  tags_.open("relr");
  write_fraction(units && load_integer(units) == 0 ? Rational(0, 1) : Rational(0));
  tags_.close(point ? 2 : 1);
}

void MarkupWriter::write_field(Node field, const Slot& slot, TypeId record) {
  if (type_of(field.type).is_list() && item_count(field) == 0) return;
  if (field.type == TypeId::glyph_shapes) return write_shapes(field);
  if (field.type == TypeId::property_list) return write_properties(field, record);
  if (slot.repeated) return write_each(field, slot.element);
  if (!slot.element.empty()) {
    if (!layout_of(record).positional) tags_.new_line();
    tags_.open(slot.element);
  }
  if (slot.relative_in_sgml && syntax_ == MarkupSyntax::sgml) {
    const Rational value = load_rational(field);
    tags_.open("relr");
    write_fraction({value.numerator, value.denominator.value_or(1)});
    tags_.close();
  } else if (slot.element != "numglyph") {
    write_content(field);
  } else if (syntax_ == MarkupSyntax::sgml) {
    tags_.leaf("int", std::to_string(load_integer(field)));
  } else {
    tags_.text(std::to_string(load_integer(field)));
  }
  if (!slot.element.empty()) tags_.close();
}

void MarkupWriter::write_shapes(Node shapes) {
  const auto element =
      syntax_ == MarkupSyntax::xml ? xml_of_shapes(List<Shape>(shapes)) : std::nullopt;
  if (!element) return lose("glyph shapes");
  tags_.new_line();
  tags_.markup(*element);
}

void MarkupWriter::write_each(Node list, std::string_view element) {
  with_items(list, [&](Node entry) {
    if (entry.type == TypeId::ligature && item_count(child(entry, field::lgsn)) == 0) {
      return lose("a ligature with no successors");
    }
    tags_.open_line(element);
    write_content(entry);
    tags_.close();
  });
}

void MarkupWriter::write_adjustments(Node groups) {
  if (item_count(groups) > 1) lose("adjustments that are divided into several groups");
  // SGML wants the adjustments together, and then the properties.
  for (const Slot& slot : layout_of(TypeId::adjusts).slots) {
    with_items(groups, [&](Node group) {
      with_member(group, slot.index, [&](Node list) { write_field(list, slot, group.type); });
    });
  }
}

void MarkupWriter::write_properties(Node list, TypeId record) {
  // The 1991 DTD has no elements for the added properties, and a niprop holds them as well.
  const auto table =
      syntax_ == MarkupSyntax::xml ? added_elements(record) : std::span<const AddedElement>();
  std::vector<const AddedElement*> written;
  with_items(list, [&](Node property) {
    if (property.data == name_encoding_.data && record == root_.type) return;
    if (property.data == version_time_.data) return;
    const AddedElement* added = find_added(property, table);
    if (added == nullptr || std::ranges::count(written, added) != 0)
      return write_property(property);
    written.push_back(added);
    write_added(property, *added);
  });
}

}  // namespace fontwire::detail
