#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/read/reader.hpp"
#include "formats/markup/times.hpp"
#include "model/names/own_names.hpp"
#include "values/contents.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

// Empty for a number of more than 64 bits.
std::optional<std::int64_t> whole_number(std::string_view text) {
  text = trim(text);
  const WholeNumber number = parse_whole(text);
  if (!number.well_formed) raise(ErrorKind::malformed, excerpt(text) + " is not a whole number");
  return number.value;
}

std::string without_spaces(std::string_view text) {
  std::string joined;
  for (const std::string_view word : split_words(text)) joined += word;
  return joined;
}

// A component may start or end with a space, but a line break shows that the spaces are layout.
std::string_view component_of(std::string_view text) {
  return text.find('\n') == std::string_view::npos ? text : trim(text);
}

// The alternative of a CHOICE that is written as this element.
std::optional<std::size_t> alternative_for(TypeId choice, std::string_view element) {
  const std::span<const Member> members = type_of(choice).members;
  for (std::size_t i = 0; i < members.size(); ++i) {
    if (value_element(members[i].type) == element) return i;
  }
  return std::nullopt;
}

bool holds_only_ascii(StringType type) {
  return type == StringType::numeric || type == StringType::printable ||
         type == StringType::visible || type == StringType::ia5;
}

}  // namespace

void MarkupReader::read_value(Place place) {
  if (place.type == TypeId::boolean) {
    const std::string word = tags_.take_empty("bool").value_or("true");
    if (word != "true" && word != "false") {
      raise(ErrorKind::malformed, excerpt(word) + " is neither true nor false");
    }
    return store_integer(place, word == "true" ? 1 : 0);
  }
  tags_.open(value_element(place.type));
  switch (place.type) {
    case TypeId::rational:
    case TypeId::rel_rational:
    case TypeId::angle: read_fraction(place); break;
    case TypeId::global_name:
      if (tags_.at("prefix")) read_member(place, 0, "prefix");
      read_member(place, 1, "");
      break;
    case TypeId::structured_name: read_name(place); break;
    case TypeId::message: read_text(place, "msgtype", "msgvalue"); break;
    case TypeId::match_string: read_text(place, "strtype", "strvalue"); break;
    case TypeId::utctime: read_time(place); break;
    case TypeId::octet_string: tree_.set_hex_bytes(place, without_spaces(tags_.text())); break;
    case TypeId::proprietary_data: read_proprietary(place); break;
    case TypeId::property_list:
    case TypeId::ordered_property_list: read_properties(place); break;
    case TypeId::value_list:
    case TypeId::ordered_value_list:
      while (tags_.more()) {
        read_simple_value(tree_.enter_new_item(place));
        tree_.leave();
      }
      break;
    default: read_integer(place);
  }
  tags_.close();
}

void MarkupReader::read_member(Place parent, std::size_t index, std::string_view element) {
  const Place member = tree_.enter(parent, index);
  if (!element.empty()) tags_.open(element);
  read_value(member);
  if (!element.empty()) tags_.close();
  tree_.leave();
}

void MarkupReader::read_integer(Place place) {
  tree_.set_integer(place, whole_number(tags_.text()));
}

void MarkupReader::read_fraction(Place place) {
  const auto read_part = [&](std::size_t index) {
    read_integer(tree_.enter(place, index));
    tags_.close();
    tree_.leave();
  };
  tags_.open("num");
  read_part(0);
  if (tags_.accept("den")) read_part(1);
}

void MarkupReader::read_name(Place name) {
  constexpr std::array<std::string_view, 4> elements = {"ownernm", "owndesc", "objnm", "objdesc"};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    if (!tags_.accept(elements[i])) continue;
    const Place part = tree_.enter(name, i);
    if (part.type == TypeId::message) {
      read_text(part, "mtype", "mvalue");
    } else {
      read_components(part, part.type == TypeId::owner_name);
    }
    tags_.close();
    tree_.leave();
  }
}

void MarkupReader::read_components(Place name, bool owner) {
  const std::string_view element = owner ? "ownc" : "obnc";
  for (bool first = true;; first = false) {
    // The printed schema has no elements for components, so they may also come as one text.
    std::string_view bare = tags_.text();
    for (bare = bare.empty() ? bare : trim(bare); !bare.empty(); first = false) {
      const std::size_t end = std::min(bare.find("::"), bare.size());
      add_component(name, owner, trim(bare.substr(0, end)), first);
      bare.remove_prefix(std::min(end + 2, bare.size()));
    }
    if (!tags_.more()) return;
    const bool prefix = owner && first && tags_.at("opre");
    tags_.open(prefix ? "opre" : element);
    add_component(name, owner, prefix ? trim(tags_.text()) : component_of(tags_.text()), prefix);
    tags_.close();
  }
}

