#include "model/match/widths.hpp"

#include <algorithm>
#include <array>

#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {
namespace {

bool states_only(Node record, std::initializer_list<std::string_view> labels) {
  const std::span<const Member> members = type_of(record.type).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (child(record, i) && std::ranges::count(labels, members[i].label) == 0) return false;
  }
  return true;
}

}  // namespace

double share_of_text(char32_t character) {
  // In thousandths, for common_characters.
  static constexpr std::array shares = {170, 100, 72, 64, 60, 55, 54, 50, 48, 47, 34,
                                        32,  22,  22, 19, 19, 18, 16, 16, 15, 12, 8,
                                        6,   1,   1,  1,  1,  8,  9,  5,  5,  5,  5};
  static_assert(shares.size() == common_characters.size());
  const std::size_t rank = common_characters.find(character);
  return (rank < shares.size() ? shares.at(rank) : character < 0x80 ? 1 : 25) / 1000.0;
}

std::vector<char32_t> characters_with_widths(const FontReference& reference) {
  const NameTable names(reference);
  std::vector<char32_t> characters;
  for (const ReferenceMode mode : reference.modes()) {
    for (const Glyph glyph : mode.glyphs()) {
      const auto character = implied_character(names, glyph.name(), names.short_name(glyph.name()));
      if (character && (glyph.escapement_x() || glyph.escapement_y()))
        characters.push_back(*character);
    }
  }
  return characters;
}

bool asks_only_for_widths(const FontReference& reference, std::size_t widths) {
  const Node description = child(node_of(reference), field::fontdescription);
  if (description && (child(description, field::glyphcomp) || child(description, field::lcheight)))
    return false;
  const NameTable names(reference);
  std::size_t glyphs = 0;
  for (const ReferenceMode mode : reference.modes()) {
    const Node fields = child(node_of(mode), 1);
    if (!names.is(mode.name(), standard_name("LEFT-TO-RIGHT")) ||
        (fields && !states_only(fields, {field::glyphmetrics})))
      return false;
    for (const Glyph glyph : mode.glyphs()) {
      if (!states_only(child(node_of(glyph), 1), {field::px, field::py, field::ex, field::ey}))
        return false;
      ++glyphs;
    }
  }
  return glyphs == widths;
}

}  // namespace fontwire::detail
