// Makes a conforming resource from glyph names and metrics. Every importer goes through it.
#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "fontwire/fields.hpp"

namespace fontwire {

enum class Direction : std::uint8_t { left_to_right, right_to_left, top_to_bottom };

/// A glyph's bounding box, measured from its position point. All zero for a blank glyph.
struct Box {
  RelRational min_x = 0;
  RelRational min_y = 0;
  RelRational max_x = 0;
  RelRational max_y = 0;
};

/// A name under one of the builder's prefixes, for any setter that takes a name.
struct BuiltName {
  std::uint8_t prefix = 0;
  std::string text;

  operator NameText() const { return {prefix, text}; }
};

namespace detail {
struct BuilderState;
struct ModeState;
}  // namespace detail

/// Adds to one writing mode. Valid until its FontBuilder is finished or destroyed.
/// Glyphs go by the names their source gives them. A mistake, such as a repeated name or kerning
/// for a glyph that has not been added, is reported by FontBuilder::finish().
class FONTWIRE_API ModeBuilder {
 public:
  /// `advance` is the distance along the mode's direction. For a position point other than
  /// (0, 0), set it and the escapement point through the editor that is returned.
  GlyphEditor add_glyph(std::string_view name, const RelRational& advance, const Box& box = {});
  /// The characters that `glyph` stands for. Without a call they follow from its name, if that is
  /// "uni20AC", "u1F600" or the PostScript name of an ASCII character ("A", "space", "one").
  void set_characters(std::string_view glyph, std::span<const char32_t> characters);
  /// Adds a pair to the adjustment KERN. `right` may be added later, or not at all.
  void add_kerning(std::string_view left, std::string_view right, const RelRational& x);
  void add_kerning_y(std::string_view left, std::string_view right, const RelRational& y);
  /// `ligature` replaces `first` and its `successors`.
  void add_ligature(std::string_view first, std::span<const std::string> successors,
                    std::string_view ligature);
  void add_ligature(std::string_view first, std::initializer_list<std::string> successors,
                    std::string_view ligature) {
    add_ligature(first, std::span(successors.begin(), successors.size()), ligature);
  }
  /// An editor for all the mode's other fields.
  ModeEditor edit();

 private:
  friend class FontBuilder;
  explicit ModeBuilder(detail::ModeState& state) : state_(&state) {}

  detail::ModeState* state_;
};

/// Builds a resource. It starts as an upright, medium, solid font of 10 pt, with `name` as its
/// family too. Sizes are set in millimetres. The builder does not check the fields that you set;
/// check() does. Like the editors, it throws only std::bad_alloc.
class FONTWIRE_API FontBuilder {
 public:
  explicit FontBuilder(std::string_view name, std::uint32_t units_per_em = 1000);
  FontBuilder(FontBuilder&& other) noexcept;
  FontBuilder& operator=(FontBuilder&& other) noexcept;
  FontBuilder(const FontBuilder&) = delete;
  FontBuilder& operator=(const FontBuilder&) = delete;
  ~FontBuilder();

  DescriptionEditor description();
  /// The first mode is the nominal one.
  ModeBuilder add_mode(Direction direction = Direction::left_to_right);

  /// A source's glyph name, escaped if it is not a legal component.
  BuiltName glyph_name(std::string_view name);
  /// A name owned by ISO/IEC 9541-1, such as "RIGHTSCORE".
  BuiltName standard_name(std::string_view name);
  /// UNREGISTERED::fontwire//Properties::`name`.
  BuiltName property_name(std::string_view name);

  /// Derives the glyph complement and each mode's averages, spacing, maximum extents and, unless
  /// set, line spacing. After it the builder can only be assigned to or destroyed.
  Result<FontResource> finish();

  friend FONTWIRE_API detail::Place place_of(FontBuilder& builder);

 private:
  std::unique_ptr<detail::BuilderState> state_;
};

}  // namespace fontwire
