#include "formats/markup/sgml/expansion.hpp"

#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/markup/read/tag_cursor.hpp"

namespace fontwire::detail {
namespace {

// Calls `visit` with everything that might be a reference, by the naming rules of fontwire.dcl.
template <class Visit>
void each_reference(std::string_view text, const Visit& visit) {
  const auto in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '.' || c == '-'; };
  for (std::size_t at = text.find_first_of("&%"); at != std::string_view::npos;
       at = text.find_first_of("&%")) {
    text.remove_prefix(at);
    const auto size = static_cast<std::size_t>(
        std::find_if_not(text.begin() + 1, text.end(), in_name) - text.begin());
    if (size > 1) visit(text.substr(0, size));
    text.remove_prefix(size);
  }
}

}  // namespace

void ExpansionGuard::declare(const std::string& reference, std::string_view replacement) {
  if (costs_.empty()) each_reference(document_, [&](std::string_view name) { ++uses_[name]; });
  if (costs_.contains(reference)) return;  // The first declaration holds.

  const std::uint64_t allowance = expansion_allowance(document_.size());
  // A reference costs time even if its entity is empty.
  constexpr std::uint64_t least_cost = 16;
  std::uint64_t cost = replacement.size() + least_cost;
  each_reference(replacement, [&](std::string_view name) {
    const auto known = costs_.find(name);
    if (known == costs_.end()) used_undeclared_.emplace(name);
    cost += known == costs_.end() ? least_cost : known->second;
  });
  if (used_undeclared_.contains(reference)) {
    raise(ErrorKind::limit,
          "an entity's text refers to " + excerpt(reference) + " before it is declared");
  }
  costs_[reference] = cost;
  const auto counted = uses_.find(reference);
  // Our DTD may refer to it too.
  const std::uint64_t uses = (counted == uses_.end() ? 0 : counted->second) + 1;
  if (cost > (allowance - total_) / uses) raise(ErrorKind::limit, too_much_expansion);
  total_ += cost * uses;
}

}  // namespace fontwire::detail
