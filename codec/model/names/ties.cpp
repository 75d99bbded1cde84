#include "model/names/ties.hpp"

#include <algorithm>

#include "fontwire/fraction.hpp"
#include "model/names/own_names.hpp"
#include "model/names/structured_name.hpp"
#include "tree/compare.hpp"

namespace fontwire::detail {

NameRank rank_of(const NameTable& names, GlobalName name) {
  String short_name = short_name_of(names, name);
  String full = full_name_of(names, name);
  const std::size_t length = short_name.size();
  const bool is_foreign = !full.starts_with(standard_owner);
  return {length, std::move(short_name), is_foreign, std::move(full)};
}

Vector<std::size_t> by_preference(const NameTable& names, List<Mode> modes) {
  Vector<std::tuple<bool, bool, NameRank, std::size_t>> ranked;
  for (const Mode mode : modes) {
    NameRank rank = rank_of(names, mode.name());
    const bool is_other = std::get<1>(rank) != "LEFT-TO-RIGHT";
    ranked.emplace_back(is_other, Fraction(mode.direction()) != 0, std::move(rank), ranked.size());
  }
  sort_items(ranked);
  Vector<std::size_t> order;
  order.reserve(ranked.size());
  for (const auto& entry : ranked) order.push_back(std::get<3>(entry));
  return order;
}

std::optional<Property> find_property(const NameTable& names, List<Property> properties,
                                      std::string_view name) {
  std::optional<Property> found;
  String least;  // the key of `found`, once there is a tie
  for (const Property property : properties) {
    if (!names.is(property.name(), name)) continue;
    if (!found) {
      found = property;
      continue;
    }
    if (least.empty()) least = sort_key(node_of(*found));
    if (String key = sort_key(node_of(property)); key < least) {
      least = std::move(key);
      found = property;
    }
  }
  return found;
}

}  // namespace fontwire::detail
