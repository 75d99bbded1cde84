// An encoder specialised for each type. encode.cpp writes the outer containers around these.
#include <bit>
#include <utility>

#include "ber/encode/put_leaf.hpp"
#include "ber/encode/writer.hpp"
#include "ber/usual_forms.hpp"

namespace fontwire::detail {
namespace {

using Data = const std::byte*;

template <TypeId Id>
FONTWIRE_INLINE inline Cursor contents(Writer& writer, Cursor at, Data data);

template <TypeId Id>
[[gnu::noinline]] Cursor call(Writer& writer, Cursor at, Data data) {
  return contents<Id>(writer, at, data);
}

/// Writes a rational or name that is not in its usual form (ber/usual_forms.hpp).
template <TypeId Id>
[[gnu::noinline]] Cursor unusual(Writer& writer, Cursor at, Data data, WireTag tag) {
  const std::size_t mark = writer.written(at);
  return writer.put_header(contents<Id>(writer, at, data), tag, true, mark);
}

template <WireTag Tag>
FONTWIRE_INLINE inline Cursor rational(Writer& writer, Cursor at, Data data) {
  using namespace usual_rational;
  const std::int64_t value = peek<long>(data + numerator.offset);
  if (FONTWIRE_RARELY(member_at(data, denominator) != nullptr ||
                      value != static_cast<std::int16_t>(value) || writer.room(at) < 8))
    return unusual<TypeId::rational>(writer, at, data, Tag);
  const std::uint32_t size = value == static_cast<std::int8_t>(value) ? 1 : 2;
  boost::endian::store_big_s32(at - 4, static_cast<std::int32_t>(value));
  at -= size + 4;
  boost::endian::store_little_u32(at, definite_headers(Tag, size));
  return at;
}

/// The one component of a name that has nothing else, or null.
FONTWIRE_INLINE inline Data only_component(Data name) {
  if (FONTWIRE_RARELY(name == nullptr)) return nullptr;
  const auto others =
      reinterpret_cast<std::uintptr_t>(member_at(name, member_v<TypeId::structured_name, 0>)) |
      reinterpret_cast<std::uintptr_t>(member_at(name, member_v<TypeId::structured_name, 1>)) |
      reinterpret_cast<std::uintptr_t>(member_at(name, member_v<TypeId::structured_name, 3>));
  const Data list = member_at(name, usual_name::components);
  if (FONTWIRE_RARELY(others != 0 || list == nullptr || count_at(list) != 1)) return nullptr;
  return items_at(list)[0];
}

template <WireTag Tag>
FONTWIRE_INLINE inline Cursor name(Writer& writer, Cursor at, Data data) {
  using namespace usual_name;
  const Data index = member_at(data, prefix);
  const Data string = only_component(member_at(data, value));
  if (FONTWIRE_RARELY(index == nullptr || string == nullptr || peek<unsigned long>(index) > 0x7F ||
                      count_at(string) - 1 >= longest || writer.room(at) < header_size + longest))
    return unusual<TypeId::global_name>(writer, at, data, Tag);
  const Bytes text = bytes_at(string);
  const std::size_t size = text.size();
  if (size <= 8) {  // The arena pads a string to a multiple of eight.
    boost::endian::store_little_u64(at - 8, boost::endian::load_little_u64(text.data())
                                                << (64 - 8 * size));
  } else if (size <= 16) {
    poke(at - 8, peek<std::uint64_t>(text.data() + size - 8));
    poke(at - size, peek<std::uint64_t>(text.data()));
  } else {
    std::memcpy(at - size, text.data(), size);
  }
  at -= size + header_size;
  const std::uint64_t prefix_index = peek<unsigned long>(index);
  boost::endian::store_little_u64(at, first_word(Tag, size) | prefix_index << index_shift);
  boost::endian::store_little_u64(at + 7, second_word(size));
  return at;
}

template <const Member& M>
FONTWIRE_INLINE inline Cursor element(Writer& writer, Cursor at, Data data) {
  constexpr const Type& type = type_v<M.type>;
  if constexpr (usual_rational::fits(M)) {
    return rational<M.tag>(writer, at, data);
  } else if constexpr (usual_name::fits(M)) {
    return name<M.tag>(writer, at, data);
  } else {
    const std::size_t mark = writer.written(at);
    if constexpr (M.recursive) {
      if (writer.descend()) at = call<M.type>(writer, at, data);
      writer.ascend();
    } else if constexpr (type.members.empty() || is_inlined(M)) {
      at = contents<M.type>(writer, at, data);
    } else {
      at = call<M.type>(writer, at, data);
    }
    if (M.tag != no_tag) at = writer.put_header(at, M.tag, type.is_constructed(), mark);
    if (M.wrapper != no_tag) at = writer.put_header(at, M.wrapper, true, mark);
    return at;
  }
}

template <const Member& M>
FONTWIRE_INLINE inline Cursor member(Writer& writer, Cursor at, Data parent) {
  const Data data = member_at(parent, M);
  if (M.indirect && data == nullptr) {
    if (!M.optional) writer.reject();
    return at;
  }
  if constexpr (M.default_value.has_value()) {
    if (writer.der() && integer_at(data, type_v<M.type>) == *M.default_value) return at;
  }
  return element<M>(writer, at, data);
}

template <TypeId Id, std::size_t... Index>
FONTWIRE_INLINE inline Cursor choice(Writer& writer, Cursor at, Data data,
                                     std::index_sequence<Index...> /*members*/) {
  const std::size_t present = chosen_at(data);
  if (present - 1 >= sizeof...(Index)) writer.reject();
  ((at = present == Index + 1 ? member<member_v<Id, Index>>(writer, at, data) : at), ...);
  return at;
}

/// The members before `End`, from the last to the first.
template <TypeId Id, std::size_t End, std::size_t... Step>
FONTWIRE_INLINE inline Cursor members(Writer& writer, Cursor at, Data data,
                                      std::index_sequence<Step...> /*members*/) {
  ((at = member<member_v<Id, End - 1 - Step>>(writer, at, data)), ...);
  return at;
}

/// Most glyphs have nothing after their extents, and one test is quicker than nine.
FONTWIRE_INLINE inline Cursor glyph_properties(Writer& writer, Cursor at, Data data) {
  constexpr TypeId id = TypeId::glyph_properties;
  constexpr std::size_t all = type_v<id>.members.size();
  constexpr std::size_t usual = 5;
  static_assert(member_v<id, usual - 1>.label == field::ext);
  static_assert(std::ranges::all_of(type_v<id>.members, &Member::optional));
  constexpr auto others = std::make_index_sequence<all - usual>();
  const auto any_other = [data]<std::size_t... Step>(std::index_sequence<Step...>) FONTWIRE_INLINE {
    return (reinterpret_cast<std::uintptr_t>(member_at(data, member_v<id, usual + Step>)) | ...);
  };
  if (any_other(others) != 0) at = members<id, all>(writer, at, data, others);
  return members<id, usual>(writer, at, data, std::make_index_sequence<usual>());
}

template <TypeId Id>
inline Cursor contents(Writer& writer, Cursor at, Data data) {
  constexpr const Type& type = type_v<Id>;
  constexpr std::size_t count = type.members.size();
  if constexpr (count == 0) {
    return put_leaf(writer, at, type, data);
  } else if constexpr (type.is_list()) {
    return writer.put_items(at, data, type.kind, [&](Cursor to, Data item) FONTWIRE_INLINE {
      if constexpr (Id == TypeId::glyph_property_list_set) prefetch_glyphs(item, -1);
      return element<member_v<Id, 0>>(writer, to, item);
    });
  } else if constexpr (type.kind == Kind::choice) {
    return choice<Id>(writer, at, data, std::make_index_sequence<count>());
  } else if constexpr (Id == TypeId::glyph_properties) {
    return glyph_properties(writer, at, data);
  } else {
    return members<Id, count>(writer, at, data, std::make_index_sequence<count>());
  }
}

constexpr bool holds_outer(const Type& type) {
  return std::ranges::any_of(type.members, [](const Member& member) {
    return tables::types[static_cast<std::size_t>(member.type)].outer;
  });
}

// Members are written in the order they are declared, so that must be DER's order of tags.
static_assert(std::ranges::all_of(tables::types, [](const Type& type) {
  return type.kind != Kind::set || std::ranges::is_sorted(type.members, {}, &Member::outermost);
}));

template <TypeId Id>
constexpr ContentsEncoder encoder() {
  if constexpr (holds_outer(type_v<Id>)) {
    return nullptr;
  } else {
    return &call<Id>;
  }
}

}  // namespace

ContentsEncoder contents_encoder(TypeId type) noexcept {
  static constexpr auto encoders = by_type([](auto id) { return encoder<id()>(); });
  return encoders[static_cast<std::size_t>(type)];
}

}  // namespace fontwire::detail
