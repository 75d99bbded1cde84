// A line of glyphs, from its text to its pen positions.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "model/metrics/index/font_index.hpp"

namespace fontwire::detail {

struct Step {
  enum class Role : std::uint8_t {
    plain,
    mark,       // takes no room, and its neighbours are kerned across it
    invisible,  // may be part of a ligature, and is removed once ligatures are formed
    non_joiner  // like `invisible`, but no ligature forms across it
  };

  Step() = default;
  Step(const GlyphSpacing* spacing, std::size_t start)
      : glyph(spacing), cluster(static_cast<std::uint32_t>(start)) {}

  [[nodiscard]] bool is_invisible() const { return role >= Role::invisible; }

  const GlyphSpacing* glyph = nullptr;  // null for an invisible character that the font lacks
  std::uint32_t cluster = 0;
  Role role = Role::plain;
  bool is_fixed_space = false;  // made from the glyph of the word space, but not one
  std::uint16_t font = 0;       // 0, or 1 more than its place in MeasureOptions::fallback
};
using Steps = Vector<Step>;

/// In each list, entry i belongs to glyph i, and one more entry is the end of the line.
struct Placement {
  std::shared_ptr<const ModeIndex> mode;
  Vector<std::shared_ptr<const ModeIndex>> fallbacks;
  /// For each fallback. The pens already have its scale, and not its offset.
  Vector<Transform> alignments;
  /// The body size in millimetres, with the script's scale.
  Fraction size;
  Steps steps;
  LinkedList<GlyphSpacing> made_spaces;           // for the steps of spaces that the font lacks
  Vector<std::array<std::int64_t, 2>> multiples;  // the pens, in 1/denominator
  std::int64_t denominator = 1;
  Vector<std::array<Fraction, 2>> fractions;  // replaces `multiples` if 64 bits are too few
  /// The scale correction, and how many halves of it precede each pen (no counts if it is 0).
  Point correction;
  Vector<std::uint32_t> half_corrections;
  /// What fitting adds to each pen, along one axis. Empty for a line that is not fitted.
  Vector<Fraction> shifts;
  std::size_t shifted_axis = 0;
  std::optional<Transform> script;
  Vector<Doubt> doubts;

  [[nodiscard]] const std::shared_ptr<const ModeIndex>& mode_of(std::size_t font) const {
    return font == 0 ? mode : fallbacks[font - 1];
  }
  [[nodiscard]] Transform alignment_of(std::size_t font) const {
    return font == 0 ? Transform() : alignments[font - 1];
  }
  /// ModeMetrics::measure_glyphs(). It raises its errors.
  static Measurement of_glyphs(const ModeMetrics& mode, std::span<const std::string_view> names,
                               const MeasureOptions& options);

  /// The pen position of glyph `index`, before the transform in `script` is applied.
  [[nodiscard]] Fraction pen(std::size_t index, std::size_t axis) const;

  /// Measurement::ruby() and Measurement::kendots(). They raise their errors.
  [[nodiscard]] Vector<Annotation> ruby(std::string_view utf8, MeasureOptions options) const;
  [[nodiscard]] Vector<Annotation> kendots() const;
};

/// The name of the glyph for the mode's emphasis dots, if it has one.
std::optional<GlobalName> kendot_shape(const ModeIndex& mode);

struct LineText {
  Steps steps;
  LinkedList<GlyphSpacing> made_spaces;
  bool has_invisible = false;
  Vector<Doubt> doubts;
  /// About what MeasureOptions::glyph_for chose. Its caller is not told of these by on_note.
  Vector<Doubt> doubts_of_choice;
};

/// Whether `mode` is in a subset that cannot set `cluster`, although the whole font perhaps can.
bool awaits_glyphs(const ModeIndex& mode, const U32String& cluster);
/// The error for a glyph that a mode lacks. `what` is such as "for U+0042 'B'".
Error missing_glyph_error(std::string_view what, bool may_be_unsent);

/// One step for each character of `utf8` from the byte `start` on, before ligatures.
LineText read_line_text(const ModeIndex& mode, std::string_view utf8, std::size_t start,
                        const MeasureOptions& options);

/// A part of a line that one font sets, from where the run before it ends.
struct Run {
  std::uint16_t font;  // as in Step
  std::size_t end;
};

/// Gives each cluster to the first font that has it, or that may yet be sent it.
Vector<Run> split_into_runs(const ModeIndex& mode, std::string_view utf8,
                            const MeasureOptions& options);

/// Returns how many steps remain, at the start of `steps`.
std::size_t form_ligatures(const ModeIndex& mode, std::span<Step> steps);

/// Fills `line.shifts` so that the line is as long as `options.fit`.
void fit_line(Placement& line, const MeasureOptions& options);

}  // namespace fontwire::detail
