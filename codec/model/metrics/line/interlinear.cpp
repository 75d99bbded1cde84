// Ruby and emphasis dots (ISO/IEC 9541-1, 8.9.5 and 8.10). docs/setting-text.md has the rules.
// "Along" is the way that the line runs. "Across" is y, or x in a vertical mode.
#include <algorithm>

#include "base/ascii.hpp"
#include "base/messages.hpp"
#include "base/raise.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/line/unicode.hpp"
#include "model/names/added_elements.hpp"
#include "model/names/own_names.hpp"
#include "model/show/added_lookup.hpp"

namespace fontwire {
namespace detail {
namespace {

/// The first four are in the order of the keywords of ILCFORMATTINGTYPE (added_elements.cpp).
enum class Formatting : std::uint8_t { head, centre, tail, justified, by_offset };

/// What an interlinear object states, in body sizes.
struct Interlinear {
  std::optional<Fraction> size;
  std::uint32_t rotation = 0;
  std::optional<Formatting> formatting;
  Fraction along;
  std::optional<Fraction> across;
};

AddedLookup added_properties_of(const ModeIndex& mode) {
  return {mode.fields.properties(), mode.font.names->table};
}

std::optional<std::size_t> place_of_keyword(std::string_view property, std::string_view word) {
  const std::span<const std::string_view> known = find_added_element(property)->keywords;
  const auto found = std::ranges::find(known, word);
  if (found == known.end()) return std::nullopt;
  return static_cast<std::size_t>(found - known.begin());
}

std::optional<GlobalName> shape_in(const std::optional<AddedLookup>& generic_kendot) {
  if (!generic_kendot) return std::nullopt;
  return generic_kendot->single("GENKENDOTSHAPE", &Value::global_name);
}

class Annotator {
 public:
  explicit Annotator(const Placement& line) : line_(line), mode_(*line.mode) {}

  [[nodiscard]] Fraction along(const Point& point) const {
    return (mode_.axis == 0 ? point.x : point.y) * mode_.sign;
  }
  [[nodiscard]] Fraction across(const Point& point) const {
    return mode_.axis == 0 ? point.y : point.x;
  }
  [[nodiscard]] Point at(const Fraction& along, const Fraction& across) const {
    return mode_.axis == 0 ? Point{along * mode_.sign, across} : Point{across, along * mode_.sign};
  }
  [[nodiscard]] Fraction pen(std::size_t index) const {
    return line_.pen(index, mode_.axis) * mode_.sign;
  }

  /// The object whose type has this short name, in any letter case. "" is an object without a type.
  [[nodiscard]] std::optional<Interlinear> find(std::string_view type) const {
    const AddedLookup list = added_properties_of(mode_);
    for (const Property property : list.sorted("ILCOBJ")) {
      for (const AddedLookup& object : list.objects_in(property)) {
        const auto name = object.single("ILCTYPE", &Value::global_name);
        if (!name && !object.all("ILCTYPE").empty()) continue;
        const String own = name ? short_name_of(mode_.font.names->table, *name) : "";
        if (own.size() == type.size() && lower_case(own) == type) return read(object);
      }
    }
    return std::nullopt;
  }

  /// Where the pen of an object starts, from the start of its parent, which is `room` long.
  [[nodiscard]] Fraction start(const Interlinear& object, const Point& advance,
                               const Fraction& room) const {
    const Fraction reach = along(turned_clockwise(advance, object.rotation));
    Fraction at_head = std::max<Fraction>(-reach, 0);
    switch (object.formatting.value_or(Formatting::centre)) {
      case Formatting::by_offset: return object.along;
      case Formatting::head: return at_head;
      case Formatting::tail: return at_head + room - abs(reach);
      default: return at_head + (room - abs(reach)) / 2;
    }
  }

  /// The offset at which a line of this scale just clears the parent's.
  [[nodiscard]] Fraction clearance(const std::optional<LineMetrics>& room,
                                   const Point& scale) const {
    return room ? room->ascent + room->descent * across(scale) : 1;
  }

