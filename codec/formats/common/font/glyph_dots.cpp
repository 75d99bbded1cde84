#include "formats/common/font/glyph_dots.hpp"

#include <algorithm>
#include <bit>

#include "base/raise.hpp"
#include "model/names/own_names.hpp"
#include "model/names/ties.hpp"

namespace fontwire::detail {
namespace {

std::optional<DotBox> box_of_extents(const GlyphMetrics& glyph, const Point& per_em) {
  const Rectangle extents = glyph.extents();
  if (extents == Rectangle()) return DotBox();
  const Point origin = glyph.position();
  std::vector<std::int32_t> numbers;
  for (const Fraction& length : {extents.max.x - extents.min.x, extents.max.y - extents.min.y,
                                 extents.min.x + origin.x, extents.min.y + origin.y}) {
    const Fraction dots = length * (numbers.size() % 2 == 0 ? per_em.x : per_em.y);
    if (dots != dots.rounded() || abs(dots) > most_dots) return std::nullopt;
    numbers.push_back(static_cast<std::int32_t>(dots.to_double()));
  }
  return DotBox::of(numbers);
}

}  // namespace

std::optional<DotBox> DotBox::of(std::span<const std::int32_t> numbers) {
  const auto too_large = [](std::int32_t number) {
    return number < -most_dots || number > most_dots;
  };
  if (numbers.size() != 4 || numbers[0] < 0 || numbers[1] < 0 ||
      std::ranges::any_of(numbers, too_large)) {
    return std::nullopt;
  }
  return DotBox{numbers[0], numbers[1], numbers[2], numbers[3]};
}

DotBox Dots::ink() const {
  std::int32_t left = box.width;
  std::int32_t right = 0;
  std::int32_t top = box.height;
  std::int32_t bottom = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto byte = static_cast<unsigned char>(rows[i]);
    if (byte == 0) continue;
    const auto row = static_cast<std::int32_t>(i / box.row_bytes());
    const auto column = static_cast<std::int32_t>(i % box.row_bytes() * 8);
    left = std::min(left, column + std::countl_zero(byte));
    right = std::max(right, column + 8 - std::countr_zero(byte));
    top = std::min(top, row);
    bottom = row + 1;
  }
  if (bottom == 0) return {};
  return {right - left, bottom - top, box.x + left, box.y + box.height - bottom};
}

bool clear_padding(std::string& rows, const DotBox& box) {
  const int padding = 0xFF >> box.width % 8;
  bool found = false;
  for (std::size_t end = box.row_bytes(); padding != 0xFF && end <= rows.size();
       end += box.row_bytes()) {
    found = found || (rows[end - 1] & padding) != 0;
    rows[end - 1] = static_cast<char>(rows[end - 1] & ~padding);
  }
  return found;
}

std::vector<std::int32_t> integers_of(const std::optional<Property>& property) {
  std::vector<std::int32_t> numbers;
  if (!property) return numbers;
  for (const Value value : property->ordered_value_list()) {
    if (const auto number = value.integer()) numbers.push_back(*number);
  }
  return numbers;
}

Point dots_per_em(const FontResource& font) {
  const Description description = font.description();
  const Fraction up = description.units_per_em();
  const auto property =
      NameTable(font).find(description.properties(), our_property(dot_aspect_property));
  const auto value = property ? property->value() : std::nullopt;
  const Fraction aspect((value ? value->rational() : std::nullopt).value_or(1));
  if (aspect <= 0) raise(ErrorKind::malformed, "the property DotAspect is not positive");
  return {up / aspect, up};
}

std::unordered_map<std::string, Dots> collect_dots(const FontResource& font,
                                                   const Metrics& metrics) {
  const NameTable names(font);
  const Point per_em = dots_per_em(font);
  const std::string dots_name = our_property(dots_property);
  const std::string box_name = our_property(box_property);
  std::unordered_map<std::string, Dots> all;
  for (const ModeMetrics& mode : metrics.modes()) {
    const std::optional<Property> usual_box =
        find_property(names, mode.fields().properties(), box_name);
    for (std::size_t i = 0; i < mode.glyph_count(); ++i) {
      const GlyphMetrics glyph = mode.glyph_at(i);
      const auto property = find_property(names, glyph.fields().properties(), dots_name);
      if (!property) continue;
      const auto value = property->value();
      const auto rows = value ? value->octets() : std::nullopt;
      auto stated = find_property(names, glyph.fields().properties(), box_name);
      if (!stated) stated = usual_box;
      const auto box = stated ? DotBox::of(integers_of(stated)) : box_of_extents(glyph, per_em);
      if (!rows || !box || rows->size() != box->bytes()) {
        raise(ErrorKind::malformed,
              "the dots of the glyph '" + std::string(glyph.name()) + "' do not fit their box");
      }
      all.emplace(glyph.name(), Dots{*box, rows->chars()});
    }
  }
  return all;
}

}  // namespace fontwire::detail
