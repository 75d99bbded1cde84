#include "formats/json/builder.hpp"

#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/json/json.hpp"

namespace fontwire::detail {
namespace {

// In the order of ValueType.
constexpr std::array top_types = {TypeId::font_resource, TypeId::font_attribute_set,
                                  TypeId::structured_name};

// The key "text" of a Message or Match-String follows the eight alternatives.
constexpr std::size_t text_key = 8;

// The keys of an object that are not members of its type.
std::span<const std::string_view> notation_keys(const Type& type) {
  static constexpr std::array<std::string_view, 4> keys = {"value", "length", "hex", "text"};
  if (type.kind == Kind::bits) return std::span(keys).first(2);
  if (type.members.empty()) return std::span(keys).subspan(2, 1);
  return std::span(keys).last(is_text(type.id) ? 1 : 0);
}

std::vector<std::string_view> keys_of(const Type& type) {
  std::vector<std::string_view> keys;
  for (const Member& member : type.members) keys.push_back(member.name);
  for (const std::string_view key : notation_keys(type)) keys.push_back(key);
  return keys;
}

std::string listed(const std::vector<std::string_view>& keys) {
  std::string text;
  for (const std::string_view key : keys) text += (text.empty() ? "" : ", ") + excerpt(key);
  return text;
}

std::string expectation(const Type& type) {
  if (is_text(type.id)) return R"(an object such as {"text": "..."})";
  if (type.is_list()) return "an array";
  if (type.members.size() == 2 && type.members[0].name == field::numerator) {
    return R"(an object such as {"numerator": 1, "denominator": 2})";
  }
  if (!type.members.empty()) return "an object";
  switch (type.kind) {
    case Kind::boolean: return "true or false";
    case Kind::integer: return "a whole number";
    case Kind::bits: return R"({"value": "...", "length": ...})";
    case Kind::any: return R"({"hex": "..."})";
    default: return "a string";
  }
}

bool has(std::uint64_t seen, std::size_t index) { return (seen >> index & 1) != 0; }

}  // namespace

void JsonBuilder::choose_type(std::string_view first_key) {
  std::optional<ValueType> type = options_.type;
  std::vector<std::string_view> names;
  for (const TypeId top : top_types) {
    if (type_of(top).name == first_key) {
      wrapped_ = true;
      type = static_cast<ValueType>(names.size());
    }
    names.push_back(type_of(top).name);
  }
  if (!type) {
    raise(ErrorCode::type_needed, "the outermost object must have a single key, one of " +
                                      listed(names) + ", unless the type is given" +
                                      suggestion(first_key, names));
  }
  document_ = blank_document(*type);
  tree_.emplace(document_, options_.limits);
  if (!wrapped_) frames_.push_back({tree_->root()});
}

bool JsonBuilder::in_notation() const {
  return !frames_.empty() &&
         frames_.back().key >= type_of(frames_.back().place.type).members.size();
}

Place JsonBuilder::begin_value() {
  if (!tree_) raise(ErrorKind::malformed, "the outermost value must be an object");
  if (frames_.empty()) return tree_->root();
  const Frame& frame = frames_.back();
  const Type& type = type_of(frame.place.type);
  if (in_notation()) {
    const std::string_view name = notation_keys(type)[frame.key - type.members.size()];
    raise(ErrorKind::malformed,
          excerpt(name) + " takes " + (name == "length" ? "a whole number" : "a string"));
  }
  return type.is_list() ? tree_->enter_new_item(frame.place) : tree_->enter(frame.place, frame.key);
}

void JsonBuilder::mismatch(Place place, const std::string& token) {
  raise(ErrorKind::malformed, "expected " + expectation(type_of(place.type)) + ", not " + token);
}

void JsonBuilder::unexpected(const std::string& token) { mismatch(begin_value(), token); }

void JsonBuilder::begin_object() {
  if (!std::exchange(opened_, true)) return;
  const Place place = begin_value();
  const Type& type = type_of(place.type);
  if (type.is_list() || type.kind == Kind::integer || type.kind == Kind::boolean) {
    mismatch(place, "an object");
  }
  frames_.push_back({place});
}

void JsonBuilder::key(std::string_view name) {
  if (!tree_) {
    choose_type(name);
    if (wrapped_) return;
  }
  if (frames_.empty()) {
    raise(ErrorKind::malformed, "the outermost object has a second key, " + excerpt(name));
  }
  Frame& frame = frames_.back();
  const Type& type = type_of(frame.place.type);
  frame.key = static_cast<std::size_t>(std::ranges::find(type.members, name, &Member::name) -
                                       type.members.begin());
  if (frame.key == type.members.size()) {
    const std::span<const std::string_view> others = notation_keys(type);
    const auto found = std::ranges::find(others, name);
    if (found == others.end()) {
      const std::string advice = suggestion(name, keys_of(type));
      raise(ErrorKind::malformed, "unknown key " + excerpt(name) +
                                      (advice.empty() && type.members.size() <= 12
                                           ? "; the keys here are " + listed(keys_of(type))
                                           : advice));
    }
    frame.key += static_cast<std::size_t>(found - others.begin());
  }
  if (has(frame.seen, frame.key)) {
    raise(ErrorKind::malformed, "the key " + excerpt(name) + " is repeated");
  }
  if (type.kind == Kind::choice && frame.seen != 0) {
    raise(ErrorKind::malformed, "a choice takes one key, and " + excerpt(name) + " is a second");
  }
  frame.seen |= std::uint64_t{1} << frame.key;
}

void JsonBuilder::end_object() {
  if (!tree_) choose_type("");
  if (frames_.empty()) return;
  const Frame frame = frames_.back();
  const Type& type = type_of(frame.place.type);
  if (type.is_record()) {
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      const Member& member = type.members[i];
      if (!member.optional && !has(frame.seen, i)) {
        tree_->missing(member, "the required key " + excerpt(member.name) + " is missing");
      }
    }
  } else if (type.kind == Kind::bits) {
    if (frame.seen != 3) raise(ErrorKind::malformed, "expected " + expectation(type));
    end_bits(frame.place);
  } else if (frame.seen == 0) {
    raise(ErrorKind::malformed, "the object needs one of the keys " + listed(keys_of(type)));
  }
  frames_.pop_back();
  if (!frames_.empty()) tree_->leave();
}

