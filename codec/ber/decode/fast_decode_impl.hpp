// The templates behind fast_decode.hpp. fast_build.cpp and fast_check.cpp instantiate them.
#pragma once

#include <array>
#include <boost/endian/conversion.hpp>
#include <utility>

#include "ber/decode/fast_decode.hpp"
#include "ber/decode/usual_name.hpp"
#include "ber/usual_forms.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {

template <bool Build>
class Fast {
 public:
  static constexpr std::array<FastPath, type_count> paths() {
    return by_type([](auto id) { return path<id()>(); });
  }

 private:
  using Out = std::byte*;

  struct NoLease {
    FONTWIRE_INLINE static In lend(auto work) { return work(); }
  };

  /// The state that each non-inlined function keeps in registers.
  struct Context {
    FastContext& shared;
    In readable;
    std::conditional_t<Build, Arena::Lease, NoLease> arena;
  };

  FONTWIRE_INLINE static Context enter(FastContext& shared) {
    if constexpr (Build) {
      return {shared, shared.readable, Arena::Lease(*shared.arena)};
    } else {
      return {shared, shared.readable, {}};
    }
  }

  /// Calls a function that is not inlined. For that, the cached cursor is written back to the
  /// arena.
  template <auto Function>
  FONTWIRE_INLINE static In call_out(Context& context, In at, In end, Out out) {
    return context.arena.lend(
        [&]() FONTWIRE_INLINE { return Function(context.shared, at, end, out); });
  }

  template <TypeId Id>
  static constexpr FastPath path() {
    if constexpr (type_v<Id>.is_list()) {
      return {&call<Id>, &one_item<Id>};
    } else if constexpr (type_v<Id>.is_record()) {
      return {&call<Id>, nullptr};
    } else {
      return {nullptr, nullptr};
    }
  }

  [[gnu::cold, gnu::noinline]] static void note_failure(FastContext& shared, In at) {
    shared.failed_at = at;
  }

  FONTWIRE_INLINE static In give_up(Context& context, In at) {
    note_failure(context.shared, at);
    return nullptr;
  }

  static std::size_t room(In at, In end) { return static_cast<std::size_t>(end - at); }
  static Out offset(Out out, std::size_t by) { return Build ? out + by : nullptr; }

  /// The next identifier octet. At the end it is 0, which starts no value.
  static unsigned next_octet(In at, In end) { return at < end ? *at : 0; }

  template <WireTag Tag, bool Constructed>
  FONTWIRE_INLINE static bool starts(unsigned octet, In at, In end) {
    static_assert(tag_number(Tag) < 128);
    if (octet != first_octet(Tag, Constructed)) return false;
    return tag_number(Tag) < 31 || (room(at, end) > 1 && at[1] == tag_number(Tag));
  }

  /// Whether M starts here. Any tag passes for an untagged CHOICE, since choice() checks it.
  template <const Member& M>
  FONTWIRE_INLINE static bool starts(unsigned octet, In at, In end) {
    if constexpr (M.outermost() == no_tag) {
      return octet != 0;
    } else {
      constexpr bool constructed = M.wrapper != no_tag || type_v<M.type>.is_constructed();
      return starts<M.outermost(), constructed>(octet, at, end);
    }
  }

  /// Reads the length after a tag that has been matched, runs `body` on the contents, and checks
  /// that it used them all.
  template <WireTag Tag, bool Constructed, class Body>
  FONTWIRE_INLINE static In framed(Context& context, In at, In end, Body body) {
    at += tag_number(Tag) < 31 ? 1 : 2;
    if (FONTWIRE_RARELY(at >= end)) return give_up(context, at);
    std::size_t length = *at++;
    const bool indefinite = Constructed && FONTWIRE_RARELY(length == 0x80);
    if (FONTWIRE_RARELY(length >= 0x80 && !indefinite)) {
      const std::size_t size = length - 0x80;
      if (size - 1 > 3 || size > room(at, end)) return give_up(context, at);
      length = 0;
      for (const In last = at + size; at != last; ++at) length = length << 8 | *at;
    }
    if (!indefinite) {
      if (FONTWIRE_RARELY(length > room(at, end))) return give_up(context, at);
      end = at + length;
    }
    at = body(at, end);
    if (FONTWIRE_RARELY(at == nullptr)) return nullptr;
    if (!indefinite) return at == end ? end : give_up(context, at);
    return room(at, end) >= 2 && peek<std::uint16_t>(at) == 0 ? at + 2 : give_up(context, at);
  }

  template <TypeId Id>
  FONTWIRE_INLINE static bool allocate(Context& context, Out& out) {
    constexpr std::size_t size = Arena::rounded(type_v<Id>.extent);
    out = context.arena.allocate(size);
    if (FONTWIRE_RARELY(out == nullptr)) return false;
    zero<size>(out);
    return true;
  }

