// What `info` says about a value.
#include "base/ascii.hpp"
#include "fontwire/added_properties.hpp"
#include "input.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

// A resource's required field and a reference's optional one are read alike through std::optional.
class FactList {
 public:
  explicit FactList(Facts& facts) : facts_(facts) {}

  void words(const char* key, const std::string& value) {
    facts_.push_back({key, value, printable(value)});
  }

  void text(const char* key, const std::optional<Text>& value) {
    if (!value) return;
    const Result<std::string> utf8 = value->utf8();
    facts_.push_back({key, utf8 ? *utf8 : to_string(*value), to_string(*value)});
  }

  void name(const char* key, const std::optional<GlobalName>& value, const NameTable& names) {
    if (value) words(key, names.to_string(*value));
  }

  template <class Code>
  void code(const char* key, const std::optional<Code>& value) {
    if (value) words(key, to_string(*value));
  }

  void number(const char* key, const Fraction& value, const std::string& unit = "") {
    facts_.push_back({key, value, value.to_decimal(4) + unit});
  }

  void count(const char* key, std::optional<std::uint64_t> value) {
    if (value) number(key, *value);
  }

  void angle(const char* key, const std::optional<Rational>& value) {
    if (value) number(key, Fraction(*value), " degrees");
  }

  void size(const char* key, const std::optional<Rational>& value) {
    if (value)
      number(key, Fraction(*value), " mm (" + in_points(Fraction(*value)).to_decimal(2) + " pt)");
  }

  void length(const char* key, const std::optional<RelRational>& value, std::uint32_t units) {
    if (value && units != 0) number(key, Fraction(*value, units), " em");
  }

  /// One line for people, and an object in JSON.
  void group(const char* key, Facts members) {
    std::string shown;
    for (const Fact& member : members) {
      if (member.key.starts_with("offset") && std::get<Fraction>(member.value) == 0) continue;
      shown += (shown.empty() ? "" : ", ") + label_of(member.key) + " " + member.shown;
    }
    facts_.push_back({key, std::move(members), shown.empty() ? "on the baseline" : shown});
  }

 private:
  Facts& facts_;
};

void add_second_edition(FactList& list, const AddedDescription& added) {
  list.count("vertical_units", added.vertical_units);
  list.count("horizontal_units", added.horizontal_units);
  if (added.typeface_class) list.words("typeface_class", *added.typeface_class);
  if (added.kind) list.words("kind", *added.kind);
  if (added.serif_style) list.words("serif_style", *added.serif_style);
  if (!added.fill_ratios.empty()) list.count("fill_ratios", added.fill_ratios.size());
  if (!added.design_areas.empty()) list.count("design_areas", added.design_areas.size());
}

template <class Fields>
void add_description(FactList& list, const Fields& description, const NameTable& names) {
  const std::uint32_t units = description.units_per_em();
  list.text("typeface", description.typeface());
  list.text("family", description.family());
  list.code<Weight>("weight", description.weight());
  list.code<Posture>("posture", description.posture());
  list.angle("posture_angle", description.posture_angle());
  list.code<Width>("width", description.width());
  list.code<Structure>("structure", description.structure());
  if (const std::optional<DesignGroup> group = description.design_group()) {
    list.words("design_group",
               std::to_string(group->group()) + "." + std::to_string(group->subgroup()) + "." +
                   std::to_string(group->specific_group()) + " " + to_string(*group));
  }
  list.size("design_size", description.design_size());
  list.size("min_size", description.min_size());
  list.size("max_size", description.max_size());
  list.count("units_per_em", units);
  list.length("cap_height", description.cap_height(), units);
  list.length("x_height", description.x_height(), units);
  if (const std::optional<GlyphComplement> complement = description.complement())
    list.count("glyphs", complement->glyph_count());
  list.name("design_source", description.design_source(), names);
  list.text("copyright", description.design_copyright() ? description.design_copyright()
                                                        : description.data_copyright());
  for (const auto& [name, choice] : detail::import_choices_of(description.properties(), names))
    list.words(detail::lower_case(name).c_str(), choice);
  add_second_edition(list, added_description(description.properties(), names));
}

Facts offsets_of(const auto& item, std::uint32_t units) {
  Facts members;
  FactList(members).length("offset_x", item.offset_x().value_or(0), units);
  FactList(members).length("offset_y", item.offset_y().value_or(0), units);
  return members;
}

Facts members_of(Score score, std::uint32_t units) {
  Facts members = offsets_of(score, units);
  FactList(members).length("thickness", score.thickness(), units);
  return members;
}

Facts members_of(Script script, std::uint32_t units) {
  Facts members = offsets_of(script, units);
  FactList(members).number("scale_x", Fraction(script.scale_x().value_or(1)));
  FactList(members).number("scale_y", Fraction(script.scale_y().value_or(1)));
  return members;
}

