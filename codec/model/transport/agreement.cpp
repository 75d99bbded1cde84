#include "model/transport/agreement.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "model/build/derived_properties.hpp"
#include "model/check/ambiguity.hpp"
#include "model/edit/totals.hpp"
#include "model/match/value_keys.hpp"
#include "model/names/own_properties.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/widths_only.hpp"

namespace fontwire::detail {
namespace {

// The fields of a mode that an import derives from the glyphs if its file does not state them.
constexpr std::array averages = {field::avgescx,   field::avgescy,    field::avglcescx,
                                 field::avglcescy, field::avgcapescx, field::avgcapescy,
                                 field::tabescx,   field::tabescy,    field::minlinesp};

bool is_average(const LocatedChange& change) {
  return !change.labels.empty() && std::ranges::count(averages, change.labels[0]) != 0;
}

bool has_nominal_mode_of(const FontResource& font, const FontResource& other) {
  const auto nominal = other.description().nominal_mode();
  if (!nominal) return true;
  const NameTable names(font);
  const String wanted = full_name_of(NameTable(other), *nominal);
  const List<Mode> modes = font.modes();
  return std::any_of(modes.begin(), modes.end(),
                     [&](Mode mode) { return names.is(mode.name(), wanted); });
}

// Whether `change` can arise between parts of one font because they have different modes or glyphs.
bool is_due_to_subsetting(const LocatedChange& change, const FontResource& a,
                          const FontResource& b) {
  using namespace field;
  // A merge with a gap may lack a pair that overrides sectors.
  if (change.amounts)
    return change.by_sectors || (*change.amounts)[0] == 0 || (*change.amounts)[1] == 0;
  if (change.labels.empty()) return true;
  if (change.mode.empty() && change.is_in({non_iso_properties}) && change.item == left_out_property)
    return true;
  // Release 1.1 did not import the other names of a family.
  if (change.is_in({fontdescription, non_iso_properties}) && change.item == other_families_property)
    return !change.first || !change.second;
  const bool is_inherited = !change.glyph.empty() && change.is_in({non_iso_properties}) &&
                            std::ranges::count(nominal_properties, change.item) != 0;
  if (change.is_in({lgs, lg}) || is_inherited) return !change.first || !change.second;
  if (change.is_in({fontdescription, nomwrmode}))
    return !has_nominal_mode_of(a, b) || !has_nominal_mode_of(b, a);
  if (change.is_in({fontdescription, glyphcomp}))
    return !change.is_in({fontdescription, glyphcomp, non_iso_properties});
  return change.is_in({maxfontext}) || change.is_in({escclass});
}

FontResource with_derived_averages(FontResource font) {
  const NameTable names(font);
  for (ModeEditor mode : font.edit_modes())
    derive_properties(mode.clear_min_line_spacing(), names, Units::of(font));
  return font;
}

/// The fields of the first mode whose shown_name() is `name`. There must be such a mode.
Node fields_of_mode(const FontResource& font, std::string_view name) {
  const NameTable names(font);
  const List<Mode> modes = font.modes();
  const auto found = std::find_if(modes.begin(), modes.end(), [&](Mode mode) {
    return shown_name(names, mode.name()) == name;
  });
  return child(node_of(*found), field::wrmode_properties);
}

std::string part_name(std::size_t index, const MergeOptions& options) {
  return index < options.names.size() ? options.names[index] : "part " + std::to_string(index + 1);
}

[[noreturn]] void refuse(std::size_t first, std::size_t second, const LocatedChange& change,
                         const MergeOptions& options) {
  const bool is_name = change.is_in({field::fontname});
  raise(is_name ? ErrorCode::different_fonts : ErrorCode::contradiction,
        (is_name ? "the parts are of different fonts: " : "the parts contradict each other: ") +
            part_name(first, options) + " has " + change.first.value_or("none") + ", and " +
            part_name(second, options) + " has " + change.second.value_or("none"),
        place_in_words(change));
}

}  // namespace

Vector<FontResource> copy_parts(Parts parts, const MergeOptions& options) {
  if (parts.empty()) raise(ErrorKind::usage, "there are no parts to merge");
  Vector<FontResource> copies;
  for (const FontResource& part : parts) {
    const auto refuse_part = [&](Error error) {
      error.message = part_name(copies.size(), options) + ": " + error.message;
      raise(std::move(error));
    };
    if (const Result<Metrics> metrics = Metrics::of(part); !metrics) refuse_part(metrics.error());
    if (const auto finding = find_ambiguity(part))
      refuse_part({ErrorKind::malformed, finding->message, finding->path});
    drop_source_totals(copies.emplace_back(part));
  }
  const auto has_only_widths = [](const FontResource& part) {
    const std::optional<PartMark> mark = PartMark::of(node_of(part), NameTable(part));
    return mark && mark->widths_only;
  };
  if (std::ranges::none_of(copies, has_only_widths)) return copies;
  for (FontResource& copy : copies) keep_only_widths(copy);
  return copies;
}

Agreement::Agreement(const Vector<FontResource>& parts, const MergeOptions& options)
    : parts_(parts), options_(options), not_derived_(parts.size()) {
  // Agreement with the first part, and with the first that has each mode, is agreement with all.
  Vector<FontResource> heads;
  Map<String, std::size_t> first_with_mode;
  for (const FontResource& part : parts) {
    const std::size_t index = heads.size();
    const std::shared_ptr<const FontIndex> font = index_tree(part);
    Set<std::size_t> others = {0};
    for (const ModeIndex& mode : font->modes)
      others.insert(first_with_mode.try_emplace(mode.name, index).first->second);
    heads.push_back(head_of(*font, font->all_modes()));
    others.erase(index);
    for (const std::size_t other : others) compare(other, index, heads[other], heads[index]);
  }
}

void Agreement::compare(std::size_t first, std::size_t second) {
  if (second < first) std::swap(first, second);
  if (first != second && compared_.emplace(first, second).second)
    compare(first, second, parts_[first], parts_[second]);
}

void Agreement::compare(std::size_t first, std::size_t second, const FontResource& a,
                        const FontResource& b) {
  const auto judge = [&](const LocatedChange& change) {
    if (!is_due_to_subsetting(change, a, b) && !tolerates_average(first, second, change) &&
        !tolerates_header(first, second, change)) {
      refuse(first, second, change, options_);
    }
    return true;
  };
  find_changes(a, b, judge);
  const std::array units = {a.description().units_per_em(), b.description().units_per_em()};
  if (units[0] == units[1]) return;
  refuse(first, second,
         {"", "", "fontdescription.relunits", "", String(std::to_string(units[0])),
          String(std::to_string(units[1]))},
         options_);
}

bool Agreement::tolerates_average(std::size_t first, std::size_t second,
                                  const LocatedChange& change) {
  if (!is_average(change)) return false;
  const Field field = {String(change.mode), change.labels[0]};
  const std::array derived = {is_derived(first, field), is_derived(second, field)};
  std::optional<std::size_t>& stating = averages_[field];
  if (derived[0] == derived[1]) return derived[0];
  const std::size_t states_it = derived[0] ? second : first;
  if (!stating) stating = states_it;
  const auto value_in = [&](std::size_t part) {
    const Node value = child(fields_of_mode(parts_[part], field.first), field.second);
    NameIds ids;
    return value ? ValueKeys(node_of(parts_[part]), ids).key(value) : "";
  };
  if (value_in(*stating) != value_in(states_it)) compare(*stating, states_it);
  return true;
}

bool Agreement::tolerates_header(std::size_t first, std::size_t second,
                                 const LocatedChange& change) {
  // These record only how a header was written, and a writer derives them if they are absent.
  for (const std::string_view name : {"Ascender", "Descender", "IsFixedPitch", "BdfBoundingBox"}) {
    if (change.item != name || !change.is_in({field::fontdescription, field::non_iso_properties}))
      continue;
    header_properties_.insert(name);
    return true;
  }
  // A part that states no x-height is given one from the letters that it has.
  if (!change.is_in({field::fontdescription, field::lcheight})) return false;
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
  std::optional<Set<Field>>& stated = not_derived_[part];
  if (!stated) {
    stated.emplace();
    const auto note = [&](const LocatedChange& change) {
      if (is_average(change)) stated->emplace(change.mode, change.labels[0]);
      return true;
    };
    find_changes(parts_[part], with_derived_averages(parts_[part]), note);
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
    const Node value = child(fields_of_mode(stating ? parts_[*stating] : derived, mode), label);
    if (value) {
      set_child(fields, member_index(fields.type, label), value);
    } else {
      remove_child(fields, label);
    }
  }
}

}  // namespace fontwire::detail
