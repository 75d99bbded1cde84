// Setting a line with all the options, and reading the result.
#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "model/metrics/line/line_setter.hpp"
#include "model/names/own_names.hpp"

namespace fontwire {

using namespace detail;

namespace {

using ChosenAdjustments = Vector<const AdjustmentSpacing*>;
using Role = Step::Role;

[[noreturn]] void refuse_name(const std::string& what, const std::string& name,
                              const NameIndex& names) {
  const Vector<std::string_view> known = names.short_names();
  std::string message = "the mode has no " + what + " '" + name + "'";
  for (std::size_t i = 0; i < known.size() && i < 12; ++i)
    message.append(i == 0 ? "; it has " : ", ").append(known[i]);
  raise(ErrorCode::missing_item, message);
}

// Left and right are seen facing the way the line runs, so from right to left "up" is on the right.
Transform choose_script(const ModeIndex& mode, const std::string& name) {
  Slot slot = mode.scripts().find_as_typed(name);
  const std::string plain = lower_case(name);
  if (slot == no_slot && (plain == "super" || plain == "sub")) {
    const bool backwards = abs(Fraction(mode.fields.direction())) == 180;
    slot = mode.scripts().find(
        standard_name((plain == "super") != backwards ? "LEFT-VSCRIPT" : "RIGHT-VSCRIPT"));
  }
  if (slot == no_slot && plain == "ruby") slot = mode.scripts().find(standard_name("RUBY-VSCRIPT"));
  if (slot == no_slot) refuse_name("script", name, mode.scripts());
  return mode.font.units.transform(mode.fields.scripts()[slot]);
}

ChosenAdjustments choose_adjustments(const ModeIndex& mode, const MeasureOptions& options,
                                     bool is_fallback) {
  ChosenAdjustments chosen;
  if (!options.adjust) return chosen;
  const Adjustments& all = mode.adjustments();
  if (options.adjustments.empty() && all.kern() != no_slot) chosen.push_back(&all[all.kern()]);
  for (const std::string& name : options.adjustments) {
    const Slot slot = all.names().find_as_typed(name);
    if (slot == no_slot && !is_fallback) refuse_name("adjustment", name, all.names());
    if (slot != no_slot) chosen.push_back(&all[slot]);
  }
  return chosen;
}

// The correction is linear between the scale points, and constant outside them.
Fraction scale_correction(const AxisAdjustment& axis, const Fraction& size) {
  const auto& points = axis.scale_points;
  const auto above =
      std::ranges::find_if(points, [&](const auto& point) { return point.first > size; });
  if (above == points.begin()) return above->second;
  const auto& [from, amount] = *std::prev(above);
  if (above == points.end()) return amount;
  return amount + (above->second - amount) * (size - from) / (above->first - from);
}

// Computes the pen positions. Uses 64-bit integers over a common denominator if they suffice, as
// they do in any real font, and exact fractions otherwise.
void set_line(Placement& line, const ChosenAdjustments& adjustments, std::uint32_t per_em) {
  const auto steps = std::span(line.steps).first(line.steps.size() - 1);
  const auto set = [&](auto& arithmetic, auto& pens) {
    pens.resize(line.steps.size());
    pens.back() = LineSetter(arithmetic, per_em)
                      .set(adjustments, steps,
                           [all = pens.data()](std::size_t i, const auto& pen) { all[i] = pen; });
  };
  CommonDenominator whole(per_em, terms_of_line(steps.size(), adjustments.size()));
  for (; whole.fits_64_bits(); whole.widen()) {
    set(whole, line.multiples);
    line.denominator = whole.denominator();
    if (whole.sums_are_valid()) return;
  }
  ExactFractions exact;
  line.multiples = {};
  set(exact, line.fractions);
}

// Half of the scale correction goes before each letter and half after. Marks move with the letter.
Vector<std::uint32_t> count_half_corrections(const Steps& steps) {
  Vector<std::uint32_t> counts;
  counts.reserve(steps.size());
  std::uint32_t halves = 0;
  std::uint32_t after_previous = 0;
  for (const Step& step : steps) {
    const std::uint32_t half = step.glyph != nullptr && step.glyph->letter_space ? 1 : 0;
    if (step.role != Role::mark) halves += std::exchange(after_previous, half) + half;
    counts.push_back(halves);
  }
  return counts;
}

/// Sets `text` in `line.mode`. `end` is the cluster of the end of the line.
void place(Placement& line, LineText& text, std::size_t end, const Fraction& size,
           const MeasureOptions& options, bool is_fallback = false) {
  const ModeIndex& mode = *line.mode;
  if (text.steps.size() >= UINT32_MAX / 2) raise(ErrorKind::limit, "a line of 2^31 glyphs or more");
  if (options.ligatures) text.steps.resize(form_ligatures(mode, text.steps));
  if (text.has_invisible) std::erase_if(text.steps, std::mem_fn(&Step::is_invisible));
  ChosenAdjustments adjustments = choose_adjustments(mode, options, is_fallback);
  for (const AdjustmentSpacing* adjustment : adjustments) {
    const auto& [x, y] = adjustment->axes;
    if (!x.scale_points.empty()) line.correction.x += scale_correction(x, size);
    if (!y.scale_points.empty()) line.correction.y += scale_correction(y, size);
  }
  if (!is_kerned_at(mode, size)) adjustments.clear();
  line.steps = std::move(text.steps);
  line.steps.emplace_back(nullptr, end);
  line.made_spaces = std::move(text.made_spaces);
  if (line.correction != Point()) line.half_corrections = count_half_corrections(line.steps);
  set_line(line, adjustments, mode.font.units.per_em);
  line.doubts = std::move(text.doubts);
  if (mode.font.part && mode.font.part->incomplete)
    line.doubts.push_back({ErrorCode::missing_part, lacks_a_part});
  for (const Doubt& doubt : line.doubts) {
    if (options.on_note) options.on_note(doubt.note());
  }
  std::ranges::move(text.doubts_of_choice, std::back_inserter(line.doubts));
}

/// Where `mode` wants the glyphs of a font that has the nominal alignment of `other`.
std::optional<Transform> listed_alignment(const ModeIndex& mode, const ModeIndex& other) {
  const auto theirs = other.fields.nominal_alignment();
  if (!theirs) return std::nullopt;
  const String name = full_name_of(other.font.names->table, *theirs);
  const auto own = mode.fields.nominal_alignment();
  if (own && mode.font.names->table.is(*own, name)) return Transform();
  const Slot slot = mode.alignments().find_string_form(name);
  if (slot == no_slot) return std::nullopt;
  const Transform listed = mode.font.units.transform(mode.fields.alignments()[slot]);
  return listed.scale.x > 0 && listed.scale.y > 0 ? listed : Transform{listed.offset};
}

// If only the fallback says how the two go together, its advice is applied the other way round.
Transform align_fallback(const ModeIndex& mode, const ModeIndex& fallback) {
  if (const auto listed = listed_alignment(mode, fallback)) return *listed;
  const Transform reverse = listed_alignment(fallback, mode).value_or(Transform());
  const Point scale = {1 / reverse.scale.x, 1 / reverse.scale.y};
  return {scaled({-reverse.offset.x, -reverse.offset.y}, scale), scale};
}

// Only a fallback that sets a glyph is asked.
void note_sizes(const Placement& line, const Fraction& size, const MeasureOptions& options) {
  Vector<bool> is_used(1 + line.fallbacks.size());
  for (const Step& step : line.steps) is_used[step.font] = true;
  for (std::size_t i = 0; i < is_used.size(); ++i) {
    const FontIndex& font = line.mode_of(i)->font;
    if (!is_used[i] || is_designed_for(font.description, size)) continue;
    options.on_note(
        {.message = "the size " + size.to_decimal(3) + " mm is outside the " +
                    (i == 0 ? "font's range, " : "range of fallback " + std::to_string(i) + ", ") +
                    Fraction(font.description.min_size()).to_decimal(3) + " to " +
                    Fraction(font.description.max_size()).to_decimal(3) + " mm",
         .code = ErrorCode::outside_size_range});
  }
}

// Each run is set as a line of its own, so nothing is kerned or joined between two fonts.
void place_runs(Placement& line, std::string_view utf8, const Fraction& size,
                const MeasureOptions& options) {
  MeasureOptions for_fallbacks = options;
  for_fallbacks.glyph_for = nullptr;
  line.steps.emplace_back(nullptr, 0);
  line.fractions.push_back({0, 0});
  for (const auto [font, end] : split_into_runs(*line.mode, utf8, options)) {
    const MeasureOptions& own = font == 0 ? options : for_fallbacks;
    Placement run;
    run.mode = line.mode_of(font);
    LineText text = read_line_text(*run.mode, utf8.substr(0, end), line.steps.back().cluster, own);
    const Point scale = line.alignment_of(font).scale;
    place(run, text, end, size * scale.y, own, font != 0);
    const std::array<Fraction, 2> start = line.fractions.back();
    line.steps.pop_back();
    line.fractions.pop_back();
    const bool is_scaled = scale != Point{1, 1};
    for (std::size_t i = 0; i < run.steps.size(); ++i) {
      line.steps.emplace_back(run.steps[i]).font = font;
      Point pen = {run.pen(i, 0), run.pen(i, 1)};
      if (is_scaled) pen = scaled(pen, scale);
      line.fractions.push_back({start[0] + pen.x, start[1] + pen.y});
    }
    line.made_spaces.splice(line.made_spaces.end(), run.made_spaces);
    std::ranges::move(run.doubts, std::back_inserter(line.doubts));
  }
  line.steps.back().font = 0;  // The pen ends on the first font's line.
}

/// `fill(line, size)` sets the glyphs of a text of `length` bytes or names. The script and the
/// fitting apply to the line as a whole.
template <class Fill>
std::shared_ptr<const Placement> make_line(const std::shared_ptr<const ModeIndex>& mode,
                                           std::size_t length, const MeasureOptions& options,
                                           Fill fill) {
  // Fitting takes about 200 bytes for each glyph.
  if (options.fit && length > std::size_t{1} << 20)
    raise(ErrorKind::limit, "a line of more than 2^20 bytes or glyph names cannot be fitted");
  auto line = new_shared<Placement>();
  line->mode = mode;
  Fraction size = options.size.value_or(mode->font.design_size);
  if (!options.script.empty()) {
    line->script = choose_script(*mode, options.script);
    size = size * line->script->scale.y;
  }
  line->size = size;
  fill(*line, size);
  if (options.fit) fit_line(*line, options);
  if (options.size && options.on_note) note_sizes(*line, *options.size, options);
  return line;
}

}  // namespace

Result<Measurement> ModeMetrics::measure(std::string_view utf8,
                                         const MeasureOptions& options) const {
  const auto fill = [&](Placement& line, const Fraction& size) {
    for (const ModeMetrics& other : options.fallback) {
      if (other.mode_->axis != mode_->axis)
        raise(ErrorKind::usage, "the mode " + other.mode_->name +
                                    " of a fallback font runs another way than " + mode_->name);
      line.fallbacks.push_back(other.mode_);
      line.alignments.push_back(align_fallback(*mode_, *other.mode_));
    }
    if (!line.fallbacks.empty()) return place_runs(line, utf8, size, options);
    LineText text = read_line_text(*mode_, utf8, 0, options);
    place(line, text, utf8.size(), size, options);
  };
  return guarded([&] { return Measurement(make_line(mode_, utf8.size(), options, fill)); });
}

Result<Measurement> ModeMetrics::measure_glyphs(std::span<const std::string> names,
                                                const MeasureOptions& options) const {
  return guarded([&] {
    return Placement::of_glyphs(*this, Vector<std::string_view>(names.begin(), names.end()),
                                options);
  });
}

Measurement Placement::of_glyphs(const ModeMetrics& mode, std::span<const std::string_view> names,
                                 const MeasureOptions& options) {
  const ModeIndex& index = index_of(mode);
  LineText text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const Slot glyph = index.glyph_names().find(names[i]);
    if (glyph != no_slot) {
      text.steps.emplace_back(&index.spacing(index.spacings(), glyph), i);
      continue;
    }
    Error error = missing_glyph_error("'" + String(names[i]) + "'", index.font.part.has_value());
    if (!options.skip_missing) raise(std::move(error));
    text.doubts.push_back({error.code, String("skipped: ") + error.message});
  }
  return Measurement(make_line(
      mode.mode_, names.size(), options,
      [&](Placement& line, const Fraction& em) { place(line, text, names.size(), em, options); }));
}

