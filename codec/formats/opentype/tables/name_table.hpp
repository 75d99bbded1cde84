// The name table. HarfBuzz would read Macintosh names as ASCII, and FreeType copies each record
// that it is asked about.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "formats/common/font/binary_table.hpp"

namespace fontwire::detail::opentype {

class NameRecords {
 public:
  /// Skips each record whose text lies outside the table, and returns false if it skipped any. The
  /// table's bytes must outlive this object.
  bool read(const BinaryTable& table);

  /// The first `most` texts with this ID that can be read, in UTF-8.
  /// English ones come first, and those for Windows before those for the Macintosh. No more than
  /// `bytes` of the table are tried.
  [[nodiscard]] std::vector<std::string> texts(unsigned id, std::size_t most,
                                               std::size_t bytes) const;

 private:
  struct Record {
    std::uint16_t platform;
    std::uint16_t encoding;
    Bytes text;
  };

  static std::string decode(const Record& record);

  std::multimap<std::pair<unsigned, int>, Record> records_;  // by ID and by preference
};

}  // namespace fontwire::detail::opentype
