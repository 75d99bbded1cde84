// The bounds-checked cursor through which every binary font table is read.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/raise.hpp"
#include "fontwire/values.hpp"

namespace fontwire::detail {

class BinaryTable {
 public:
  /// `name` is what errors call it, as in "the GPOS table", and must outlive the cursor.
  BinaryTable(Bytes bytes, std::string_view name) : bytes_(bytes), name_(name) {}

  /// For a table whose place in the input is known, so that errors can give their byte.
  void set_file_offset(std::uint64_t offset) { file_offset_ = offset; }
  void set_big_endian(bool big) { big_endian_ = big; }

  /// A cursor `offset` bytes after the place where this one started.
  [[nodiscard]] BinaryTable at(std::uint64_t offset) const {
    if (offset > bytes_.size() - start_) fail("has an offset that points beyond its end");
    BinaryTable other = *this;
    other.position_ = other.start_ = start_ + static_cast<std::size_t>(offset);
    return other;
  }

  /// How many bytes follow.
  [[nodiscard]] std::size_t left() const { return bytes_.size() - position_; }
  /// Raises unless that many bytes follow.
  void require(std::uint64_t size) const {
    if (size > left()) fail("is cut short", ErrorKind::truncated);
  }
  Bytes take(std::uint64_t size) {
    require(size);
    const Bytes taken(bytes_.data() + position_, static_cast<std::size_t>(size));
    position_ += taken.size();
    return taken;
  }

  std::uint8_t u8() { return take(1)[0]; }
  std::uint16_t u16() { return static_cast<std::uint16_t>(number(2)); }
  std::uint32_t u32() { return number(4); }
  std::int16_t i16() { return static_cast<std::int16_t>(u16()); }
  std::int32_t i32() { return static_cast<std::int32_t>(u32()); }

  /// `fault` follows the table's name in the message.
  [[noreturn]] void fail(const std::string& fault, ErrorKind kind = ErrorKind::malformed) const {
    const std::string message = std::string(name_) + " " + fault;
    if (file_offset_) raise({kind, message, "", *file_offset_ + position_});
    raise(kind, message + ", at its byte " + std::to_string(position_));
  }

 private:
  std::uint32_t number(std::size_t size) {
    const Bytes bytes = take(size);
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < size; ++i)
      value = value << 8 | bytes[big_endian_ ? i : size - 1 - i];
    return value;
  }

  Bytes bytes_;
  std::string_view name_;
  std::size_t start_ = 0;
  std::size_t position_ = 0;
  std::optional<std::uint64_t> file_offset_;
  bool big_endian_ = true;
};

}  // namespace fontwire::detail
