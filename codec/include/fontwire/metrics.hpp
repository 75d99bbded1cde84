// What a resource's numbers mean: glyph look-up, metrics with the standard's defaults, and the
// measuring of text. Every length is an exact fraction of the body size.
//
// The classes here share one index, and each keeps it alive. A resource given to Metrics::of() must
// outlive them all, unchanged. Any number of threads may use them. The index grows as it is asked,
// so a first look-up can take longer than the next, and can throw std::bad_alloc.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "fontwire/decode.hpp"
#include "fontwire/fraction.hpp"

namespace fontwire {

class Metrics;
class ModeMetrics;

namespace detail {
/// Metrics::view(), whose result keeps `owner` alive. It throws Exception.
FONTWIRE_API Metrics view_metrics(Bytes input, std::shared_ptr<const void> owner,
                                  const DecodeOptions& options);
struct FontIndex;
struct ModeIndex;
class MetricsReader;
class ReceivingState;
struct Placement;
}  // namespace detail

struct Point {
  Fraction x = 0;
  Fraction y = 0;

  friend bool operator==(const Point&, const Point&) = default;
};

struct Rectangle {
  Point min;
  Point max;

  friend bool operator==(const Rectangle&, const Rectangle&) = default;
};

/// An underline or the like: where its middle lies, and how thick it is.
struct ScoreMetrics {
  Point offset;
  Fraction thickness;
};

/// A variant script or an alignment.
struct Transform {
  Point offset;
  Point scale = {1, 1};
};

/// The room that a line needs. In a vertical mode, the ascent is to the right of the line.
struct LineMetrics {
  Fraction ascent;
  Fraction descent;
  /// What the font adds between one line's descent and the next one's ascent.
  Fraction gap;
};

/// One glyph in one mode.
class FONTWIRE_API GlyphMetrics {
 public:
  /// Its place in the mode's list of glyphs.
  [[nodiscard]] std::size_t index() const { return index_; }
  /// As NameTable::short_name() gives it.
  [[nodiscard]] std::string_view name() const;
  [[nodiscard]] std::span<const char32_t> characters() const;
  /// How far it moves the pen: the escapement point less the position point.
  [[nodiscard]] Point advance() const;
  /// The point of the glyph's own coordinates that is put on the pen.
  [[nodiscard]] Point position() const;
  /// Measured from the position point.
  [[nodiscard]] Rectangle extents() const;
  /// A view of all the glyph's fields.
  [[nodiscard]] Glyph fields() const;

 private:
  friend class ModeMetrics;
  friend class Measurement;
  GlyphMetrics(std::shared_ptr<const detail::ModeIndex> mode, std::uint32_t index)
      : mode_(std::move(mode)), index_(index) {}

