// Chooses the rules that apply to each type, and implements the rules about structure.
#include <algorithm>

#include "base/ascii.hpp"
#include "model/check/checker.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

bool in_repertoire(TypeId type, std::uint8_t byte) {
  const bool digit = is_digit(static_cast<char>(byte));
  const bool letter = is_letter(static_cast<char>(byte));
  switch (type) {
    case TypeId::numericstring: return digit || byte == ' ';
    case TypeId::printablestring:
      return digit || letter ||
             std::string_view(" '()+,-./:=?").find(static_cast<char>(byte)) !=
                 std::string_view::npos;
    case TypeId::visiblestring:
    case TypeId::owner_name_component: return byte >= 0x20 && byte < 0x7F;
    case TypeId::ia5string: return byte < 0x80;
    case TypeId::graphicstring:
    case TypeId::objectdescriptor:  // Escapes and shifts are allowed.
      return (byte >= 0x20 && byte != 0x7F) || byte == 0x1B || byte == 0x0E || byte == 0x0F;
    default: return true;
  }
}

// Lists of properties and of values may be empty (9541-1, 5.3), and so may those written as one.
bool needs_an_entry(TypeId list) {
  using enum TypeId;
  static constexpr std::array lists = {name_prefix_set,
                                       global_name_set,
                                       global_name_sequence,
                                       rel_rational_sequence,
                                       sec_range_sequence,
                                       pair_adjustment_sequence,
                                       score_set,
                                       glyph_property_list_set};
  return std::ranges::find(lists, list) != lists.end();
}

}  // namespace

// For speed, walk.cpp does not call this function for the parts of a glyph that can break no rule.
// A new rule for one of those parts must therefore be added to Walk::apply_rules() too.
void Checker::apply_rules(Node node) {
  const Type& type = type_of(node.type);
  if (type.kind == Kind::text) return check_string(node);
  if (type.kind == Kind::integer) return check_code(node, type);
  if (type.is_list()) return check_list(node, type);
  if (resource_ && type.is_record()) check_presence(node, type);
  switch (type.id) {
    case TypeId::message:
    case TypeId::match_string: return check_readable(node);
    case TypeId::structured_name: return check_name(Name(node));
    case TypeId::global_name: return check_global_name(GlobalName(node));
    case TypeId::font_description:
    case TypeId::reference_description: return check_description(node);
    case TypeId::glyph_complement: return check_complement(GlyphComplement(node));
    case TypeId::modal_properties:
    case TypeId::reference_modal_properties: return check_mode(node);
    case TypeId::cpea_properties: return check_classes(ClassKerning(node));
    case TypeId::glyph_properties:
      if (const Node classes = child(node, field::cpeai))
        check_glyph_classes(KerningClasses(classes));
      return check_escapement_limits(node);
    case TypeId::extents:
    case TypeId::max_extents:
      for (std::size_t axis = 0; axis < 2; ++axis)
        check_order(node, type.members[axis].label, type.members[axis + 2].label, rules::reversed);
      return;
    case TypeId::sector:
      return check_order(node, field::sector_right, field::sector_left, rules::reversed);
    case TypeId::p_adjust_properties: return check_sector_lists(node);
    case TypeId::pair_adjustment: return check_present(KerningPair(node).successor());
    case TypeId::ligature:
      check_present(Ligature(node).name());
      for (const GlobalName successor : Ligature(node).successors()) check_present(successor);
      return;
    case TypeId::glyph_shape:
      if (!child(node, field::direct_reference) && !child(node, field::indirect_reference))
        report(rules::shape_reference, "", "has neither a direct nor an indirect reference");
      return;
    case TypeId::design_group: return check_group(DesignGroup(node));
    case TypeId::writing_mode:
    case TypeId::reference_writing_mode: return check_direction(node);
    case TypeId::score_properties:
      return check_signs(node, rules::negative_value, {field::scorethick});
    case TypeId::copyfit_properties:
      return check_signs(node, rules::negative_value, {field::copyfitmeasure});
    case TypeId::sec_range: return check_signs(node, rules::negative_value, {field::rational});
    case TypeId::angle:
      if (abs(Fraction(load_rational(node))) >= 360) {
        report(rules::angle_range, "",
               [&] { return describe_(node) + " is not strictly between -360 and 360"; });
      }
      return;
    default: return;
  }
}

void Checker::check_presence(Node node, const Type& type) {
  for (std::size_t i = 0; i < type.members.size(); ++i) {
    const Member& member = type.members[i];
    if (!member.expected || child(node, i)) continue;
    if (member.label == field::fontfamily) {
      report(rules::description_subset, member.label, "is missing");
    } else if (member.label == field::ext) {
      report(rules::glyph_subset, member.label, "is missing");
    } else if (type.id == TypeId::glyph_properties && !child(node, field::ex) &&
               !child(node, field::ey)) {
      if (member.label == field::ex)
        report(rules::glyph_subset, "", "has no advance: it needs ex or ey");
    } else {
      report(rules::expected_field, member.label,
             "is missing; one published edition of the standard requires it");
    }
  }
}

