// The property that the JSON, XML and SGML harnesses share.
#pragma once

#include <string>

#include "fontwire/formats.hpp"
#include "fontwire/match.hpp"
#include "harness.hpp"
#include "support/files.hpp"

namespace fuzz {

/// A refusal has a place. What is read can be encoded, and written in the same form
/// and read back: from JSON equal, and from XML and SGML with the same meaning.
inline void check_text_form(fontwire::Bytes input, fontwire::Format format) {
  using namespace fontwire;
  const auto document =
      read_document(input, {.format = format, .limits = {.max_memory = std::size_t{64} << 20}});
  if (!document) {
    require(has_place_in_text(document.error(), input) || document.error().kind == ErrorKind::limit,
            "an error has a line");
    return;
  }
  std::visit(
      [&]<class T>(const T& value) {
        require_round_trip(value);
        std::string text;
        const Sink sink = support::sink_into(text);
        require(static_cast<bool>(write_document(sink, value, {.format = format})),
                "a form can hold what was read from it");
        const auto again = read_document(text, {.limits = {.max_depth = 4096}});
        require(again && std::holds_alternative<T>(*again), "what was written can be read");
        require(format == Format::json ? std::get<T>(*again) == value
                                       : same_meaning(std::get<T>(*again), value),
                "it reads back the same");
      },
      *document);
}

}  // namespace fuzz
