#include <algorithm>

#include "fontwire/added_properties.hpp"
#include "fontwire/summary.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"
#include "values/sizes.hpp"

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
      number(key, Fraction(*value),
             " mm (" + detail::to_points(Fraction(*value)).to_decimal(2) + " pt)");
  }

  void length(const char* key, const std::optional<RelRational>& value, std::uint32_t units) {
    if (value && units != 0) number(key, Fraction(*value, units), " em");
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
  add_second_edition(list, added_description(description.properties(), names));
}

template <class Fields>
Facts describe_mode(const Fields& mode, const GlyphCounts& counts, const NameTable& names) {
  Facts facts;
  FactList list(facts);
  list.words("name", names.short_name(mode.name()));
  list.angle("direction", mode.direction());
  list.code<Spacing>("spacing", mode.spacing());
  list.count("glyphs", counts.glyphs);
  list.count("kerning_pairs", counts.kerning_pairs);
  list.count("ligatures", counts.ligatures);
  std::string adjustments;
  for (const AdjustmentTable table : mode.adjustment_tables()) {
    for (const Adjustment adjustment : table.adjustments()) {
      adjustments += (adjustments.empty() ? "" : ", ") + names.short_name(adjustment.name());
      if (adjustment.class_kerning()) adjustments += " (classes)";
    }
  }
  if (!adjustments.empty()) list.words("adjustments", adjustments);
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
  if (const std::optional description = value.description())
    add_description(list, *description, names);
  list.count("shapes", shapes);
  for (std::size_t i = 0; i < counts.size(); ++i)
    summary.modes.push_back(describe_mode(value.modes()[i], counts[i], names));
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

Summary read_summary(Input& input) {
  if (input.is_plain_ber() && input.type() == ValueType::resource) {
    input.keep_for_fall_back();
    const Result<FontSummary> read = summarize(input.feed(), input.decode_options());
    if (read) return describe(read->font, read->modes, read->shapes);
    input.fall_back_to_reference(read.error());
  }
  return std::visit([](const auto& value) { return describe(value); }, input.read(true));
}

std::string line(std::string label, const std::string& shown) {
  constexpr std::size_t column = 20;
  constexpr std::size_t longest = 160;
  std::ranges::replace(label, '_', ' ');
  label.resize(std::max(column, label.size() + 1), ' ');
  std::size_t size = std::min(shown.size(), longest);
  while (size < shown.size() && (shown[size] & 0xC0) == 0x80) ++size;  // Not inside a character.
  return label + shown.substr(0, size) + (size < shown.size() ? "...\n" : "\n");
}

}  // namespace

int info(const Arguments& arguments) {
  Input input(arguments.input, arguments.read, arguments.embedding);
  const Summary summary = read_summary(input);
  if (arguments.json) {
    print(to_json(summary));
    return 0;
  }
  std::string text;
  for (const Fact& fact : summary.facts) text += line(fact.key, fact.shown);
  for (const Facts& mode : summary.modes) {
    for (const Fact& fact : mode)
      text += line(fact.key == "name" ? "mode" : "  " + fact.key, fact.shown);
  }
  print(text);
  return 0;
}

}  // namespace cli