void Checker::check_list(Node list, const Type& type) {
  if (item_count(list) == 0 && needs_an_entry(type.id))
    report(rules::empty_list, "", "needs at least one entry");
  HashSet<NameId> seen;
  switch (type.id) {
    case TypeId::name_prefix_set: return check_prefixes(List<NamePrefix>(list));
    case TypeId::sector_sequence: return check_sorted(list, false);
    case TypeId::sec_range_sequence: return check_sorted(list, true);
    case TypeId::adjust_set: return check_repeats(list, rules::repeated_name, mode_.adjustments);
    case TypeId::ligature_set: return check_repeats(list, rules::repeated_ligature, seen);
    case TypeId::glyph_property_list_set:
      for (const Slot slot : mode_.survey->names->repeats())
        report_repeat(list, slot, rules::repeated_name);
      return check_within_complement(list);
    case TypeId::writing_mode_set:
      if (item_count(list) == 0) {
        report(rules::modal_subset, "", "needs at least one writing mode");
      } else if (std::ranges::all_of(surveys_, &ModeSurvey::has_no_glyphs)) {
        report(rules::glyph_subset, "", "no mode has the metrics of a glyph");
      }
      [[fallthrough]];
    case TypeId::reference_writing_mode_set:
    case TypeId::p_adjust_set:
    case TypeId::score_set:
    case TypeId::vscript_set:
    case TypeId::alignment_set:
    case TypeId::copyfit_set: return check_repeats(list, rules::repeated_name, seen);
    default: return;
  }
}

void Checker::check_repeats(Node list, const Rule& rule, HashSet<NameId>& seen) {
  for (std::size_t i = 0; i < item_count(list); ++i) {
    if (!seen.insert(id_of(child(item(list, i), 0))).second) report_repeat(list, i, rule);
  }
}

void Checker::report_repeat(Node list, std::size_t index, const Rule& rule) {
  const Step step(*this, nullptr, index);
  report(rule, "", [&] { return "repeats the name " + describe_(child(item(list, index), 0)); });
}

void Checker::check_readable(Node text) {
  const TextView view = text_at(text);
  // The other types have no escapes, so check_string() says all that is wrong with them.
  if (!allows_code_extension(view.type)) return;
  const Result<String> utf8 = utf8_of(view);
  // A converter that this system lacks is no fault of the font's.
  if (utf8 || utf8.error().code == ErrorCode::missing_converter) return;
  report(rules::unreadable_string, "", [&] {
    return "cannot be read: byte " + std::to_string(utf8.error().offset.value_or(0)) + " starts " +
           utf8.error().message;
  });
}

void Checker::check_string(Node node) {
  const Bytes bytes = load_bytes(node);
  const char* fault = nullptr;
  if (node.type == TypeId::owner_name_component) fault = owner_component_fault(bytes.chars());
  if (node.type == TypeId::object_name_component) fault = object_component_fault(bytes.chars());
  if (fault != nullptr)
    report(rules::bad_name, "",
           [&] { return fault + (": '" + describe_(node).substr(0, 120) + "'"); });
  const auto stray = std::ranges::find_if_not(
      bytes, [&](std::uint8_t byte) { return in_repertoire(node.type, byte); });
  if (stray == bytes.end()) return;
  report(rules::repertoire, "", [&] {
    return "byte " + std::to_string(stray - bytes.begin()) +
           " of the string is not allowed in a string of this type";
  });
}

void Checker::check_code(Node node, const Type& type) {
  const std::int64_t code = load_integer(node);
  if (type.named_numbers.empty() || code <= type.named_numbers.back().number) return;
  report(rules::reserved_code, "",
         [&] { return "the code " + std::to_string(code) + " is reserved"; });
}

void Checker::check_name(Name name) {
  if (here_ == nullptr) check_resolved(keys_.of(name), spelled_owner_size(name), node_of(name));
}

void Checker::check_resolved(const NameKey& name, std::size_t owner_size, Node node) {
  if (!keys_.has_owner(name) && !keys_.has_object(name))
    return report(rules::bad_name, "", "the name has no components");
  if (owner_size > longest_owner)
    report(rules::bad_name, "", "the owner is longer than 120 characters");
  if (keys_.object_size(name) > longest_object)
    report(rules::bad_name, "", "the object name is longer than 100 characters");
  if (!keys_.has_owner(name))
    report(rules::no_owner, "",
           "the name has no owner, so it may not be unique; write it as OWNER//OBJECT");
  if (has_reserved_owner(name)) check_reserved(name, node);
}

void Checker::check_global_name(GlobalName name) {
  const auto prefix = name.prefix();
  if (!prefix || keys_.has_prefix(*prefix))
    return check_resolved(keys_.of(name), keys_.owner_size(name), node_of(name));
  report(rules::unknown_prefix, "", [&] { return unknown_prefix_message(*prefix); });
}

