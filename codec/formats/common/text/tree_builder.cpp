#include "formats/common/text/tree_builder.hpp"

#include <algorithm>
#include <numeric>

#include "base/utf8.hpp"
#include "values/primitives.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t longest_excerpt = 60;

std::string comparable(std::string_view word) {
  constexpr std::string_view stem = "iso-standard-9541-";
  std::string lower = lower_case(word.substr(0, 2 * longest_excerpt));
  return lower.starts_with(stem) ? lower.substr(stem.size()) : lower;
}

// Levenshtein's, with the swap of two neighbours as one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> previous = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    const std::vector<std::size_t> older = std::exchange(previous, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string FieldPath::text() const {
  std::string path;
  for (const Step& step : steps_) {
    if (step.member->name.empty()) {
      extend_path(path, step.index);
    } else {
      extend_path(path, *step.member);
    }
  }
  return path;
}

TreeBuilder::TreeBuilder(Document& document, const Limits& limits)
    : owner_(std::visit([](const Owner& value) { return &value; }, document)),
      root_(std::visit([](Owner& value) { return place_of(value); }, document)),
      max_depth_(std::min(limits.max_depth, deepest_nesting)),
      max_memory_(limits.max_memory) {}

void TreeBuilder::descend(const Member& member, std::size_t index) {
  const Type& type = type_of(member.type);
  path_.push(member, index);
  depths_.push_back(depths_.back() + (member.wrapper != no_tag ? 1 : 0) +
                    (type.is_constructed() ? 1 : 0));
  if (depths_.back() > max_depth_) {
    raise(ErrorKind::limit,
          "nested deeper than max_depth, " + std::to_string(max_depth_) + " levels");
  }
}

void TreeBuilder::require_memory(std::size_t more) const {
  if (more > max_memory_ || owner_->memory_used() > max_memory_ - more) {
    raise(ErrorKind::limit,
          "the value needs more than max_memory, " + std::to_string(max_memory_) + " bytes");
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
    raise(ErrorKind::malformed, "not exactly one BER value");
  }
  require_memory(bytes.size());
  store_bytes(place, bytes);
}

void TreeBuilder::missing(const Member& member, const std::string& message) {
  path_.push(member);
  raise(ErrorKind::malformed, message);
}

std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates) {
  const std::string typed = comparable(word);
  std::string_view nearest;
  std::size_t least = typed.size() / 2 + 2;
  for (const std::string_view candidate : candidates) {
    const std::size_t distance = edit_distance(typed, comparable(candidate));
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest.empty() ? "" : "; did you mean " + excerpt(nearest) + "?";
}

std::string excerpt(std::string_view text) {
  const char* end = text.size() > longest_excerpt ? "...\"" : "\"";
  return std::string("\"").append(text.substr(0, longest_excerpt)).append(end);
}

}  // namespace fontwire::detail
