#include "formats/opentype/layout/layout.hpp"

#include <algorithm>
#include <array>

#include "model/metrics/line/unicode.hpp"

namespace fontwire::detail::opentype {

namespace {

/// With the value of each. HarfBuzz looks for all of them in both tables.
std::map<hb_tag_t, std::uint32_t> features_for(hb_script_t script, Direction direction,
                                               const Choices& choices) {
  std::string names = "rvrn rand abvm blwm ccmp locl mark mkmk rlig ";
  names += direction == Direction::top_to_bottom ? "vert"
                                                 : "ltra ltrm calt clig curs dist kern liga rclt";
  std::map<hb_tag_t, std::uint32_t> features = choices.features;
  for (std::size_t i = 0; i < names.size(); i += 5)
    features.try_emplace(hb_tag_from_string(&names[i], 4), 1);
  if (script == HB_SCRIPT_HANGUL) features.erase(HB_TAG('c', 'a', 'l', 't'));
  return features;
}

constexpr std::uint8_t class_not_read = 0xFF;

std::vector<std::uint8_t> classes_of_glyphs(const Face& face, std::span<const Mapping> characters) {
  if (hb_ot_layout_has_glyph_classes(face.harfbuzz()) != 0)
    return std::vector(face.glyph_count(), class_not_read);
  std::vector<std::uint8_t> classes(face.glyph_count());
  for (const auto [character, glyph] : characters)
    classes[glyph] = kind_of(character).takes_no_room() ? HB_OT_LAYOUT_GLYPH_CLASS_MARK
                                                        : HB_OT_LAYOUT_GLYPH_CLASS_BASE_GLYPH;
  return classes;
}

}  // namespace

bool runs_right_to_left(hb_script_t script) {
  return hb_script_get_horizontal_direction(script) == HB_DIRECTION_RTL;
}

Scripts::Scripts(std::span<const Mapping> mappings, std::size_t glyph_count, hb_script_t usual)
    : scripts_{usual}, of_glyph_(glyph_count), decided_(glyph_count) {
  // A glyph of several characters is Latin if one of them is, else of no script if one has none.
  enum Claim : std::uint8_t { unmapped, other, neutral, latin };
  std::vector<Claim> claims(glyph_count, unmapped);
  hb_unicode_funcs_t* unicode = hb_unicode_funcs_get_default();
  for (const auto [character, glyph] : mappings) {
    const hb_script_t script = hb_unicode_script(unicode, character);
    const bool has_none =
        script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN;
    const Claim claim = has_none ? neutral : script == HB_SCRIPT_LATIN ? latin : other;
    if (script != HB_SCRIPT_UNKNOWN) decided_[glyph] = true;  // Private use says nothing.
    if (claim <= claims[glyph]) continue;
    claims[glyph] = claim;
    const auto found =
        has_none ? scripts_.begin() : std::find(scripts_.begin() + 1, scripts_.end(), script);
    of_glyph_[glyph] = static_cast<std::uint8_t>(found - scripts_.begin());
    if (found == scripts_.end()) scripts_.push_back(script);
  }
}

std::size_t Scripts::of(std::span<const GlyphId> glyphs) const {
  const auto found = std::ranges::find_if(glyphs, [&](GlyphId glyph) { return of(glyph) != 0; });
  return found == glyphs.end() ? 0 : of(*found);
}

void Scripts::inherit(GlyphId glyph, std::size_t script) {
  if (decided_[glyph]) return;
  decided_[glyph] = true;
  of_glyph_[glyph] = static_cast<std::uint8_t>(script);
}

LayoutTable::LayoutTable(Face& face, hb_tag_t tag, std::span<const Mapping> characters)
    : face_(&face), tag_(tag), classes_(classes_of_glyphs(face, characters)) {
  // HarfBuzz reads a table that fails its checks as an empty one.
  const auto accepted =
      tag == HB_OT_TAG_GSUB ? hb_ot_layout_has_substitution : hb_ot_layout_has_positioning;
  if (auto table = face.table(tag);
      table && (accepted(face.harfbuzz()) == 0 || table->u16() != 1)) {
    face.leave_out("the " + tag_text(tag) + " table, which is damaged");
    face.unread_layout.insert(tag);
  } else if (face.was_mended(tag)) {
    face.leave_out("the damaged parts of the " + tag_text(tag) + " table");
    face.unread_layout.insert(tag);
  }
  unsigned axes = 0;
  const int* place = hb_font_get_var_coords_normalized(face.font(), &axes);
  hb_ot_layout_table_find_feature_variations(face.harfbuzz(), tag, place, axes, &variation_);
}

std::pair<unsigned, unsigned> LayoutTable::language_system(hb_script_t script) const {
  std::array<hb_tag_t, HB_OT_MAX_TAGS_PER_SCRIPT> scripts{};
  std::array<hb_tag_t, HB_OT_MAX_TAGS_PER_LANGUAGE> languages{};
  unsigned script_count = scripts.size();
  unsigned language_count = languages.size();
  hb_ot_tags_from_script_and_language(script, face_->choices().language, &script_count,
                                      scripts.data(), &language_count, languages.data());
  std::pair<unsigned, unsigned> found = {HB_OT_LAYOUT_NO_SCRIPT_INDEX,
                                         HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX};
  hb_ot_layout_table_select_script(face_->harfbuzz(), tag_, script_count, scripts.data(),
                                   &found.first, nullptr);
  hb_ot_layout_script_select_language(face_->harfbuzz(), tag_, found.first, language_count,
                                      languages.data(), &found.second);
  return found;
}

std::optional<unsigned> LayoutTable::feature_index(hb_script_t script, hb_tag_t feature) const {
  unsigned index = 0;
  const auto [script_index, language] = language_system(script);
  const hb_bool_t found = hb_ot_layout_language_find_feature(face_->harfbuzz(), tag_, script_index,
                                                             language, feature, &index);
  if (found != 0) return index;
  // As in HarfBuzz, vert applies whichever script lists it.
  if (feature != HB_TAG('v', 'e', 'r', 't')) return std::nullopt;
  const std::vector<hb_tag_t> all = feature_tags();
  index = static_cast<unsigned>(std::ranges::find(all, feature) - all.begin());
  return index < all.size() ? std::optional(index) : std::nullopt;
}

bool LayoutTable::has_feature(hb_script_t script, hb_tag_t feature) const {
  const auto choice = face_->choices().features.find(feature);
  return (choice == face_->choices().features.end() || choice->second != 0) &&
         feature_index(script, feature);
}

std::vector<Applied> LayoutTable::lookups(hb_script_t script, Direction direction) {
  if (runs_right_to_left(script)) return {};
  hb_face_t* face = face_->harfbuzz();
  std::map<std::pair<bool, unsigned>, Applied>
      found;  // rvrn has a pass of its own, before all others
  const auto add = [&](unsigned feature, hb_tag_t tag, std::uint32_t value) {
    unsigned count = hb_ot_layout_feature_with_variations_get_lookups(
        face, tag_, feature, variation_, 0, nullptr, nullptr);
    face_->budget().work(std::uint64_t{count} * 16);
    std::vector<unsigned> indexes(count);
    hb_ot_layout_feature_with_variations_get_lookups(face, tag_, feature, variation_, 0, &count,
                                                     indexes.data());
    const bool is_first_pass = tag == HB_TAG('r', 'v', 'r', 'n') && tag_ == HB_OT_TAG_GSUB;
    for (const unsigned index : indexes)
      found.try_emplace({!is_first_pass, index}, Applied{index, tag, value});
  };
  for (const auto& [tag, value] : features_for(script, direction, face_->choices())) {
    if (const auto feature = value != 0 ? feature_index(script, tag) : std::nullopt)
      add(*feature, tag, value);
  }
  unsigned required = 0;
  hb_tag_t tag = 0;
  const auto [script_index, language] = language_system(script);
  if (hb_ot_layout_language_get_required_feature(face, tag_, script_index, language, &required,
                                                 &tag) != 0)
    add(required, tag, 1);
  std::vector<Applied> ordered;
  ordered.reserve(found.size());
  for (const auto& entry : found) ordered.push_back(entry.second);
  return ordered;
}

std::vector<hb_tag_t> LayoutTable::feature_tags() const {
  unsigned count =
      hb_ot_layout_table_get_feature_tags(face_->harfbuzz(), tag_, 0, nullptr, nullptr);
  std::vector<hb_tag_t> all(count);
  hb_ot_layout_table_get_feature_tags(face_->harfbuzz(), tag_, 0, &count, all.data());
  return all;
}

Lookup LayoutTable::lookup(unsigned index) {
  Lookup lookup;
  if (const std::optional<BinaryTable> table = face_->table(tag_))
    face_->unless_layout_is_damaged(tag_, "a " + tag_text(tag_) + " lookup",
                                    [&] { read_lookup(*table, index, lookup); });
  return lookup;
}

void LayoutTable::read_lookup(const BinaryTable& table, unsigned index, Lookup& lookup) {
  BinaryTable list = table.at(table.at(8).u16());
  if (index >= list.u16()) list.fail("has no lookup " + std::to_string(index));
  BinaryTable header = list.at(list.at(2 + 2 * std::uint64_t{index}).u16());
  lookup.type = header.u16();
  lookup.flags = header.u16();
  const bool extended = lookup.type == (tag_ == HB_OT_TAG_GSUB ? 7 : 9);
  const std::size_t count = header.u16();
  face_->budget().work(count * 16);
  const std::string part = "a " + tag_text(tag_) + " subtable";
  for (std::size_t i = 0; i < count; ++i) {
    const std::uint16_t offset = header.u16();
    face_->unless_layout_is_damaged(tag_, part, [&] {
      BinaryTable subtable = header.at(offset);
      if (extended) {
        subtable.u16();
        const std::uint16_t type = subtable.u16();
        if (!lookup.subtables.empty() && type != lookup.type)
          subtable.fail("mixes types of subtable in one lookup");
        lookup.type = type;
        subtable = subtable.at(subtable.u32());
      }
      lookup.subtables.push_back(subtable);
    });
  }
  read_seen_marks(lookup, (lookup.flags & 0x10) != 0 ? header.u16() : 0);
}

// Bit 4 of the flags names a set of marks in GDEF. Without it, the high byte names a class there.
void LayoutTable::read_seen_marks(Lookup& lookup, unsigned set) {
  if ((lookup.flags & 0xFF10) == 0) return;
  GlyphRun& seen = lookup.seen_marks.emplace();
  const std::optional<BinaryTable> gdef = face_->table(HB_OT_TAG_GDEF);
  if (!gdef) return;
  if ((lookup.flags & 0x10) != 0) {
    const std::uint16_t offset = gdef->at(0).u32() < 0x10002 ? 0 : gdef->at(12).u16();
    const BinaryTable sets = gdef->at(offset);
    if (offset != 0 && set < sets.at(2).u16()) seen = coverage(sets.at(sets.at(4 + 4 * set).u32()));
    std::ranges::sort(seen);
  } else if (const std::uint16_t offset = gdef->at(10).u16(); offset != 0) {
    const std::vector<std::uint16_t> all = classes(gdef->at(offset));
    for (std::size_t glyph = 0; glyph < all.size(); ++glyph) {
      if (all[glyph] == lookup.flags >> 8) seen.push_back(static_cast<GlyphId>(glyph));
    }
  }
}

unsigned LayoutTable::class_of(std::uint32_t glyph) const {
  if (classes_[glyph] == class_not_read) {
    classes_[glyph] = static_cast<std::uint8_t>(
        std::min<unsigned>(hb_ot_layout_get_glyph_class(face_->harfbuzz(), glyph), 4));
  }
  return classes_[glyph];
}

bool LayoutTable::skips(const Lookup& lookup, std::uint32_t glyph) {
  if (!face_->knows(glyph)) return true;
  // Bits 1 to 3 of the flags ignore the GDEF classes 1 to 3: bases, ligatures and marks.
  const unsigned ignored = lookup.flags & 0xEU;
  if (ignored == 0 && !lookup.seen_marks) return false;
  const unsigned kind = class_of(glyph);
  if (kind == HB_OT_LAYOUT_GLYPH_CLASS_MARK && lookup.seen_marks &&
      !std::ranges::binary_search(*lookup.seen_marks, glyph))
    return true;
  return kind <= 3 && (ignored >> kind & 1) != 0;
}

std::vector<GlyphId> LayoutTable::coverage(BinaryTable table) {
  const std::uint16_t format = table.u16();
  if (format != 1 && format != 2) table.fail("has a coverage of unknown format");
  std::vector<GlyphId> glyphs;
  for (std::size_t count = table.u16(); count != 0; --count) {
    const std::size_t first = table.u16();
    const std::size_t last = format == 1 ? first : table.u16();
    if (format == 2 && (table.u16() != glyphs.size() || last < first)) {
      table.fail("has coverage ranges that are out of order");
    }
    face_->budget().work(last + 1 - first);
    for (std::size_t glyph = first; glyph <= last; ++glyph)
      glyphs.push_back(static_cast<GlyphId>(glyph));
  }
  return glyphs;
}

std::vector<std::uint16_t> LayoutTable::classes(std::optional<BinaryTable> table) {
  face_->budget().allocate(face_->glyph_count(), sizeof(std::uint16_t));
  std::vector<std::uint16_t> classes(face_->glyph_count());
  if (!table) return classes;
  const std::uint16_t format = table->u16();
  if (format != 1 && format != 2) table->fail("has a class definition of unknown format");
  std::size_t next = format == 1 ? table->u16() : 0;
  for (std::size_t count = table->u16(); count != 0; --count, ++next) {
    const std::size_t first = format == 1 ? next : table->u16();
    const std::size_t end = std::min((format == 1 ? next : table->u16()) + 1, classes.size());
    const std::uint16_t value = table->u16();
    face_->budget().work(1 + end - std::min(first, end));
    for (std::size_t glyph = first; glyph < end; ++glyph) classes[glyph] = value;
  }
  return classes;
}

}  // namespace fontwire::detail::opentype