Fraction Placement::pen(std::size_t index, std::size_t axis) const {
  Fraction at =
      fractions.empty() ? Fraction(multiples[index][axis], denominator) : fractions[index][axis];
  if (!half_corrections.empty())
    at += (axis == 0 ? correction.x : correction.y) * Fraction(half_corrections[index], 2);
  return shifts.empty() || axis != shifted_axis ? at : at + shifts[index];
}

std::size_t Measurement::size() const { return placement_->steps.size() - 1; }

bool Measurement::exact() const { return placement_->doubts.empty(); }

std::vector<Note> Measurement::doubts() const {
  std::vector<Note> notes;
  notes.reserve(placement_->doubts.size());
  for (const Doubt& doubt : placement_->doubts) notes.push_back(doubt.note());
  return notes;
}

GlyphMetrics Measurement::glyph(std::size_t index) const {
  return {placement_->mode_of(font(index)), placement_->steps[index].glyph->slot};
}

std::size_t Measurement::font(std::size_t index) const { return placement_->steps[index].font; }

std::size_t Measurement::cluster(std::size_t index) const {
  return placement_->steps[index].cluster;
}

Point Measurement::position(std::size_t index) const {
  const Placement& line = *placement_;
  Point pen = {line.pen(index, 0), line.pen(index, 1)};
  if (font(index) != 0) pen = moved(pen, line.alignment_of(font(index)).offset);
  if (!line.script) return pen;
  // After a superscript the pen is back on the baseline.
  const Point offset = index == size() ? Point() : line.script->offset;
  return moved(scaled(pen, line.script->scale), offset);
}

Point Measurement::scale(std::size_t index) const {
  return scaled(placement_->alignment_of(font(index)).scale,
                placement_->script.value_or(Transform()).scale);
}

}  // namespace fontwire
