#include "support/random_value.hpp"

#include <algorithm>
#include <climits>

#include "tree/schema.hpp"
#include "values/contents.hpp"

namespace support {
namespace {

using namespace fontwire::detail;
using namespace std::string_literals;

class Filler {
 public:
  Filler(Choices& choices, Shape shape) : choices_(choices), shape_(std::move(shape)) {}

  void fill(Place place, int recursion, TypeId holder = {}) {
    const Type& type = type_of(place.type);
    if (place.type == TypeId::global_name && shape_.name) {
      shape_.name(fontwire::GlobalNameEditor(place), holder);
    } else if (place.type == TypeId::global_name && choices_.one_in(2)) {
      // The form that real fonts use, and that has a fast path of its own.
      const std::string text = string(TypeId::object_name_component);
      fontwire::GlobalNameEditor name(place);
      name.set_prefix(static_cast<std::uint8_t>(choices_.below(140)));
      name.edit_value().edit_components().push_back(text);
    } else if (type.is_list()) {
      const std::size_t count = choices_.one_in(40) ? 40 : choices_.index(4);
      for (std::size_t i = 0; i < count && shape_.budget-- > 0; ++i) {
        const Place fresh = make_blank_member(place, 0);
        fill(fresh, recursion, type.id);
        insert_item(place, i, fresh);
      }
    } else if (type.kind == Kind::choice) {
      std::size_t index = choices_.index(type.members.size());
      if (type.members[index].recursive && recursion-- <= 0) index = 0;
      fill(make_child(place, index), recursion);
    } else if (type.is_record()) {
      fill_record(place, type, recursion);
    } else {
      fill_leaf(place, type);
    }
  }

 private:
  void fill_record(Place place, const Type& type, int recursion) {
    // From a random start, so that the budget does not always run out before the last members.
    const std::size_t start = choices_.index(type.members.size());
    for (std::size_t step = 0; step < type.members.size(); ++step) {
      const std::size_t i = (start + step) % type.members.size();
      const Member& member = type.members[i];
      const bool rare = member.type == TypeId::property_list || type.id == TypeId::structured_name;
      const bool usual = type_of(member.type).outer || member.expected;
      const bool forced = member.expected && shape_.expected_fields;
      const bool wanted =
          forced || (usual ? choices_.below(6) != 0 : choices_.one_in(rare ? 4 : 2));
      if (member.optional && (!wanted || (shape_.budget-- <= 0 && !usual))) continue;
      const Place value = make_child(place, i);
      fill(value, recursion, type.id);
      if (shape_.plain && member.default_value && load_integer(value) == *member.default_value) {
        remove_child(place, i);
      }
    }
  }

  void fill_leaf(Place place, const Type& type) {
    switch (type.kind) {
      case Kind::boolean: return store_integer(place, choices_.one_in(2) ? 1 : 0);
      case Kind::integer: return store_integer(place, integer(type));
      case Kind::time: return store_bytes(place, time());
      case Kind::oid: return store_bytes(place, identifier());
      case Kind::any: return store_bytes(place, opaque(3));
      case Kind::bits: {
        std::string bytes = string(TypeId::octet_string);
        const int unused = bytes.empty() ? 0 : static_cast<int>(choices_.below(8));
        if (shape_.plain && unused != 0)
          bytes.back() = static_cast<char>(bytes.back() & 0xFF << unused);
        return store_bits(place, {bytes, unused});
      }
      default: return store_bytes(place, string(type.id));
    }
  }

  // Mostly at the edges where an encoding gains a byte.
  std::int64_t integer(const Type& type) {
    if (shape_.small_numbers) {
      return std::clamp(static_cast<std::int64_t>(choices_.below(7)) - 2, type.min, type.max);
    }
    const std::int64_t edge = std::int64_t{1}
                              << choices_.pick({0, 3, 7, 8, 10, 15, 16, 23, 24, 31, 32});
    auto value = static_cast<std::int64_t>(choices_.below(static_cast<std::uint64_t>(edge)));
    if (choices_.one_in(2)) value = edge - 1 + static_cast<std::int64_t>(choices_.below(3));
    if (type.min < 0 && choices_.one_in(2)) value = -value;
    return std::clamp(value, type.min,
                      shape_.plain ? std::min<std::int64_t>(type.max, LONG_MAX) : type.max);
  }

  std::string string(TypeId type) {
    std::string text(choices_.one_in(30) ? 100 + choices_.index(200) : choices_.index(19), '\0');
    const bool binary = type == TypeId::octet_string || (shape_.any_bytes && choices_.one_in(3));
    const std::string_view alphabet =
        type == TypeId::numericstring ? "0123456789" : "abcxyzABCXYZ123456789";
    for (char& c : text) {
      c = binary ? static_cast<char>(choices_.below(256))
                 : alphabet[choices_.index(alphabet.size())];
    }
    return text;
  }

  std::string two_digits(std::uint64_t first, std::uint64_t count) {
    return std::to_string(100 + first + choices_.below(count)).substr(1);
  }

  std::string time() {
    std::string text = two_digits(0, 100);
    text += two_digits(1, 12);
    text += two_digits(1, 28);
    text += two_digits(0, 24);
    text += two_digits(0, 60);
    if (shape_.plain || choices_.one_in(2)) text += two_digits(0, 60);
    if (shape_.plain || choices_.one_in(2)) return text + "Z";
    text += choices_.pick({'+', '-'});
    text += two_digits(0, 24);
    text += two_digits(0, 60);
    return leaves_century(text) ? "000101000000Z" : text;  // Those have no DER.
  }

  std::string identifier() {
    std::string bytes(1, static_cast<char>(choices_.below(120)));
    for (std::size_t arcs = choices_.index(4); arcs != 0; --arcs) {
      for (std::size_t more = choices_.index(3); more != 0; --more) {
        bytes += static_cast<char>(0x81 + choices_.below(127));
      }
      bytes += static_cast<char>(choices_.below(128));
    }
    return bytes;
  }

  std::string opaque(int depth) {
    if (depth == 0 || !choices_.one_in(2)) {
      const std::string tag = choices_.pick({"\x04"s, "\x81"s, "\x5F\x81\x02"s});
      const std::string contents = string(TypeId::octet_string).substr(0, 8);
      return tag + static_cast<char>(contents.size()) + contents;
    }
    std::string contents;
    for (std::size_t count = choices_.index(3); count != 0; --count) contents += opaque(depth - 1);
    if (!shape_.plain && choices_.one_in(2)) return "\x30\x80" + contents + "\0\0"s;
    return "\xA7"s + static_cast<char>(contents.size()) + contents;
  }

  Choices& choices_;
  Shape shape_;
};

}  // namespace

void fill(Place place, Choices& choices, const Shape& shape) {
  Filler(choices, shape).fill(place, shape.recursion);
}

}  // namespace support
