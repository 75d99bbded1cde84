// OpenSP's native interface. Its generic one cannot replace the entity manager, which opens files.
#pragma once

// clang-format off
#include <OpenSP/config.h>  // The other headers expect it to come first.
#include <opensp_ptr.h>     // See sources.cmake.
// clang-format on

#include <OpenSP/Attribute.h>
#include <OpenSP/Entity.h>
#include <OpenSP/Event.h>
#include <OpenSP/InputSource.h>
#include <OpenSP/MessageFormatter.h>
#include <OpenSP/ParserOptions.h>
#include <OpenSP/SgmlParser.h>

#include <string>

#include "base/utf8.hpp"

namespace fontwire::detail {

namespace sp = OpenSP;

inline std::string to_utf8(const sp::StringC& text) {
  std::string utf8;
  for (std::size_t i = 0; i < text.size(); ++i) append_utf8(utf8, text[i]);
  return utf8;
}

inline sp::StringC from_ascii(std::string_view text) {
  sp::StringC result;
  for (const char c : text) result += static_cast<unsigned char>(c);
  return result;
}

}  // namespace fontwire::detail
