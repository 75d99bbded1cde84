// Walks the encoding of a small item, and its tree, side by side.
#pragma once

#include "tree/layout.hpp"

namespace fontwire::detail {

/// A value that has contents and no members.
struct Leaf {
  const Member& member;
  Bytes contents;
  /// Its place in the tree, or null if there is no tree.
  const std::byte* data = nullptr;
  /// Whether it lies in the name of a property or of an adjustment.
  bool names_its_holder = false;
};

/// `visitor.leaf(Leaf)` is called for each leaf, and `visitor.pointer(address)` for each pointer of
/// the tree.
template <class Visitor>
class LeafWalk {
 public:
  explicit LeafWalk(Visitor& visitor) : visitor_(visitor) {}

  /// `encoding` is one value of `member`, which the fast path has accepted. `data` is its tree, or
  /// null. Returns false at a length that is indefinite or above 255, or at a tag above 30.
  bool walk(const Member& member, Bytes encoding, const std::byte* data) {
    at_ = encoding.data();
    return element(member, data, false);
  }

 private:
  /// Returns where the contents end, or null.
  const std::uint8_t* header() {
    if ((at_[0] & 31) == 31 || at_[1] == 0x80 || at_[1] > 0x81) return nullptr;
    at_ += at_[1] == 0x81 ? 3 : 2;
    return at_ + at_[-1];
  }

  bool child(const Member& member, const std::byte* parent, bool is_name) {
    if (parent == nullptr) return element(member, nullptr, is_name);
    if (member.indirect) visitor_.pointer(parent + member.offset);
    return element(member, member_at(parent, member), is_name);
  }

  [[nodiscard]] std::size_t next_member(const Type& type, std::size_t from) const {
    return find_tag(type, make_tag(*at_ >> 6U, *at_ & 31U), from);
  }

  bool element(const Member& member, const std::byte* data, bool is_name) {
    const Type& type = type_of(member.type);
    if (member.wrapper != no_tag && header() == nullptr) return false;
    if (type.kind == Kind::choice) {
      const std::size_t index = next_member(type, 0);
      return index < type.members.size() && child(type.members[index], data, is_name);
    }
    const std::uint8_t* const end = header();
    if (end == nullptr) return false;
    if (type.is_list()) return items(type, end, data, is_name);
    if (type.is_record()) return members(type, end, data, is_name);
    const bool is_number = type.kind == Kind::integer || type.kind == Kind::boolean;
    if (data != nullptr && !is_number) visitor_.pointer(data);
    visitor_.leaf(Leaf{member, {at_, static_cast<std::size_t>(end - at_)}, data, is_name});
    at_ = end;
    return true;
  }

  bool members(const Type& type, const std::uint8_t* end, const std::byte* data, bool is_name) {
    const bool is_named = type.id == TypeId::property || type.id == TypeId::p_adjust;
    for (std::size_t index = 0; at_ != end; ++index) {
      index = next_member(type, index);
      if (index == type.members.size() ||
          !child(type.members[index], data, is_name || (is_named && index == 0)))
        return false;
    }
    return true;
  }

  bool items(const Type& type, const std::uint8_t* end, const std::byte* data, bool is_name) {
    if (data != nullptr && at_ != end) visitor_.pointer(data);
    for (std::size_t index = 0; at_ != end; ++index) {
      if (data != nullptr) visitor_.pointer(items_at(data) + index);
      if (!element(type.members[0], data == nullptr ? nullptr : items_at(data)[index], is_name))
        return false;
    }
    return true;
  }

  Visitor& visitor_;
  const std::uint8_t* at_ = nullptr;
};

}  // namespace fontwire::detail
