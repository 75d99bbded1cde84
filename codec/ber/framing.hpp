// What holds for the outside of any value: the caller's tag, and where the value ends.
#pragma once

#include "fontwire/options.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The identifier octet that each of the three types starts with.
inline constexpr std::uint8_t sequence_octet = 0x30;

inline WireTag wire_tag(const Tag& tag) {
  return make_tag(static_cast<unsigned>(tag.tag_class) & 3, tag.number);
}

/// For a caller's tag of [UNIVERSAL 0]. The message is short enough not to allocate.
inline Error reserved_tag() noexcept { return {ErrorKind::usage, "reserved tag"}; }

/// Whether `bytes` is exactly one BER value with sound framing, as an ANY must be.
FONTWIRE_API bool is_one_value(Bytes bytes);

inline constexpr const char* bad_any = "not exactly one BER value";

}  // namespace fontwire::detail
