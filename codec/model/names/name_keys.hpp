// Keys for the names of one font, equal exactly when the resolved names are.
//
// A font's names differ mostly in their last component. So a key is a number for all that comes
// before it, the folder, and a view of the component itself. Making the key of a simple name needs
// no look-up and no copy.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "base/containers.hpp"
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
    return a.folder_ == b.folder_ && a.size_ == b.size_ &&
           (a.text_ == b.text_ || a.last() == b.last());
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
  /// `parts` must be canonical.
  NameKey of(const NameParts& parts) { return key_of_id(ids_.of(parts)); }

  /// A number for the whole name, valid even after `name` is gone. Each new name costs memory.
  NameId id(GlobalName name) { return ids_.of(scope_, name); }

  /// The lengths of the owner and the object name in the string form. An owner is measured as it is
  /// spelled, since the spellings of one owner differ in length but share a key.
  [[nodiscard]] std::size_t owner_size(std::uint8_t prefix) const { return owner_sizes_[prefix]; }
  [[nodiscard]] std::size_t owner_size(GlobalName name) const;
  [[nodiscard]] std::size_t object_size(const NameKey& key) const;
  /// A number for the owner alone.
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
  Vector<Folder> folders_;
  Map<Folder, std::uint32_t> numbers_;
};

/// An index into a list.
using Slot = std::uint32_t;
inline constexpr Slot no_slot = UINT32_MAX;

/// Finds a name among those of a list, in constant time. The slots of one hash form a chain, where
/// the first of equal names comes first. Filling the table compares no names, so it costs only a
/// few steps for each.
class NameSlots {
 public:
  explicit NameSlots(Vector<NameKey> keys);
  void add(const NameKey& key);

  [[nodiscard]] const Vector<NameKey>& keys() const { return keys_; }
  /// Finds the slots that repeat the name of an earlier slot, in order.
  [[nodiscard]] Vector<Slot> repeats() const;

  /// The first slot that has the name, or no_slot.
  [[nodiscard]] Slot find(const NameKey& key) const { return find(key, hash_of(key), no_slot); }

 private:
  struct Link {
    std::uint32_t hash;
    Slot next;
  };

  [[nodiscard]] std::uint32_t hash_of(const NameKey& key) const {
    const std::uint64_t seed = seed_ * (2 * std::uint64_t{key.folder()} + 1);
    return static_cast<std::uint32_t>(hash_bytes(seed, key.last()) >> 32);
  }
  /// The search ends at the slot `last` if it has found nothing before.
  [[nodiscard]] Slot find(const NameKey& key, std::uint32_t hash, Slot last) const {
    Slot slot = heads_[hash & (heads_.size() - 1)];
    while (slot != last && (links_[slot].hash != hash || keys_[slot] != key))
      slot = links_[slot].next;
    return slot;
  }
  void link(Slot slot) {
    links_[slot].next = std::exchange(heads_[links_[slot].hash & (heads_.size() - 1)], slot);
  }
  void link_all();

  Vector<NameKey> keys_;
  Vector<Link> links_;
  Vector<Slot> heads_;  // a power of two
  std::uint64_t seed_ = fresh_hash_seed() | 1;
};

}  // namespace fontwire::detail