void JsonBuilder::end_bits(Place place) {
  const std::string bytes(load_bytes(place).chars());
  const auto all = static_cast<std::int64_t>(bytes.size()) * 8;
  if (bit_length_ < 0 || bit_length_ > all || bit_length_ <= all - 8) {
    raise(ErrorKind::malformed, R"("length" does not end in the last byte of "value", which has )" +
                                    std::to_string(all) + " bits");
  }
  store_bits(place, {bytes, static_cast<int>(all - bit_length_)});
}

void JsonBuilder::begin_array() {
  const Place place = begin_value();
  if (!type_of(place.type).is_list()) mismatch(place, "an array");
  frames_.push_back({place});
}

void JsonBuilder::end_array() {
  frames_.pop_back();
  tree_->leave();
}

void JsonBuilder::string(std::string_view text) {
  const bool is_length = in_notation() && frames_.back().key == 1;
  if (in_notation() && !is_length) return notation_string(frames_.back(), text);
  set_string(begin_value(), text);
  tree_->leave();
}

void JsonBuilder::notation_string(Frame& frame, std::string_view text) {
  if (frame.key != text_key) return tree_->set_hex_bytes(frame.place, text);
  const Text encoded(text);
  tree_->set_bytes(tree_->enter(frame.place, static_cast<std::size_t>(encoded.type())),
                   encoded.bytes());
  tree_->leave();
}

void JsonBuilder::set_string(Place place, std::string_view text) {
  const Type& type = type_of(place.type);
  const bool in_text = !frames_.empty() && is_text(frames_.back().place.type);
  const char* advice = in_text ? R"(; for plain text, write {"text": "..."})" : "";
  if (is_hexadecimal_in_json(type.id)) return tree_->set_hex_bytes(place, text, advice);
  if (type.kind == Kind::oid) {
    return tree_->set_bytes(place, ObjectIdentifier::parse(text).value().contents());
  }
  if (type.kind != Kind::text && type.kind != Kind::time) {
    const auto named = std::ranges::find(type.named_numbers, text, &NamedNumber::name);
    mismatch(place, "the string " + excerpt(text) +
                        (named == type.named_numbers.end()
                             ? ""
                             : ", whose code is " + std::to_string(named->number)));
  }
  if (!is_all_ascii(text)) {
    raise(ErrorKind::malformed, std::string("this string may hold only ASCII") + advice);
  }
  tree_->set_bytes(place, text);
}

void JsonBuilder::integer(std::optional<std::int64_t> value) {
  if (in_notation() && frames_.back().key == 1) {
    bit_length_ = value.value_or(-1);
    return;
  }
  const Place place = begin_value();
  if (type_of(place.type).kind != Kind::integer) mismatch(place, "a number");
  tree_->set_integer(place, value);
  tree_->leave();
}

void JsonBuilder::boolean(bool value) {
  const Place place = begin_value();
  if (type_of(place.type).kind != Kind::boolean) mismatch(place, value ? "true" : "false");
  store_integer(place, value ? 1 : 0);
  tree_->leave();
}

void JsonBuilder::null() {
  if (!frames_.empty()) {
    const Type& type = type_of(frames_.back().place.type);
    if (type.is_record() && type.members[frames_.back().key].optional) return;
  }
  unexpected("null");
}

}  // namespace fontwire::detail
