// Traverses a tree and applies the rules, with code specialised for each type. Values that a font
// has thousands of are tested here without a call, a path or a string, and are passed to the rules
// only if they may break one.
#include "model/check/checker.hpp"
#include "model/names/structured_name.hpp"
#include "tree/constant_tables.hpp"
#include "tree/layout.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

class Walk {
 public:
  explicit Walk(Checker& checker) : checker_(checker) {
    const NameKeys& keys = checker.keys_;
    for (std::size_t index = 0; index < room_.size(); ++index) {
      const auto prefix = static_cast<std::uint8_t>(index);
      if (!keys.has_prefix(prefix)) continue;
      const NameKey bare = keys.of(SimpleName{prefix, ""});
      if (!keys.has_owner(bare) || keys.owner_size(prefix) > longest_owner ||
          checker.has_reserved_owner(bare))
        continue;
      room_[index] = static_cast<std::uint8_t>(longest_object -
                                               std::min(longest_object, keys.object_size(bare)));
    }
  }

  template <TypeId Id>
  [[gnu::noinline]] void call(const std::byte* data) {
    contents<Id>(data);
  }

 private:
  using Data = const std::byte*;

  template <TypeId Id, std::size_t Index>
  FONTWIRE_INLINE static bool has(Data data) {
    return !member_v<Id, Index>.indirect || member_at(data, member_v<Id, Index>) != nullptr;
  }

  template <TypeId Id>
  FONTWIRE_INLINE static bool lacks_expected(Data data) {
    return [&]<std::size_t... Index>(std::index_sequence<Index...>) FONTWIRE_INLINE {
      return ((member_v<Id, Index>.expected && !has<Id, Index>(data)) || ...);
    }
    (std::make_index_sequence<type_v<Id>.members.size()>());
  }

  template <TypeId Id>
  FONTWIRE_INLINE void apply_rules(Data data) {
    using enum TypeId;
    const Node node{data, Id};
    if constexpr (Id == pair_adjustment) {
      checker_.check_present(KerningPair(node).successor());
    } else if constexpr (Id == glyph_properties) {
      constexpr const Member& classes = member_v<Id, type_v<Id>.index_of(field::cpeai)>;
      if (lacks_expected<Id>(data) || has<Id, type_v<Id>.index_of(field::minex)>(data) ||
          has<Id, type_v<Id>.index_of(field::miney)>(data))
        return checker_.apply_rules(node);
      if (const Data stated = member_at(data, classes))
        checker_.check_glyph_classes(KerningClasses({stated, classes.type}));
    } else if constexpr (Id == extents) {
      if (lacks_expected<Id>(data) || checker_.mode_.survey->summary.has_reversed_extents)
        checker_.apply_rules(node);
    } else if constexpr (Id == glyph_property_list || Id == property) {
      if (lacks_expected<Id>(data)) checker_.apply_rules(node);
    } else if constexpr (Id == p_adjust_set || Id == ligature_set) {
      if (count_at(data) > 1) checker_.apply_rules(node);
    } else if constexpr (Id != property_list && Id != property_value && Id != value) {
      checker_.apply_rules(node);
    }
  }

  // Whether `name` is sure to break no rule. Members 1 and 3 of a structured name are descriptions.
  FONTWIRE_INLINE bool is_surely_valid(GlobalName name) const {
    const auto simple = as_simple(name);
    if (!simple || simple->component.size() > room_[simple->prefix]) return false;
    const Data value = member_at(node_of(name).data, member_v<TypeId::global_name, 1>);
    return !has<TypeId::structured_name, 1>(value) && !has<TypeId::structured_name, 3>(value) &&
           object_component_fault(simple->component) == nullptr;
  }

  static constexpr bool has_rules(const Type& type) {
    if (type.kind == Kind::integer) return !type.named_numbers.empty();
    if (is_rational(type.id)) return type.id == TypeId::angle;
    return type.kind == Kind::text || !type.members.empty();
  }

  /// `index` is used only if `M` is the item of a list.
  template <const Member& M>
  FONTWIRE_INLINE void visit(Data data, std::size_t index) {
    if constexpr (M.type == TypeId::glyph_property_list) prefetch_glyphs(data, 1);
    if constexpr (M.type == TypeId::global_name) {
      if (is_surely_valid(GlobalName({data, M.type}))) return;
    }
    const Checker::Step step(checker_, M.name.empty() ? nullptr : &M, index);
    if constexpr (is_inlined(M) || M.type == TypeId::property || M.type == TypeId::value) {
      contents<M.type>(data);
    } else {
      call<M.type>(data);
    }
  }

  template <TypeId Id, std::size_t Index>
  FONTWIRE_INLINE void member(Data parent) {
    constexpr const Member& spec = member_v<Id, Index>;
    if constexpr (has_rules(type_v<spec.type>)) {
      if (type_v<Id>.kind == Kind::choice && peek<int>(parent) != Index + 1) return;
      const Data data = member_at(parent, spec);
      if (!spec.indirect || data != nullptr) visit<member_v<Id, Index>>(data, 0);
    }
  }

  template <TypeId Id>
  FONTWIRE_INLINE void contents(Data data) {
    constexpr const Type& type = type_v<Id>;
    apply_rules<Id>(data);
    if constexpr (type.is_list()) {
      if constexpr (has_rules(type_v<member_v<Id, 0>.type>)) {
        const std::size_t count = count_at(data);
        for (std::size_t i = 0; i < count; ++i) visit<member_v<Id, 0>>(items_at(data)[i], i);
      }
    } else if constexpr (!type.members.empty()) {
      [&]<std::size_t... Index>(std::index_sequence<Index...>) FONTWIRE_INLINE {
        (member<Id, Index>(data), ...);
      }
      (std::make_index_sequence<type.members.size()>());
    }
  }

  Checker& checker_;
  // For each prefix, the length of the longest legal component. 0 if a rule may apply to it.
  std::array<std::uint8_t, 256> room_ = {};
};

void Checker::walk() {
  Walk walk(*this);
  switch (root_.type) {
    case TypeId::font_resource: return walk.call<TypeId::font_resource>(root_.data);
    case TypeId::font_attribute_set: return walk.call<TypeId::font_attribute_set>(root_.data);
    default: return walk.call<TypeId::structured_name>(root_.data);
  }
}

}  // namespace fontwire::detail
