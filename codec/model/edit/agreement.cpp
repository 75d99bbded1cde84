#include "model/edit/agreement.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "model/build/derived_properties.hpp"
#include "model/edit/own_properties.hpp"
#include "model/match/change_place.hpp"
#include "tree/places.hpp"

namespace fontwire::detail {
namespace {

std::string label_of(const Change& change) {
  return change.field.substr(0, change.field.find('.'));
}

bool is_average(const Change& change) {
  const std::string label = label_of(change);
  return !change.mode.empty() && change.glyph.empty() &&
         (label.starts_with("avg") || label.starts_with("tabesc") || label == "minlinesp");
}

bool is_about_property(const Change& change, const std::string& holder, std::string_view name) {
  return change.field.starts_with(holder + "non-iso-properties[" + std::string(name) + "]");
}

bool has_nominal_mode_of(const FontResource& font, const FontResource& other) {
  const auto nominal = other.description().nominal_mode();
  if (!nominal) return true;
  const NameTable names(font);
  const std::string wanted = NameTable(other).to_string(*nominal);
  const List<Mode> modes = font.modes();
  return std::any_of(modes.begin(), modes.end(),
                     [&](Mode mode) { return names.is(mode.name(), wanted); });
}

bool follows_from_the_choice(const Change& change, const FontResource& a, const FontResource& b) {
  if (change.field.empty()) return true;
  if (!change.successor.empty()) return change.first == "0" || change.second == "0";
  const auto is_inherited = [&](std::string_view name) {
    return !change.glyph.empty() && is_about_property(change, "", name);
  };
  if (change.field.starts_with("lgs.lg[") || std::ranges::any_of(nominal_properties, is_inherited))
    return !change.first || !change.second;
  if (change.field == "fontdescription.nomwrmode")
    return !has_nominal_mode_of(a, b) || !has_nominal_mode_of(b, a);
  if (change.mode.empty()) {
    return change.field.starts_with("fontdescription.glyphcomp.") &&
           !change.field.starts_with("fontdescription.glyphcomp.non-iso-properties");
  }
  return change.glyph.empty() && (label_of(change) == "maxfontext" || change.field == "escclass");
}

FontResource with_derived_averages(FontResource font) {
  const NameTable names(font);
  for (ModeEditor mode : font.edit_modes())
    derive_properties(mode.clear_min_line_spacing(), names, Units::of(font));
  return font;
}

/// Of the first mode that has this name in a Change. There must be one.
Node fields_of_mode(const FontResource& font, const std::string& name) {
  const NameTable names(font);
  const List<Mode> modes = font.modes();
  const auto found = std::find_if(modes.begin(), modes.end(), [&](Mode mode) {
    return shown_name(names, mode.name()) == name;
  });
  return child(node_of(*found), "wrmode-properties");
}

[[noreturn]] void refuse(std::size_t first, std::size_t second, const Change& change) {
  const auto part = [](std::size_t index, const std::optional<std::string>& value) {
    return "part " + std::to_string(index + 1) + " has " + value.value_or("none");
  };
  raise(ErrorKind::malformed,
        (change.field == "fontname" ? "the parts are of different fonts: "
                                    : "the parts contradict each other: ") +
            part(first, change.first) + ", and " + part(second, change.second),
        place_of(change));
}

}  // namespace

Agreement::Agreement(const std::vector<FontResource>& parts)
    : parts_(parts), not_derived_(parts.size()) {
  for (std::size_t second = 1; second < parts.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) compare(first, second);
  }
}

void Agreement::compare(std::size_t first, std::size_t second) {
  const FontResource& a = parts_[first];
  const FontResource& b = parts_[second];
  const auto judge = [&](const Change& change) {
    if (!follows_from_the_choice(change, a, b) && !excuses_average(first, second, change) &&
        !excuses_header(first, second, change)) {
      refuse(first, second, change);
    }
    return true;
  };
  fontwire::diff(a, b, judge).value();
  const std::array units = {a.description().units_per_em(), b.description().units_per_em()};
  if (units[0] == units[1]) return;
  refuse(
      first, second,
      {"", "", "fontdescription.relunits", "", std::to_string(units[0]), std::to_string(units[1])});
}

bool Agreement::excuses_average(std::size_t first, std::size_t second, const Change& change) {
  if (!is_average(change)) return false;
  const Field field = {change.mode, label_of(change)};
  const std::array derived = {is_derived(first, field), is_derived(second, field)};
  const FontResource*& stating = averages_[field];
  if (derived[0] != derived[1]) stating = &parts_[derived[0] ? second : first];
  return derived[0] || derived[1];
}

bool Agreement::excuses_header(std::size_t first, std::size_t second, const Change& change) {
  // These record only how a header was written, and a writer derives them if they are absent.
  for (const std::string_view name : {"Ascender", "Descender", "IsFixedPitch", "BdfBoundingBox"}) {
    if (!is_about_property(change, "fontdescription.", name)) continue;
    header_properties_.insert(name);
    return true;
  }
  // A part that states no x-height is given one from the letters that it has.
  if (change.field != "fontdescription.lcheight") return false;
  const auto has_derived_height = [&](std::size_t index) {
    const FontResource& part = parts_[index];
    const auto height = part.description().x_height();
    const bool alone = !change.first || !change.second;
    return !height || height == derived_x_height(part) ||
           (alone && height == part.description().cap_height());
  };
  derives_x_height_ = true;
  return has_derived_height(first) && has_derived_height(second);
}

bool Agreement::is_derived(std::size_t part, const Field& field) {
  std::optional<std::set<Field>>& stated = not_derived_[part];
  if (!stated) {
    stated.emplace();
    const auto note = [&](const Change& change) {
      stated->emplace(change.mode, label_of(change));
      return true;
    };
    fontwire::diff(parts_[part], with_derived_averages(parts_[part]), note).value();
  }
  return !stated->contains(field);
}

void Agreement::settle(FontResource& merged) const {
  for (const std::string_view name : header_properties_)
    erase_own_property(place_of(merged.edit_description()), NameTable(merged), name);
  if (derives_x_height_) {
    merged.edit_description().clear_x_height();
    if (const auto height = derived_x_height(merged))
      merged.edit_description().set_x_height(*height);
  }
  if (averages_.empty()) return;
  const FontResource derived = with_derived_averages(merged);
  for (const auto& [field, stating] : averages_) {
    const auto& [mode, label] = field;
    const Place fields = writable(fields_of_mode(merged, mode), place_of(merged).arena);
    const Node value = child(fields_of_mode(stating == nullptr ? derived : *stating, mode), label);
    if (value) {
      set_child(fields, member_index(fields.type, label), value);
    } else {
      remove_child(fields, label);
    }
  }
}

}  // namespace fontwire::detail