  std::shared_ptr<const detail::ModeIndex> mode_;
  std::uint32_t index_;
};

struct MeasureOptions {
  /// The body size in millimetres, on which scale corrections and the reach of kerning depend.
  /// The design size if empty.
  std::optional<Fraction> size = {};
  /// Adjustments by short or full name; their amounts add up. If empty, KERN where the mode has it.
  /// A name that the mode lacks is tried in capitals too.
  std::vector<std::string> adjustments = {};
  /// False for no adjustment at all.
  bool adjust = true;
  bool ligatures = true;
  /// Justifies the line to this length, as a fraction of the body size: first its word spaces and
  /// then its letters, within the font's limits. Beyond them it gives ErrorKind::out_of_range.
  std::optional<Fraction> fit = {};
  /// Beyond those limits, come as near as they allow in place of failing.
  bool nearest = false;
  /// "super", "sub", "ruby", or the name of any variant script of the mode.
  std::string script = {};
  /// If true, a character that the font lacks is skipped, and the line is not exact. Otherwise it
  /// gives ErrorKind::not_found.
  bool skip_missing = false;
  /// The name of the glyph for a character that the font itself maps to none, or else empty.
  std::function<std::string(char32_t)> glyph_for = {};
  /// Called with each of Measurement::doubts(), except those about a glyph that glyph_for chose.
  /// It is also told if `size` is outside the font's range, which leaves the line exact.
  std::function<void(const Note&)> on_note = {};
  /// Each cluster of a text is set in the first font that has it: this one, and then these. Nothing
  /// is kerned between two fonts. They must run the same way as this mode. One with another nominal
  /// alignment is moved and scaled as the fonts' alignments say.
  std::vector<std::reference_wrapper<const ModeMetrics>> fallback = {};
};

/// For programs that were written for release 1.1. New code sets these in MeasureOptions.
struct LineOptions {
  std::optional<Fraction> fit = {};
  bool nearest = false;
  std::string script = {};
  bool skip_missing = false;
  std::function<std::string(char32_t)> glyph_for = {};
  std::function<void(const Note&)> on_note = {};
};

namespace detail {
inline MeasureOptions joined(const MeasureOptions& a, const LineOptions& b) {
  return {a.size,    a.adjustments, a.adjust,       a.ligatures, b.fit,
          b.nearest, b.script,      b.skip_missing, b.glyph_for, b.on_note};
}
}  // namespace detail

/// A glyph of ruby, or an emphasis dot, in the coordinates of the line that it belongs to.
struct Annotation {
  /// Empty for a plain dot. Its `position` is then its centre, and its `scale` its diameter.
  std::optional<GlyphMetrics> glyph;
  Point position;
  Point scale;
  /// How far the glyph is turned about `position`: 0, 90, 180 or 270 degrees clockwise.
  std::uint32_t rotation = 0;
  /// As in Measurement. The cluster is of the ruby's own text, or of the glyph that has the dot.
  std::size_t cluster = 0;
  std::size_t font = 0;
};

/// A line of glyphs, after ligatures.
class FONTWIRE_API Measurement {
 public:
  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] GlyphMetrics glyph(std::size_t index) const;
  /// The font of that glyph: 0 for the one that measured, and 1 for the first fallback.
  [[nodiscard]] std::size_t font(std::size_t index) const;
  /// Where the pen is when that glyph is set.
  [[nodiscard]] Point position(std::size_t index) const;
  /// The factors by which that glyph is drawn. A script or a fallback's alignment changes them.
  [[nodiscard]] Point scale(std::size_t index) const;
  /// The byte of the text at which that glyph starts, and for size() the end of the text. A letter
  /// and its marks start together. After measure_glyphs(), it counts names in place of bytes.
  [[nodiscard]] std::size_t cluster(std::size_t index) const;
  /// Where the pen ends.
  [[nodiscard]] Point advance() const { return position(size()); }
  /// Whether the line is sure to be the one that the whole font gives in a renderer.
  [[nodiscard]] bool exact() const;
  /// Why the line may not be exact. Each has a code, and an offset in the text if it has a place.
  [[nodiscard]] std::vector<Note> doubts() const;

  /// Sets `utf8` as ruby for the whole line, which keeps its length. The ruby's size and place come
  /// from the mode, so `size`, `fit` and `script` are not read. Its doubts go to `on_note`.
  /// ErrorKind::not_found means that the mode says nothing of ruby, or lacks a character.
  Result<std::vector<Annotation>> ruby(std::string_view utf8,
                                       const MeasureOptions& options = {}) const;
  /// An emphasis dot for each glyph that is neither a mark nor a space. ErrorKind::not_found means
  /// that the mode says nothing of such dots, or lacks their glyph.
  Result<std::vector<Annotation>> kendots() const;

  friend const detail::Placement& placement_of(const Measurement& line) { return *line.placement_; }

 private:
  friend class ModeMetrics;
  friend struct detail::Placement;
  explicit Measurement(std::shared_ptr<const detail::Placement> placement)
      : placement_(std::move(placement)) {}

  std::shared_ptr<const detail::Placement> placement_;
};

/// How long a text is, and whether that is as sure as Measurement::exact() says.
struct TextWidth {
  Fraction width;
  bool exact = true;
};

/// One writing mode. Look-ups take constant time, and a name is
/// either the short one ("A", "RIGHTSCORE") or the full string form. Of two with one short name,
/// that of ISO/IEC 9541-1 is meant, or else the first in alphabetical order.
class FONTWIRE_API ModeMetrics {
 public:
  [[nodiscard]] std::string_view name() const;
  [[nodiscard]] std::size_t glyph_count() const;
  /// `index` must be below glyph_count().
  [[nodiscard]] GlyphMetrics glyph_at(std::size_t index) const;
  [[nodiscard]] std::optional<GlyphMetrics> glyph(std::string_view name) const;
  [[nodiscard]] std::optional<GlyphMetrics> glyph_for(char32_t character) const;

  /// Empty if the mode states no line spacing.
  [[nodiscard]] std::optional<LineMetrics> line_spacing() const;
  [[nodiscard]] std::optional<ScoreMetrics> score(std::string_view name) const;
  [[nodiscard]] std::optional<Transform> script(std::string_view name) const;
  /// The nominal alignment is known even if the mode does not list it.
  [[nodiscard]] std::optional<Transform> alignment(std::string_view name) const;
  /// A view of all the mode's fields. For metrics that were read from BER, this builds all the
  /// mode's glyphs.
  [[nodiscard]] Mode fields() const;

