#include "model/transport/glyph_set.hpp"

#include <algorithm>

#include "model/edit/class_table.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/line/unicode.hpp"
#include "model/names/own_properties.hpp"

namespace fontwire::detail {
namespace {

using IsNew = std::function<bool(Slot)>;

// A letter's own mark may be reordered after an added one, as ê's circumflex is after a dot below.
bool has_own_mark(char32_t letter) {
  const auto parts = decompose(letter);
  return parts && kind_of(parts->second).combining_class != 0;
}

// Justifying takes such a glyph for a word space only if the mode marks no glyph as one. In a font
// that maps no space, MeasureOptions::glyph_for may choose any glyph that has no character.
bool may_be_set_as_space(const ModeIndex& mode, const GlyphDetails& glyph) {
  if (glyph.fields.space_adjustment() == SpaceAdjustment::word_space) return false;
  if (glyph.characters.empty()) return mode.characters().find(' ') == no_slot;
  return std::ranges::any_of(glyph.characters, [](char32_t c) { return c == ' ' || c == 0xA0; });
}

/// Adds to `part` each glyph of `all` that has class kerning before or after a new glyph.
void add_class_partners(Set<Slot>& part, const ModeKerning& kerning, const Vector<Slot>& all,
                        const IsNew& is_new) {
  const ClassTable table = ClassTable::of(kerning, all);
  Vector<bool> new_forward(table.forward_count());
  Vector<bool> new_backward(table.backward_count());
  for (Slot i = 0; i < all.size(); ++i) {
    if (!is_new(all[i])) continue;
    new_forward[table.forward_class(i)] = true;
    new_backward[table.backward_class(i)] = true;
  }
  Vector<bool> before_new(table.forward_count());
  Vector<bool> after_new(table.backward_count());
  for (const ClassTable::Matrix& matrix : table.matrices()) {
    for (std::uint32_t forward = 0; forward < table.forward_count(); ++forward) {
      for (std::uint32_t backward = 0; backward < table.backward_count(); ++backward) {
        if (table.at(matrix, forward, backward).numerator == 0) continue;
        if (new_backward[backward]) before_new[forward] = true;
        if (new_forward[forward]) after_new[backward] = true;
      }
    }
  }
  for (Slot i = 0; i < all.size(); ++i) {
    if (before_new[table.forward_class(i)] || after_new[table.backward_class(i)])
      part.insert(all[i]);
  }
}

}  // namespace

void GlyphSet::add(Slot glyph) {
  const auto dot = glyphs_.empty() && glyph != no_slot ? kendot_shape(*mode_) : std::nullopt;
  enqueue(glyph);
  if (dot) enqueue(mode_->slot_of(*dot));
  while (!pending_glyphs_.empty() || !pending_characters_.empty()) {
    if (!pending_glyphs_.empty()) {
      const Slot next = pending_glyphs_.back();
      pending_glyphs_.pop_back();
      enqueue_dependencies(next);
      continue;
    }
    const char32_t next = pending_characters_.back();
    pending_characters_.pop_back();
    if (has_own_mark(next) || starts_composition(next)) {
      letters_.push_back(next);
      for (const char32_t mark : marks_) enqueue_composed(next, mark);
    }
    if (!ends_composition(next)) continue;
    marks_.push_back(next);
    for (const char32_t letter : letters_) enqueue_composed(letter, next);
  }
}

void GlyphSet::enqueue_character(char32_t character) {
  if (characters_.insert(character).second) pending_characters_.push_back(character);
}

void GlyphSet::enqueue_composed(char32_t letter, char32_t mark) {
  if (!compose(letter, mark) && !has_own_mark(letter)) return;
  const CharacterMap& map = mode_->characters();
  const U32String cluster = {letter, mark};
  for (const char32_t character :
       spell(cluster, [&](char32_t c) { return map.find(c) != no_slot; }))
    enqueue(map.find(character));
  // Measuring also asks whether HarfBuzz would compose the cluster as spell() did.
  spell_as_harfbuzz(cluster, [&](char32_t character) {
    enqueue(map.find(character));
    return map.find(character) != no_slot;
  });
  if (const U32String whole = composed(cluster); whole.size() == 1) enqueue_character(whole[0]);
}

void GlyphSet::enqueue(Slot glyph) {
  if (glyph != no_slot && glyphs_.insert(glyph).second) pending_glyphs_.push_back(glyph);
}

void GlyphSet::enqueue_dependencies(Slot glyph) {
  growth_.glyphs.push_back(glyph);
  const GlyphDetails& details = mode_->details(glyph);
  if (may_be_set_as_space(*mode_, details)) enqueue(mode_->marked_word_space());
  for (const char32_t character : details.characters) {
    enqueue(mode_->characters().find(character));
    enqueue_character(character);
  }
  for (const GlobalName component : components_of(details.fields, mode_->font.names->table))
    enqueue(mode_->slot_of(component));
  for (const LigatureEntry& ligature : mode_->spacing(mode_->spacings(), glyph).ligatures)
    advance({glyph, &ligature, 0});
  if (const auto waiting = waiting_.extract(glyph)) {
    for (const Partial partial : waiting.mapped()) advance(partial);
  }
}

void GlyphSet::advance(Partial partial) {
  const Vector<Slot>& successors = partial.ligature->successors;
  // Text may contain an invisible character, such as a joiner, even if the set lacks its glyph.
  const auto is_available = [&](Slot glyph) {
    const auto is_invisible = [](char32_t character) { return kind_of(character).is_invisible(); };
    return has(glyph) || (glyph != no_slot &&
                          std::ranges::any_of(mode_->details(glyph).characters, is_invisible));
  };
  while (partial.matched < successors.size() && is_available(successors[partial.matched]))
    ++partial.matched;
  if (partial.matched == successors.size()) {
    for (const Slot successor : successors) enqueue(successor);
    growth_.ligatures.emplace_back(partial.first, partial.ligature);
    return enqueue(partial.ligature->result);
  }
  waiting_[successors[partial.matched]].push_back(partial);
}

void GlyphSet::leave_out(const Set<Slot>& sent) {
  const IsNew is_new = [&](Slot glyph) { return !sent.contains(glyph); };
  Set<Slot> part;
  const auto add_if_one_is_new = [&](const Vector<Slot>& group) {
    if (!std::ranges::all_of(group, [&](Slot glyph) { return has(glyph); })) return;
    if (std::ranges::none_of(group, is_new)) return;
    part.insert(group.begin(), group.end());
  };
  const ModeKerning kerning(*mode_);
  for (const Slot glyph : glyphs_) {
    add_if_one_is_new({glyph});
    kerning.for_each_pair(glyph, [&](Layer, Slot right, KerningPair) {
      add_if_one_is_new({glyph, right});
    });
    for (const LigatureEntry& ligature : kerning.glyph(glyph).ligatures) {
      Vector<Slot> group = ligature.successors;
      group.insert(group.end(), {glyph, ligature.result});
      add_if_one_is_new(group);
    }
  }
  add_class_partners(part, kerning, slots(), is_new);
  if (part.empty()) part.insert(*sent.begin());
  glyphs_ = std::move(part);
  sent_ = sent;
}

}  // namespace fontwire::detail