void Checker::check_prefixes(List<NamePrefix> prefixes) {
  std::bitset<256> seen;
  for (std::size_t i = 0; i < prefixes.size(); ++i) {
    const std::uint8_t index = prefixes[i].index();
    const Step step(*this, nullptr, i);
    if (seen[index])
      report(rules::repeated_prefix, "",
             [&] { return "repeats the index " + std::to_string(index); });
    seen[index] = true;
  }
}

void Checker::check_description(Node description) {
  check_signs(description, rules::negative_value,
              {field::dsnsize, field::minsize, field::maxsize, field::capheight, field::lcheight,
               field::minfeatsz, field::nomcapstemwidth, field::nomlcstemwidth});
  if (units_ == 0) report(rules::zero_units, field::relunits, "must not be 0");
  check_order(description, field::minsize,
              child(description, field::dsnsize) ? field::dsnsize : field::maxsize);
  check_order(description, field::dsnsize, field::maxsize);
  check_added(description, TypeId::font_description);
  const Node nominal = child(description, field::nomwrmode);
  const Node modes = child(child(root_, field::wrmodes), field::wrmode);
  if (!nominal || item_count(modes) == 0) return;
  const NameId wanted = id_of(nominal);
  for (std::size_t i = 0; i < item_count(modes); ++i) {
    if (id_of(child(item(modes, i), 0)) == wanted) return;
  }
  report(rules::absent_mode, field::nomwrmode,
         [&] { return "there is no mode " + describe_(nominal); });
}

void Checker::check_mode(Node properties) {
  mode_ = {};
  mode_.survey = &surveys_[modes_begun_++];
  const Node sectors = child(child(properties, field::sectors), field::sector);
  if (sectors || resource_) mode_.sectors = item_count(sectors);
  for (const AdjustmentTable table : List<AdjustmentTable>(child(properties, field::escadjs))) {
    for (const Adjustment adjustment : table.adjustments()) {
      const auto classes = adjustment.class_kerning();
      if (const auto count = classes ? classes->forward_count() : std::nullopt) {
        mode_.forward_classes = std::min<std::uint64_t>(mode_.forward_classes, *count);
      }
      if (const auto count = classes ? classes->backward_count() : std::nullopt) {
        mode_.backward_classes = std::min<std::uint64_t>(mode_.backward_classes, *count);
      }
    }
  }
  check_signs(properties, rules::negative_value, {field::minescadjsze, field::maxescadjsze});
  check_signs(properties, rules::negative_average,
              {field::avgescx, field::avgescy, field::avglcescx, field::avglcescy,
               field::avgcapescx, field::avgcapescy});
  check_spacing_limits(properties);
  check_order(properties, field::minescadjsze, field::maxescadjsze);
  check_scale_limits(properties);
  check_added(properties, TypeId::writing_mode);
  if (mode_.survey->has_no_glyphs() || units_ == 0) return;
  check_stated_totals(properties, mode_.survey->summary);
  // A subset keeps the averages of the whole font.
  if (resource_ && !part_) check_averages(properties);
}

void Checker::check_classes(ClassKerning classes) {
  const auto forward = classes.forward_count();
  const auto backward = classes.backward_count();
  const std::uint64_t cells = std::uint64_t{forward.value_or(0)} * backward.value_or(0);
  for (const std::string_view label : {field::cpeax, field::cpeay}) {
    const std::size_t count = item_count(child(node_of(classes), label));
    if (count == 0 || count == cells) continue;
    report(rules::class_matrix, label, [&] {
      if (!forward || !backward)
        return std::string("cannot be read without both ncpeaforwd and ncpeabackwd");
      return "has " + std::to_string(count) + " entries for " + std::to_string(*forward) + " by " +
             std::to_string(*backward) + " classes";
    });
  }
}

void Checker::check_glyph_classes(KerningClasses classes) {
  if (classes.forward() >= mode_.forward_classes || classes.backward() >= mode_.backward_classes) {
    report(rules::class_range, field::cpeai,
           "names a class outside the mode's class matrix; classes count from 0");
  }
}

void Checker::check_sector_lists(Node properties) {
  for (const std::string_view label :
       {field::speaforwdx, field::speaforwdy, field::speabackwdx, field::speabackwdy}) {
    const std::size_t count = item_count(child(properties, label));
    if (count == 0 || count == mode_.sectors.value_or(count)) continue;
    report(rules::sector_count, label, [&] {
      return "has " + std::to_string(count) + " entries for " +
             std::to_string(mode_.sectors.value_or(0)) + " sectors";
    });
  }
}

void Checker::check_present(GlobalName glyph, const Rule& rule) {
  if (mode_.survey->names->find(keys_.of(glyph)) != no_slot) return;
  report(rule, "",
         [&] { return "names " + describe_(node_of(glyph)) + ", which the mode does not have"; });
}

}  // namespace fontwire::detail
