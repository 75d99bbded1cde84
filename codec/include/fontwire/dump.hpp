// A BER value as indented text, for people: one field a line, after its byte offset.
#pragma once

#include "fontwire/stream.hpp"

namespace fontwire {
namespace detail {
FONTWIRE_API Result<void> dump(const Sink& sink, TypeId type, Bytes input,
                               const DecodeOptions& options);
}

/// Writes nothing unless all of `input` decodes. Control bytes are escaped.
template <TopLevel T = FontResource>
Result<void> dump(const Sink& sink, Bytes input, const DecodeOptions& options = {}) {
  return detail::dump(sink, T::type_id, input, options);
}

}  // namespace fontwire
