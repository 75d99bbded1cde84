// Field paths, such as "wrmodes.wrmode[0].nomescdir", for errors and findings.
#pragma once

#include <string>

#include "base/containers.hpp"
#include "tree/schema.hpp"

namespace fontwire::detail {

/// These extend a field path by one step.
FONTWIRE_API void extend_path(std::string& path, const Member& member);
FONTWIRE_API void extend_path(std::string& path, std::uint64_t index);
/// The same field in every item: "wrmode[0].nomalign" becomes "wrmode[].nomalign".
FONTWIRE_API std::string without_indexes(std::string_view path);
/// Whether two paths are equal but for their indexes.
bool same_field(std::string_view a, std::string_view b);

/// The way from the root to a value. It becomes text only when something is reported.
class FONTWIRE_API FieldPath {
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
  Vector<Step> steps_;
};

}  // namespace fontwire::detail
