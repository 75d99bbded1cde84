// Removes, renames and adds glyphs. Each edit is planned from an index before the font changes.
#include "fontwire/edit.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/encode.hpp"
#include "model/build/glyph_fields.hpp"
#include "model/edit/mode_writer.hpp"
#include "model/edit/prefix_table.hpp"
#include "model/edit/totals.hpp"
#include "model/metrics/mode_kerning.hpp"
#include "model/names/characters.hpp"
#include "model/names/own_names.hpp"
#include "model/names/own_properties.hpp"
#include "model/names/structured_name.hpp"
#include "tree/places.hpp"

namespace fontwire {
namespace {

using namespace detail;

/// A set of glyphs, compared by resolved name. Prefixes added to the font later are not seen.
class NamedGlyphs {
 public:
  explicit NamedGlyphs(const FontResource& font) : scope_(ids_.scope(NameTable(font))) {}

  void add(GlobalName name) {
    if (known_.insert(ids_.of(scope_, name)).second) names_.push_back(name);
  }
  /// Adds the glyph that `name` finds in each mode. Raises if no mode has one.
  void add(const Metrics& metrics, std::string_view name) {
    bool found = false;
    for (const ModeMetrics& mode : metrics.modes()) {
      const auto glyph = mode.glyph(name);
      if (glyph) add(glyph->fields().name());
      found = found || glyph;
    }
    if (!found)
      raise(ErrorCode::missing_glyph, "the font has no glyph '" + std::string(name) + "'");
  }

  bool has(GlobalName name) { return known_.contains(ids_.of(scope_, name)); }
  [[nodiscard]] const Vector<GlobalName>& names() const { return names_; }

  /// Erases these glyphs from the complement's list `label`.
  void erase_from(GlyphComplementEditor complement, std::string_view label) {
    erase_items_if(place_of(complement), label, [&](Node name) { return has(GlobalName(name)); });
  }

 private:
  NameIds ids_;
  NameIds::Scope scope_;
  HashSet<NameId> known_;
  Vector<GlobalName> names_;
};

// A collection's contents are unknown and may include a glyph, so exclude it by name (8.6.16).
void exclude_from_complement(FontResource& font, NamedGlyphs& glyphs) {
  GlyphComplementEditor complement = font.edit_description().edit_complement();
  glyphs.erase_from(complement, field::incglyphs);
  glyphs.erase_from(complement, field::excglyphs);
  if (complement.included_collections().empty()) return;
  for (const GlobalName name : glyphs.names()) complement.edit_excluded_glyphs().push_back(name);
}

void include_in_complement(FontResource& font, GlobalName name) {
  NamedGlyphs glyph(font);
  glyph.add(name);
  GlyphComplementEditor complement = font.edit_description().edit_complement();
  glyph.erase_from(complement, field::incglyphs);
  glyph.erase_from(complement, field::excglyphs);
  complement.edit_included_glyphs().push_back(name);
}

/// The class kerning that a mode keeps after glyphs are removed.
struct Remainder {
  ClassTable classes;
  Vector<GlobalName> adjustments;
};

Remainder remainder_of(const ModeIndex& mode, NamedGlyphs& gone) {
  Vector<Slot> slots;
  for (Slot slot = 0; slot < mode.glyph_count(); ++slot) {
    if (!gone.has(mode.fields.glyphs()[slot].name())) slots.push_back(slot);
  }
  if (slots.empty() && mode.glyph_count() != 0)
    raise(ErrorKind::unsupported, "the mode " + mode.name + " would have no glyphs");
  return {ClassTable::of(ModeKerning(mode), slots), adjustment_names(mode)};
}

// Without its glyph, the emphasis dot is a plain one.
void forget_kendot_shape(ModeEditor mode, NamedGlyphs& gone, const NameTable& names) {
  const auto is_gone = [&](Property member) {
    const auto shape = member.value() ? member.value()->global_name() : std::nullopt;
    return shape && names.is(member.name(), standard_name("GENKENDOTSHAPE")) && gone.has(*shape);
  };
  const Place fields = make_child(place_of(mode), field::wrmode_properties);
  erase_items_if(fields, field::non_iso_properties, [&](Place property) {
    const List<Property> members = Property(property).ordered_property_list();
    if (!names.is(Property(property).name(), standard_name("GENKENDOT")) || members.empty())
      return false;
    if (std::ranges::all_of(members, is_gone)) return true;
    erase_items_if(make_child(property, 1), field::ordered_property_list,
                   [&](Node member) { return is_gone(Property(member)); });
    return false;
  });
}

void remove_from(ModeEditor mode, NamedGlyphs& gone, const NameTable& names) {
  const auto is_gone = [&](GlobalName name) { return gone.has(name); };
  erase_items_if(place_of(mode.edit_glyph_table()), field::gmetric,
                 [&](Node glyph) { return is_gone(Glyph(glyph).name()); });
  forget_kendot_shape(mode, gone, names);
  for (const GlyphEditor glyph : mode.edit_glyphs()) {
    forget_glyphs(glyph, is_gone);
    if (std::ranges::any_of(components_of(glyph, names), is_gone))
      erase_own_property(glyph, names, composite_property);
  }
}

/// A glyph's name as a caller gives it.
class NewName {
 public:
  explicit NewName(std::string_view text) {
    if (text.find("//") != std::string_view::npos) {
      whole_ = parse_name(text).value();
      return;
    }
    if (!fits_glyph_name(text)) {
      raise(ErrorKind::unsupported,
            "the name '" + std::string(text) + "' is empty or too long for a structured name");
    }
    const bool escaped = object_component_fault(text) != nullptr;
    folder_ = our_name(escaped ? "EscapedGlyphs" : "Glyphs");
    last_ = escaped ? escape_component(text) : String(text);
  }