  [[nodiscard]] Annotation in_script(Annotation annotation) const {
    if (!line_.script) return annotation;
    annotation.position =
        moved(scaled(annotation.position, line_.script->scale), line_.script->offset);
    annotation.scale = scaled(annotation.scale, line_.script->scale);
    return annotation;
  }

 private:
  [[nodiscard]] std::optional<Fraction> length(const AddedLookup& object,
                                               std::string_view name) const {
    const auto stated = object.length(name);
    if (!stated) return std::nullopt;
    const Fraction amount = mode_.font.units(stated->amount);
    if (stated->relative) return amount;
    if (line_.size <= 0)
      raise(ErrorKind::usage, std::string(name) + " is in millimetres, so the line needs a size");
    return amount / line_.size;
  }

  // A value that check() would refuse counts as absent.
  [[nodiscard]] Interlinear read(const AddedLookup& object) const {
    Interlinear stated;
    if (auto size = length(object, "ILCFONTSIZE"); size && *size > 0) stated.size = std::move(size);
    const std::uint32_t rotation = object.single("ILCROTATION", &Value::cardinal).value_or(0);
    if (place_of_keyword("ILCROTATION", std::to_string(rotation))) stated.rotation = rotation;
    if (const auto offset = length(object, "ILCWRITINGOFFSET")) {
      stated.formatting = Formatting::by_offset;
      stated.along = *offset;
    }
    const Text word = object.single("ILCFORMATTINGTYPE", &Value::match_string).value_or(Text());
    if (const auto place = place_of_keyword("ILCFORMATTINGTYPE", word.bytes()))
      stated.formatting = static_cast<Formatting>(*place);
    stated.across = length(object, "ILCLINEOFFSET");
    return stated;
  }

