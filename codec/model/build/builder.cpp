#include "fontwire/builder.hpp"

#include <array>
#include <bitset>

#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "model/build/derived_properties.hpp"
#include "model/build/glyph_fields.hpp"
#include "model/build/glyph_index.hpp"
#include "model/metrics/units.hpp"
#include "model/names/own_names.hpp"
#include "tree/places.hpp"
#include "values/name_parts.hpp"
#include "values/numbers.hpp"

namespace fontwire {
namespace detail {
namespace {

enum Prefix : std::uint8_t {
  standard,
  glyphs,
  escaped_glyphs,
  properties,
  fonts,
  escaped_fonts,
  collections,
  escaped_collections,
};

constexpr std::array<std::string_view, 8> folders = {
    "",      "Glyphs",       "EscapedGlyphs", "Properties",
    "Fonts", "EscapedFonts", "Collections",   "EscapedCollections"};

// Above this many glyphs, the complement names one collection in place of each glyph.
constexpr std::size_t most_listed_glyphs = 4096;

Rational points(int count) { return narrow(from_points(count)).value(); }

}  // namespace

struct ModeState {
  BuilderState* font;
  ModeEditor mode;
  Direction direction;
  GlyphIndex glyphs = {};

  std::optional<GlyphEditor> find(std::string_view name);
  void add_pair(std::string_view left, std::string_view right, const RelRational& amount,
                bool vertical);
};

struct BuilderState : InScopedMemory {
  FontResource font;
  String name;
  Deque<ModeState> modes;
  std::bitset<folders.size()> prefixes;
  std::optional<Error> error;

  void fail(ErrorKind kind, std::string_view message) {
    if (!error) error = Error{kind, abridged(message)};
  }

  BuiltName prefixed_name(Prefix prefix, std::string_view text) {
    if (!prefixes[prefix]) {
      const std::string_view owner = prefix == standard ? standard_owner : our_owner;
      font.edit_prefixes().add().set_index(prefix).set_name(
          std::string(owner).append(folders[prefix]));
      prefixes[prefix] = true;
    }
    return {prefix, std::string(text)};
  }

  /// Puts `text` under `prefix`. If it is not a legal component, escapes it and uses `prefix + 1`.
  BuiltName source_name(Prefix prefix, std::string_view text) {
    // More than this would be refused whatever it was.
    const std::string_view start = text.substr(0, longest_object + 1);
    BuiltName built = object_component_fault(text) == nullptr
                          ? prefixed_name(prefix, start)
                          : prefixed_name(static_cast<Prefix>(prefix + 1), escape_component(start));
    if (text.empty() || folders[built.prefix].size() + 2 + built.text.size() > longest_object) {
      fail(ErrorKind::unsupported,
           "the name '" + String(text) + "' is empty or too long for a structured name");
    }
    return built;
  }