  void require_unused(const ModeMetrics& mode) const {
    const std::string text = whole_ ? to_string(Name(*whole_)) : folder_ + "::" + last_;
    if (const auto glyph = mode.glyph(text))
      raise(ErrorKind::malformed,
            "the font already has a glyph '" + std::string(glyph->name()) + "'");
  }

  /// Builds the name in the font's arena, without attaching it to the tree.
  GlobalName make(FontResource& font) const {
    GlobalNameEditor name(make_blank(*place_of(font).arena, GlobalName::viewed_type));
    if (whole_) return name.set_value(Name(*whole_));
    PrefixTable(font).write(name, folder_, last_);
    return name;
  }

 private:
  std::optional<StructuredName> whole_;
  std::string folder_;
  std::string last_;
};

void set_characters(const FontResource& font, PrefixTable& prefixes, GlyphEditor glyph,
                    std::span<const char32_t> characters) {
  const NameTable names(font);
  erase_own_property(glyph, names, characters_property);
  if (implies_characters(short_name_of(names, glyph.name()), characters)) return;
  PropertyEditor property = glyph.edit_properties().add();
  prefixes.write(property.edit_name(), our_name("Properties"), characters_property);
  write_characters(property, characters);
}

Direction direction_of(const ModeIndex& mode) {
  const Fraction angle(mode.fields.direction());
  if (angle == 0) return Direction::left_to_right;
  if (abs(angle) == 180) return Direction::right_to_left;
  if (angle == 270 || angle == -90) return Direction::top_to_bottom;
  raise(ErrorKind::unsupported,
        "the mode " + mode.name + " does not run left to right, right to left or top to bottom");
}

}  // namespace

Result<void> remove_glyphs(FontResource& font, const std::vector<std::string>& names) {
  return guarded([&] {
    const Metrics metrics = Metrics::of(font).value();
    NamedGlyphs gone(font);
    for (const std::string& name : names) gone.add(metrics, name);
    Vector<Remainder> remainders;
    for (const ModeIndex& mode : index_of(metrics).font.modes)
      remainders.push_back(remainder_of(mode, gone));

    const NameTable table(font);
    for (std::size_t i = 0; i < remainders.size(); ++i) {
      const ModeEditor mode = font.edit_modes()[i];
      if (mode.glyphs().empty()) continue;
      remove_from(mode, gone, table);
      ModeWriter(font, mode, remainders[i].adjustments).finish(remainders[i].classes);
    }
    exclude_from_complement(font, gone);
    count_glyphs_again(font);
    mend_all_averages(font);
    drop_unused_prefixes(place_of(font));
  });
}

Result<void> rename_glyph(FontResource& font, std::string_view name, std::string_view new_name) {
  return guarded([&] {
    const Metrics metrics = Metrics::of(font).value();
    if (!font.shapes().empty())
      raise(ErrorKind::unsupported,
            "a glyph cannot be renamed in a font with shapes, which may name it too", "shapes");
    NamedGlyphs old(font);
    old.add(metrics, name);
    if (old.names().size() > 1)
      raise(ErrorKind::usage,
            "'" + std::string(name) + "' is the short name of several glyphs; give a full name");
    const NewName wanted(new_name);
    for (const ModeMetrics& mode : metrics.modes()) wanted.require_unused(mode);

    const NameTable names(font);
    Vector<std::pair<GlyphEditor, Vector<char32_t>>> renamed;
    for (ModeEditor mode : font.edit_modes()) {
      for (std::size_t i = 0; i < mode.glyphs().size(); ++i) {
        const GlyphEditor glyph = mode.edit_glyphs()[i];
        if (old.has(glyph.name()))
          renamed.emplace_back(glyph,
                               characters_of(names, glyph, short_name_of(names, glyph.name())));
      }
    }
    Vector<GlobalNameEditor> uses;
    const auto note_use = [&](GlobalNameEditor use) {
      if (old.has(use)) uses.push_back(use);
    };
    for_each_name(place_of(font.edit_mode_table()), note_use);
    exclude_from_complement(font, old);
    const GlobalName fresh = wanted.make(font);
    for (GlobalNameEditor use : uses) {
      use.clear_prefix().clear_value();
      copy_into(place_of(use), node_of(fresh));
    }
    include_in_complement(font, fresh);
    PrefixTable prefixes(font);
    for (const auto& [glyph, characters] : renamed) {
      erase_own_property(glyph, names, source_name_property);
      set_characters(font, prefixes, glyph, characters);
    }
    drop_unused_prefixes(place_of(font));
  });
}

Result<GlyphEditor> add_glyph(FontResource& font, const NewGlyph& glyph) {
  return guarded([&] {
    const Metrics metrics = Metrics::of(font).value();
    const ModeMetrics chosen = metrics.choose_mode(glyph.mode).value();
    const ModeIndex& mode = index_of(chosen);
    const NewName name(glyph.name);
    name.require_unused(chosen);
    if (glyph.characters && !std::ranges::all_of(*glyph.characters, is_character))
      raise(ErrorKind::out_of_range, "one of the glyph's characters is not a Unicode character");
    GlyphEditor added(make_blank(*place_of(font).arena, Glyph::viewed_type));
    write_metrics(added, direction_of(mode), glyph.advance, glyph.box);
    encoded_size(node_of(added), {}).value();  // Reports a value such as 1/0.

    added.set_name(name.make(font));
    ModeEditor editor(writable(node_of(mode.fields), place_of(font).arena));
    insert_item(place_of(editor.edit_glyphs()), editor.glyphs().size(), place_of(added));
    if (glyph.characters) {
      PrefixTable prefixes(font);
      set_characters(font, prefixes, added, *glyph.characters);
    }
    include_in_complement(font, added.name());
    count_glyphs_again(font);
    return added;
  });
}

Result<void> derive_totals(FontResource& font) {
  return guarded([&] {
    Metrics::of(font).value();
    derive_all_totals(font);
    mend_all_averages(font);
  });
}

}  // namespace fontwire