  const Placement& line_;
  const ModeIndex& mode_;
};

bool is_a_space(const GlyphDetails& glyph) {
  return glyph.fields.space_adjustment() == SpaceAdjustment::word_space ||
         std::ranges::any_of(glyph.characters, is_space);
}

}  // namespace

std::optional<GlobalName> kendot_shape(const ModeIndex& mode) {
  return shape_in(added_properties_of(mode).group("GENKENDOT"));
}

Vector<Annotation> Placement::ruby(std::string_view utf8, MeasureOptions options) const {
  const ModeMetrics metrics(mode);
  const Annotator base(*this);
  std::optional<Interlinear> stated = base.find("ruby");
  if (!stated) stated = base.find("");
  const std::optional<Transform> variant = metrics.script(standard_name("RUBY-VSCRIPT"));
  if (!stated && !variant) {
    raise(ErrorCode::missing_item,
          "the mode says nothing of ruby: it has no interlinear object Ruby and no RUBY-VSCRIPT");
  }
  Interlinear object = stated.value_or(Interlinear());
  const Fraction stated_size = object.size.value_or(Fraction(1, 2));
  const Point scale = variant && !object.size ? variant->scale : Point{stated_size, stated_size};
  const Fraction across = object.across.value_or(
      variant ? base.across(variant->offset) : base.clearance(metrics.line_spacing(), scale));

  const auto on_note = std::exchange(options.on_note, nullptr);
  options.size = size * scale.y;
  options.fit.reset();
  options.script.clear();
  const Measurement text = metrics.measure(utf8, options).value();
  for (const Doubt& doubt : placement_of(text).doubts) {
    if (on_note) on_note(doubt.note());
  }

  const Point advance = scaled(text.advance(), scale);
  const Fraction room = base.pen(steps.size() - 1);
  const auto own_steps = std::span(placement_of(text).steps).first(text.size());
  const auto takes_room = [](const Step& step) { return step.role != Step::Role::mark; };
  const auto letters = std::ranges::count_if(own_steps, takes_room);
  // Justifying gives each letter an equal share of the spare room, half of it on either side.
  Fraction share;
  if (object.formatting == Formatting::justified && object.rotation == 0 && letters != 0 &&
      room > base.along(advance)) {
    share = (room - base.along(advance)) / letters;
    object.formatting = Formatting::head;
  }
  Fraction start = base.start(object, advance, room) - share / 2;
  Vector<Annotation> glyphs;
  glyphs.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (takes_room(own_steps[i])) start += share;
    const Point pen = turned_clockwise(scaled(text.position(i), scale), object.rotation);
    glyphs.push_back(base.in_script({text.glyph(i), moved(pen, base.at(start, across)),
                                     scaled(text.scale(i), scale), object.rotation, text.cluster(i),
                                     text.font(i)}));
  }
  return glyphs;
}

Vector<Annotation> Placement::kendots() const {
  const ModeMetrics metrics(mode);
  const Annotator base(*this);
  const std::optional<Interlinear> stated = base.find("kendot");
  const std::optional<AddedLookup> generic = added_properties_of(*mode).group("GENKENDOT");
  const std::optional<ScoreMetrics> score = metrics.score(standard_name("KENDOT"));
  if (!stated && !generic && !score) {
    raise(ErrorCode::missing_item,
          "the mode says nothing of emphasis dots: it has no interlinear object Kendot, no "
          "GENKENDOT and no score KENDOT");
  }
  Interlinear object = stated.value_or(Interlinear());
  const auto either = [&](std::string_view name, const Fraction& otherwise) {
    const auto value = generic ? generic->single(name, &Value::rel_rational) : std::nullopt;
    return value ? mode->font.units(value) : otherwise;
  };
  const Fraction stated_size = object.size.value_or(1);
  const ScoreMetrics plain =
      score.value_or(ScoreMetrics{base.at(0, base.clearance(metrics.line_spacing(), {})), 0});
  const Point offset = {either("GENKENDOTOFFSETX", plain.offset.x),
                        either("GENKENDOTOFFSETY", plain.offset.y)};
  Fraction diameter = object.size.value_or(either("GENKENDOTTHICK", plain.thickness));
  if (diameter <= 0) diameter = Fraction(1, 10);

  Annotation dot = {std::nullopt, {}, {diameter, diameter}};
  // A plain dot is placed as a glyph that is as wide as it is, and is then given by its centre.
  Point advance = base.at(diameter, 0);
  Fraction shift = diameter / 2;
  if (const auto shape = shape_in(generic)) {
    const Slot slot = mode->slot_of(*shape);
    if (slot == no_slot) {
      const String name = short_name_of(mode->font.names->table, *shape);
      raise(missing_glyph_error("'" + abridged(name) + "' for its emphasis dots",
                                mode->font.part.has_value()));
    }
    dot = {metrics.glyph_at(slot), {}, {stated_size, stated_size}, object.rotation};
    advance = scaled(metrics.glyph_at(slot).advance(), dot.scale);
    shift = 0;
  }
  object.rotation = dot.rotation;  // A plain dot is not turned.
  if (!object.formatting) shift += base.along(offset);

  Vector<Annotation> dots;
  Map<const GlyphDetails*, bool> spaces;  // A glyph may have any number of characters.
  for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
    if (steps[i].role == Step::Role::mark || steps[i].is_fixed_space) continue;
    const GlyphDetails& glyph = mode_of(steps[i].font)->details(steps[i].glyph->slot);
    const auto [known, is_new] = spaces.try_emplace(&glyph);
    if (is_new) known->second = is_a_space(glyph);
    if (known->second) continue;
    const Fraction room = base.along(scaled(glyph.advance, alignment_of(steps[i].font).scale));
    dot.position = base.at(base.pen(i) + base.start(object, advance, room) + shift,
                           object.across.value_or(base.across(offset)));
    dot.cluster = steps[i].cluster;
    dots.push_back(base.in_script(dot));
  }
  return dots;
}

}  // namespace detail

Result<std::vector<Annotation>> Measurement::ruby(std::string_view utf8,
                                                  const MeasureOptions& options) const {
  return detail::guarded([&] {
    const auto glyphs = placement_->ruby(utf8, options);
    return std::vector<Annotation>(glyphs.begin(), glyphs.end());
  });
}

Result<std::vector<Annotation>> Measurement::kendots() const {
  return detail::guarded([&] {
    const auto dots = placement_->kendots();
    return std::vector<Annotation>(dots.begin(), dots.end());
  });
}

}  // namespace fontwire
