#include "model/transport/session/new_pairs.hpp"

#include <algorithm>

#include "base/raise.hpp"

namespace fontwire::detail {
namespace {

void append_pair(Vector<NewPairs::Pair>& pairs, const NewPairs::Pair& pair) {
  constexpr std::size_t most_pairs = std::size_t{1} << 22;
  if (pairs.size() == most_pairs)
    raise(ErrorKind::limit, "a message would have more than 2^22 pairs");
  pairs.push_back(pair);
}

}  // namespace

void NewPairs::add(Slot glyph, Vector<Pair>* pairs) {
  sent_.insert(glyph);
  Set<std::pair<Slot, Layer>> listed;
  kerning_.for_each_pair(glyph, [&](Layer layer, Slot right, KerningPair) {
    if (right != no_slot) listed.emplace(right, layer);
  });
  for (const auto& [right, layer] : listed) {
    if (sent_.contains(right)) {
      add_listed(glyph, layer, right, pairs);
    } else {
      waiting_[right].emplace_back(glyph, layer);
    }
  }
  if (const auto waiting = waiting_.extract(glyph)) {
    for (const auto& [left, layer] : waiting.mapped()) add_listed(left, layer, glyph, pairs);
  }
  const GlyphSpacing& spacing = kerning_.glyph(glyph);
  if (spacing.forward_class == no_slot && spacing.backward_class == no_slot) return;
  const Vector<Slot> alone = {glyph};
  for (const std::uint32_t left : join(glyph, spacing.backward_class, false).partners)
    add_by_class(forward_[left].glyphs, alone, pairs);
  for (const std::uint32_t right : join(glyph, spacing.forward_class, true).partners)
    add_by_class(alone, backward_[right].glyphs, pairs);
}

const NewPairs::SentClass& NewPairs::join(Slot glyph, std::uint32_t number, bool is_left) {
  SentClass& own = (is_left ? forward_ : backward_)[number];
  own.glyphs.push_back(glyph);
  if (own.glyphs.size() > 1 || kerning_.class_layers().empty()) return own;
  for (auto& [other_number, other] : is_left ? backward_ : forward_) {
    const Slot left = is_left ? glyph : other.glyphs[0];
    const Slot right = is_left ? other.glyphs[0] : glyph;
    const auto kerns = [&](Layer layer) {
      return kerning_.by_class(layer, left, right).numerator != 0;
    };
    if (std::ranges::none_of(kerning_.class_layers(), kerns)) continue;
    own.partners.insert(other_number);
    other.partners.insert(number);
  }
  return own;
}

// The receiver's new glyphs have no classes, so a pair of 0 matters only where it overrides
// sectors.
void NewPairs::add_listed(Slot left, Layer layer, Slot right, Vector<Pair>* pairs) const {
  const Amount amount = *kerning_.listed(layer, left, right);
  if (pairs != nullptr && (amount.numerator != 0 || kerning_.sectors_apply(layer, left, right)))
    append_pair(*pairs, {left, layer, right, amount});
}

void NewPairs::add_by_class(const Vector<Slot>& lefts, const Vector<Slot>& rights,
                            Vector<Pair>* pairs) const {
  if (pairs == nullptr) return;
  for (const Layer layer : kerning_.class_layers()) {
    const Amount amount = kerning_.by_class(layer, lefts[0], rights[0]);
    if (amount.numerator == 0) continue;
    for (const Slot left : lefts) {
      for (const Slot right : rights) {
        if (kerning_.classes_apply(layer, left, right))
          append_pair(*pairs, {left, layer, right, amount});
      }
    }
  }
}

}  // namespace fontwire::detail
