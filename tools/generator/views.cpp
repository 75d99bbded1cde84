// Writes the public enums, views, editors and owners.
#include <sstream>
#include <stdexcept>

#include "model.hpp"

namespace generator {
namespace {

bool is_class(const Type& type) { return !type.view.empty() && type.kind != "integer"; }

bool is_name(const Type& type) { return type.id == "global_name" || type.id == "structured_name"; }

std::string integer_type(const Type& type) {
  if (!type.view.empty()) return type.view;
  if (!type.bounded) return "long";
  if (type.min < 0) return "std::int32_t";
  return type.max <= 255 ? "std::uint8_t" : "std::uint32_t";
}

std::string read_type(const Type& type) {
  if (type.is_list()) return "List<" + read_type(*type.members[0].type) + ">";
  if (type.kind == "integer") return integer_type(type);
  if (!type.value.empty()) return type.value;
  if (!type.view.empty()) return type.view;
  if (type.kind == "boolean") return "bool";
  if (type.kind == "text" || type.kind == "time") return "std::string_view";
  if (type.kind == "octets" || type.kind == "any") return "Bytes";
  if (type.kind == "oid") return "ObjectIdentifier";
  if (type.kind == "bits") return "Bits";
  throw std::runtime_error("names.txt: " + type.asn1_name + " needs a class or a value type");
}

std::string editor_type(const Type& type) {
  if (!type.is_list()) return type.view + "Editor";
  const Type& item = *type.members[0].type;
  return is_class(item) ? "ListEditor<" + item.view + "Editor>"
                        : "ValueListEditor<" + read_type(item) + ">";
}

constexpr const char* own_data = "detail::Address::of(node())";

struct Field {
  const Member* member;
  std::string path;  // member indexes from the class to the field
  std::string data;  // C++ for the field's Address
  bool optional;
  bool removable;
};

// A type that holds only a list and the properties that go with it.
bool is_table(const Type& type) { return type.view.ends_with("Table"); }

// C++ for the Address of a member, from that of its parent.
std::string member_data(std::string parent, const Type& type, std::size_t index) {
  if (type.kind == "choice") parent += ".if_chosen(" + std::to_string(index) + ")";
  return parent + (type.members[index].indirect ? ".pointed_to(" : ".embedded(") +
         offset_expression(type, index) + ")";
}

void collect(const Type& type, const std::string& prefix, const std::string& parent,
             std::vector<Field>& fields) {
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    const std::string path = prefix + std::to_string(i);
    const std::string data = member_data(parent, type, i);
    if (member.flattened) {
      collect(*member.type, path + ", ", data, fields);
      continue;
    }
    fields.push_back(
        {&member, path, data, member.optional || type.kind == "choice", member.optional});
    if (is_table(*member.type)) {
      fields.push_back({member.type->members.data(), path + ", 0",
                        member_data(data, *member.type, 0), true, false});
    }
  }
}

std::vector<Field> fields_of(const Type& type) {
  std::vector<Field> fields;
  collect(type, "", own_data, fields);
  return fields;
}

// Getters are defined at the end of the header, where every class is complete. Setters are defined
// in one source file, so that a user's file compiles quickly.
struct Output {
  std::ostringstream header;
  std::ostringstream getters;
  std::ostringstream source;
  std::string self;  // the class being written
  bool owner = false;

  void setter(const std::string& result, const std::string& signature, const std::string& body) {
    define(source, result, signature, body);
  }
  void getter(const std::string& result, const std::string& signature, const std::string& body) {
    define(getters << "inline ", result, signature, body);
  }

 private:
  void define(std::ostream& out, const std::string& result, const std::string& signature,
              const std::string& body) {
    header << "  FONTWIRE_API " << result << ' ' << signature << ";\n";
    out << "auto " << self << "::" << signature << " -> " << result << " { " << body << " }\n";
  }
};

void write_kind(Output& out, const Type& choice, const std::string& data) {
  out.header << "  enum class Kind { none";
  for (const Member& member : choice.members) out.header << ", " << member.accessor;
  out.header << " };\n  /// Which of the alternatives below is present; none until one is set.\n";
  out.getter("Kind", "kind() const", "return static_cast<Kind>(" + data + ".chosen());");
}

void write_getter(Output& out, const Field& field) {
  const Member& member = *field.member;
  const std::string plain = read_type(*member.type);
  const std::string result =
      field.optional && !member.type->is_list() ? "std::optional<" + plain + ">" : plain;
  const std::string fallback =
      member.default_value ? ".value_or(" + std::to_string(*member.default_value) + ")" : "";
  // A view of a temporary owner would dangle, so asking for one does not compile.
  const bool guarded = out.owner && member.type->value.empty();
  if (guarded) out.header << "  void " << member.accessor << "() const&& = delete;\n";
  out.header << "  /// " << member.label << '\n';
  out.getter(member.default_value ? plain : result,
             member.accessor + (guarded ? "() const&" : "() const"),
             "return detail::Field<" + result + ">::load(" + field.data +
                 ".as(detail::TypeId::" + member.type->id + "))" + fallback + ";");
}

void write_getters(Output& out, const Type& type) {
  if (type.kind == "choice") write_kind(out, type, own_data);
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    if (member.flattened && member.type->kind == "choice")
      write_kind(out, *member.type, member_data(own_data, type, i));
  }
  for (const Field& field : fields_of(type)) write_getter(out, field);
  out.header << "  friend bool operator==(const " << out.self << "& a, const " << out.self
             << "& b) { return detail::same_der(a.node(), b.node()); }\n";
}

