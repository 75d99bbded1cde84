// Keys for the names of one font, equal exactly when the resolved names are.
//
// A font's names differ mostly in their last component. So a key is a number for all that comes
// before it, the folder, and a view of the component itself. Making the key of a simple name needs
// no look-up and no copy.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "base/flat_table.hpp"
#include "base/hash.hpp"
#include "model/names/name_ids.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

class NameKey {
 public:
  /// `last` must outlive the key.
  NameKey(std::uint32_t folder, std::string_view last)
      : text_(last.data()), size_(static_cast<std::uint32_t>(last.size())), folder_(folder) {}

  [[nodiscard]] std::uint32_t folder() const { return folder_; }
  [[nodiscard]] std::string_view last() const { return {text_, size_}; }
  friend bool operator==(const NameKey& a, const NameKey& b) {
    return a.folder_ == b.folder_ && a.last() == b.last();
  }

 private:
  const char* text_;
  std::uint32_t size_;
  std::uint32_t folder_;
};

/// Not thread-safe, except for has_prefix() and making the key of a simple name.
class NameKeys {
 public:
  explicit NameKeys(const NameTable& names);

  [[nodiscard]] bool has_prefix(std::uint8_t index) const { return scope_[index].has_value(); }
  /// The name's prefix must be in the table.
  [[nodiscard]] NameKey of(const SimpleName& name) const {
    return {prefix_folders_[name.prefix], name.component};
  }
  /// The key may point into `name`. An unknown prefix counts as an owner of its own.
  NameKey of(GlobalName name) {
    const auto simple = as_simple(name);
    return simple && has_prefix(simple->prefix) ? of(*simple) : key_of_general_name(name);
  }
  /// The key points into `parts`. Empty if no name so far has that folder.
  [[nodiscard]] std::optional<NameKey> find(const NameParts& parts) const;

  /// A number for the whole name, valid even after `name` is gone. Each new name costs memory.
  NameId id(GlobalName name) { return ids_.of(scope_, name); }

  /// The lengths of the owner and the object name in the string form. An owner is measured as it is
  /// spelled, since the spellings of one owner differ in length but share a key.
  [[nodiscard]] std::size_t owner_size(std::uint8_t prefix) const { return owner_sizes_[prefix]; }
  [[nodiscard]] std::size_t owner_size(GlobalName name) const;
  [[nodiscard]] std::size_t object_size(const NameKey& key) const;
  /// A number for the owner alone. Empty if no owner seen so far starts with `owner`.
  [[nodiscard]] std::optional<NameId> find_owner(std::string_view owner) const {
    return ids_.find({{std::string(owner)}, {}});
  }
  [[nodiscard]] NameId owner_of(const NameKey& key) const {
    return folders_[key.folder()].start >> 32 << 32;
  }
  [[nodiscard]] bool has_owner(const NameKey& key) const {
    return folders_[key.folder()].start >> 32 != 0;
  }
  [[nodiscard]] bool has_object(const NameKey& key) const {
    return folders_[key.folder()].has_last;
  }
  /// The key of a name that stands alone, and so has no prefix.
  NameKey of(Name name);

 private:
  struct Folder {
    NameId start;
    bool has_last;  // if false, the name has no object name, and `start` is the whole name

    friend bool operator<(const Folder& a, const Folder& b) {
      return a.start != b.start ? a.start < b.start : b.has_last && !a.has_last;
    }
  };

  NameKey key_of_general_name(GlobalName name);
  NameKey key_of_id(NameId id);
  std::uint32_t number(const Folder& folder);

  NameIds ids_;
  NameIds::Scope scope_;
  std::array<std::uint32_t, 256> prefix_folders_ = {};
  std::array<std::uint32_t, 256> owner_sizes_ = {};
  std::vector<Folder> folders_;
  std::map<Folder, std::uint32_t> numbers_;
};

/// An index into a list.
using Slot = std::uint32_t;
inline constexpr Slot no_slot = UINT32_MAX;

/// Finds a name among those of a list, in constant time.
class NameSlots {
 public:
  explicit NameSlots(std::vector<NameKey> keys);
  void add(const NameKey& key);

  [[nodiscard]] const std::vector<NameKey>& keys() const { return keys_; }
  /// The slots that repeat the name of an earlier slot, in order.
  [[nodiscard]] const std::vector<Slot>& repeats() const { return repeats_; }

  /// The first slot that has the name, or no_slot.
  [[nodiscard]] Slot find(const NameKey& key) const {
    const Cell* cell =
        cells_.find(hash_of(key), [&](const Cell& other) { return keys_[other.slot] == key; });
    return cell == nullptr ? no_slot : cell->slot;
  }

 private:
  struct Cell {
    std::uint32_t hash = 0;
    Slot slot = no_slot;

    [[nodiscard]] bool used() const { return slot != no_slot; }
    [[nodiscard]] std::uint64_t key() const { return hash; }
  };

  [[nodiscard]] std::uint32_t hash_of(const NameKey& key) const {
    return static_cast<std::uint32_t>(hash_bytes(hash_word(seed_, key.folder()), key.last()) >> 32);
  }

  void insert(Slot slot, std::uint32_t hash) {
    const auto same = [&](const Cell& other) { return keys_[other.slot] == keys_[slot]; };
    if (!cells_.insert({hash, slot}, same).second) repeats_.push_back(slot);
  }

  std::vector<NameKey> keys_;
  std::vector<Slot> repeats_;
  std::uint64_t seed_ = fresh_hash_seed();
  FlatTable<Cell> cells_;
};

}  // namespace fontwire::detail
