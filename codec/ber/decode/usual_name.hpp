// Reads a name in its usual encoding (ber/usual_forms.hpp) a word at a time.
#pragma once

#include <boost/endian/conversion.hpp>

#include "ber/usual_forms.hpp"
#include "tree/arena.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {

struct UsualName {
  /// The size with all headers; 0 if the name is not in the usual form.
  std::size_t encoded_size = 0;
  std::uint8_t prefix = 0;
  Bytes component;
};

/// Reads the name at `at`, from no more than `room` bytes.
template <WireTag Tag>
FONTWIRE_INLINE inline UsualName read_usual_name(const std::uint8_t* at, std::size_t room) {
  using namespace usual_name;
  if (FONTWIRE_RARELY(room < header_size)) return {};
  const std::size_t size = at[header_size - 1];
  const std::uint64_t first =
      boost::endian::load_little_u64(at) & ~(std::uint64_t{0x7F} << index_shift);
  const std::uint64_t second = boost::endian::load_little_u64(at + 7);
  UsualName name{header_size + size, at[index_shift / 8], {at + header_size, size}};
  if (FONTWIRE_RARELY(size > longest || name.encoded_size > room)) return {};
  if (!FONTWIRE_RARELY(first != first_word(Tag, size) || second != second_word(size))) return name;
  const std::uint8_t* trailer = at + name.encoded_size;
  name.encoded_size += trailer_size;
  // The two words overlap by one byte. The shift drops that byte, which `first` has compared.
  if (first != first_indefinite_word(Tag) || second << 8 != second_indefinite_word << 8 ||
      name.encoded_size > room ||
      (peek<std::uint64_t>(trailer) | peek<std::uint16_t>(trailer + 8)) != 0) {
    return {};
  }
  return name;
}

/// Builds the name in the Global-Name `out`, with one allocation. False if the arena refuses.
FONTWIRE_INLINE inline bool build_usual_name(Arena::Lease& arena, UsualName read, std::byte* out) {
  const std::size_t size = read.component.size();
  constexpr std::size_t name = Arena::rounded(sizeof(long));
  constexpr std::size_t list = name + Arena::rounded(type_v<usual_name::value.type>.extent);
  constexpr std::size_t array = list + Arena::rounded(type_v<usual_name::components.type>.extent);
  constexpr std::size_t string = array + Arena::rounded(sizeof(void*));
  constexpr std::size_t text = string + Arena::rounded(type_v<usual_name::component.type>.extent);
  std::byte* const block = arena.allocate(text + size + 1);
  if (FONTWIRE_RARELY(block == nullptr)) return false;
  std::memset(block + name, 0, array - name);
  poke<long>(block, read.prefix);
  poke(out + usual_name::prefix.offset, block);
  poke(out + usual_name::value.offset, block + name);
  poke(block + name + usual_name::components.offset, block + list);
  set_list(block + list, block + array, 1, 1);
  poke(block + array, block + string);
  set_array(block + string, block + text, size);

  // Whole words, then the last eight bytes of the encoding shifted down over the zero padding.
  // That takes two shifts, because a shift by 64 is undefined.
  const std::uint8_t* from = read.component.data();
  const std::size_t whole = size & ~std::size_t{7};
  for (std::size_t i = 0; i != whole; i += 8) poke(block + text + i, peek<std::uint64_t>(from + i));
  const std::uint64_t tail =
      boost::endian::load_little_u64(from + size - 8) >> 8 >> (56 - 8 * (size & 7));
  boost::endian::store_little_u64(reinterpret_cast<unsigned char*>(block + text + whole), tail);
  return true;
}

}  // namespace fontwire::detail
