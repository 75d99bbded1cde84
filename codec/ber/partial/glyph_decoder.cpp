#include "ber/partial/glyph_decoder.hpp"

#include "base/raise.hpp"
#include "ber/decode/usual_name.hpp"

namespace fontwire::detail {
namespace {

constexpr const Member& name_member = member_v<TypeId::glyph_property_list, 0>;

// What follows the header. A glyph's tag is one octet.
Bytes contents_of(Bytes glyph) {
  return glyph.subspan(glyph[1] <= 0x80 ? 2U : 2U + (glyph[1] & 0x7FU));
}

}  // namespace

std::optional<SimpleName> simple_name_in(Bytes glyph) noexcept {
  const Bytes name = contents_of(glyph);
  if (!starts_usual_name<name_member.tag>(name.data(), name.size())) return std::nullopt;
  return SimpleName{usual_prefix(name.data()), usual_component_of(name.data()).chars()};
}

GlyphDecoder::GlyphDecoder(std::size_t max_memory, Memory memory)
    : arena_(memory),
      glyph_(make_blank(arena_, TypeId::glyph_property_list)),
      name_arena_(memory),
      machine_(glyph_.type, {.limits = {deepest_nesting, max_memory, largest_count},
                             .memory = memory.resource()}) {
  machine_.attach(glyph_);
}

Glyph GlyphDecoder::decode(Bytes glyph) {
  if (auto status = machine_.decode(glyph); !status) {
    if (status.error().kind == ErrorKind::out_of_memory) throw std::bad_alloc();
    // Its offset and path would count from the glyph, and not from the input.
    raise(status.error().kind, status.error().message);
  }
  return Glyph(glyph_);
}

GlobalName GlyphDecoder::decode_name(Bytes glyph) {
  if (!simple_name_in(glyph)) return decode(glyph).name();
  name_arena_.reset();
  const Place name = make_blank(name_arena_, TypeId::global_name);
  if (!build_usual_name(name_arena_, contents_of(glyph).data(), name.data)) throw std::bad_alloc();
  return GlobalName(name);
}

}  // namespace fontwire::detail
