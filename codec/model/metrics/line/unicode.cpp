#include "model/metrics/line/unicode.hpp"

#include <algorithm>
#include <iterator>

#include "base/utf8.hpp"

namespace fontwire::detail {
namespace {

struct Composition {
  char32_t whole;
  char32_t first;
  char32_t second;
};

struct ScriptRun {
  char32_t start;
  ScriptTag script;
};

/// From `first` to `last`, every `step`th character folds to the one `distance` away.
struct CaseRun {
  char32_t first;
  char32_t last;
  char32_t step;
  std::int32_t distance;
};

#include "unicode_tables.inc"

constexpr char32_t block_size = 128;

// Hangul syllables are numbered by their leading consonant, vowel and optional last consonant.
constexpr char32_t first_syllable = 0xAC00;
constexpr char32_t first_lead = 0x1100;
constexpr char32_t first_vowel = 0x1161;
constexpr char32_t no_tail = 0x11A7;
constexpr char32_t leads = 19;
constexpr char32_t vowels = 21;
constexpr char32_t tails = 28;

bool is_syllable(char32_t character) { return character - first_syllable < leads * vowels * tails; }

int class_of(char32_t character) { return kind_of(character).combining_class; }

/// For a character that normalisation replaces, such as the ohm sign. `second` may be 0.
const Composition* replacement_of(char32_t character) {
  const auto* found = std::ranges::lower_bound(never_composed, character, {}, &Composition::whole);
  return found != std::end(never_composed) && found->whole == character ? found : nullptr;
}

constexpr char32_t non_breaking_hyphen = 0x2011;

bool is_sara_am(char32_t character) { return character == 0x0E33 || character == 0x0EB3; }

// What HarfBuzz sets for a character that the font lacks, if that is not its decomposition.
U32String stand_in_for(char32_t character, const std::function<bool(char32_t)>& has) {
  if (character == non_breaking_hyphen) return U"\u2010";
  if (is_sara_am(character)) return {character + 0x1A, character - 1};  // nikhahit and sara aa
  return width_of_space(character, has) ? U" " : U32String(1, character);
}

/// One step of canonical decomposition. The second part may be 0.
std::optional<std::pair<char32_t, char32_t>> parts_of(char32_t character) {
  const Composition* parts = replacement_of(character);
  return parts != nullptr ? std::pair(parts->first, parts->second) : decompose(character);
}

void append_in_order(U32String& text, char32_t character) {
  const int own = class_of(character);
  std::size_t place = text.size();
  while (own != 0 && place != 0 && class_of(text[place - 1]) > own) --place;
  text.insert(place, 1, character);
}

void append_decomposed(U32String& text, char32_t character) {
  const auto parts = parts_of(character);
  if (!parts) return append_in_order(text, character);
  append_decomposed(text, parts->first);
  if (parts->second != 0) append_decomposed(text, parts->second);
}

// HarfBuzz takes a character apart only into what the font has. Empty if it cannot.
U32String parts_in_font(char32_t character, const std::function<bool(char32_t)>& has, bool fewest) {
  const auto parts = parts_of(character);
  if (!parts || (parts->second != 0 && !has(parts->second))) return {};
  const bool has_first = has(parts->first);
  U32String found = fewest && has_first ? U"" : parts_in_font(parts->first, has, fewest);
  if (found.empty() && has_first) found += parts->first;
  if (!found.empty() && parts->second != 0) found += parts->second;
  return found;
}

/// Composes text[0] with the first unblocked mark that yields an `allowed` character, if any.
template <class Allowed>
bool compose_one_mark(U32String& text, Allowed allowed) {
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
void join_neighbours(U32String& text, const std::function<bool(char32_t)>& has) {
  for (std::size_t i = 2; i < text.size(); ++i) {
    const auto whole = compose(text[i - 1], text[i]);
    if (!whole || !has(*whole)) continue;
    text[i - 1] = *whole;
    text.erase(i--, 1);
  }
}

}  // namespace

CharacterKind kind_of(char32_t character) {
  if (character / block_size >= std::size(block_of))
    return character >> 12 == 0xE0 ? kind_of(0x200B) : CharacterKind{0, 0};  // tags and selectors
  return kinds[kind_in_block[block_of[character / block_size] * block_size +
                             character % block_size]];
}

CharacterSet invisible_characters() {
  CharacterSet set;
  Vector<bool> has_none(std::size(kind_in_block) / block_size);  // Most blocks are shared.
  for (char32_t block = 0; block < std::size(block_of); ++block) {
    if (has_none[block_of[block]]) continue;
    has_none[block_of[block]] = true;
    for (char32_t character = block * block_size; character / block_size == block; ++character) {
      if (!kind_of(character).is_invisible()) continue;
      set.add(character);
      has_none[block_of[block]] = false;
    }
  }
  set.add(0xE0000, 0xE0FFF);
  return set;
}

char32_t fold_case(char32_t character) {
  const auto* run = std::ranges::lower_bound(case_runs, character, {}, &CaseRun::last);
  const bool folds = run != std::end(case_runs) && character >= run->first &&
                     (character - run->first) % run->step == 0;
  return folds ? character + static_cast<char32_t>(run->distance) : character;
}

std::optional<char32_t> compose(char32_t first, char32_t second) {
  if (first - first_lead < leads && second - first_vowel < vowels)
    return first_syllable + ((first - first_lead) * vowels + second - first_vowel) * tails;
  if (is_syllable(first) && (first - first_syllable) % tails == 0 &&
      second - no_tail - 1 < tails - 1)
    return first + second - no_tail;
  const auto parts = [](std::uint16_t at) {
    return std::pair(by_whole[at].first, by_whole[at].second);
  };
  const auto* found = std::ranges::lower_bound(by_parts, std::pair(first, second), {}, parts);
  if (found == std::end(by_parts) || parts(*found) != std::pair(first, second)) return std::nullopt;
  return by_whole[*found].whole;
}

bool starts_composition(char32_t character) {
  const auto first = [](std::uint16_t at) { return by_whole[at].first; };
  return std::ranges::binary_search(by_parts, character, {}, first) ||
         compose(character, first_vowel) || compose(character, no_tail + 1);
}

bool ends_composition(char32_t character) {
  if (!kind_of(character).combines()) return false;
  return compose(first_lead, character) || compose(first_syllable, character) ||
         std::ranges::count(by_whole, character, &Composition::second) != 0;
}

std::optional<std::pair<char32_t, char32_t>> decompose(char32_t whole) {
  if (is_syllable(whole)) {
    const char32_t number = whole - first_syllable;
    if (const char32_t tail = number % tails; tail != 0) return {{whole - tail, no_tail + tail}};
    return {{first_lead + number / tails / vowels, first_vowel + number / tails % vowels}};
  }
  const auto* found = std::ranges::lower_bound(by_whole, whole, {}, &Composition::whole);
  if (found == std::end(by_whole) || found->whole != whole) return std::nullopt;
  return {{found->first, found->second}};
}

U32String take_cluster(std::string_view& utf8) {
  U32String cluster;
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

U32String spell(const U32String& cluster, const std::function<bool(char32_t)>& has) {
  // A font may have a fully composed character but lack an intermediate one, so list every step.
  Vector<U32String> steps(1);
  for (const char32_t character : cluster) append_decomposed(steps[0], character);
  for (U32String next = steps[0]; compose_one_mark(next, [](char32_t /*whole*/) { return true; });)
    steps.push_back(next);
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    while (compose_one_mark(*step, has)) {
    }
    join_neighbours(*step, has);
    if (std::ranges::all_of(*step, has)) return *step;
  }
  if (std::ranges::all_of(cluster, has)) {
    U32String ordered;
    for (const char32_t character : cluster) append_in_order(ordered, character);
    return ordered;
  }
  if (std::ranges::none_of(cluster, may_be_replaced)) return steps.back();
  U32String spelled;
  for (const char32_t character : steps.back())
    spelled += has(character) ? U32String(1, character) : stand_in_for(character, has);
  return std::ranges::all_of(spelled, has) ? spelled : cluster;
}

U32String spell_as_harfbuzz(const U32String& cluster, const std::function<bool(char32_t)>& has,
                            bool decomposes) {
  U32String spelled;
  for (const char32_t character : cluster) {
    U32String parts(1, character);
    if (decomposes) parts = parts_in_font(character, has, cluster.size() == 1);
    if (parts.empty() && !(may_be_replaced(character) && !has(character))) parts += character;
    for (const char32_t part : parts.empty() ? stand_in_for(character, has) : parts)
      append_in_order(spelled, part);
  }
  while (cluster.size() != 1 && compose_one_mark(spelled, has)) {
  }
  return spelled;
}

bool may_be_replaced(char32_t character) {
  return character == non_breaking_hyphen || is_sara_am(character) ||
         replacement_of(character) != nullptr ||
         width_of_space(character, [](char32_t) { return true; });
}

std::optional<SpaceWidth> width_of_space(char32_t character,
                                         const std::function<bool(char32_t)>& has) {
  const auto like_the_first_of = [&](std::u32string_view models) {
    const auto found = std::ranges::find_if(models, has);
    return SpaceWidth{found == models.end() ? U' ' : *found};
  };
  switch (character) {
    case 0x00A0: return SpaceWidth{' '};
    case 0x2001:
    case 0x2003:
    case 0x3000: return SpaceWidth{0};
    case 0x2000:
    case 0x2002: return SpaceWidth{0, 1, 2};
    case 0x2004: return SpaceWidth{0, 1, 3};
    case 0x2005: return SpaceWidth{0, 1, 4};
    case 0x2006: return SpaceWidth{0, 1, 6};
    case 0x2007: return like_the_first_of(U"0123456789");
    case 0x2008: return like_the_first_of(U".,");
    case 0x2009: return SpaceWidth{0, 1, 5};
    case 0x200A: return SpaceWidth{0, 1, 16};
    case 0x202F: return SpaceWidth{' ', 1, 2};
    case 0x205F: return SpaceWidth{0, 4, 18};
    default: return std::nullopt;
  }
}

ScriptTag script_of_line(std::string_view utf8) {
  while (const auto character = take_utf8(utf8)) {
    if (const ScriptTag script = script_of(*character); script != no_script) return script;
  }
  return no_script;
}

ScriptTag script_of(char32_t character) {
  return std::prev(std::ranges::upper_bound(script_runs, character, {}, &ScriptRun::start))->script;
}

}  // namespace fontwire::detail