  template <TypeId Id>
  FONTWIRE_INLINE static In integer(Context& context, In at, In end, Out out) {
    const std::size_t size = room(at, end);
    if (FONTWIRE_RARELY(size - 1 > 7 || (size > 1 && is_padded({at, size}))))
      return give_up(context, at);
    std::int64_t value = static_cast<std::int8_t>(*at);  // NOLINT(bugprone-signed-char-misuse)
    for (In next = at + 1; next != end; ++next) value = value << 8 | *next;
    if (FONTWIRE_RARELY(value < type_v<Id>.min || value > type_v<Id>.max))
      return give_up(context, at);
    if constexpr (Build) poke(out, static_cast<long>(value));
    return end;
  }

  template <Kind K>
  FONTWIRE_INLINE static In string(Context& context, In at, In end, Out out) {
    const std::size_t size = room(at, end);
    if (K == Kind::oid && !is_valid_oid({at, size})) return give_up(context, at);
    if (K == Kind::time && !canonical_time({at, size})) return give_up(context, at);
    if constexpr (Build) {
      const Out copy = context.arena.allocate(size + 1);
      if (copy == nullptr) return give_up(context, at);
      Arena::place_string(copy, at, size);
      set_array(out, copy, size);
    }
    return end;
  }

  /// The contents of M's value.
  template <const Member& M>
  FONTWIRE_INLINE static In value(Context& context, In at, In end, Out out) {
    constexpr Kind kind = type_v<M.type>.kind;
    if constexpr (M.recursive || kind == Kind::any || kind == Kind::bits) {
      return give_up(context, at);
    } else if constexpr (kind == Kind::integer) {
      return integer<M.type>(context, at, end, out);
    } else if constexpr (kind == Kind::boolean) {
      if (room(at, end) != 1) return give_up(context, at);
      if constexpr (Build) poke(out, *at != 0 ? 1 : 0);
      return end;
    } else if constexpr (type_v<M.type>.members.empty()) {
      return string<kind>(context, at, end, out);
    } else if constexpr (is_inlined(M)) {
      return contents<M.type>(context, at, end, out);
    } else {
      return call_out<call<M.type>>(context, at, end, out);
    }
  }

  template <const Member& M>
  FONTWIRE_INLINE static In tagged(Context& context, In at, In end, Out out) {
    if constexpr (M.tag == no_tag) {
      return value<M>(context, at, end, out);
    } else if constexpr (M.type == TypeId::global_name) {
      static_assert(tag_number(M.tag) < 31);
      return name<M>(context, at, end, out);
    } else {
      return framed<M.tag, type_v<M.type>.is_constructed()>(
          context, at, end,
          [&](In from, In to) FONTWIRE_INLINE { return value<M>(context, from, to, out); });
    }
  }

  template <const Member& M>
  FONTWIRE_INLINE static In wrapped(Context& context, In at, In end, Out out) {
    return framed<M.wrapper, true>(context, at, end, [&](In from, In to) FONTWIRE_INLINE {
      if constexpr (M.tag != no_tag) {
        if (!starts<M.tag, type_v<M.type>.is_constructed()>(next_octet(from, to), from, to)) {
          return give_up(context, from);
        }
      }
      return tagged<M>(context, from, to, out);
    });
  }

  /// Reads a rational or name that is not in its usual form. Its tag is always one octet.
  template <TypeId Id>
  [[gnu::noinline]] static In unusual(FastContext& shared, In at, In end, Out out) {
    Context context = enter(shared);
    return framed<type_v<Id>.self.tag, true>(context, at, end, [&](In from, In to) FONTWIRE_INLINE {
      return contents<Id>(context, from, to, out);
    });
  }

  /// The size of a rational's encoding, or 0 if it is not in the usual form. Reads ten bytes.
  template <WireTag Tag>
  FONTWIRE_INLINE static std::size_t usual_rational_size(In at) {
    using namespace usual_rational;
    const std::uint32_t size = at[3];
    const std::uint32_t headers = boost::endian::load_little_u32(at);
    // An integer is padded if its first nine bits are equal (X.690, 8.3.2).
    const auto first_nine_bits = boost::endian::load_big_s32(at + 4) >> 23;
    if (FONTWIRE_RARELY(size - 1 > 3)) return 0;  // A size of 0 wraps around, and fails too.
    if (FONTWIRE_RARELY(first_nine_bits == 0 || first_nine_bits == -1) && size > 1) return 0;
    if (!FONTWIRE_RARELY(headers != definite_headers(Tag, size))) return size + 4;
    const bool ended = peek<std::uint16_t>(at + 4 + size) == 0;
    return headers == indefinite_headers(Tag, size) && ended ? size + 6 : 0;
  }