  /// Sets a line of text, with ligatures and kerning.
  /// ErrorKind::not_found names a character, with its offset, or an adjustment that the mode lacks.
  /// Composed and decomposed text measure alike, and marks and invisible characters take no room.
  Result<Measurement> measure(std::string_view utf8, const MeasureOptions& options = {}) const;
  Result<Measurement> measure(std::string_view utf8, const MeasureOptions& options,
                              const LineOptions& line) const {
    return measure(utf8, detail::joined(options, line));
  }
  /// How far measure() moves the pen along the line, so that it is positive in a vertical mode too.
  /// For plain text of up to 256 bytes, whose glyphs have been met before, it allocates nothing.
  Result<TextWidth> width(std::string_view utf8, const MeasureOptions& options = {}) const;
  /// Fills `results` with the width() of each text. The path of an error is the text's index, as
  /// in "[7]", and the results before it are set. The two spans must be equally long.
  Result<void> widths(std::span<const std::string_view> texts, std::span<TextWidth> results,
                      const MeasureOptions& options = {}) const;
  /// measure() for glyphs that are given by name.
  Result<Measurement> measure_glyphs(std::span<const std::string> names,
                                     const MeasureOptions& options = {}) const;
  Result<Measurement> measure_glyphs(std::span<const std::string> names,
                                     const MeasureOptions& options, const LineOptions& line) const {
    return measure_glyphs(names, detail::joined(options, line));
  }

  friend const detail::ModeIndex& index_of(const ModeMetrics& mode) { return *mode.mode_; }

 private:
  friend class Metrics;
  friend struct detail::Placement;
  explicit ModeMetrics(std::shared_ptr<const detail::ModeIndex> mode) : mode_(std::move(mode)) {}

  std::shared_ptr<const detail::ModeIndex> mode_;
};

/// Answers questions about a resource. Used as a ModeMetrics, it is the font's nominal mode. If
/// none is nominal, it is LEFT-TO-RIGHT, or else a mode that runs that way, or else the one with
/// the shortest name.
class FONTWIRE_API Metrics : public ModeMetrics {
 public:
  /// Indexes a decoded font. Fails if it has no mode, has relunits 0, or uses a prefix that it does
  /// not define.
  static Result<Metrics> of(const FontResource& font);
  static Result<Metrics> of(const FontResource&& font) = delete;
  /// Indexes a resource in BER without building a tree. It fails as decode() and of() do. The
  /// result does not refer to the input. MetricsDecoder takes input that comes in pieces.
  static Result<Metrics> decode(Bytes input, const DecodeOptions& options = {});
  static Result<Metrics> decode(const Feed& feed, const DecodeOptions& options = {});
  /// As decode(), with every byte checked, but it copies no glyph. The input must outlive the
  /// result and all that comes from it, unchanged.
  static Result<Metrics> view(Bytes input FONTWIRE_LIFETIMEBOUND,
                              const DecodeOptions& options = {});

  [[nodiscard]] Description description() const FONTWIRE_LIFETIMEBOUND;
  [[nodiscard]] std::optional<ModeMetrics> mode(std::string_view name) const;
  [[nodiscard]] std::vector<ModeMetrics> modes() const;
  /// mode() for a name that a person has typed. It is tried in capitals too, and an empty one means
  /// the nominal mode. If there is no such mode, the error lists those that there are.
  Result<ModeMetrics> choose_mode(std::string_view name) const;

 private:
  friend class MetricsDecoder;
  friend class Input;
  friend class detail::ReceivingState;
  /// As of(), but it takes the font over, and throws Exception.
  static Metrics owning(FontResource font);
  explicit Metrics(const std::shared_ptr<const detail::FontIndex>& index);
};

/// Metrics::decode() for input that comes in pieces. It checks every glyph, keeps its encoding, and
/// builds it when something is asked of it. Limits::max_memory counts the encodings and the rest of
/// the font, and bounds each glyph that is built, but not their sum. That error has an empty path.
///
/// The index and the glyphs are built in DecodeOptions::memory, by whichever thread asks. So with
/// several threads, a resource that anything else uses must be thread-safe.
class FONTWIRE_API MetricsDecoder : public PushDecoder {
 public:
  explicit MetricsDecoder(const DecodeOptions& options = {});

  /// Calls finish(), hands over the metrics with their memory, and resets.
  Result<Metrics> release();

 private:
  friend Metrics detail::view_metrics(Bytes input, std::shared_ptr<const void> owner,
                                      const DecodeOptions& options);

  detail::MetricsReader* reader_;  // the machine owns it
};

}  // namespace fontwire
