#include "model/build/set_field.hpp"

#include "base/ascii.hpp"
#include "base/edit_distance.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/names.hpp"
#include "model/names/own_names.hpp"
#include "tree/code_names.hpp"
#include "tree/places.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

bool has_member(TypeId record, std::string_view label) {
  const Type& type = type_of(record);
  return type.is_record() && type.index_of(label) < type.members.size();
}

// FontBuilder::finish() would replace these.
bool is_derived(std::string_view label) {
  return label.starts_with("avg") || label.starts_with("tabesc") || label == field::maxfontext ||
         label == field::escclass || label == field::glyphcomp;
}

[[noreturn]] void refuse_label(std::string_view label) {
  const std::string typed = lower_case(label.substr(0, 40));
  std::string_view nearest;
  std::size_t least = 4;
  for (const TypeId record : {TypeId::font_description, TypeId::modal_properties}) {
    for (const Member& member : type_of(record).members) {
      const bool is_part = typed.size() > 3 && (member.label.find(typed) != std::string::npos ||
                                                typed.find(member.label) != std::string::npos);
      const std::size_t distance = is_part ? 2 : edit_distance(typed, member.label);
      if (distance >= least) continue;
      least = distance;
      nearest = member.label;
    }
  }
  String message = "neither the description nor a mode has this field";
  if (!nearest.empty()) message.append("; did you mean '").append(nearest).append("'?");
  raise(ErrorKind::usage, message);
}

[[noreturn]] void refuse_whole(TypeId id) {
  const Type& type = type_of(id);
  if (!type.is_record() || is_rational(id) || id == TypeId::global_name)
    raise(ErrorKind::usage, "this field has no parts that can be set");
  String message = "this field is set by its parts, each after a full stop:";
  for (const Member& member : type.members) message.append(" ").append(member.label);
  raise(ErrorKind::usage, message);
}

// A font's name without an owner gets the one that FontBuilder gives it.
String full_name(std::string_view label, std::string_view text) {
  String name(text);
  if (text.find("//") == std::string_view::npos) {
    if (label != field::fontname)
      raise(ErrorKind::usage, "a name needs its owner, as in 'Acme//Design'");
    name = object_component_fault(text) == nullptr
               ? our_name("Fonts::") + name
               : our_name("EscapedFonts::") + escape_component(text);
  }
  parse_name(name).value();
  return name;
}

std::int64_t code_from(const Type& type, std::string_view text) {
  if (const auto code = code_named(type, text)) return *code;
  const WholeNumber number = parse_whole(text);
  if (!number.well_formed) {
    raise(ErrorKind::malformed,
          "'" + String(text) + "' is not " + one_of_the_codes_or(type) + "a whole number");
  }
  if (!number.value || *number.value < type.min || *number.value > type.max)
    raise(ErrorCode::integer_out_of_range, range_message(number.value, type));
  return *number.value;
}

Rational rational_from(const Member& member, std::string_view text, Node font) {
  const bool is_size = member.label.ends_with("size") && !text.empty() && is_letter(text.back());
  const std::optional<Fraction> number = is_size ? parse_size(text).value() : Fraction::parse(text);
  if (!number) raise(ErrorKind::malformed, "'" + String(text) + "' is not a number");
  const Node units = child(child(font, field::fontdescription), field::relunits);
  if (member.type == TypeId::rel_rational && (!units || load_integer(units) == 0))
    raise(ErrorKind::usage, "this is in units, so set 'relunits' first, to the units of an em");
  std::optional<Rational> terms = narrow(*number);
  // With a denominator, a relative rational is a fraction of the body size and not of a unit.
  if (member.type == TypeId::rel_rational && number->rounded() != *number) {
    terms = narrow(*number / load_integer(units));
  }
  if (!terms) raise(ErrorKind::out_of_range, "'" + String(text) + "' needs more than 32 bits");
  return *terms;
}

}  // namespace

// The record in which a path with this first label starts.
Place FieldSetter::record_with(std::string_view label) const {
  const bool is_resource = font_.type == TypeId::font_resource;
  if (label == field::fontname) return font_;
  const bool is_described = has_member(TypeId::font_description, label);
  if (!is_described && !has_member(TypeId::modal_properties, label)) refuse_label(label);
  if (is_resource && is_derived(label))
    raise(ErrorKind::usage, "this field is worked out from the glyphs");
  if (is_described) return make_child(font_, field::fontdescription);
  const Node modes = child(child(font_, field::wrmodes), field::wrmode);
  if (item_count(modes) == 0) {
    raise(ErrorKind::usage, is_resource
                                ? "this is a field of a mode, so add a mode or a glyph first"
                                : "this is a field of a mode, and a reference takes no modes");
  }
  return make_child(writable(item(modes, item_count(modes) - 1), font_.arena),
                    field::wrmode_properties);
}

void FieldSetter::set_member(Place record, std::size_t index, std::string_view text) const {
  const Member& member = type_of(record.type).members[index];
  if (is_text(member.type)) {
    if (!is_utf8(text)) {
      raise({ErrorKind::malformed, "the text is not UTF-8", "", utf8_length(text)});
    }
    return set_text(record, index, text);
  }
  const Place fresh = make_blank_member(record, index);
  if (type_of(member.type).kind == Kind::integer) {
    store_integer(fresh, code_from(type_of(member.type), text));
  } else if (is_rational(member.type)) {
    store_rational(fresh, rational_from(member, text, font_));
  } else if (member.type == TypeId::global_name) {
    store_name(fresh, std::string_view(full_name(member.label, text)));
  } else {
    refuse_whole(member.type);
  }
  adopt_child(record, index, fresh);
}

void FieldSetter::set(std::string_view path, std::string_view value) try {
  const auto label_at = [path](std::size_t at) { return path.substr(at, path.find('.', at) - at); };
  Place record = record_with(label_at(0));
  for (std::size_t at = 0;; ++at) {
    const std::string_view label = label_at(at);
    if (!has_member(record.type, label) || is_rational(record.type) ||
        record.type == TypeId::global_name)
      refuse_whole(record.type);
    const std::size_t index = member_index(record.type, label);
    needed_.erase({record.data, index});
    at += label.size();
    if (at == path.size()) return set_member(record, index, value);
    const bool is_new = !child(record, index);
    record = make_child(record, index);
    const std::span<const Member> parts = type_of(record.type).members;
    for (std::size_t i = 0; is_new && i < parts.size(); ++i) {
      if (!parts[i].optional)
        needed_[{record.data, i}] = String(path.substr(0, at + 1)).append(parts[i].label);
    }
  }
} catch (const Exception& failure) {
  Error error = failure.error();
  error.path = abridged(path);
  raise(std::move(error));
}

void FieldSetter::require_complete() const {
  if (needed_.empty()) return;
  const auto first =
      std::ranges::min_element(needed_, {}, [](const auto& entry) { return entry.second; });
  raise(ErrorCode::missing_field, "another part of this field is set, so this one must be too",
        first->second);
}

}  // namespace fontwire::detail