  template <WireTag Tag>
  FONTWIRE_INLINE static In rational(Context& context, In at, In end, Out out) {
    const bool near_the_end = FONTWIRE_RARELY(room(at, context.readable) < 10);
    const std::size_t size = near_the_end ? 0 : usual_rational_size<Tag>(at);
    if (FONTWIRE_RARELY(size == 0) || FONTWIRE_RARELY(size > room(at, end))) {
      return call_out<unusual<TypeId::rational>>(context, at, end, out);
    }
    if constexpr (Build) {
      poke<long>(out + usual_rational::numerator.offset,
                 boost::endian::load_big_s32(at + 4) >> (32 - 8 * at[3]));
    }
    return at + size;
  }

  template <const Member& M>
  FONTWIRE_INLINE static In name(Context& context, In at, In end, Out out) {
    const UsualName usual = read_usual_name<M.tag>(at, room(at, end));
    if (FONTWIRE_RARELY(usual.encoded_size == 0))
      return call_out<unusual_name>(context, at, end, out);
    if constexpr (Build) {
      if (!build_usual_name(context.arena, usual, out)) return give_up(context, at);
    } else {
      context.shared.tally.prefixes |= GlyphTally::bit_of(usual.prefix);
      constexpr bool names_a_kerning = &M == &member_v<TypeId::p_adjust, 0>;
      if constexpr (names_a_kerning) {
        context.shared.tally.kerning_name = {at, usual.encoded_size};
      }
    }
    return at + usual.encoded_size;
  }

  [[gnu::noinline]] static In unusual_name(FastContext& shared, In at, In end, Out out) {
    const In next = unusual<TypeId::global_name>(shared, at, end, out);
    if (!Build && next != nullptr) tally_name(shared.tally, at, next);
    return next;
  }

  /// Tallies the prefix of a valid name in any form. `at` is its one-octet tag.
  static void tally_name(GlyphTally& tally, In at, In end) {
    const bool short_lengths = room(at, end) <= GlyphTally::longest_name && at[1] <= 0x80;
    const bool prefixed =
        short_lengths && room(at, end) > 2 && at[2] == first_octet(usual_name::prefix.tag, false);
    if (!short_lengths || (prefixed && at[3] != 1)) {
      tally.prefixes |= GlyphTally::any_name;
    } else if (prefixed) {
      tally.prefixes |= GlyphTally::bit_of(at[4]);
    }
  }

  /// Reads M with its headers, once starts<M>() has matched.
  template <const Member& M>
  FONTWIRE_INLINE static In element(Context& context, In at, In end, Out out) {
    if constexpr (usual_rational::fits(M)) {
      return rational<M.tag>(context, at, end, out);
    } else if constexpr (M.wrapper != no_tag) {
      return wrapped<M>(context, at, end, out);
    } else {
      return tagged<M>(context, at, end, out);
    }
  }

  template <const Member& M, bool Rare = false>
  FONTWIRE_INLINE static In member(Context& context, In at, In end, Out parent) {
    Out out = offset(parent, M.offset);
    if constexpr (Build && M.indirect) {
      if (!allocate<M.type>(context, out)) return give_up(context, at);
      poke(parent + M.offset, out);
    }
    if constexpr (Rare && usual_rational::fits(M)) {
      return call_out<unusual<TypeId::rational>>(context, at, end, out);
    } else if constexpr (Rare && M.type == TypeId::global_name && M.wrapper == no_tag) {
      return call_out<unusual_name>(context, at, end, out);
    } else {
      return element<M>(context, at, end, out);
    }
  }

  template <TypeId Id, std::size_t Index>
  static consteval bool rest_optional() {
    return std::ranges::all_of(type_v<Id>.members.subspan(Index), &Member::optional);
  }

  /// Returns whether to go on to the next member. On giving up, `at` is null.
  template <TypeId Id, std::size_t Index>
  FONTWIRE_INLINE static bool step(Context& context, In& at, In end, Out out, unsigned& octet,
                                   std::array<unsigned, 2>& presence) {
    if (!starts<member_v<Id, Index>>(octet, at, end)) {
      if constexpr (!member_v<Id, Index>.optional) at = give_up(context, at);
      return member_v<Id, Index>.optional;
    }
    at = member<member_v<Id, Index>, is_rare(Id)>(context, at, end, out);
    if (FONTWIRE_RARELY(at == nullptr)) return false;
    presence[Index / 32] |= 1U << (31 - Index % 32);
    octet = next_octet(at, end);
    return octet != 0 || !rest_optional<Id, Index + 1>();
  }

