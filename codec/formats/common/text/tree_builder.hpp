// What the text forms share when they walk a tree: the field path, and the limits on building one.
#pragma once

#include <string>
#include <vector>

#include "base/raise.hpp"
#include "fontwire/formats.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// The way from the root to a value. It becomes text only when something is reported.
class FieldPath {
 public:
  /// `index` counts only for the item of a list.
  void push(const Member& member, std::size_t index = 0) { steps_.push_back({&member, index}); }
  void pop() { steps_.pop_back(); }
  [[nodiscard]] std::string text() const;

 private:
  struct Step {
    const Member* member;
    std::size_t index;
  };
  std::vector<Step> steps_;
};

/// Fills a blank document within Limits. Nothing is popped when an error is raised, so the reader
/// that catches it finds the failing field in path().
class TreeBuilder {
 public:
  TreeBuilder(Document& document, const Limits& limits);

  [[nodiscard]] Place root() const { return root_; }
  [[nodiscard]] std::string path() const { return path_.text(); }

  /// Each of these steps down, and wants a leave().
  Place enter(Place parent, std::size_t index);
  Place enter(Place parent, std::string_view label) {
    return enter(parent, member_index(parent.type, label));
  }
  /// The alternative of a CHOICE that has this type.
  Place enter_alternative(Place choice, TypeId type);
  Place enter_new_item(Place list);
  void leave(std::size_t steps = 1);

  /// These two refuse what encode() would.
  void set_integer(Place place, std::optional<std::int64_t> value);
  void set_bytes(Place place, Bytes bytes);

  /// Raises for a required member that the input lacks.
  [[noreturn]] void missing(const Member& member, const std::string& message);

 private:
  void descend(const Member& member, std::size_t index);
  void require_memory(std::size_t more) const;

  const Owner* owner_;
  Place root_;
  std::size_t max_depth_;
  std::size_t max_memory_;
  FieldPath path_;
  std::vector<std::size_t> depths_ = {1};  // in BER levels
};

/// `; did you mean "weight"?`, or nothing if no candidate is near. A candidate's
/// "iso-standard-9541-" and the case of its letters do not count towards the distance.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates);

/// In quotation marks, and cut short if it is long.
std::string excerpt(std::string_view text);

}  // namespace fontwire::detail
