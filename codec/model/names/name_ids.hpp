// Numbers for resolved names: equal names get equal numbers, also across fonts.
//
// A name is a pair of nodes in a tree of components, one for its owner and one for its object
// name. A prefix is looked up once, so the work for a name is that of its own components, however
// long its prefix is.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "fontwire/names.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

using NameId = std::uint64_t;

class NameIds {
 public:
  /// The prefixes of one resource or reference.
  using Scope = std::array<std::optional<NameId>, 256>;

  Scope scope(const NameTable& names);
  /// An unknown prefix counts as an owner of its own.
  NameId of(const Scope& scope, GlobalName name) { return of_start(scope, name, 0); }
  NameId of(Name name, NameId prefix = 0, std::size_t left_off = 0);
  /// The number of `name` without the last `left_off` components of its object name. They must be
  /// its own, and not its prefix's.
  NameId of_start(const Scope& scope, GlobalName name, std::size_t left_off);
  /// Empty if no name seen so far starts with these parts.
  [[nodiscard]] std::optional<NameId> find(const NameParts& spelled) const;

  /// For a name that has an object name: the rest of it, and its last component.
  [[nodiscard]] std::pair<NameId, std::string_view> split(NameId id) const;

  /// The characters in the object name's string form.
  [[nodiscard]] std::size_t object_size(NameId id) const {
    return sizes_[static_cast<std::uint32_t>(id)];
  }

 private:
  std::uint32_t extend(std::uint32_t node, std::string_view component);
  std::uint32_t extend_owner(std::uint32_t node, std::string_view component);

  std::vector<std::size_t> sizes_ = {0};
  std::vector<const std::string*> keys_ = {nullptr};  // each node's key in children_
  std::uint32_t last_ = 0;    // the latest node of a run of consecutive ones
  std::uint32_t missed_ = 0;  // the latest that was not in the run
  std::unordered_map<std::string, std::uint32_t> children_;
};

}  // namespace fontwire::detail