void write_setter(Output& out, const Field& field) {
  const Type& held = *field.member->type;
  const std::string& name = field.member->accessor;
  const auto setter = [&](const std::string& parameter) {
    out.setter(out.self + "&", "set_" + name + "(const " + parameter + "& value)",
               "detail::set<" + field.path + ">(place(), value); return *this;");
  };
  setter(read_type(held));
  if (is_name(held)) setter(held.id == "global_name" ? "NameText" : "std::string_view");
  if (held.is_list() || is_class(held)) {
    out.setter(editor_type(held), "edit_" + name + "()",
               "return " + editor_type(held) + "(detail::make<" + field.path + ">(place()));");
  }
  if (field.removable) {
    out.setter(out.self + "&", "clear_" + name + "()",
               "detail::clear<" + field.path + ">(place()); return *this;");
  }
}

void write_setters(Output& out, const Type& type) {
  for (const Field& field : fields_of(type)) write_setter(out, field);
}

void write_enum(std::ostream& out, const Type& type) {
  out << "/// " << type.asn1_name << ". A code without a name passes through unchanged.\n"
      << "enum class " << type.view << " : std::uint8_t {\n";
  for (const auto& [name, number] : type.named_numbers) {
    out << "  " << name << " = " << number << ",\n";
  }
  out << "};\ninline std::string to_string(" << type.view
      << " code) { return detail::code_name(detail::TypeId::" << type.id
      << ", static_cast<std::uint8_t>(code)); }\n\n";
}

void write_classes(Output& out, const Type& type) {
  out.self = type.view;
  out.owner = false;
  out.header << "/// " << type.asn1_name << "\nclass " << out.self
             << " : public detail::View {\n public:\n  using View::View;\n"
             << "  static constexpr detail::TypeId viewed_type = detail::TypeId::" << type.id
             << ";\n";
  write_getters(out, type);
  out.self += "Editor";
  out.header << "};\n\nclass " << out.self << " : public detail::Editor<" << type.view
             << "> {\n public:\n  using Editor::Editor;\n";
  write_setters(out, type);
  out.header << "};\n\n";
}

void write_owner(Output& out, const Type& type) {
  out.self = type.owner;
  out.owner = true;
  out.header << "/// " << type.asn1_name << ", with the memory it lives in.\nclass " << type.owner
             << " : public detail::Owner {\n public:\n"
             << "  static constexpr detail::TypeId type_id = detail::TypeId::" << type.id << ";\n"
             << "  /// A blank value: optional fields absent, required ones zero or empty.\n  "
             << type.owner << "() : Owner(type_id, nullptr) {}\n  explicit " << type.owner
             << "(std::pmr::memory_resource* memory) : Owner(type_id, memory) {}\n";
  if (!type.view.empty()) {
    out.header << "  operator " << type.view << "() const FONTWIRE_LIFETIMEBOUND { return "
               << type.view << "(node()); }\n";
  }
  write_getters(out, type);
  write_setters(out, type);
  out.header << "};\n\n";
}

void write_layout_assertions(std::ostream& out, const Model& model) {
  for (const Type* type : model.types) {
    for (std::size_t i = 0; !type->is_list() && i < type->members.size(); ++i) {
      out << "static_assert(detail::tables::" << type->id << "_members[" << i
          << "].offset == " << offset_expression(*type, i) << ");\n";
    }
  }
  out << '\n';
}

}  // namespace

Views views(const Model& model) {
  Output output;
  output.source << R"(// Made by tools/regenerate. Do not edit.
#include "fontwire/fields.hpp"

#include "tables.hpp"

namespace fontwire {

)";
  write_layout_assertions(output.source, model);
  std::ostringstream& out = output.header;
  out << R"(// Made by tools/regenerate. Do not edit.
//
// Every field of the three top-level types. The comment on an accessor is the standard's name.
//
// A view (Glyph) reads, and is valid until its owner is destroyed or assigned to; moving the owner
// keeps it valid. An editor (GlyphEditor) is a view that also writes: set_x() copies a value in,
// edit_x() opens a member and creates it if it is absent, and clear_x() removes it. Views into a
// member that has been set or cleared since are no longer valid. Editing throws only
// std::bad_alloc; a value that cannot be written, such as 1/0, is reported by encode().
// == means the same DER.
#pragma once

#include "fontwire/detail/access.hpp"
#include "fontwire/list.hpp"

namespace fontwire {

)";
  for (const Type* type : model.types) {
    if (is_class(*type)) out << "class " << type->view << ";\nclass " << type->view << "Editor;\n";
  }
  out << '\n';
  for (const Type* type : model.types) {
    if (!type->named_numbers.empty()) write_enum(out, *type);
  }
  for (const Type* type : model.types) {
    if (is_class(*type)) write_classes(output, *type);
    if (!type->owner.empty()) write_owner(output, *type);
  }
  const std::string end = "}  // namespace fontwire\n";
  return {out.str() + output.getters.str() + "\n" + end, output.source.str() + "\n" + end};
}

}  // namespace generator