  void write_complement() {
    GlyphComplementEditor complement = font.edit_description().edit_complement();
    Vector<GlobalName> all;
    for (auto mode = modes.begin(); mode != modes.end(); ++mode) {
      const Vector<GlyphIndex::Entry>& entries = mode->glyphs.entries();
      for (std::size_t i = 0; i < entries.size(); ++i) {
        // Modes usually list their glyphs in the same order.
        const auto has_it = [&](const ModeState& earlier) {
          return earlier.glyphs.find(entries[i].name, i).has_value();
        };
        if (std::none_of(modes.begin(), mode, has_it)) all.push_back(entries[i].glyph.name());
      }
    }
    if (all.empty()) raise(ErrorKind::unsupported, "the font has no glyphs");
    complement.set_glyph_count(static_cast<std::uint32_t>(all.size()));
    if (all.size() > most_listed_glyphs) {
      return complement.edit_included_collections().push_back(source_name(collections, name));
    }
    for (const GlobalName glyph : all) complement.edit_included_glyphs().push_back(glyph);
  }
};

std::optional<GlyphEditor> ModeState::find(std::string_view name) {
  if (const auto found = glyphs.find(name, glyphs.entries().size() - 1)) return found;
  font->fail(ErrorKind::not_found,
             "the glyph '" + String(name) +
                 "' has not been added; add a glyph before its characters, pairs and ligatures");
  return std::nullopt;
}

void ModeState::add_pair(std::string_view left, std::string_view right, const RelRational& amount,
                         bool vertical) {
  auto glyph = find(left);
  if (!glyph) return;
  const auto is_kern = [](Kerning kerning) {
    const auto value = kerning.name().value();
    return kerning.name().prefix() == standard && value && value->components().size() == 1 &&
           value->components()[0] == "KERN";
  };
  ListEditor<KerningEditor> all = glyph->edit_kerning();
  const auto found = std::find_if(all.begin(), all.end(), is_kern);
  KerningEditor kerning =
      found != all.end() ? *found : all.add().set_name(font->prefixed_name(standard, "KERN"));
  (vertical ? kerning.edit_pairs_y() : kerning.edit_pairs_x())
      .add()
      .set_successor(font->source_name(Prefix::glyphs, right))
      .set_amount(amount);
}

}  // namespace detail

using namespace detail;

GlyphEditor ModeBuilder::add_glyph(std::string_view name, const RelRational& advance,
                                   const Box& box) {
  GlyphEditor glyph = state_->mode.edit_glyphs().add();
  if (!state_->glyphs.add(name, glyph)) {
    state_->font->fail(ErrorKind::malformed, "the glyph '" + String(name) + "' is added twice");
  }
  glyph.set_name(state_->font->source_name(glyphs, name));
  write_metrics(glyph, state_->direction, advance, box);
  return glyph;
}

void ModeBuilder::set_characters(std::string_view glyph, std::span<const char32_t> characters) {
  auto editor = state_->find(glyph);
  if (!editor) return;
  if (const List<Property> existing = editor->properties(); !existing.empty()) {
    for (std::size_t i = existing.size(); i-- != 0;) {
      const auto value = existing[i].name().value();
      if (existing[i].name().prefix() == properties && value &&
          to_string(*value) == characters_property) {
        editor->edit_properties().erase(i);
      }
    }
    if (existing.empty()) editor->clear_properties();
  }
  if (implies_characters(glyph, characters)) return;
  PropertyEditor property = editor->edit_properties().add();
  property.set_name(state_->font->prefixed_name(properties, characters_property));
  write_characters(property, characters);
}

void ModeBuilder::add_kerning(std::string_view left, std::string_view right, const RelRational& x) {
  state_->add_pair(left, right, x, false);
}

void ModeBuilder::add_kerning_y(std::string_view left, std::string_view right,
                                const RelRational& y) {
  state_->add_pair(left, right, y, true);
}

void ModeBuilder::add_ligature(std::string_view first, std::span<const std::string> successors,
                               std::string_view ligature) {
  auto glyph = state_->find(first);
  if (!glyph) return;
  if (successors.empty()) state_->font->fail(ErrorKind::malformed, "a ligature needs a successor");
  LigatureEditor entry = glyph->edit_ligatures().add();
  entry.set_name(state_->font->source_name(glyphs, ligature));
  for (const std::string& successor : successors) {
    entry.edit_successors().push_back(state_->font->source_name(glyphs, successor));
  }
}

ModeEditor ModeBuilder::edit() { return state_->mode; }

FontBuilder::FontBuilder(std::string_view name, std::uint32_t units_per_em)
    : state_(std::make_unique<BuilderState>()) {
  state_->name = name;
  state_->font.set_name(state_->source_name(fonts, name));
  const Place described = place_of(description());
  set_text(described, member_index(described.type, field::fontfamily), name);
  description()
      .set_standard_version(1991)
      .set_design_source(our_name("Unknown"))
      .set_units_per_em(units_per_em)
      .set_posture(Posture::upright)
      .set_weight(Weight::medium)
      .set_width(Width::medium)
      .set_structure(Structure::solid)
      .set_design_size(points(10))
      .set_min_size(points(1))
      .set_max_size(points(1000));
}

FontBuilder::FontBuilder(FontBuilder&&) noexcept = default;
FontBuilder& FontBuilder::operator=(FontBuilder&&) noexcept = default;
FontBuilder::~FontBuilder() = default;

Place place_of(FontBuilder& builder) { return place_of(builder.state_->font); }

DescriptionEditor FontBuilder::description() { return state_->font.edit_description(); }

ModeBuilder FontBuilder::add_mode(Direction direction) {
  static constexpr std::array<std::pair<std::string_view, int>, 3> standard_modes = {
      {{"LEFT-TO-RIGHT", 0}, {"RIGHT-TO-LEFT", 180}, {"TOP-TO-BOTTOM", 270}}};
  const auto [name, angle] = standard_modes.at(static_cast<std::size_t>(direction));
  for (const ModeState& other : state_->modes) {
    if (other.direction == direction)
      state_->fail(ErrorKind::malformed, "the font already has a mode in this direction");
  }
  ModeEditor mode = state_->font.edit_modes().add();
  mode.set_name(standard_name(name)).set_direction(angle).edit_glyphs();
  if (state_->modes.empty()) description().set_nominal_mode(standard_name(name));
  return ModeBuilder(state_->modes.emplace_back(ModeState{state_.get(), mode, direction}));
}

BuiltName FontBuilder::glyph_name(std::string_view name) {
  return state_->source_name(glyphs, name);
}
BuiltName FontBuilder::standard_name(std::string_view name) {
  return state_->prefixed_name(standard, name);
}
BuiltName FontBuilder::property_name(std::string_view name) {
  return state_->prefixed_name(properties, name);
}

Result<FontResource> FontBuilder::finish() {
  return guarded([&] {
    if (!state_) raise(ErrorKind::usage, "the builder is already finished");
    const std::unique_ptr<BuilderState> state = std::move(state_);
    state->write_complement();
    if (state->error) raise(*state->error);
    encoded_size(state->font).value();  // Rejects a value such as 1/0 before any arithmetic.

    DescriptionEditor description = state->font.edit_description();
    const Units units = Units::of(state->font);
    const NameTable names(state->font);
    for (const ModeState& mode : state->modes) {
      if (mode.glyphs.entries().empty()) raise(ErrorKind::unsupported, "a mode has no glyphs");
      derive_properties(mode.mode, names, units);
    }
    if (const auto height = description.x_height() ? std::nullopt : derived_x_height(state->font))
      description.set_x_height(*height);
    return std::move(state->font);
  });
}

}  // namespace fontwire
