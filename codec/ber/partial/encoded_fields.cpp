#include "ber/partial/encoded_fields.hpp"

#include "labels.hpp"

namespace fontwire::detail {
namespace {

consteval const Member& member_of(const Type& type, std::string_view label) {
  return *std::ranges::find(type.members, label, &Member::label);
}

/// The elements of some contents, one after the other. At one with an indefinite or a very long
/// length, or with a high tag number, it is lost for good.
class Elements {
 public:
  explicit Elements(Bytes contents, bool is_lost = false) : rest_(contents), is_lost_(is_lost) {}

  [[nodiscard]] bool is_lost() const { return is_lost_; }
  [[nodiscard]] bool has_more() const { return !is_lost_ && !rest_.empty(); }
  [[nodiscard]] bool starts_with(WireTag tag) const {
    return has_more() && (rest_[0] | 0x20) == first_octet(tag, true);
  }
  [[nodiscard]] Bytes bytes() const { return rest_; }

  /// Passes the next element, and returns its contents.
  Elements take() {
    const std::size_t header = rest_.size() < 2 || rest_[1] < 0x80 ? 2 : rest_[1] - 0x7EU;
    is_lost_ = is_lost_ || header > rest_.size() || header > 4 || rest_[1] == 0x80 ||
               (rest_[0] & 31) == 31;
    const std::size_t size = is_lost_ ? 0 : (header == 4 ? rest_[2] * 256U : 0) + rest_[header - 1];
    is_lost_ = is_lost_ || header + size > rest_.size();
    if (is_lost_) return *this;
    return Elements(std::exchange(rest_, rest_.subspan(header + size)).subspan(header, size));
  }
  /// The same, but the result is lost unless the element has this tag.
  Elements take(WireTag tag) { return starts_with(tag) ? take() : Elements({}, true); }

 private:
  Bytes rest_;
  bool is_lost_;
};

/// The glyph's fields from the one with this tag on. They are at their end if it has none.
Elements fields_from(Bytes glyph, WireTag tag) {
  Elements members = Elements(glyph).take();
  members.take();
  Elements fields = members.take();
  while (fields.has_more() && !fields.starts_with(tag)) fields.take();
  return fields;
}

std::span<const std::uint32_t> cardinals_of(Elements value, std::span<std::uint32_t> room) {
  constexpr Member single = member_of(type_v<TypeId::property_value>, field::value);
  constexpr Member list = member_of(type_v<TypeId::property_value>, field::ordered_value_list);
  constexpr Member cardinal = member_of(type_v<TypeId::value>, field::cardinal);
  Elements values =
      value.starts_with(single.wrapper) ? value.take() : value.take(list.wrapper).take(list.tag);
  std::size_t count = 0;
  for (; values.has_more(); ++count) {
    const Elements number = values.take(cardinal.wrapper).take(cardinal.tag);
    if (number.is_lost() || count == room.size()) return {};
    room[count] = 0;
    for (const std::uint8_t byte : number.bytes()) room[count] = room[count] << 8 | byte;
  }
  return room.first(count);
}

}  // namespace

UsualName usual_name_in(Bytes glyph) noexcept {
  // A glyph's tag is one octet.
  const Bytes contents = glyph.subspan(glyph[1] <= 0x80 ? 2U : 2U + (glyph[1] & 0x7FU));
  return read_usual_name<member_v<TypeId::glyph_property_list, 0>.tag>(contents.data(),
                                                                       contents.size());
}

// BER has only one way to write the field's tag, and most glyphs lack that byte altogether.
bool may_have_space_adjustment(Bytes glyph) noexcept {
  constexpr WireTag tag = member_of(type_v<TypeId::glyph_properties>, field::eai).tag;
  if (glyph.chars().find(static_cast<char>(first_octet(tag, false))) == std::string_view::npos)
    return false;
  const Elements fields = fields_from(glyph, tag);
  return fields.is_lost() || fields.has_more();
}

std::span<const std::uint32_t> cardinals_in(Bytes glyph, const SimpleName& name,
                                            std::span<std::uint32_t> room) noexcept {
  constexpr WireTag tag =
      member_of(type_v<TypeId::glyph_properties>, field::non_iso_properties).tag;
  constexpr Member name_member = member_v<TypeId::property, 0>;
  std::optional<Elements> value;
  Elements properties = fields_from(glyph, tag).take(tag);
  while (properties.has_more()) {
    Elements members = properties.take();
    const Elements wrapped = members.take(name_member.wrapper);
    if (wrapped.is_lost()) return {};
    const UsualName own =
        read_usual_name<name_member.tag>(wrapped.bytes().data(), wrapped.bytes().size());
    if (own.encoded_size == 0) return {};
    if (own.component.chars() != name.component) continue;
    if (value || own.prefix != name.prefix) return {};
    value = members.take();
  }
  return value ? cardinals_of(*value, room) : room.first(0);
}

}  // namespace fontwire::detail
