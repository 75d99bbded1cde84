// Not for direct use: untyped access to the C structures, on which the typed views are built.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <string>

#include "fontwire/detail/type_ids.hpp"
#include "fontwire/values.hpp"

namespace fontwire::detail {

class Arena;

/// A value in a tree. An absent one has its type and no data.
struct Node {
  const std::byte* data = nullptr;
  TypeId type = {};

  explicit operator bool() const { return data != nullptr; }
};

/// A value that can be changed, and where the memory for that comes from.
struct Place {
  std::byte* data = nullptr;
  TypeId type = {};
  Arena* arena = nullptr;

  operator Node() const { return {data, type}; }
};

/// For a value that is known to lie in `arena`.
inline Place writable(Node node, Arena* arena) {
  return {const_cast<std::byte*>(node.data), node.type, arena};
}

// Reading. The members of an absent value are absent, and an absent list is empty.
FONTWIRE_API Node child(Node parent, std::size_t index) noexcept;
/// One more than the index of a CHOICE's alternative; 0 if it has none.
FONTWIRE_API std::size_t chosen(Node choice) noexcept;
FONTWIRE_API std::size_t item_count(Node list) noexcept;
FONTWIRE_API Node item(Node list, std::size_t index) noexcept;
FONTWIRE_API std::int64_t load_integer(Node node) noexcept;
FONTWIRE_API Bytes load_bytes(Node node) noexcept;
FONTWIRE_API Bits load_bits(Node node) noexcept;
FONTWIRE_API Rational load_rational(Node node) noexcept;
FONTWIRE_API Text load_text(Node node);

// Writing. These throw std::bad_alloc.
/// The member, made blank if it was absent.
FONTWIRE_API Place make_child(Place parent, std::size_t index);
FONTWIRE_API void remove_child(Place parent, std::size_t index) noexcept;
/// A blank value outside any tree.
FONTWIRE_API Place make_blank(Arena& arena, TypeId type);
/// A blank value, outside any tree, of the type of a member or (index 0) of a list's item.
FONTWIRE_API Place make_blank_member(Place parent, std::size_t index);
/// adopt_child() and insert_item() link a value from make_blank_member() into a tree.
FONTWIRE_API void adopt_child(Place parent, std::size_t index, Place value) noexcept;
FONTWIRE_API void insert_item(Place list, std::size_t index, Place value);
FONTWIRE_API void erase_items(Place list, std::size_t index, std::size_t count) noexcept;
FONTWIRE_API void store_integer(Place place, std::int64_t value) noexcept;
FONTWIRE_API void store_bytes(Place place, Bytes bytes);
FONTWIRE_API void store_bits(Place place, Bits bits);
FONTWIRE_API void store_rational(Place place, const Rational& value);
FONTWIRE_API void store_text(Place place, const Text& text);
/// Stores `name` in a blank Global-Name or Structured-Name.
FONTWIRE_API void store_name(Place place, const NameText& name);
/// A deep copy into a blank value of the same shape.
FONTWIRE_API void copy_into(Place blank, Node source);

/// Whether two values of one type have the same DER.
FONTWIRE_API bool same_der(Node a, Node b);
/// The standard's name for a code, or its number.
FONTWIRE_API std::string code_name(TypeId type, std::uint8_t code);

/// A root value and its arena. A moved-from owner can only be assigned to or destroyed.
class FONTWIRE_API Owner {
 public:
  /// A copy is always on the heap. So is the target of a copy assignment, whatever it used before.
  Owner(const Owner& other);
  Owner(Owner&& other) noexcept;
  Owner& operator=(const Owner& other);
  Owner& operator=(Owner&& other) noexcept;
  ~Owner();

  /// The bytes that the tree occupies, which is what Limits::max_memory counts. An edit frees
  /// nothing, so what it removed is still counted. A copy of the value leaves that out.
  [[nodiscard]] std::size_t memory_used() const noexcept;

  friend Node node_of(const Owner& owner) { return owner.root_; }
  friend Place place_of(Owner& owner) { return owner.root_; }
  /// See Arena::known_valid().
  friend bool is_known_valid(const Owner& owner) noexcept;

 protected:
  Owner(TypeId type, std::pmr::memory_resource* memory);
  [[nodiscard]] Node node() const { return root_; }
  [[nodiscard]] Place place() const { return root_; }

 private:
  Place root_;
};

}  // namespace fontwire::detail
