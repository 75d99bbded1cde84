// The outside of any value: the caller's tag, where the value ends, and what follows it.
#pragma once

#include "fontwire/options.hpp"
#include "fontwire/values.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The identifier octet that each of the three types starts with.
inline constexpr std::uint8_t sequence_octet = 0x30;

inline WireTag wire_tag(const Tag& tag) {
  return make_tag(static_cast<unsigned>(tag.tag_class) & 3, tag.number);
}

/// The error for a caller's tag of [UNIVERSAL 0]. Its message is short enough not to allocate.
inline Error reserved_tag() noexcept { return {ErrorKind::usage, "reserved tag"}; }

/// Whether `bytes` is exactly one BER value with sound framing, as an ANY must be.
FONTWIRE_API bool is_one_value(Bytes bytes);

/// The first value of `input`. If its framing is broken, all of `input`, for a decoder to report.
Bytes first_value(Bytes input);
inline constexpr const char* bad_any = "not exactly one BER value";

/// Describes what follows a value in an input that must hold exactly one.
class FONTWIRE_API TrailingBytes {
 public:
  /// Counts `more`. Returns false once enough are counted, since an input may be endless.
  bool add(Bytes more) noexcept;
  /// Says that more may follow than have been added.
  void leave_open() noexcept { open_ = true; }
  /// The error that describes the trailing bytes, which start at `offset`.
  [[nodiscard]] Error error(std::uint64_t offset) const noexcept;

 private:
  std::uint64_t count_ = 0;
  std::uint8_t first_ = 0;
  bool all_zero_ = true;
  bool open_ = false;
};

}  // namespace fontwire::detail
