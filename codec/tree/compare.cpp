// Whether two values have the same DER, found without encoding them: the items of a SET OF may be
// in any order, a DEFAULT may be written out, a time may be in any form, and unused bits do not
// count.
//
// Equal values are usually in the same order too, so that is tried first.
#include "tree/compare.hpp"

#include <algorithm>

#include "base/containers.hpp"
#include "base/hash.hpp"
#include "tree/layout.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {
namespace {

enum class SetOrder : std::uint8_t { kept, ignored };

bool is_number(const Type& type) {
  return type.kind == Kind::integer || type.kind == Kind::boolean;
}

// Absent if it has its default value, which DER leaves out.
Node written_member(Node record, const Member& member) {
  const Node value{member_at(record.data, member), member.type};
  const bool is_default =
      member.default_value && value && load_integer(value) == member.default_value;
  return is_default ? Node{nullptr, member.type} : value;
}

// The members to look at: all of a record's, and the one that a CHOICE holds, if any.
std::span<const Member> held_members(Node node, const Type& type) {
  if (type.kind != Kind::choice) return type.members;
  const std::size_t index = chosen(node) - 1;
  return index < type.members.size() ? type.members.subspan(index, 1) : type.members.first(0);
}

class Comparison {
 public:
  explicit Comparison(SetOrder order)
      : order_(order), seed_(order == SetOrder::ignored ? fresh_hash_seed() : 0) {}

  bool same(Node a, Node b) {
    if (a.data == b.data) return true;
    if (!a || !b) return false;
    const Type& type = type_of(a.type);
    if (is_number(type)) return load_integer(a) == load_integer(b);
    if (type.is_list()) return same_items(a, b, type);
    if (!type.members.empty()) return same_members(a, b, type);
    return canonical_bytes(a, type.kind, spare_[0]) == canonical_bytes(b, type.kind, spare_[1]);
  }

 private:
  using Hashed = std::pair<std::uint64_t, const std::byte*>;

  // Nothing can be encoded beyond the deepest recursion, so nothing there is told apart.
  template <class Answer, class Work>
  Answer descend(const Member& member, Answer if_too_deep, Work work) {
    if (!member.recursive) return work();
    if (recursion_ == deepest_recursion) return if_too_deep;
    ++recursion_;
    const Answer answer = work();
    --recursion_;
    return answer;
  }

  bool same_members(Node a, Node b, const Type& type) {
    if (type.kind == Kind::choice && chosen(a) != chosen(b)) return false;
    for (const Member& member : held_members(a, type)) {
      const Node left = written_member(a, member);
      const Node right = written_member(b, member);
      if (left.data == right.data) continue;
      if (!descend(member, true, [&] { return same(left, right); })) return false;
    }
    return true;
  }

  bool same_items(Node a, Node b, const Type& list) {
    const std::size_t count = count_at(a.data);
    if (count != count_at(b.data)) return false;
    if (order_ == SetOrder::ignored && list.kind == Kind::set_of && count > 1) {
      return same_in_any_order(by_hash(a), by_hash(b), list.members[0].type);
    }
    const TypeId type = list.members[0].type;
    for (std::size_t i = 0; i < count; ++i) {
      if (!same({items_at(a.data)[i], type}, {items_at(b.data)[i], type})) return false;
    }
    return true;
  }

  // The hashes only propose each item's partner, which is then compared in full.
  bool same_in_any_order(const Vector<Hashed>& left, Vector<Hashed> right, TypeId type) {
    for (std::size_t i = 0; i < left.size(); ++i) {
      for (std::size_t partner = i;; ++partner) {
        if (partner == right.size() || right[partner].first != left[i].first) return false;
        if (!same({left[i].second, type}, {right[partner].second, type})) continue;
        std::swap(right[i], right[partner]);
        break;
      }
    }
    return true;
  }

  Vector<Hashed> by_hash(Node list) {
    Vector<Hashed> items(count_at(list.data));
    for (std::size_t i = 0; i < items.size(); ++i)
      items[i] = {hash(item(list, i)), item(list, i).data};
    sort_items(items, {}, &Hashed::first);
    return items;
  }

  // Equal for values that have the same DER.
  std::uint64_t hash(Node node) {
    const Type& type = type_of(node.type);
    if (is_number(type)) return hash_word(seed_, static_cast<std::uint64_t>(load_integer(node)));
    if (type.members.empty()) return hash_bytes(seed_, canonical_bytes(node, type.kind, spare_[0]));
    std::uint64_t all = seed_;
    if (type.is_list()) {
      for (std::size_t i = 0; i < count_at(node.data); ++i) {
        const std::uint64_t one = hash(item(node, i));
        all = type.kind == Kind::set_of ? all + hash_word(seed_, one) : hash_word(all, one);
      }
      return all;
    }
    for (const Member& member : held_members(node, type)) {
      const Node value = written_member(node, member);
      if (!value) continue;
      const auto index = static_cast<std::uint64_t>(&member - type.members.data());
      all = hash_word(all + index, descend(member, seed_, [&] { return hash(value); }));
    }
    return all;
  }

  SetOrder order_;
  std::uint64_t seed_;
  std::size_t recursion_ = 0;
  String spare_[2];
};

}  // namespace

std::string_view canonical_bytes(Node leaf, Kind kind, String& spare) {
  const Bytes bytes = bytes_at(leaf.data);
  if (kind == Kind::bits) {
    const Bits bits = load_bits(leaf);
    spare = bytes.chars();
    if (is_valid_bits(bits) && !spare.empty())
      spare.back() = static_cast<char>(last_used_bits(bits));
    spare += static_cast<char>(bits.unused);
    return spare;
  }
  const auto time = kind == Kind::time ? canonical_time(bytes) : std::nullopt;
  if (!time) return bytes.chars();
  spare.assign(time->begin(), time->end());
  if (leaves_century(bytes)) spare += '*';  // It is not the time that those digits stand for.
  return spare;
}

String sort_key(Node value) {
  if (!value) return "";
  const Type& type = type_of(value.type);
  if (is_number(type)) return String(std::to_string(load_integer(value)));
  if (String spare; type.members.empty()) return String(canonical_bytes(value, type.kind, spare));
  Vector<String> parts;
  for (std::size_t i = 0; i < (type.is_list() ? item_count(value) : type.members.size()); ++i)
    parts.push_back(sort_key(type.is_list() ? item(value, i) : child(value, i)));
  if (type.kind == Kind::set_of) sort_items(parts);
  String key;
  for (const String& part : parts) key.append(std::to_string(part.size())).append(":" + part);
  return key;
}

bool same_der(Node a, Node b) {
  return Comparison(SetOrder::kept).same(a, b) || Comparison(SetOrder::ignored).same(a, b);
}

}  // namespace fontwire::detail
