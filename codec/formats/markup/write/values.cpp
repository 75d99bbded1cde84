#include "base/hex.hpp"
#include "base/utf8.hpp"
#include "formats/markup/times.hpp"
#include "formats/markup/write/writer.hpp"
#include "model/names/own_names.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

bool is_value_choice(TypeId type) {
  return type == TypeId::value || type == TypeId::property_value;
}

// Proprietary data in the form in which the reader keeps a <time> value.
bool is_time_value(Node data) {
  return child(data, 0) && !child(data, 1) && child(data, 2) &&
         load_text(child(data, 0)) == Text(our_property(time_property)) &&
         is_time_text(load_bytes(child(data, 2)).chars());
}

// A dateTime's offset has a narrower range, so a time that needs a wider one stays a UTCTime.
std::string time_text(Bytes time, MarkupSyntax syntax) {
  const std::string date_time = to_date_time(time);
  return syntax == MarkupSyntax::xml && parse_schema_time(date_time) ? date_time
                                                                     : std::string(time.chars());
}

}  // namespace

void MarkupWriter::write_value(Node node) {
  if (is_value_choice(node.type)) return write_member(node, chosen(node) - 1, "");
  if (node.type == TypeId::boolean) {
    return tags_.empty("bool", "value", load_integer(node) != 0 ? "true" : "false");
  }
  if (node.type == TypeId::proprietary_data && is_time_value(node)) {
    return tags_.leaf("time", load_bytes(child(node, 2)).chars());
  }
  tags_.open(value_element(node.type));
  switch (node.type) {
    case TypeId::rational:
    case TypeId::rel_rational:
    case TypeId::angle: write_fraction(load_rational(node)); break;
    case TypeId::global_name:
      write_member(node, 0, "prefix");
      write_member(node, 1, "");
      if (!child(node, 1)) tags_.leaf("strucnm", "");
      break;
    case TypeId::structured_name: write_name(node); break;
    case TypeId::message: write_text(node, "msgtype", "msgvalue"); break;
    case TypeId::match_string: write_text(node, "strtype", "strvalue"); break;
    case TypeId::utctime: tags_.text(time_text(load_bytes(node), syntax_)); break;
    case TypeId::octet_string: tags_.text(to_hex(load_bytes(node))); break;
    case TypeId::proprietary_data: write_proprietary(node); break;
    case TypeId::property_list:
    case TypeId::ordered_property_list:
      with_items(node, [&](Node property) { write_property(property); });
      break;
    case TypeId::value_list:
    case TypeId::ordered_value_list:
      with_items(node, [&](Node value) { write_value(value); });
      break;
    default: tags_.text(std::to_string(load_integer(node)));
  }
  tags_.close();
}

void MarkupWriter::write_member(Node parent, std::size_t index, std::string_view element) {
  with_member(parent, index, [&](Node member) {
    if (!element.empty()) tags_.open(element);
    write_value(member);
    if (!element.empty()) tags_.close();
  });
}

void MarkupWriter::write_fraction(const Rational& value) {
  tags_.leaf("num", std::to_string(value.numerator));
  if (value.denominator) tags_.leaf("den", std::to_string(*value.denominator));
}

void MarkupWriter::write_name(Node name) {
  const auto write_description = [&](std::size_t index, std::string_view element) {
    with_member(name, index, [&](Node text) {
      tags_.open(element);
      write_text(text, "mtype", "mvalue");
      tags_.close();
    });
  };
  with_member(name, 0, [&](Node owner) {
    tags_.open("ownernm");
    if (const Node identifier = child(owner, 0)) {
      tags_.leaf("opre", owner_text(load_bytes(identifier)));
    }
    with_member(owner, 1, [&](Node list) { write_components(list, "ownc"); });
    tags_.close();
  });
  write_description(1, "owndesc");
  with_member(name, 2, [&](Node list) {
    tags_.open("objnm");
    write_components(list, "obnc");
    tags_.close();
  });
  write_description(3, "objdesc");
}

void MarkupWriter::write_components(Node list, std::string_view element) {
  with_items(list, [&](Node component) {
    tags_.leaf(element, holdable(load_bytes(component).chars(), true));
  });
}

void MarkupWriter::write_text(Node text, std::string_view type_element,
                              std::string_view text_element) {
  const Text value = load_text(text);
  tags_.open(type_element);
  tags_.leaf("code", std::to_string(static_cast<int>(value.type())));
  tags_.close();
  const Result<std::string> utf8 = value.utf8();
  if (!utf8) lose(utf8.error().message);
  tags_.leaf(text_element, holdable(utf8 ? *utf8 : to_string(value), false));
}

// With U+FFFD for what is lost. The reader takes a line break in a name for layout.
std::string MarkupWriter::holdable(std::string_view utf8, bool in_name) {
  std::string result;
  const char* lost = nullptr;
  while (!utf8.empty()) {
    const std::optional<char32_t> c = take_utf8(utf8);
    const bool held = c && is_markup_character(*c) && !(in_name && *c == '\n');
    if (!c) utf8.remove_prefix(1);
    if (!held) lost = c ? "a control character or noncharacter" : "a byte that is not UTF-8";
    append_utf8(result, held ? *c : 0xFFFD);
  }
  if (lost != nullptr) lose(lost);
  return result;
}

void MarkupWriter::write_proprietary(Node data) {
  write_member(data, 0, "");
  write_member(data, 1, "key");
  write_member(data, 2, "");
  if (child(data, 2)) return;
  lose("proprietary data that has no contents");
  tags_.leaf("octstr", "");
}

void MarkupWriter::write_property(Node property) {
  tags_.open_line("niprop");
  write_member(property, 0, "name");
  write_member(property, 1, "value");
  tags_.close();
}

}  // namespace fontwire::detail
