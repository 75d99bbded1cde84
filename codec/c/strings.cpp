// Strings as UTF-8, and names in their string form.
#include "c/handles.hpp"
#include "model/names/structured_name.hpp"

using namespace fontwire;
using namespace fontwire::c;
using fontwire::detail::TypeId;

namespace {

struct StringOutput {
  char* buffer;
  std::size_t capacity;
  std::size_t* size;
};

template <class Make>
fontwire_status write_string(std::pmr::memory_resource* memory, StringOutput out,
                             fontwire_error* error, Make make) {
  return run(memory, error, [&] {
    if (out.size != nullptr) *out.size = 0;
    if (out.buffer != nullptr && out.capacity != 0) out.buffer[0] = '\0';
    const String text = make();
    if (out.size != nullptr) *out.size = text.size();
    if (out.buffer == nullptr) return;
    if (text.size() >= out.capacity) {
      raise(ErrorKind::limit, "the string takes " + std::to_string(text.size() + 1) +
                                  " bytes and the buffer has " + std::to_string(out.capacity));
    }
    std::memcpy(out.buffer, text.c_str(), text.size() + 1);
  });
}

// An optional field that is absent is a null pointer, which is no misuse.
detail::Node present_node(const void* structure, TypeId type) {
  if (structure == nullptr) raise(ErrorKind::not_found, "the field is absent");
  return checked_node(structure, type);
}

const NameTable& name_table_of(const fontwire_value* value) {
  return given(value, "the value").names.get(value->mutex, [&] {
    return value->type == FONTWIRE_REFERENCE ? NameTable(tree_of<FontReference>(value))
                                             : NameTable(tree_of<FontResource>(value));
  });
}

}  // namespace

fontwire_status fontwire_message_utf8(const Fw_Message* text, fontwire_memory* memory, char* buffer,
                                      size_t capacity, size_t* size, fontwire_error* error) {
  return write_string(memory, {buffer, capacity, size}, error, [&] {
    return utf8_of(text_at(present_node(text, TypeId::message))).value();
  });
}

fontwire_status fontwire_match_string_utf8(const Fw_Match_String* text, fontwire_memory* memory,
                                           char* buffer, size_t capacity, size_t* size,
                                           fontwire_error* error) {
  return write_string(memory, {buffer, capacity, size}, error, [&] {
    return utf8_of(text_at(present_node(text, TypeId::match_string))).value();
  });
}

fontwire_status fontwire_name_string(const Fw_Structured_Name* name, fontwire_memory* memory,
                                     char* buffer, size_t capacity, size_t* size,
                                     fontwire_error* error) {
  return write_string(memory, {buffer, capacity, size}, error, [&] {
    return join_name(detail::parts_of(Name(present_node(name, TypeId::structured_name))));
  });
}

fontwire_status fontwire_global_name_string(const Fw_Global_Name* name, const fontwire_value* value,
                                            char* buffer, size_t capacity, size_t* size,
                                            fontwire_error* error) {
  return write_string(memory_of(value), {buffer, capacity, size}, error, [&] {
    return detail::full_name_of(name_table_of(value),
                                GlobalName(present_node(name, TypeId::global_name)));
  });
}

fontwire_status fontwire_global_name_short(const Fw_Global_Name* name, const fontwire_value* value,
                                           char* buffer, size_t capacity, size_t* size,
                                           fontwire_error* error) {
  return write_string(memory_of(value), {buffer, capacity, size}, error, [&] {
    return detail::short_name_of(name_table_of(value),
                                 GlobalName(present_node(name, TypeId::global_name)));
  });
}

fontwire_status fontwire_name_parse(const char* text, const fontwire_setup* setup,
                                    fontwire_value** name, fontwire_error* error) {
  return run_for(name, memory_of(setup), error, [&] {
    read_sized(setup);
    return value_handle(parse_name(&given(text, "the text")).value());
  });
}
