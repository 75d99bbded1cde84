#include "formats/svg/page.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail::svg {

void draw_description(Page& page, const FontResource& font, const ModeMetrics& mode) {
  const Description description = font.description();
  const NameTable names(font);
  const auto text = [](const std::optional<Text>& field) { return field ? to_string(*field) : ""; };
  const auto units = [&](const std::optional<RelRational>& length) {
    const std::uint32_t em = description.units_per_em();
    return length ? (Fraction(*length, em) * em).to_decimal(2) : "";
  };
  const DesignGroup group = description.design_group();
  const std::vector<std::pair<std::string_view, std::string>> facts = {
      {"Family", text(description.family())},
      {"Weight", to_string(description.weight())},
      {"Posture", to_string(description.posture())},
      {"Width", to_string(description.width())},
      {"Design size", to_points(Fraction(description.design_size())).to_decimal(2) + " pt"},
      {"Design group", std::to_string(group.group()) + "." + std::to_string(group.subgroup()) +
                           "." + std::to_string(group.specific_group())},
      {"Writing mode", std::string(mode.name())},
      {"Glyphs", std::to_string(mode.glyph_count())},
      {"Spacing", to_string(mode.fields().spacing())},
      {"Units per em", std::to_string(description.units_per_em())},
      {"Cap height", units(description.cap_height())},
      {"x-height", units(description.x_height())},
  };

  const std::string typeface = text(description.typeface());
  page.canvas.text("title", {Page::left, 52},
                   shortened(typeface.empty() ? names.short_name(font.name()) : typeface, 52));
  page.canvas.text("note", {Page::left, 72}, shortened(names.to_string(font.name()), 130));
  page.foot = 80;
  std::size_t column = 0;
  for (const auto& [key, value] : facts) {
    if (value.empty()) continue;
    if (column == 0) page.foot += 20;
    const double x = Page::left + static_cast<double>(column) * Page::width / 3;
    page.canvas.text("key", {x, page.foot}, key);
    page.canvas.text("value", {x + 100, page.foot}, shortened(value, 26));
    column = (column + 1) % 3;
  }
  for (const auto& notice : {description.design_copyright(), description.data_copyright()}) {
    if (!notice) continue;
    page.foot += 22;
    page.canvas.text("note", {Page::left, page.foot}, shortened(text(notice), 145));
  }
}

}  // namespace fontwire::detail::svg
