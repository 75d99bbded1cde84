// A BER value as indented text, for people: one field a line, after its byte offset.
#pragma once

#include "fontwire/stream.hpp"

namespace fontwire {
namespace detail {
FONTWIRE_API Result<void> dump(const Sink& sink, TypeId type, Bytes input,
                               const DecodeOptions& options, bool up_to_error,
                               std::uint64_t origin);
}  // namespace detail

/// Lists every field, with control bytes escaped. Writes nothing unless all of `input` decodes.
template <TopLevel T = FontResource>
Result<void> dump(const Sink& sink, Bytes input, const DecodeOptions& options = {}) {
  return detail::dump(sink, T::type_id, input, options, false, 0);
}

/// Lists the fields up to the first error, if any, and returns that error. DecodeOptions::origin is
/// added to the listed offsets and to the error's; `origin` is added to the listed ones only.
template <TopLevel T = FontResource>
Result<void> dump_up_to_error(const Sink& sink, Bytes input, const DecodeOptions& options = {},
                              std::uint64_t origin = 0) {
  return detail::dump(sink, T::type_id, input, options, true, origin);
}

}  // namespace fontwire