  template <TypeId Id, std::size_t... Index>
  FONTWIRE_INLINE static In record(Context& context, In at, In end, Out out,
                                   std::index_sequence<Index...> /*members*/) {
    unsigned octet = next_octet(at, end);
    std::array<unsigned, 2> presence = {};
    (void)(step<Id, Index>(context, at, end, out, octet, presence) && ...);
    if constexpr (Build && type_v<Id>.kind == Kind::set) {
      const Out map = out + type_v<Id>.presence_offset;
      poke(map, presence[0]);
      if (sizeof...(Index) > 32) poke(map + sizeof(unsigned), presence[1]);
    }
    return at;
  }

  template <TypeId Id, std::size_t Index = 0>
  FONTWIRE_INLINE static In choice(Context& context, In at, In end, Out out) {
    if constexpr (Index == type_v<Id>.members.size()) {
      return give_up(context, at);
    } else {
      if (!starts<member_v<Id, Index>>(next_octet(at, end), at, end)) {
        return choice<Id, Index + 1>(context, at, end, out);
      }
      if constexpr (Build) choose(out, Index);
      return member<member_v<Id, Index>>(context, at, end, out);
    }
  }

  /// Reads a name component with short lengths in one allocation. For any other form it returns
  /// null without recording a failure, and the caller reads the item in the general way.
  template <const Member& M>
  FONTWIRE_INLINE static In component(Context& context, In at, In end, Out& out) {
    if (room(at, end) < 4) return nullptr;
    const std::size_t size = at[3];
    if (size > 125 || size + 4 > room(at, end) ||
        boost::endian::load_little_u32(at) != usual_component(M, size)) {
      return nullptr;
    }
    if constexpr (Build) {
      constexpr std::size_t head = Arena::rounded(type_v<M.type>.extent);
      const Out block = context.arena.allocate(head + size + 1);
      if (block == nullptr) return nullptr;
      Arena::place_string(block + head, at + 4, size);
      set_array(block, block + head, size);
      out = block;
    }
    return at + 4 + size;
  }

  template <TypeId Id>
  FONTWIRE_INLINE static In item(Context& context, In at, In end, Out& out) {
    if constexpr (type_v<member_v<Id, 0>.type>.kind == Kind::text) {
      if (const In next = component<member_v<Id, 0>>(context, at, end, out)) return next;
    }
    if (FONTWIRE_RARELY(!starts<member_v<Id, 0>>(*at, at, end))) return give_up(context, at);
    Out fresh = nullptr;
    if constexpr (Build) {
      if (!allocate<member_v<Id, 0>.type>(context, fresh)) return give_up(context, at);
    }
    if constexpr (!Build && counter_of(member_v<Id, 0>.type) != nullptr) {
      ++(context.shared.tally.*counter_of(member_v<Id, 0>.type));
    }
    out = fresh;
    return element<member_v<Id, 0>>(context, at, end, fresh);
  }

  template <TypeId Id>
  [[gnu::noinline]] static In one_item(FastContext& shared, In at, In end, Out& out) {
    Context context = enter(shared);
    return item<Id>(context, at, end, out);
  }

  template <TypeId Id>
  static In by_skeletons(FastContext& shared, In at, In end, Out /*list*/) {
    static constexpr FastPath ordinary = {nullptr, &one_item<Id>};
    return read_by_skeletons(shared, ordinary, at, end);
  }

  template <TypeId Id>
  FONTWIRE_INLINE static In list(Context& context, In at, In end, Out out) {
    const std::size_t base = context.shared.items->size();
    while (next_octet(at, end) != 0) {
      if constexpr (Id == repeating_list) {
        if (context.shared.skeletons->is_worth_trying()) {
          at = call_out<by_skeletons<Id>>(context, at, end, nullptr);
          if (at == nullptr) return nullptr;
          if (next_octet(at, end) == 0) break;
        }
      }
      Out fresh = nullptr;
      at = item<Id>(context, at, end, fresh);
      if (FONTWIRE_RARELY(at == nullptr)) return nullptr;
      if (FONTWIRE_RARELY(Build && !context.shared.items->push(fresh))) {
        context.shared.out_of_memory = true;
        return give_up(context, at);
      }
    }
    if constexpr (Build) {
      if (!close_list(context.arena, *context.shared.items, base, out)) return give_up(context, at);
    }
    return at;
  }

  template <TypeId Id>
  FONTWIRE_INLINE static In contents(Context& context, In at, In end, Out out) {
    if constexpr (type_v<Id>.is_list()) {
      return list<Id>(context, at, end, out);
    } else if constexpr (type_v<Id>.kind == Kind::choice) {
      return choice<Id>(context, at, end, out);
    } else {
      return record<Id>(context, at, end, out,
                        std::make_index_sequence<type_v<Id>.members.size()>());
    }
  }

  template <TypeId Id>
  [[gnu::noinline]] static In call(FastContext& shared, In at, In end, Out out) {
    Context context = enter(shared);
    return contents<Id>(context, at, end, out);
  }
};

}  // namespace fontwire::detail
