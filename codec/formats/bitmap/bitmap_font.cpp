#include "formats/bitmap/bitmap_font.hpp"

#include <algorithm>
#include <cmath>

#include "base/ascii.hpp"
#include "model/names/style_words.hpp"

namespace fontwire::detail::bitmap {
namespace {

// The fields of an X logical font description, in their order.
constexpr std::array<std::string_view, 14> name_fields = {
    "FOUNDRY",        "FAMILY_NAME",   "WEIGHT_NAME",      "SLANT",           "SETWIDTH_NAME",
    "ADD_STYLE_NAME", "PIXEL_SIZE",    "POINT_SIZE",       "RESOLUTION_X",    "RESOLUTION_Y",
    "SPACING",        "AVERAGE_WIDTH", "CHARSET_REGISTRY", "CHARSET_ENCODING"};

// Finer than any screen or printer, and small enough for lengths to stay within 32 bits.
constexpr std::int32_t finest_resolution = 10000;

/// Where a property stands in a name such as -Misc-Fixed-Medium-R-Normal--13-...
std::optional<std::string_view> field_of(std::string_view name, std::string_view property) {
  if (!name.starts_with('-') || std::ranges::count(name, '-') != std::ssize(name_fields)) return {};
  for (const std::string_view field : name_fields) {
    name.remove_prefix(name.find('-') + 1);
    if (field == property) return name.substr(0, name.find('-'));
  }
  return {};
}

std::string as_text(const HeaderValue& value) {
  const auto* whole = std::get_if<std::int32_t>(&value);
  return whole != nullptr ? std::to_string(*whole) : std::get<std::string>(value);
}

}  // namespace

std::string Font::text(std::string_view property) const {
  for (const auto& [key, value] : properties) {
    if (key == property) return as_text(value);
  }
  return std::string(field_of(name, property).value_or(""));
}

std::optional<std::int32_t> Font::number(std::string_view property) const {
  const auto value = parse_whole(text(property)).value;
  if (!value || !std::in_range<std::int32_t>(*value)) return std::nullopt;
  return static_cast<std::int32_t>(*value);
}

void Font::set(std::string_view property, HeaderValue value) {
  for (auto& entry : properties) {
    if (entry.first != property) continue;
    entry.second = std::move(value);
    return;
  }
  properties.emplace_back(property, std::move(value));
}

void Font::replace(std::string_view property, const HeaderValue& value) {
  set(property, value);
  const auto field = field_of(name, property);
  if (!field) return;
  std::string word = as_text(value);
  std::ranges::replace_if(
      word, [](char c) { return std::string_view("-?*,\"").find(c) != std::string_view::npos; },
      ' ');
  name.replace(static_cast<std::size_t>(field->data() - name.data()), field->size(), word);
}

void Font::erase(std::string_view property) {
  std::erase_if(properties, [&](const auto& entry) { return entry.first == property; });
}

void Font::rename(std::string new_name) {
  for (const std::string_view field : name_fields) {
    const auto whole = field.starts_with("CHARSET") ? std::nullopt : number(field);
    if (const std::string word = text(field); !word.empty())
      set(field, whole ? HeaderValue(*whole) : word);
  }
  name = std::move(new_name);
}

Fraction Font::dot_aspect() const {
  for (const auto [across, up] :
       {Offset{size[1], size[2]},
        Offset{number("RESOLUTION_X").value_or(0), number("RESOLUTION_Y").value_or(0)}}) {
    if (std::min(across, up) > 0 && std::max(across, up) <= finest_resolution) return {up, across};
  }
  return 1;
}

DotBox Font::union_of_boxes() const {
  DotBox all;
  for (const Char& glyph : chars) {
    const DotBox& box = glyph.box;
    if (box.empty()) continue;
    if (all.empty()) all = box;
    const std::int32_t x = std::min(all.x, box.x);
    const std::int32_t y = std::min(all.y, box.y);
    all = {std::max(all.x + all.width, box.x + box.width) - x,
           std::max(all.y + all.height, box.y + box.height) - y, x, y};
  }
  return all;
}

Offset Font::scalable(Offset dots) const {
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const double em = std::max(1.0, static_cast<double>(size[0]) * size.at(axis + 1) / 72);
    dots.at(axis) = static_cast<std::int32_t>(std::lround(dots.at(axis) * 1000.0 / em));
  }
  return dots;
}

Weight Font::weight() const { return weight_from_word(text("WEIGHT_NAME")); }

Posture Font::posture() const {
  const std::string slant = lower_case(text("SLANT"));
  for (std::size_t i = 1; i < slants.size(); ++i) {
    if (slant == lower_case(slants.at(i))) return static_cast<Posture>(i);
  }
  return Posture::upright;
}

}  // namespace fontwire::detail::bitmap
