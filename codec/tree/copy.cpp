// Deep copies, specialised for each type. The source may be a structure from C, so nothing is taken
// from it but its values: not its capacities, presence maps or padding.
#include <utility>
#include <vector>

#include "tree/arena.hpp"
#include "tree/constant_tables.hpp"
#include "tree/layout.hpp"

namespace fontwire::detail {
namespace {

using From = const std::byte*;
using To = std::byte*;

class Copier {
 public:
  explicit Copier(Arena& arena) : arena_(arena) {}

  void run(To blank, Node source) {
    static constexpr auto copiers = by_type([](auto id) { return &call<id()>; });
    copiers[static_cast<std::size_t>(source.type)](*this, blank, source.data);
    while (!waiting_.empty()) {
      const auto [to, from] = waiting_.back();
      waiting_.pop_back();
      copiers[static_cast<std::size_t>(from.type)](*this, to, from.data);
    }
  }

 private:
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
      waiting_.emplace_back(to, Node{from, M.type});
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
      const int chosen = peek<int>(from);
      poke(to, chosen);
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

  Arena& arena_;
  std::vector<std::pair<To, Node>> waiting_;
};

}  // namespace

void copy_into(Place blank, Node source) {
  blank.arena->note_edit();
  if (source) Copier(*blank.arena).run(blank.data, source);
}

}  // namespace fontwire::detail
