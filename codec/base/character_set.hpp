// A set of characters, held as ranges, so that a wide range costs no more than one character.
#pragma once

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/containers.hpp"

namespace fontwire::detail {

class CharacterSet {
 public:
  /// The first and the last character.
  using Range = std::pair<char32_t, char32_t>;

  CharacterSet() = default;
  CharacterSet(char32_t first, char32_t last) : ranges_{{first, last}} {}
  /// The characters may be in any order.
  explicit CharacterSet(Vector<char32_t> characters) {
    if (!std::ranges::is_sorted(characters)) sort_items(characters);
    for (const char32_t character : characters) append({character, character});
  }

  /// Adds `first` to `last`, both included. Unless they are the highest so far, that may move all
  /// the ranges, so give many characters to the constructor instead.
  void add(char32_t first, char32_t last) {
    if (empty() || first >= ranges_.back().first) return append({first, last});
    const auto from = first_reaching(first == 0 ? 0 : first - 1);
    const auto to = std::ranges::upper_bound(ranges_, last + 1, {}, &Range::first);
    const auto place = ranges_.begin() + (from - ranges_.begin());
    if (place == to) {
      ranges_.insert(place, {first, last});
    } else {
      *place = {std::min(first, place->first), std::max(last, std::prev(to)->second)};
      ranges_.erase(place + 1, to);
    }
  }
  void add(char32_t character) { add(character, character); }
  void add(const CharacterSet& other) {
    constexpr std::size_t few = 8;
    if (&other == this) return;
    if (other.ranges_.size() <= few) {
      for (const auto& [first, last] : other.ranges_) add(first, last);
      return;
    }
    Vector<Range> all(ranges_.size() + other.ranges_.size());
    std::ranges::merge(ranges_, other.ranges_, all.begin());
    ranges_.reserve(all.size());
    ranges_.clear();
    for (const Range& range : all) append(range);
  }

  [[nodiscard]] bool has(char32_t character) const {
    const auto range = first_reaching(character);
    return range != ranges_.end() && range->first <= character;
  }
  [[nodiscard]] bool has_all_of(const CharacterSet& other) const {
    return std::ranges::all_of(other.ranges_, [this](const Range& wanted) {
      const auto range = first_reaching(wanted.second);
      return range != ranges_.end() && range->first <= wanted.first;
    });
  }
  /// The characters that are in both sets. The time follows the number of ranges of the smaller.
  friend CharacterSet operator&(const CharacterSet& a, const CharacterSet& b) {
    const bool a_is_smaller = a.ranges_.size() < b.ranges_.size();
    const CharacterSet& many = a_is_smaller ? b : a;
    CharacterSet both;
    for (const auto& [first, last] : (a_is_smaller ? a : b).ranges_) {
      for (auto other = many.first_reaching(first);
           other != many.ranges_.end() && other->first <= last; ++other)
        both.append({std::max(first, other->first), std::min(last, other->second)});
    }
    return both;
  }
  friend bool operator==(const CharacterSet&, const CharacterSet&) = default;
  friend bool operator<(const CharacterSet& a, const CharacterSet& b) {
    return a.ranges_ < b.ranges_;
  }
  [[nodiscard]] bool empty() const { return ranges_.empty(); }
  /// They are in order, and no two touch.
  [[nodiscard]] const Vector<Range>& ranges() const { return ranges_; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const auto& [first, last] : ranges_) {
      for (char32_t character = first; character <= last; ++character) visit(character);
    }
  }

 private:
  [[nodiscard]] Vector<Range>::const_iterator first_reaching(char32_t character) const {
    return std::ranges::lower_bound(ranges_, character, {}, &Range::second);
  }
  /// No range so far may start after this one does.
  void append(const Range& range) {
    if (empty() || range.first > ranges_.back().second + 1) return ranges_.push_back(range);
    ranges_.back().second = std::max(ranges_.back().second, range.second);
  }

  Vector<Range> ranges_;
};

}  // namespace fontwire::detail
