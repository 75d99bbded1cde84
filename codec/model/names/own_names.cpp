#include "model/names/own_names.hpp"

#include "base/hex.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {
namespace {

bool fits_under(std::string_view folder, std::string_view name) {
  if (object_component_fault(name) == nullptr) return folder.size() + name.size() <= longest_object;
  return !name.empty() &&
         escaped_mark.size() + folder.size() + escape_component(name).size() <= longest_object;
}

}  // namespace

String escape_component(std::string_view name) {
  String text;
  for (const char c : name) {
    const bool kept = c != '-' && (c == '0' || object_component_fault({&c, 1}) == nullptr);
    text += kept ? std::string(1, c) : "-" + to_hex(std::string_view(&c, 1));
  }
  if (!text.empty() && object_component_fault(text) != nullptr) text.replace(0, 1, "-30");
  return text;
}

String unescape_component(std::string_view component) {
  String name;
  for (std::size_t i = 0; i < component.size(); ++i) {
    const auto byte = component[i] == '-' && i + 2 < component.size()
                          ? from_hex(component.substr(i + 1, 2))
                          : std::nullopt;
    name += byte ? (*byte)[0] : component[i];
    if (byte) i += 2;
  }
  return name;
}

bool is_escaped_folder(const NameParts& folder) {
  return folder.object.size() == 1 && folder.object[0].starts_with(escaped_mark) &&
         folder.owner == split_name(our_owner).owner;
}

bool fits_glyph_name(std::string_view name) { return fits_under("Glyphs::", name); }
bool fits_font_name(std::string_view name) { return fits_under("Collections::", name); }

std::string DistinctNames::take(std::string_view name) {
  std::size_t& uses = uses_[String(name)];
  if (uses++ == 0) return std::string(name);
  for (;; ++uses) {
    std::string other = std::string(name) + "." + std::to_string(uses);
    if (uses_.emplace(other, 1).second) return other;
  }
}

}  // namespace fontwire::detail
