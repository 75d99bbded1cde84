#include "model/metrics/index/font_names.hpp"

#include "base/raise.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

Error FontNames::overlong_name() {
  return {ErrorKind::limit, "a name of more than " + std::to_string(longest_name) + " characters"};
}

FontNames::FontNames(const FontResource& font) : table(font), keys(table) {
  for (const auto& [index, prefix] : resolved_prefixes(table).by_index) {
    const NameKey bare = keys.of(SimpleName{index, ""});
    const std::size_t size = keys.owner_size(index) + keys.object_size(bare);
    if (size > longest_name) continue;
    component_limits_[index] = static_cast<std::uint16_t>(longest_name - size + 1);
    escapes_[index] = prefix.escaped;
  }
}

void FontNames::require_usable(GlobalName name) {
  if (is_plainly_usable(name)) return;
  if (const auto prefix = name.prefix(); prefix && !keys.has_prefix(*prefix)) {
    raise(ErrorKind::malformed, unknown_prefix_message(*prefix), "name-prefixes");
  }
  const NameKey key = keys.of(name);
  if (keys.owner_size(name) + keys.object_size(key) > longest_name) raise(overlong_name());
}

}  // namespace fontwire::detail