void MarkupReader::add_component(Place name, bool owner, std::string_view text,
                                 bool may_be_identifier) {
  if (text.find('\n') != std::string_view::npos) {
    raise(ErrorKind::malformed, "the component " + excerpt(text) + " holds a line break");
  }
  if (const auto identifier = owner && may_be_identifier ? owner_identifier(text) : std::nullopt) {
    tree_.set_bytes(tree_.enter(name, 0), *identifier);
    return tree_.leave();
  }
  tree_.set_bytes(tree_.enter_new_item(owner ? tree_.enter(name, 1) : name), text);
  tree_.leave(owner ? 2 : 1);
}

void MarkupReader::read_text(Place text, std::string_view type_element,
                             std::string_view text_element) {
  tags_.open(type_element);
  tags_.open("code");
  const std::int64_t code = whole_number(tags_.text()).value_or(-1);
  if (code < 0 || code > static_cast<std::int64_t>(StringType::general)) {
    raise(ErrorKind::out_of_range,
          "the string type " + excerpt(trim(tags_.text())) + " is outside 0..7");
  }
  tags_.close();
  tags_.close();
  const bool bare = !tags_.peek().start;
  if (!bare) tags_.open(text_element);
  const std::string_view characters = bare ? trim(tags_.text()) : tags_.text();
  auto type = static_cast<StringType>(code);
  if (holds_only_ascii(type) && !is_all_ascii(characters)) {
    note("string type " + std::to_string(code) + " holds only ASCII, so this is a GeneralString");
    type = StringType::general;
  }
  set_text(text, Text::from_utf8(type, characters));
  if (!bare) tags_.close();
}

void MarkupReader::set_text(Place place, const Text& text) {
  tree_.set_bytes(tree_.enter(place, static_cast<std::size_t>(text.type())), text.bytes());
  tree_.leave();
}

// Leaves `time` empty if the element has no date.
void MarkupReader::read_time(Place time) {
  const std::string_view text = trim(tags_.text());
  if (canonical_time(text)) return tree_.set_bytes(time, text);
  const std::optional<SchemaTime> parsed = parse_schema_time(text);
  if (!parsed) {
    raise(ErrorKind::malformed,
          excerpt(text) + " is not a time such as 1991-09-15T12:00:00Z or 910915120000Z");
  }
  if (!parsed->year || parsed->has_fraction) version_time_ = text;
  if (!parsed->year) return;
  if (*parsed->year < first_utc_year || *parsed->year > last_utc_year) {
    raise(ErrorKind::out_of_range, "a timestamp's year must be from " +
                                       std::to_string(first_utc_year) + " to " +
                                       std::to_string(last_utc_year));
  }
  if (!parsed->has_zone) note("the time has no zone, and is taken as UTC");
  tree_.set_bytes(time, parsed->utc_time);
}

void MarkupReader::read_proprietary(Place data) {
  if (tags_.at("msg")) read_member(data, 0, "");
  if (tags_.at("key")) read_member(data, 1, "key");
  read_member(data, 2, "");
}

void MarkupReader::set_name(Place property, const std::string& name) {
  store_name(make_child(property, 0), name);
}

void MarkupReader::read_property(Place property, std::optional<std::int64_t> default_prefix) {
  read_member(property, 0, "name");
  const Place name = make_child(property, 0);
  if (default_prefix && !child(name, 0) && !child(child(name, 1), 0)) {
    store_integer(make_child(name, 0), *default_prefix);
  }
  tags_.open("value");
  const Place value = tree_.enter(property, 1);
  const auto list = tags_.more() ? alternative_for(value.type, tags_.peek().name) : std::nullopt;
  if (list) {
    read_member(value, *list, "");
  } else {
    read_simple_value(tree_.enter_alternative(value, TypeId::value));
    tree_.leave();
  }
  tags_.close();
  tree_.leave();
}

void MarkupReader::read_properties(Place list) {
  std::optional<std::int64_t> default_prefix;
  while (tags_.more()) {
    if (tags_.accept("defnmpre")) {
      const Place index = make_blank(*list.arena, TypeId::code);
      tags_.open("prefix");
      read_value(index);
      tags_.close();
      tags_.close();
      default_prefix = load_integer(index);
    }
    const Place property = tree_.enter_new_item(list);
    tags_.open("niprop");
    read_property(property, default_prefix);
    tags_.close();
    tree_.leave();
  }
}

void MarkupReader::read_simple_value(Place value) {
  if (tags_.accept("time")) {
    const std::string_view text = trim(tags_.text());
    if (!is_time_text(text)) raise(ErrorKind::malformed, excerpt(text) + " is not a time");
    const Place data = tree_.enter_alternative(value, TypeId::proprietary_data);
    set_text(tree_.enter(data, 0), our_property(time_property));
    tree_.leave();
    tree_.set_bytes(tree_.enter(data, 2), text);
    tree_.leave(2);
    return tags_.close();
  }
  const auto index = tags_.more() ? alternative_for(value.type, tags_.peek().name) : std::nullopt;
  if (!index) tags_.expected("a value such as <card>, <relr>, <msg> or <glbname>");
  read_member(value, *index, "");
}

}  // namespace fontwire::detail
