// The characters of a JSON, XML or SGML document, however it was saved.
#pragma once

#include <string>
#include <string_view>

#include "formats/common/remarks.hpp"

namespace fontwire::detail {

/// UTF-8 with no byte-order mark, whose lines end in LF. It borrows an input that is so already.
class UnicodeText {
 public:
  /// `declared` is the encoding that the document names, if any. A byte-order mark overrules it.
  /// Without either, bytes that are not UTF-8 are read as Windows-1252, with a note.
  UnicodeText(Bytes input, std::string_view declared, Remarks& remarks);
  UnicodeText(const UnicodeText&) = delete;
  UnicodeText& operator=(const UnicodeText&) = delete;

  [[nodiscard]] std::string_view view() const { return view_; }

 private:
  void replace(std::string text);
  void convert(const std::string& encoding);

  std::string owned_;
  std::string_view view_;
};

}  // namespace fontwire::detail
