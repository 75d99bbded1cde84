#include "model/transport/glyph_choice.hpp"

#include <unordered_set>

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

void for_each_cluster(std::string_view utf8,
                      const std::function<void(const std::u32string&)>& visit) {
  if (const std::size_t valid = utf8_length(utf8); valid != utf8.size())
    raise(ErrorKind::usage, "the text is not UTF-8 at its byte " + std::to_string(valid));
  std::unordered_set<std::u32string> seen;
  for (std::u32string cluster; !(cluster = take_cluster(utf8)).empty();) {
    if (seen.insert(cluster).second) visit(cluster);
  }
}

GlyphChoice::GlyphChoice(const Metrics& font, const std::vector<std::string>& modes,
                         const std::function<bool(const ModeIndex&)>& is_default) {
  std::set<const ModeIndex*> named;
  for (const std::string& name : modes) named.insert(&index_of(font.choose_mode(name).value()));
  for (const ModeIndex& mode : index_of(font).font.modes) {
    if (named.empty() ? is_default(mode) : named.contains(&mode)) sets.emplace_back(mode);
  }
}

std::u32string GlyphChoice::add_text(std::string_view utf8) {
  std::u32string missing;
  for_each_cluster(utf8, [&](const std::u32string& cluster) { missing += add_cluster(cluster); });
  return missing;
}

// Where a mode cannot set the cluster, or sets a stand-in, the receiver must be able to tell that.
// So it gets an answer for every character that spell() asks about: see awaits_glyphs().
std::u32string GlyphChoice::add_cluster(const std::u32string& cluster) {
  std::optional<std::u32string> least_missing;
  std::set<char32_t> to_answer;
  for (GlyphSet& set : sets) {
    const CharacterMap& map = set.mode().characters();
    std::u32string asked;
    const auto has = [&](char32_t character) {
      asked += character;
      return map.find(character) != no_slot;
    };
    const bool as_written = cluster.size() == 1 && has(cluster[0]);
    std::u32string spelled = as_written ? cluster : spell(cluster, has);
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
