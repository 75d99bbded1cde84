// The errors and sentences that several parts of the library share.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <system_error>

#include "base/containers.hpp"
#include "fontwire/error.hpp"

namespace fontwire::detail {

constexpr ErrorKind kind_of(ErrorCode code) {
  using enum ErrorCode;
  switch (code) {
    case empty_input:
    case cut_short: return ErrorKind::truncated;
    case integer_out_of_range:
    case time_not_for_der: return ErrorKind::out_of_range;
    case max_depth:
    case max_memory:
    case max_element:
    case too_many_items: return ErrorKind::limit;
    case missing_glyph:
    case not_sent:
    case missing_mode:
    case missing_item: return ErrorKind::not_found;
    case would_lose:
    case missing_converter: return ErrorKind::unsupported;
    case is_a_folder: return ErrorKind::io;
    default: return ErrorKind::malformed;
  }
}

/// `text` for a message. Beyond 1,000 bytes its middle is left out, so that a message which quotes
/// the input does not grow with it.
FONTWIRE_API std::string abridged(std::string_view text);

/// printable(), for text of any length.
String printable_text(std::string_view bytes);

inline Error error_of(ErrorCode code, std::string message, std::string path = {},
                      std::optional<std::uint64_t> offset = {}) {
  return {kind_of(code), std::move(message), std::move(path), offset, {}, code};
}

/// `what` is the start of the sentence, such as "the input is larger".
inline Error past_max_memory(std::size_t limit, const std::string& what = "the value needs more") {
  return error_of(ErrorCode::max_memory,
                  what + " than max_memory, " + std::to_string(limit) + " bytes");
}

inline Error unpacks_past_max_memory(std::size_t limit) {
  return past_max_memory(limit, "the input unpacks to more");
}

inline Error past_max_depth(std::size_t limit) {
  return error_of(ErrorCode::max_depth,
                  "nested deeper than max_depth, " + std::to_string(limit) + " levels");
}

inline constexpr const char* lacks_a_part =
    "a part of the font is missing, or was changed, so kerning and ligatures may be missing too";
inline constexpr const char* overlong_list = "a list of 2^31 items or more";

inline std::string no_converter_for(std::string_view character_set) {
  return std::string("this system has no converter for ").append(character_set);
}

/// What follows the first of `count` reports of one kind.
inline std::string and_more_like_it(std::uint64_t count) {
  return count > 1 ? " (and " + std::to_string(count - 1) + " more like it)" : "";
}

/// "cannot open: No such file or directory", from "open" and an errno.
inline std::string cannot(const char* verb, int number) {
  return std::string("cannot ") + verb + ": " + std::generic_category().message(number);
}

}  // namespace fontwire::detail
