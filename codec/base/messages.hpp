// The sentences that several parts of the library have to say.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <system_error>

namespace fontwire::detail {

inline std::string needs_more_than_max_memory(std::size_t limit) {
  return "the value needs more than max_memory, " + std::to_string(limit) + " bytes";
}

inline std::string unpacks_beyond_max_memory(std::size_t limit) {
  return "the input unpacks to more than max_memory, " + std::to_string(limit) + " bytes";
}

inline std::string deeper_than_max_depth(std::size_t limit) {
  return "nested deeper than max_depth, " + std::to_string(limit) + " levels";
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
