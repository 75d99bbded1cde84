#include "support/fonts/tangled_font.hpp"

#include <array>

#include "support/random_value.hpp"

namespace support {
namespace {

using namespace fontwire;
using detail::TypeId;

struct Prefix {
  std::uint8_t index;
  std::string_view name;
};

constexpr std::uint8_t standard = 0;
constexpr std::uint8_t glyphs = 1;
constexpr std::uint8_t properties = 2;
constexpr std::uint8_t escaped = 3;
constexpr std::uint8_t ours = 4;
constexpr std::uint8_t characters = 5;
constexpr std::uint8_t glyphs_again = 70;
constexpr std::uint8_t foreign = 200;
constexpr std::uint8_t unknown = 9;
constexpr std::array<Prefix, 8> prefixes = {{
    {standard, "ISO/IEC 9541-1//"},
    {glyphs, "UNREGISTERED::fontwire//Glyphs"},
    {properties, "UNREGISTERED::fontwire//Properties"},
    {escaped, "UNREGISTERED::fontwire//EscapedGlyphs"},
    {ours, "UNREGISTERED::fontwire//"},
    {characters, "UNREGISTERED::fontwire//Properties::Char"},
    {glyphs_again, "UNREGISTERED::fontwire//Glyphs"},
    {foreign, "UNREGISTERED::other//Glyphs"},
}};

class Namer {
 public:
  explicit Namer(Choices& choices)
      : choices_(choices), oddness_(choices.pick({3U, 12U, 1000U})), unsound_(choices.one_in(4)) {}

  void operator()(GlobalNameEditor name, TypeId holder) {
    if (unsound_ && choices_.one_in(60)) {
      if (choices_.one_in(2)) return put(name, unknown, {"A"});
      return put(name, glyphs, {std::string(960 + choices_.index(20), 'x')});
    }
    switch (holder) {
      case TypeId::glyph_property_list:
      case TypeId::pair_adjustment:
      case TypeId::ligature:
      case TypeId::global_name_sequence: return name_glyph(name);
      case TypeId::property: return name_property(name);
      default: return put(name, is_odd() ? ours : standard, {pick({"KERN", "KERN", "TRACK"})});
    }
  }

 private:
  bool is_odd() { return choices_.one_in(oddness_); }
  std::string_view pick(std::initializer_list<std::string_view> all) { return choices_.pick(all); }

  static void put(GlobalNameEditor name, std::uint8_t prefix,
                  std::initializer_list<std::string_view> components) {
    name.set_prefix(prefix);
    for (const std::string_view component : components) {
      name.edit_value().edit_components().push_back(component);
    }
  }

  void name_glyph(GlobalNameEditor name) {
    const std::string_view last = pick({"A", "V", "f", "fi", "uni0041", "u1F600", "one"});
    if (!is_odd()) return put(name, glyphs, {last});
    switch (choices_.below(5)) {
      case 0: return put(name, ours, {"Glyphs", last});
      case 1: return put(name, escaped, {pick({"A", "f+5Ff", "+56"})});
      case 2: name.set_value("UNREGISTERED::fontwire//Glyphs::" + std::string(last)); return;
      default: return put(name, choices_.pick({glyphs_again, foreign, standard}), {last});
    }
  }

  void name_property(GlobalNameEditor name) {
    if (!is_odd()) return put(name, properties, {pick({"Char", "Code"})});
    if (choices_.one_in(2)) return put(name, characters, {});
    put(name, ours, {"Properties", "Char"});
  }

  Choices& choices_;
  unsigned oddness_;
  bool unsound_;
};

void add_glyph(ModeEditor mode, Choices& choices, const Shape& shape) {
  GlyphEditor glyph = mode.edit_glyphs().add();
  fill(place_of(glyph), choices, shape);
  if (choices.one_in(3)) {
    KerningEditor kerning = glyph.edit_kerning().add();
    fill(place_of(kerning), choices, shape);
  }
  if (choices.one_in(4)) {
    PropertyEditor property = glyph.edit_properties().add();
    shape.name(property.edit_name(), TypeId::property);
    property.edit_value().set_cardinal(choices.pick<std::uint32_t>({'A', 'V', 'x', 0x1F600}));
  }
}

}  // namespace

FontResource tangled_font(Choices& choices) {
  Shape shape{.budget = 30, .any_bytes = false, .recursion = 1, .name = Namer(choices)};
  shape.small_numbers = !choices.one_in(4);
  auto font = random_value<FontResource>(choices, shape);
  font.edit_prefixes().clear();
  for (const Prefix& prefix : prefixes) {
    font.edit_prefixes().add().set_index(prefix.index).set_name(prefix.name);
  }
  if (!choices.one_in(20)) font.edit_description().set_units_per_em(choices.pick({1U, 1000U}));
  font.edit_modes().clear();
  for (std::size_t count = 1 + choices.index(2); count != 0; --count) {
    ModeEditor mode = font.edit_modes().add();
    fill(place_of(mode), choices, shape);
    for (std::size_t more = choices.index(14); more != 0; --more) add_glyph(mode, choices, shape);
    for (std::size_t more = choices.index(3); more != 0; --more) {
      auto table = mode.edit_adjustment_tables().add();
      fill(place_of(table.edit_adjustments().add()), choices, shape);
    }
  }
  return font;
}

FontResource with_repeats(FontResource font, Choices& choices) {
  for (std::size_t mode = 0; mode < font.modes().size(); ++mode) {
    const std::size_t models = std::min<std::size_t>(font.modes()[mode].glyphs().size(), 3);
    for (std::size_t i = 0; i < 5 * models; ++i) {
      ListEditor<GlyphEditor> all = font.edit_modes()[mode].edit_glyphs();
      all.push_back(font.modes()[mode].glyphs()[choices.index(models)]);
      GlyphEditor copy = all[all.size() - 1];
      if (copy.escapement_x()) copy.set_escapement_x(choices.pick({-129, 128, 500, 32767, 7}));
      const auto name = copy.name().value();
      if (!name || name->components().empty() || name->components()[0].empty()) continue;
      std::string text(name->components()[0]);
      text.back() = choices.pick({'A', 'B', '1', 'x'});
      copy.edit_name().edit_value().edit_components().set(0, text);
    }
  }
  return font;
}

std::string damaged(std::string bytes, Choices& choices) {
  const std::size_t at = choices.index(bytes.size());
  const auto byte = static_cast<char>(choices.below(256));
  switch (choices.below(5)) {
    case 0: return bytes.substr(0, at);
    case 1: return bytes.erase(at, 1);
    case 2: return bytes.insert(at + 1, 1, byte);
    case 3: return bytes.replace(at, 1, 1, static_cast<char>(bytes[at] + 1));
    default: return bytes.replace(at, 1, 1, byte);
  }
}

}  // namespace support
