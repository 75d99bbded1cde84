// The kinds and codes of errors, by the names that they have in C++, for the command and the
// packages. The compiler refuses a switch here that lacks one.
#pragma once

#include <string_view>

#include "fontwire/error.hpp"

namespace fontwire::detail {

#define FONTWIRE_NAME(name) \
  case name: return #name

constexpr std::string_view error_name(ErrorKind kind) {
  using enum ErrorKind;
  switch (kind) {
    FONTWIRE_NAME(truncated);
    FONTWIRE_NAME(malformed);
    FONTWIRE_NAME(out_of_range);
    FONTWIRE_NAME(limit);
    FONTWIRE_NAME(out_of_memory);
    FONTWIRE_NAME(io);
    FONTWIRE_NAME(unsupported);
    FONTWIRE_NAME(not_found);
    FONTWIRE_NAME(usage);
  }
  return {};
}

constexpr std::string_view error_name(ErrorCode code) {
  using enum ErrorCode;
  switch (code) {
    FONTWIRE_NAME(other);
    FONTWIRE_NAME(empty_input);
    FONTWIRE_NAME(cut_short);
    FONTWIRE_NAME(bad_framing);
    FONTWIRE_NAME(wrong_outer_tag);
    FONTWIRE_NAME(unexpected_tag);
    FONTWIRE_NAME(shape_in_reference);
    FONTWIRE_NAME(missing_field);
    FONTWIRE_NAME(misplaced_field);
    FONTWIRE_NAME(bad_contents);
    FONTWIRE_NAME(integer_out_of_range);
    FONTWIRE_NAME(trailing_bytes);
    FONTWIRE_NAME(another_value);
    FONTWIRE_NAME(not_der);
    FONTWIRE_NAME(shape_not_der);
    FONTWIRE_NAME(time_not_for_der);
    FONTWIRE_NAME(max_depth);
    FONTWIRE_NAME(max_memory);
    FONTWIRE_NAME(max_element);
    FONTWIRE_NAME(too_many_items);
    FONTWIRE_NAME(missing_glyph);
    FONTWIRE_NAME(missing_mode);
    FONTWIRE_NAME(missing_item);
    FONTWIRE_NAME(would_lose);
    FONTWIRE_NAME(different_fonts);
    FONTWIRE_NAME(contradiction);
    FONTWIRE_NAME(not_sent);
    FONTWIRE_NAME(out_of_turn);
    FONTWIRE_NAME(missing_part);
    FONTWIRE_NAME(needs_shaper);
    FONTWIRE_NAME(rule_left_out);
    FONTWIRE_NAME(missing_converter);
    FONTWIRE_NAME(outside_size_range);
    FONTWIRE_NAME(is_a_folder);
    FONTWIRE_NAME(unknown_format);
    FONTWIRE_NAME(type_needed);
    FONTWIRE_NAME(cell_size);
    FONTWIRE_NAME(height_table);
    FONTWIRE_NAME(padded_integer);
    FONTWIRE_NAME(alternative_spelling);
    FONTWIRE_NAME(read_as_reference);
    FONTWIRE_NAME(untitled);
    FONTWIRE_NAME(unnamed_records);
    FONTWIRE_NAME(first_face);
    FONTWIRE_NAME(default_instance);
  }
  return {};
}

#undef FONTWIRE_NAME

}  // namespace fontwire::detail
