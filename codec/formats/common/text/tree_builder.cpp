#include "formats/common/text/tree_builder.hpp"

#include <algorithm>

#include "base/hex.hpp"
#include "base/messages.hpp"
#include "base/raise.hpp"
#include "ber/framing.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/text/quoting.hpp"
#include "values/contents.hpp"

namespace fontwire::detail {

TreeBuilder::TreeBuilder(Document& document, const Limits& limits)
    : owner_(&owner_of(document)),
      root_(place_of(owner_of(document))),
      max_depth_(std::min(limits.max_depth, deepest_nesting)),
      max_memory_(limits.max_memory) {}

void TreeBuilder::descend(const Member& member, std::size_t index) {
  const Type& type = type_of(member.type);
  path_.push(member, index);
  depths_.push_back(depths_.back() + (member.wrapper != no_tag ? 1 : 0) +
                    (type.is_constructed() ? 1 : 0));
  if (depths_.back() > max_depth_) {
    raise(past_max_depth(max_depth_));
  }
}

void TreeBuilder::require_memory(std::size_t more) const {
  if (more > max_memory_ || owner_->memory_used() > max_memory_ - more) {
    raise(past_max_memory(max_memory_));
  }
}

Place TreeBuilder::enter(Place parent, std::size_t index) {
  descend(type_of(parent.type).members[index], 0);
  return make_child(parent, index);
}

Place TreeBuilder::enter_alternative(Place choice, TypeId type) {
  const std::span<const Member> members = type_of(choice.type).members;
  const auto found = std::ranges::find(members, type, &Member::type);
  return enter(choice, static_cast<std::size_t>(found - members.begin()));
}

Place TreeBuilder::enter_new_item(Place list) {
  const Member& member = type_of(list.type).members[0];
  const std::size_t index = item_count(list);
  descend(member, index);
  require_memory(type_of(member.type).extent);
  const Place fresh = make_blank_member(list, 0);
  insert_item(list, index, fresh);
  return fresh;
}

void TreeBuilder::leave(std::size_t steps) {
  for (; steps != 0; --steps) {
    path_.pop();
    depths_.pop_back();
  }
}

void TreeBuilder::set_integer(Place place, std::optional<std::int64_t> value) {
  const Type& type = type_of(place.type);
  if (!value || *value < type.min || *value > type.max) {
    raise(ErrorKind::out_of_range, range_message(value, type));
  }
  store_integer(place, *value);
}

void TreeBuilder::set_bytes(Place place, Bytes bytes) {
  const Kind kind = type_of(place.type).kind;
  if (kind == Kind::oid && !is_valid_oid(bytes)) raise(ErrorKind::malformed, bad_oid);
  if (kind == Kind::time && !canonical_time(bytes)) raise(ErrorKind::malformed, bad_time);
  if (kind == Kind::any && !is_one_value(bytes)) {
    raise(ErrorKind::malformed, bad_any);
  }
  require_memory(bytes.size());
  store_bytes(place, bytes);
}

void TreeBuilder::set_hex_bytes(Place place, std::string_view digits, const char* advice) {
  const std::optional<std::string> bytes = from_hex(digits);
  if (!bytes) {
    raise(ErrorKind::malformed, excerpt(digits) + " is not pairs of hexadecimal digits" + advice);
  }
  set_bytes(place, *bytes);
}

void TreeBuilder::missing(const Member& member, const std::string& message) {
  path_.push(member);
  raise(ErrorKind::malformed, message);
}

}  // namespace fontwire::detail
