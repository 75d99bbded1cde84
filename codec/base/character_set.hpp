// A set of characters, held as ranges, so that a wide range costs no more than one character.
#pragma once

#include <algorithm>
#include <iterator>
#include <map>

namespace fontwire::detail {

class CharacterSet {
 public:
  CharacterSet() = default;
  CharacterSet(char32_t first, char32_t last) : ranges_{{first, last}} {}

  /// Adds `first` to `last`, both included.
  void add(char32_t first, char32_t last) {
    auto range = ranges_.upper_bound(first);
    if (range != ranges_.begin() && std::prev(range)->second + 1 >= first) {
      --range;
    } else {
      range = ranges_.emplace_hint(range, first, last);
    }
    range->second = std::max(range->second, last);
    for (auto next = std::next(range); next != ranges_.end() && next->first <= range->second + 1;
         next = ranges_.erase(next)) {
      range->second = std::max(range->second, next->second);
    }
  }
  void add(char32_t character) { add(character, character); }
  void add(const CharacterSet& other) {
    for (const auto& [first, last] : other.ranges_) add(first, last);
  }

  [[nodiscard]] bool has(char32_t character) const {
    const auto next = ranges_.upper_bound(character);
    return next != ranges_.begin() && std::prev(next)->second >= character;
  }
  /// The characters that are in both sets. The time follows the number of ranges of the smaller.
  friend CharacterSet operator&(const CharacterSet& a, const CharacterSet& b) {
    const bool a_is_smaller = a.ranges_.size() < b.ranges_.size();
    const auto& many = (a_is_smaller ? b : a).ranges_;
    CharacterSet both;
    for (const auto& [first, last] : (a_is_smaller ? a : b).ranges_) {
      auto other = many.upper_bound(first);
      if (other != many.begin()) --other;
      for (; other != many.end() && other->first <= last; ++other) {
        if (other->second >= first)
          both.add(std::max(first, other->first), std::min(last, other->second));
      }
    }
    return both;
  }
  friend bool operator==(const CharacterSet&, const CharacterSet&) = default;
  friend bool operator<(const CharacterSet& a, const CharacterSet& b) {
    return a.ranges_ < b.ranges_;
  }
  [[nodiscard]] bool empty() const { return ranges_.empty(); }
  /// The first and last character of each range. No two ranges touch.
  [[nodiscard]] const std::map<char32_t, char32_t>& ranges() const { return ranges_; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const auto& [first, last] : ranges_) {
      for (char32_t character = first; character <= last; ++character) visit(character);
    }
  }

 private:
  std::map<char32_t, char32_t> ranges_;
};

}  // namespace fontwire::detail
