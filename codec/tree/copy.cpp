// Deep copies, specialised for each type, or in a small build by the tables. The source may be a
// structure from C, so nothing is taken from it but its values: not its capacities, presence maps
// or padding.
#include <utility>

#include "tree/arena.hpp"
#include "tree/constant_tables.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {
namespace {

using From = const std::byte*;
using To = std::byte*;

class Copier {
 public:
  explicit Copier(Arena& arena) : arena_(arena), waiting_(arena.memory()) {}

  void run(To blank, Node source) {
    copy(blank, source);
    while (!waiting_.empty()) {
      const auto [to, from] = waiting_.back();
      waiting_.pop();
      copy(to, from);
    }
  }

 private:
#ifndef FONTWIRE_SMALL
  void copy(To to, Node from) {
    static constexpr auto copiers = by_type([](auto id) { return &call<id()>; });
    copiers[static_cast<std::size_t>(from.type)](*this, to, from.data);
  }
#else
  void copy(To to, Node from) {
    const Type& type = type_of(from.type);
    const Place place = {to, from.type, &arena_};
    if (type.kind == Kind::integer || type.kind == Kind::boolean)
      return store_integer(place, load_integer(from));
    if (type.kind == Kind::bits) return store_bits(place, load_bits(from));
    if (type.members.empty()) return store_bytes(place, load_bytes(from));
    for (std::size_t i = 0; type.is_list() && i < item_count(from); ++i) {
      const Place entry = make_blank_member(place, 0);
      insert_item(place, i, entry);
      copy(entry.data, item(from, i));
    }
    for (std::size_t i = 0; !type.is_list() && i < type.members.size(); ++i) {
      const Node part = child(from, i);
      if (!part) continue;
      const To target = make_child(place, i).data;
      if (!type.members[i].recursive) {
        copy(target, part);
      } else if (!waiting_.push({target, part})) {
        throw std::bad_alloc();
      }
    }
  }
#endif

  template <TypeId Id>
  FONTWIRE_INLINE To allocate() {
    constexpr std::size_t size = Arena::rounded(type_v<Id>.extent);
    const To block = arena_.require(arena_.allocate(size));
    zero<size>(block);
    return block;
  }

  template <const Member& M>
  FONTWIRE_INLINE void value(To to, From from) {
    if constexpr (M.recursive) {
      // It waits its turn, so that the depth of a tree does not become that of the stack.
      if (!waiting_.push({to, {from, M.type}})) throw std::bad_alloc();
    } else if constexpr (type_v<M.type>.members.empty() || is_rational(M.type) || is_inlined(M)) {
      contents<M.type>(to, from);
    } else {
      call<M.type>(*this, to, from);
    }
  }

  template <TypeId Id, std::size_t Index>
  FONTWIRE_INLINE void member(To to, From from) {
    constexpr const Member& spec = member_v<Id, Index>;
    const From source = member_at(from, spec);
    if (spec.indirect && source == nullptr) return;
    To target = to + spec.offset;
    if constexpr (spec.indirect) {
      target = allocate<spec.type>();
      poke(to + spec.offset, target);
    }
    mark_presence(to, type_v<Id>, Index, true);
    value<member_v<Id, Index>>(target, source);
  }

  template <TypeId Id, std::size_t... Index>
  FONTWIRE_INLINE void members(To to, From from, std::index_sequence<Index...> /*members*/) {
    if constexpr (type_v<Id>.kind == Kind::choice) {
      const std::size_t chosen = chosen_at(from);
      choose(to, chosen - 1);
      ((chosen == Index + 1 ? member<Id, Index>(to, from) : void()), ...);
    } else {
      (member<Id, Index>(to, from), ...);
    }
  }

  template <TypeId Id>
  FONTWIRE_INLINE void items(To to, From from) {
    const std::size_t count = count_at(from);
    if (count == 0) return;
    const To array = arena_.require(arena_.allocate(count * sizeof(To)));
    for (std::size_t i = 0; i < count; ++i) {
      const To item = allocate<member_v<Id, 0>.type>();
      poke(array + i * sizeof(To), item);
      value<member_v<Id, 0>>(item, items_at(from)[i]);
    }
    set_list(to, array, count, count);
  }

  template <TypeId Id>
  FONTWIRE_INLINE void contents(To to, From from) {
    constexpr const Type& type = type_v<Id>;
    if constexpr (type.kind == Kind::integer) {
      poke(to, peek<long>(from));
    } else if constexpr (type.kind == Kind::boolean) {
      poke(to, peek<int>(from) != 0 ? 1 : 0);
    } else if constexpr (type.members.empty()) {
      const Bytes bytes = bytes_at(from);
      set_array(to, arena_.require(arena_.copy_string(bytes.data(), bytes.size())), bytes.size());
      if (type.kind == Kind::bits) poke(to + spare_offset, peek<int>(from + spare_offset));
    } else if constexpr (type.is_list()) {
      items<Id>(to, from);
    } else {
      members<Id>(to, from, std::make_index_sequence<type.members.size()>());
    }
  }

  template <TypeId Id>
  [[gnu::noinline]] static void call(Copier& copier, To to, From from) {
    copier.contents<Id>(to, from);
  }

  struct Waiting {
    To to;
    Node from;
  };

  Arena& arena_;
  Stack<Waiting, 8> waiting_;
};

}  // namespace

void copy_into(Place blank, Node source) {
  blank.arena->note_edit();
  if (source) Copier(*blank.arena).run(blank.data, source);
}

}  // namespace fontwire::detail
