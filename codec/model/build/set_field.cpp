#include "model/build/set_field.hpp"

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "fontwire/names.hpp"
#include "tree/places.hpp"
#include "values/numbers.hpp"

namespace fontwire::detail {
namespace {

bool has_member(TypeId record, std::string_view label) {
  const Type& type = type_of(record);
  return type.is_record() && type.index_of(label) < type.members.size();
}

// The record in which a path with this first label starts.
Place record_with(Place font, std::string_view label) {
  if (label == field::fontname) return font;
  if (has_member(TypeId::font_description, label)) return make_child(font, field::fontdescription);
  if (!has_member(TypeId::modal_properties, label))
    raise(ErrorKind::usage, "neither the description nor a mode has this field");
  const Node modes = child(child(font, field::wrmodes), field::wrmode);
  if (item_count(modes) == 0) raise(ErrorKind::usage, "this field needs a mode");
  return make_child(writable(item(modes, item_count(modes) - 1), font.arena),
                    field::wrmode_properties);
}

std::int64_t code_from(const Type& type, std::string_view text) {
  std::string known;
  for (const NamedNumber& named : type.named_numbers) {
    if (std::ranges::equal(named.name, text, {}, to_lower, to_lower)) return named.number;
    known.append(named.name).append(", ");
  }
  const WholeNumber number = parse_whole(text);
  if (!number.well_formed) {
    raise(ErrorKind::malformed, "'" + String(text) + "' is not " +
                                    (known.empty() ? "" : "one of " + known + "or ") +
                                    "a whole number");
  }
  if (!number.value || *number.value < type.min || *number.value > type.max)
    raise(ErrorCode::integer_out_of_range, range_message(number.value, type));
  return *number.value;
}

Rational rational_from(const Member& member, std::string_view text, Node font) {
  const bool is_size = member.label.ends_with("size") && !text.empty() && is_letter(text.back());
  const std::optional<Fraction> number = is_size ? parse_size(text).value() : Fraction::parse(text);
  if (!number) raise(ErrorKind::malformed, "'" + String(text) + "' is not a number");
  std::optional<Rational> terms = narrow(*number);
  // With a denominator, a relative rational is a fraction of the body size and not of a unit.
  if (member.type == TypeId::rel_rational && number->rounded() != *number) {
    const Node units = child(child(font, field::fontdescription), field::relunits);
    terms = narrow(*number / std::max<std::int64_t>(units ? load_integer(units) : 1, 1));
  }
  if (!terms) raise(ErrorKind::out_of_range, "'" + String(text) + "' needs more than 32 bits");
  return *terms;
}

void set_member(Place font, Place record, std::size_t index, std::string_view text) {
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
    store_rational(fresh, rational_from(member, text, font));
  } else if (member.type == TypeId::global_name) {
    parse_name(text).value();
    store_name(fresh, text);
  } else {
    raise(ErrorKind::usage, "this field is not a string, a name, a code or a number");
  }
  adopt_child(record, index, fresh);
}

}  // namespace

void set_field(Place font, std::string_view path, std::string_view value) try {
  const auto label_at = [path](std::size_t at) { return path.substr(at, path.find('.', at) - at); };
  Place record = record_with(font, label_at(0));
  for (std::size_t at = 0;; ++at) {
    const std::string_view label = label_at(at);
    if (!has_member(record.type, label)) raise(ErrorKind::usage, "there is no such field");
    at += label.size();
    if (at == path.size()) return set_member(font, record, member_index(record.type, label), value);
    record = make_child(record, label);
  }
} catch (const Exception& failure) {
  Error error = failure.error();
  error.path = abridged(path);
  raise(std::move(error));
}

}  // namespace fontwire::detail
