// Not for direct use: the bases of the generated views, and the mapping of fields to C++ types.
#pragma once

#include <optional>
#include <string_view>
#include <type_traits>

#include "fontwire/detail/address.hpp"

namespace fontwire::detail {

class View {
 public:
  explicit View(Node node) : node_(node) {}
  friend Node node_of(const View& view) { return view.node_; }

 protected:
  [[nodiscard]] Node node() const { return node_; }

 private:
  Node node_;
};

template <class ViewType>
class Editor : public ViewType {
 public:
  using view_type = ViewType;
  explicit Editor(Place place) : ViewType(Node(place)), arena_(place.arena) {}
  friend Place place_of(const Editor& editor) { return editor.place(); }

 protected:
  [[nodiscard]] Place place() const { return writable(this->node(), arena_); }

 private:
  Arena* arena_;
};

template <class T>
struct Field {
  static T load(Node node) {
    if constexpr (std::is_base_of_v<View, T>) {
      return T(node);
    } else if constexpr (std::is_same_v<T, Rational> || std::is_same_v<T, RelRational>) {
      return rational_at<T>(node.data);
    } else if constexpr (std::is_same_v<T, Text>) {
      return load_text(node);
    } else if constexpr (std::is_same_v<T, std::string_view>) {
      return bytes_at(node.data).chars();
    } else if constexpr (std::is_same_v<T, Bytes> || std::is_same_v<T, ObjectIdentifier>) {
      return T(bytes_at(node.data));
    } else if constexpr (std::is_same_v<T, Bits>) {
      return load_bits(node);
    } else if constexpr (std::is_same_v<T, bool>) {
      return peek<int>(node.data) != 0;
    } else {
      return static_cast<T>(peek<long>(node.data));
    }
  }
};

template <class T>
struct Field<std::optional<T>> {
  static std::optional<T> load(Node node) {
    return node ? std::optional<T>(Field<T>::load(node)) : std::nullopt;
  }
};

template <class T>
void store(Place blank, const T& value) {
  if constexpr (std::is_base_of_v<View, T>) {
    copy_into(blank, node_of(value));
  } else if constexpr (std::is_same_v<T, Rational>) {
    store_rational(blank, value);
  } else if constexpr (std::is_same_v<T, RelRational>) {
    store_rational(blank, value.denominator ? Rational(value.numerator, *value.denominator)
                                            : Rational(value.numerator));
  } else if constexpr (std::is_same_v<T, Text>) {
    store_text(blank, value);
  } else if constexpr (std::is_same_v<T, NameText>) {
    store_name(blank, value);
  } else if constexpr (std::is_same_v<T, std::string_view>) {
    if (blank.type == TypeId::structured_name) return store_name(blank, value);
    store_bytes(blank, value);
  } else if constexpr (std::is_same_v<T, Bytes>) {
    store_bytes(blank, value);
  } else if constexpr (std::is_same_v<T, ObjectIdentifier>) {
    store_bytes(blank, value.contents());
  } else if constexpr (std::is_same_v<T, Bits>) {
    store_bits(blank, value);
  } else {
    store_integer(blank, static_cast<std::int64_t>(value));
  }
}

// A path is a run of member indexes.
template <std::size_t... Path>
Place make(Place place) {
  ((place = make_child(place, Path)), ...);
  return place;
}

template <std::size_t First, std::size_t... Rest, class T>
void set(Place place, const T& value) {
  if constexpr (sizeof...(Rest) > 0) {
    set<Rest...>(make_child(place, First), value);
  } else {
    // Build the new member first, because `value` may be a view of the member that it replaces.
    const Place fresh = make_blank_member(place, First);
    store(fresh, value);
    adopt_child(place, First, fresh);
  }
}

template <std::size_t First, std::size_t... Rest>
void clear(Place place) {
  if constexpr (sizeof...(Rest) > 0) {
    clear<Rest...>(make_child(place, First));
  } else {
    remove_child(place, First);
  }
}

}  // namespace fontwire::detail
