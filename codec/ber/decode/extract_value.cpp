// Takes a value out of its host's bytes.
#include "base/raise.hpp"
#include "ber/decode/machine.hpp"
#include "ber/framing.hpp"
#include "fontwire/embedded.hpp"
#include "tree/layout.hpp"

namespace fontwire {
namespace {

using namespace detail;

ExtractedValue without_tag(Bytes value, std::uint64_t origin, const Tag& tag) {
  const std::optional<PlacedHeader> header = header_at(value, 0);
  if (!header || header->tag != wire_tag(tag) || !header->constructed) {
    const std::string wanted = "a constructed value with the tag " + tag_text(wire_tag(tag));
    raise({ErrorKind::malformed,
           header ? "tag " + tag_text(header->tag) + " where " + wanted + " should be"
                  : "no header of " + wanted,
           "", origin});
  }
  std::size_t last = 0;  // the index of the last identifier octet
  if (tag.number >= 31) {
    do ++last;
    while (value[last] >= 0x80);
  }
  ExtractedValue plain = {{value.begin() + static_cast<std::ptrdiff_t>(last), value.end()},
                          origin + last};
  plain.bytes[0] = sequence_octet;
  return plain;
}

// A glyph shape is an EXTERNAL too, so `external` is decoded as a shape.
ExtractedValue without_external(Bytes external, std::uint64_t origin, const Limits& limits) {
  Arena arena{Memory(nullptr)};
  const Place root = make_blank(arena, TypeId::glyph_shape);
  const Limits whole = {limits.max_depth, limits.max_memory, largest_count};
  decode_whole(root, external, {.limits = whole, .origin = origin}).value();
  const Node encoding = child(root, field::encoding);
  const Node held = child(encoding, chosen(encoding) - 1);
  if (held.type == TypeId::bit_string && load_bits(held).unused != 0)
    raise({ErrorKind::malformed, "the EXTERNAL does not hold whole bytes", "", origin});
  const Bytes value = load_bytes(held);
  // Find the value's offset. Only the end-of-contents of its tag and of the EXTERNAL can follow.
  for (const std::size_t after : {0U, 2U, 4U}) {
    if (external.size() < value.size() + after) break;
    const std::size_t start = external.size() - after - value.size();
    if (Bytes(external.subspan(start, value.size())) == value)
      return {{value.begin(), value.end()}, origin + start};
  }
  return {{value.begin(), value.end()}, origin};
}

}  // namespace

Result<ExtractedValue> extract_value(Bytes host, const Embedding& where, const Limits& limits) {
  return guarded([&]() -> ExtractedValue {
    const std::uint64_t origin = where.offset.value_or(0);
    if (origin != 0 && origin >= host.size()) {
      raise({ErrorKind::truncated, "the input ends before the offset " + std::to_string(origin), "",
             host.size()});
    }
    const Bytes rest = host.subspan(static_cast<std::size_t>(origin));
    const Bytes value = where.offset ? first_value(rest) : rest;
    if (where.tag) return without_tag(value, origin, *where.tag);
    if (starts_external(value)) return without_external(value, origin, limits);
    return {{value.begin(), value.end()}, origin};
  });
}

}  // namespace fontwire
