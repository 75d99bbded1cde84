// Outside the decoder and the encoder, errors travel as exceptions. They become a Result at the
// public boundary.
#pragma once

#include <new>
#include <string>
#include <type_traits>

#include "base/messages.hpp"

namespace fontwire::detail {

[[noreturn]] FONTWIRE_API void raise(Error error);
/// In these two, the message is abridged().
[[noreturn]] FONTWIRE_API void raise(ErrorKind kind, std::string_view message,
                                     std::string_view path = {});
[[noreturn]] FONTWIRE_API void raise(ErrorCode code, std::string_view message,
                                     std::string_view path = {});

/// Runs `work`, which may call raise() and Result::value().
template <class Work>
Result<std::invoke_result_t<Work>> guarded(Work&& work) try {
  try {
    if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
      work();
      return {};
    } else {
      return work();
    }
  } catch (const Exception& failure) {
    return failure.error();
  }
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

}  // namespace fontwire::detail
