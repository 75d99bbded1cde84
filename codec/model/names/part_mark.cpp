#include "model/names/part_mark.hpp"

namespace fontwire::detail {
namespace {

constexpr std::uint64_t incomplete_flag = 1;
constexpr std::uint64_t widths_only_flag = 2;
constexpr std::uint64_t later_part_flag = 4;

}  // namespace

std::optional<PartMark> PartMark::of(Node root, const NameTable& names) {
  const std::optional<Bytes> octets = own_octets(root, names, part_property);
  if (!octets) return std::nullopt;
  OctetReader reader(*octets);
  const std::uint64_t flags = reader.number();
  PartMark mark = {(flags & incomplete_flag) != 0, (flags & widths_only_flag) != 0};
  for (std::uint64_t count = reader.number(); count != 0 && reader.is_sound(); --count)
    mark.digests.insert(reader.word());
  mark.is_later_part = (flags & later_part_flag) != 0;
  mark.absent = reader.characters();
  return reader.is_sound() ? mark : PartMark{.incomplete = true};
}

void PartMark::write_to(Place root, const NameTable& names) const {
  OctetWriter writer;
  writer.number((incomplete ? incomplete_flag : 0) | (widths_only ? widths_only_flag : 0) |
                (is_later_part ? later_part_flag : 0));
  writer.number(digests.size());
  for (const std::uint64_t digest : digests) writer.word(digest);
  set_own_octets(root, names, part_property, writer.characters(absent).octets);
}

}  // namespace fontwire::detail