// The standard's left and right are seen facing the way that the line runs.
template <class Fields>
void add_line_metrics(FactList& list, const Fields& mode, const NameTable& names,
                      std::uint32_t units) {
  if (units == 0) return;
  const std::optional<Rational> direction = mode.direction();
  const bool backwards = direction ? abs(Fraction(*direction)) == 180
                                   : names.is(mode.name(), "ISO/IEC 9541-1//RIGHT-TO-LEFT");
  const std::string above = backwards ? "RIGHT" : "LEFT";
  const std::string below = backwards ? "LEFT" : "RIGHT";
  if (const std::optional<LineSpacing> spacing = mode.min_line_spacing()) {
    Facts members;
    FactList sides(members);
    sides.number("total", Fraction(spacing->left(), units) + Fraction(spacing->right(), units),
                 " em");
    sides.length("ascent", backwards ? spacing->right() : spacing->left(), units);
    sides.length("descent", backwards ? spacing->left() : spacing->right(), units);
    sides.length("gap", detail::line_gap_of(mode.properties(), names), units);
    list.group("line_spacing", std::move(members));
  }
  const auto add = [&](const char* key, const auto& items, const std::string& name) {
    for (const auto item : items) {
      if (names.is(item.name(), "ISO/IEC 9541-1//" + name))
        return list.group(key, members_of(item, units));
    }
  };
  add("underline", mode.scores(), below + "SCORE");
  add("strikeout", mode.scores(), "THROUGHSCORE");
  add("overline", mode.scores(), above + "SCORE");
  add("superscript", mode.scripts(), above + "-VSCRIPT");
  add("subscript", mode.scripts(), below + "-VSCRIPT");
  add("ruby", mode.scripts(), "RUBY-VSCRIPT");
}

template <class Fields>
Facts describe_mode(const Fields& mode, const GlyphCounts& counts, const NameTable& names,
                    std::uint32_t units) {
  Facts facts;
  FactList list(facts);
  list.words("name", names.short_name(mode.name()));
  list.angle("direction", mode.direction());
  list.code<Spacing>("spacing", mode.spacing());
  list.count("glyphs", counts.glyphs);
  std::string adjustments;
  bool has_classes = false;
  for (const AdjustmentTable table : mode.adjustment_tables()) {
    for (const Adjustment adjustment : table.adjustments()) {
      adjustments += (adjustments.empty() ? "" : ", ") + names.short_name(adjustment.name());
      if (adjustment.class_kerning()) adjustments += " (classes)";
      has_classes = has_classes || adjustment.class_kerning();
    }
  }
  list.number("kerning_pairs", counts.kerning_pairs,
              has_classes ? " listed, and more by classes" : "");
  list.count("ligatures", counts.ligatures);
  if (!adjustments.empty()) list.words("adjustments", adjustments);
  add_line_metrics(list, mode, names, units);
  const AddedMode added = added_mode(mode.properties(), names);
  if (!added.average_lengths.empty()) list.count("average_lengths", added.average_lengths.size());
  if (added.kendot) list.words("kendot", added.kendot->shape.value_or("yes"));
  if (!added.interlinear_objects.empty())
    list.count("interlinear_objects", added.interlinear_objects.size());
  return facts;
}

Summary start_summary(ValueType type) {
  Summary summary;
  FactList(summary.facts).words("type", type_name(type));
  return summary;
}

// `shapes` is empty for a reference.
template <class T>
Summary describe(const T& value, const std::vector<GlyphCounts>& counts,
                 std::optional<std::uint64_t> shapes) {
  Summary summary = start_summary(shapes ? ValueType::resource : ValueType::reference);
  FactList list(summary.facts);
  const NameTable names(value);
  list.name("name", value.name(), names);
  if (const std::string part = detail::kind_of_part(value); !part.empty()) list.words("part", part);
  const std::optional description = value.description();
  if (description) add_description(list, *description, names);
  const std::uint32_t units = description ? description->units_per_em() : 1;
  list.count("shapes", shapes);
  for (std::size_t i = 0; i < counts.size(); ++i)
    summary.modes.push_back(describe_mode(value.modes()[i], counts[i], names, units));
  return summary;
}

template <class T>
std::vector<GlyphCounts> counts_of(const T& value) {
  std::vector<GlyphCounts> counts;
  for (const auto mode : value.modes()) counts.push_back(count_glyphs(mode.glyphs()));
  return counts;
}

Summary describe(const FontResource& font) {
  return describe(font, counts_of(font), font.shapes().size());
}

Summary describe(const FontReference& reference) {
  return describe(reference, counts_of(reference), std::nullopt);
}

Summary describe(const StructuredName& name) {
  Summary summary = start_summary(ValueType::name);
  FactList list(summary.facts);
  list.words("name", to_string(name));
  list.text("owner_description", name.owner_description());
  list.text("object_description", name.object_description());
  return summary;
}

}  // namespace

Summary facts_of(const Document& document) {
  return std::visit([](const auto& value) { return describe(value); }, document);
}

Summary facts_of(const FontSummary& summary) {
  return describe(summary.font, summary.modes, summary.shapes);
}

}  // namespace cli
