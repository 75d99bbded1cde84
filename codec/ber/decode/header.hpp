// Identifier and length octets (X.690 8.1.2, 8.1.3), read a byte at a time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "tree/schema.hpp"

namespace fontwire::detail {

struct Header {
  std::uint64_t start = 0;  // the offset of its first byte
  WireTag tag = no_tag;
  std::uint64_t length = 0;  // 0 if indefinite
  bool constructed = false;
  bool indefinite = false;
};

class HeaderReader {  // NOLINT(cppcoreguidelines-pro-type-member-init): bytes_ is written first.
 public:
  enum class Step : std::uint8_t { more, complete, bad_tag, reserved_length, huge_length };

  [[nodiscard]] bool idle() const { return phase_ == Phase::identifier; }
  void reset() { phase_ = Phase::identifier; }
  /// These two describe the header that take() last completed or is in the middle of.
  [[nodiscard]] const Header& header() const { return header_; }
  [[nodiscard]] Bytes bytes() const { return {bytes_.data(), size_}; }

  Step take(std::uint8_t byte, std::uint64_t offset) {
    if (idle()) size_ = 0;
    bytes_[size_++] = byte;
    switch (phase_) {
      case Phase::identifier: return take_identifier(byte, offset);
      case Phase::number: return take_number(byte);
      case Phase::length: return take_length(byte);
      default: return take_long_length(byte);
    }
  }

 private:
  enum class Phase : std::uint8_t { identifier, number, length, long_length };
  static constexpr std::size_t longest_number = 9;  // 62 bits fit a WireTag

  Step take_identifier(std::uint8_t byte, std::uint64_t offset) {
    const bool high = (byte & 31) == 31;
    header_ = {offset, make_tag(byte >> 6U, high ? 0 : byte & 31U), 0, (byte & 0x20) != 0, false};
    phase_ = high ? Phase::number : Phase::length;
    return Step::more;
  }

  Step take_number(std::uint8_t byte) {
    const std::uint64_t before = tag_number(header_.tag);
    // 8.1.2.4.2 c: no leading zero. 8.1.2.2: numbers below 31 have only the short form.
    if ((before == 0 && (byte == 0x80 || byte < 31)) || before >> 55 != 0) return Step::bad_tag;
    header_.tag = make_tag(tag_class(header_.tag), before << 7 | (byte & 0x7FU));
    if (byte < 0x80) phase_ = Phase::length;
    return Step::more;
  }

  Step take_length(std::uint8_t byte) {
    if (byte == 0xFF) return Step::reserved_length;
    if (byte > 0x80) {
      left_ = byte & 0x7F;
      phase_ = Phase::long_length;
      return Step::more;
    }
    header_.indefinite = byte == 0x80;
    header_.length = byte & 0x7FU;
    reset();
    return Step::complete;
  }

  Step take_long_length(std::uint8_t byte) {
    if (header_.length >> 55 != 0) return Step::huge_length;
    header_.length = header_.length << 8 | byte;
    if (--left_ != 0) return Step::more;
    reset();
    return Step::complete;
  }

  Header header_;
  Phase phase_ = Phase::identifier;
  std::uint8_t left_ = 0;
  std::size_t size_ = 0;
  std::array<std::uint8_t, 1 + longest_number + 1 + 1 + 126> bytes_;
};

/// A header, and where the contents after it start.
struct PlacedHeader : Header {
  std::size_t contents = 0;

  [[nodiscard]] std::size_t end() const { return contents + static_cast<std::size_t>(length); }
};

/// Empty unless a whole header starts at `offset`. Its length is not checked.
inline std::optional<PlacedHeader> header_at(Bytes input, std::uint64_t offset) {
  HeaderReader reader;
  for (auto at = static_cast<std::size_t>(offset); offset < input.size() && at < input.size();
       ++at) {
    const HeaderReader::Step step = reader.take(input[at], at);
    if (step == HeaderReader::Step::complete) return PlacedHeader{reader.header(), at + 1};
    if (step != HeaderReader::Step::more) break;
  }
  return std::nullopt;
}

}  // namespace fontwire::detail
