#include "model/transport/glyph_choice.hpp"

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/metrics/line/unicode.hpp"

namespace fontwire::detail {
namespace {

bool only_lays_out_text(char32_t character) {
  return character < ' ' || (character >= 0x7F && character < 0xA0) || character == 0x2028 ||
         character == 0x2029 || kind_of(character).is_invisible();
}

}  // namespace

void for_each_cluster(std::string_view utf8, const std::function<void(const U32String&)>& visit) {
  if (const std::size_t valid = utf8_length(utf8); valid != utf8.size())
    raise(ErrorKind::usage, "the text is not UTF-8 at its byte " + std::to_string(valid));
  HashSet<U32String> seen;
  for (U32String cluster; !(cluster = take_cluster(utf8)).empty();) {
    if (seen.insert(cluster).second) visit(cluster);
  }
}

GlyphChoice::GlyphChoice(const Metrics& font, const std::vector<std::string>& modes,
                         const std::function<bool(const ModeIndex&)>& is_default) {
  Set<const ModeIndex*> named;
  for (const std::string& name : modes) named.insert(&index_of(font.choose_mode(name).value()));
  for (const ModeIndex& mode : index_of(font).font.modes) {
    if (named.empty() ? is_default(mode) : named.contains(&mode)) sets.emplace_back(mode);
  }
}

U32String GlyphChoice::add_text(std::string_view utf8) {
  U32String missing;
  for_each_cluster(utf8, [&](const U32String& cluster) { missing += add_cluster(cluster); });
  return missing;
}

// Where a mode cannot set the cluster, or sets a stand-in, the receiver must be able to tell that.
// So it gets an answer for every character that spell() asks about: see awaits_glyphs().
U32String GlyphChoice::add_cluster(const U32String& cluster) {
  std::optional<U32String> least_missing;
  Set<char32_t> to_answer;
  for (GlyphSet& set : sets) {
    const CharacterMap& map = set.mode().characters();
    U32String asked;
    const auto has = [&](char32_t character) {
      asked += character;
      return map.find(character) != no_slot;
    };
    const bool as_written = cluster.size() == 1 && has(cluster[0]);
    U32String spelled = as_written ? cluster : spell(cluster, has);
    for (const char32_t character : cluster + spelled) set.add(map.find(character));
    std::erase_if(spelled, has);
    if (!spelled.empty() || (!as_written && std::ranges::any_of(cluster, may_be_replaced)))
      to_answer.insert(asked.begin(), asked.end());
    // The receiver also asks whether HarfBuzz would compose the cluster as spell() did.
    asked.clear();
    if (!as_written && spelled.empty()) spell_as_harfbuzz(cluster, has);
    for (const char32_t character : asked) set.add(map.find(character));
    if (!least_missing || spelled.size() < least_missing->size()) least_missing = spelled;
  }
  for (const char32_t character : to_answer) {
    add_character(character);
    const auto lacks_it = [&](const GlyphSet& set) {
      return set.mode().characters().find(character) == no_slot;
    };
    if (is_character(character) && std::ranges::any_of(sets, lacks_it)) absent.insert(character);
  }
  return only_lays_out_text(cluster[0]) ? U"" : least_missing.value_or(cluster);
}

void GlyphChoice::add_character(char32_t character) {
  for (GlyphSet& set : sets) set.add(set.mode().characters().find(character));
}

}  // namespace fontwire::detail
