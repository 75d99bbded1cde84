// Finds the items of a list by full name and by short name. Each table is built when first used.
#pragma once

#include <optional>

#include "base/containers.hpp"
#include "model/metrics/index/font_names.hpp"
#include "model/names/name_keys.hpp"
#include "model/names/structured_name.hpp"
#include "values/name_parts.hpp"

namespace fontwire::detail {

/// What a pass over a whole list needs of an item, in place of the item itself.
struct QuickName {
  QuickName() = default;
  explicit QuickName(const std::optional<SimpleName>& name, bool has_property = false)
      : text(name ? name->component.data() : nullptr),
        size(name ? static_cast<std::uint32_t>(name->component.size()) : 0),
        prefix(name ? name->prefix : std::uint8_t{0}),
        may_have_char_property(has_property) {}

  /// If this is false, ask the source for the whole name. It may be false even for a simple name.
  [[nodiscard]] bool is_simple() const { return text != nullptr; }
  [[nodiscard]] SimpleName simple() const { return {prefix, {text, size}}; }

  const char* text;
  std::uint32_t size;
  std::uint8_t prefix;
  /// False unless the item is a glyph that may have a property which gives its characters.
  bool may_have_char_property;
};

/// The names of a list's items. The caller must hold the font's lock.
class NameSource : public InScopedMemory {
 public:
  virtual ~NameSource() = default;
  [[nodiscard]] virtual std::size_t size() const = 0;
  /// Fills `names` with those of the items from `first` on.
  virtual void quick_names(Slot first, std::span<QuickName> names) const = 0;
  /// The result is valid until the next call on this source.
  virtual GlobalName name(Slot slot) = 0;

  [[nodiscard]] QuickName quick_name(Slot slot) const {
    QuickName name = {};
    quick_names(slot, {&name, 1});
    return name;
  }
  /// Calls `visit(slot, QuickName)` for the items from `first` on.
  template <class Visit>
  void for_each_name(Slot first, Visit visit) const {
    std::array<QuickName, 64> batch;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    for (const std::size_t end = size(); first < end;) {
      const auto names = std::span(batch).first(std::min<std::size_t>(batch.size(), end - first));
      quick_names(first, names);
      for (const QuickName& name : names) visit(first++, name);
    }
  }
};

/// A NameSource of views into a tree, which must outlive it.
class NameList final : public NameSource {
 public:
  explicit NameList(Vector<GlobalName> names) : names_(std::move(names)) {}
  template <class Item>
  explicit NameList(List<Item> items) {
    names_.reserve(items.size());
    for (const Item item : items) names_.push_back(item.name());
  }

  [[nodiscard]] std::size_t size() const override { return names_.size(); }
  void quick_names(Slot first, std::span<QuickName> names) const override {
    for (QuickName& name : names) name = QuickName(as_simple(names_[first++]));
  }
  GlobalName name(Slot slot) override { return names_[slot]; }

 private:
  Vector<GlobalName> names_;
};

/// If two items share a full name, the first is found. Every name must be usable (see FontNames).
class NameIndex {
 public:
  NameIndex(FontNames& names, NameSource& source) : names_(names), source_(source) {}

  /// `name` must be stored in the font, and the caller must hold the font's lock.
  [[nodiscard]] Slot find(GlobalName name) const;
  [[nodiscard]] Slot find_string_form(std::string_view name) const;
  /// By short name, or else by string form.
  [[nodiscard]] Slot find(std::string_view name) const;
  /// Like find(), but also tries `name` in capitals, which is how the standard spells its names.
  [[nodiscard]] Slot find_as_typed(std::string_view name) const;
  /// The caller must hold the font's lock.
  [[nodiscard]] String short_name(Slot slot) const;
  /// The distinct short names, in alphabetical order.
  [[nodiscard]] Vector<std::string_view> short_names() const;
  /// Takes in the item that the source has gained, which is its last.
  void add(Slot slot);

 private:
  struct Table {
    Pile<String> texts;  // owns the key strings that the source does not keep
    NameSlots slots;
    // Where items share a short name: maps the first of them to the one that find() returns.
    HashMap<Slot, Slot> preferred = {};
  };

  [[nodiscard]] const Table& by_full_name() const;
  [[nodiscard]] const Table& by_short_name() const;
  NameKey key_of_whole_name(Slot slot, Pile<String>& texts) const;
  [[nodiscard]] Table index_full_names() const;
  [[nodiscard]] Table index_short_names() const;

  FontNames& names_;
  NameSource& source_;
  Lazy<Table> full_;
  Lazy<Table> short_;
};

/// A NameIndex together with the list that it indexes.
struct NamedItems : InScopedMemory {
  NamedItems(FontNames& names, NameList items) : list(std::move(items)), index(names, list) {}

  NameList list;
  NameIndex index;
};

}  // namespace fontwire::detail
