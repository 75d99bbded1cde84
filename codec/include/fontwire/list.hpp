// Lists of a value tree. An index must be below size(), as for std::vector. An item stays where it
// is, and its views stay valid, while other items are added and erased.
#pragma once

#include <cstddef>
#include <iterator>

#include "fontwire/detail/access.hpp"

namespace fontwire {

class Glyph;

namespace detail {

template <class Range, class Item>
class IndexIterator {
 public:
  using value_type = Item;
  using difference_type = std::ptrdiff_t;
  using reference = Item;
  using pointer = void;
  using iterator_category = std::input_iterator_tag;
  using iterator_concept = std::bidirectional_iterator_tag;

  IndexIterator() = default;
  IndexIterator(Range range, std::size_t index) : range_(range), index_(index) {}

  Item operator*() const {
    Item item = (*range_)[index_];
    if constexpr (std::is_same_v<Item, Glyph>) prefetch_glyphs(node_of(item).data, 1);
    return item;
  }
  IndexIterator& operator++() {
    ++index_;
    return *this;
  }
  IndexIterator& operator--() {
    --index_;
    return *this;
  }
  IndexIterator operator++(int) { return {*range_, index_++}; }
  IndexIterator operator--(int) { return {*range_, index_--}; }
  friend bool operator==(const IndexIterator& a, const IndexIterator& b) {
    return a.index_ == b.index_;
  }

 private:
  std::optional<Range> range_;
  std::size_t index_ = 0;
};

}  // namespace detail

/// A view of a list. An absent list reads as empty; present() tells the two apart.
template <class T>
class List : public detail::View {
 public:
  using View::View;
  using iterator = detail::IndexIterator<List, T>;

  [[nodiscard]] bool present() const { return static_cast<bool>(node()); }
  [[nodiscard]] std::size_t size() const { return present() ? detail::count_at(node().data) : 0; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  T operator[](std::size_t index) const {
    detail::Node item{detail::items_at(node().data)[index], {}};
    if constexpr (std::is_base_of_v<View, T>) item.type = T::viewed_type;
    return detail::Field<T>::load(item);
  }
  [[nodiscard]] iterator begin() const { return {*this, 0}; }
  [[nodiscard]] iterator end() const { return {*this, size()}; }
};

/// Edits a list of plain values, such as rationals or name components.
template <class T>
class ValueListEditor : public detail::Editor<List<T>> {
 public:
  using detail::Editor<List<T>>::Editor;

  void push_back(const T& value) { insert(this->size(), value); }
  /// Copies `value` in before `index`, which may be size().
  void insert(std::size_t index, const T& value) { put(index, value); }
  void set(std::size_t index, const T& value) {
    put(index, value);
    erase(index + 1);
  }
  void erase(std::size_t index) { detail::erase_items(this->place(), index, 1); }
  void clear() { detail::erase_items(this->place(), 0, this->size()); }

 protected:
  template <class Source>
  void put(std::size_t index, const Source& value) {
    const detail::Place fresh = detail::make_blank_member(this->place(), 0);
    detail::store(fresh, value);
    detail::insert_item(this->place(), index, fresh);
  }
};

class GlobalNameEditor;

/// Edits a list of structures, and hands out an editor for each.
template <class ItemEditor>
class ListEditor : public ValueListEditor<typename ItemEditor::view_type> {
  using Base = ValueListEditor<typename ItemEditor::view_type>;

 public:
  using Base::Base;
  using Base::push_back;
  using iterator = detail::IndexIterator<ListEditor, ItemEditor>;

  /// Appends a blank item.
  ItemEditor add() {
    const detail::Place fresh = detail::make_blank_member(this->place(), 0);
    detail::insert_item(this->place(), this->size(), fresh);
    return ItemEditor(fresh);
  }
  void push_back(const NameText& name) requires std::is_same_v<ItemEditor, GlobalNameEditor> {
    this->put(this->size(), name);
  }
  ItemEditor operator[](std::size_t index) const {
    return ItemEditor(detail::writable(detail::item(this->node(), index), this->place().arena));
  }
  [[nodiscard]] iterator begin() const { return {*this, 0}; }
  [[nodiscard]] iterator end() const { return {*this, this->size()}; }
};

}  // namespace fontwire
