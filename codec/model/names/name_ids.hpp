// Numbers for resolved names: equal names get equal numbers, also across fonts.
//
// A name is a pair of nodes in a tree of components, one for its owner and one for its object
// name. A prefix is looked up once, so the work for a name is that of its own components, however
// long its prefix is.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "base/containers.hpp"
#include "fontwire/names.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

using NameId = std::uint64_t;

class NameIds {
 public:
  /// The number of each prefix of one resource or reference, by prefix index.
  using Scope = std::array<std::optional<NameId>, 256>;

  Scope scope(const NameTable& names);
  /// An unknown prefix counts as an owner of its own.
  NameId of(const Scope& scope, GlobalName name);
  /// `parts` must be canonical.
  NameId of(const NameParts& parts);
  NameId of(Name name, NameId prefix = 0, std::size_t left_off = 0);
  /// The number of `name` without the last `left_off` components of its object name. Those
  /// components must be in `name` itself, not in its prefix.
  NameId of_start(const Scope& scope, GlobalName name, std::size_t left_off);
  /// Looks up a name without adding it. Empty if no name seen so far starts with these parts.
  [[nodiscard]] std::optional<NameId> find(const NameParts& spelled) const;

  /// Splits off the last component of the object name, which `id` must have. The rest comes first.
  [[nodiscard]] std::pair<NameId, std::string_view> split(NameId id) const;

  /// The length of the object name's string form.
  [[nodiscard]] std::size_t object_size(NameId id) const {
    return sizes_[static_cast<std::uint32_t>(id)];
  }

  /// The tables grow in the memory in which they were made.
  [[nodiscard]] std::pmr::memory_resource* memory() const { return memory_; }

 private:
  std::uint32_t extend(std::uint32_t node, std::string_view component);
  std::uint32_t extend_owner(std::uint32_t node, std::string_view component);

  std::pmr::memory_resource* memory_ = scoped_memory();
  Vector<std::size_t> sizes_ = {0};
  Vector<const String*> keys_ = {nullptr};  // each node's key in children_
  std::uint32_t run_end_ = 0;               // the last node of a run of look-ups in node order
  std::uint32_t last_outside_run_ = 0;      // the last node found outside that run
  HashMap<String, std::uint32_t> children_;
};

}  // namespace fontwire::detail
