#include "tree/field_path.hpp"

namespace fontwire::detail {

void extend_path(std::string& path, const Member& member) {
  if (member.flattened || member.label.empty()) return;
  if (!path.empty()) path += '.';
  path += member.label;
}

void extend_path(std::string& path, std::uint64_t index) {
  path.append("[").append(std::to_string(index)).append("]");
}

std::string without_indexes(std::string_view path) {
  std::string text;
  for (const char c : path) {
    if (text.empty() || text.back() != '[' || c == ']') text += c;
  }
  return text;
}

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

}  // namespace fontwire::detail
