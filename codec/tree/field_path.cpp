#include "tree/field_path.hpp"

#include <algorithm>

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

// It compares from the end, where two paths usually differ.
bool same_field(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    const bool index = a.back() == ']';
    a = a.substr(0, index ? std::min(a.rfind('['), a.size() - 1) : a.size() - 1);
    b = b.substr(0, index ? std::min(b.rfind('['), b.size() - 1) : b.size() - 1);
  }
  return a.empty() && b.empty();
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
