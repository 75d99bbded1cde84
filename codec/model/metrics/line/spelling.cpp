#include "model/metrics/line/spelling.hpp"

#include <algorithm>
#include <vector>

#include "base/utf8.hpp"
#include "model/metrics/line/unicode.hpp"

namespace fontwire::detail {
namespace {

int class_of(char32_t character) { return kind_of(character).combining_class; }

void append_decomposed(std::u32string& text, char32_t character) {
  if (const auto parts = decompose(character)) {
    append_decomposed(text, parts->first);
    return append_decomposed(text, parts->second);
  }
  const int own = class_of(character);
  std::size_t place = text.size();
  while (own != 0 && place != 0 && class_of(text[place - 1]) > own) --place;
  text.insert(place, 1, character);
}

/// Joins to the first character the first mark that may be and that gives an `allowed` character.
template <class Allowed>
bool join_one(std::u32string& text, Allowed allowed) {
  for (std::size_t i = 1; i < text.size(); ++i) {
    const int before = class_of(text[i - 1]);
    if (i > 1 && before == 0) break;
    const auto whole =
        i > 1 && before >= class_of(text[i]) ? std::nullopt : compose(text[0], text[i]);
    if (!whole || !allowed(*whole)) continue;
    text[0] = *whole;
    text.erase(i, 1);
    return true;
  }
  return false;
}

// The two halves of an Indic vowel sign join each other, not their consonant.
void join_neighbours(std::u32string& text, const std::function<bool(char32_t)>& has) {
  for (std::size_t i = 2; i < text.size(); ++i) {
    const auto whole = compose(text[i - 1], text[i]);
    if (!whole || !has(*whole)) continue;
    text[i - 1] = *whole;
    text.erase(i--, 1);
  }
}

}  // namespace

std::u32string take_cluster(std::string_view& utf8) {
  std::u32string cluster;
  while (cluster.size() < longest_cluster) {
    std::string_view rest = utf8;
    const auto character = take_utf8(rest);
    if (!character || (!cluster.empty() && !kind_of(*character).combines())) break;
    cluster += *character;
    utf8 = rest;
    if (kind_of(*character).is_invisible()) break;
  }
  return cluster;
}

std::u32string spell(const std::u32string& cluster, const std::function<bool(char32_t)>& has) {
  // A font may have the last step of a composition and lack one before it, so all are made first.
  std::vector<std::u32string> steps(1);
  for (const char32_t character : cluster) append_decomposed(steps[0], character);
  for (std::u32string next = steps[0]; join_one(next, [](char32_t /*whole*/) { return true; });)
    steps.push_back(next);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    while (join_one(*step, has)) {
    }
    join_neighbours(*step, has);
    if (std::ranges::all_of(*step, has)) return *step;
  }
  return std::ranges::all_of(cluster, has) ? cluster : steps.back();
}

}  // namespace fontwire::detail
