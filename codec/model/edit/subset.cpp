// subset(): turns the caller's options into the set of glyphs that each mode keeps.
#include "fontwire/subset.hpp"

#include <algorithm>
#include <map>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/edit/glyph_set.hpp"
#include "model/metrics/line/unicode.hpp"
#include "tree/schema.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr std::size_t most_listed = 8;

bool only_lays_out_text(char32_t character) {
  return character < ' ' || character == 0x85 || character == 0x2028 || character == 0x2029 ||
         kind_of(character).is_invisible();
}

std::string describe(char32_t character) {
  std::string text = "U+" + to_hex(character, 4);
  if (character <= ' ' || (character >= 0x7F && character <= 0xA0) || !is_character(character))
    return text;
  append_utf8(text += " '", character);
  return text + "'";
}

std::string full_name(const FontIndex& font, GlobalName name) {
  return font.names->table.to_string(name);
}

[[noreturn]] void refuse_earlier_part(const std::string& reason, const std::string& path) {
  raise(ErrorKind::malformed, "the earlier part is not from this font: " + reason, path);
}

class Subsetter {
 public:
  Subsetter(const Metrics& metrics, const SubsetOptions& options)
      : metrics_(metrics), font_(index_of(metrics).font), options_(options) {}

  FontResource run() {
    if (font_.has_shapes) leave_out_shapes();
    if (options_.after) read_earlier_part(index_of(*options_.after).font);
    choose_modes();
    add_text();
    for (const char32_t character : options_.characters) add_cluster({character}, true);
    for (const std::string& name : options_.glyphs) add_glyph(name);
    report_missing();
    if (!options_.after && std::ranges::all_of(sets_, &GlyphSet::empty)) refuse_empty_subset();
    for (GlyphSet& set : sets_) complete(set);
    FontResource result = cut(font_, sets_);
    for (const Note& note : notes_) {
      if (options_.on_note) options_.on_note(note);
    }
    return result;
  }

 private:
  [[noreturn]] void refuse_empty_subset() const {
    const bool lacks_all = !missing_characters_.empty() || !missing_glyphs_.empty();
    raise(ErrorKind::not_found,
          "the subset would be empty" + (lacks_all ? ", since " + notes_.back().message : ""));
  }

  void leave_out_shapes() {
    const std::string reason =
        "the font has shapes, and fontwire cannot tell which of them belong to the subset";
    if (!options_.lossy) raise(ErrorCode::would_lose, reason, "shapes");
    notes_.emplace_back() = {
        reason + ", so all are left out", "shapes", {}, {}, ErrorCode::would_lose};
  }

  void read_earlier_part(const FontIndex& part) {
    const auto name_of = [](const FontIndex& font) {
      return full_name(font, GlobalName(child(font.root, field::fontname)));
    };
    if (!same_parts(split_name(name_of(part)), split_name(name_of(font_))))
      refuse_earlier_part("it is from " + name_of(part), "fontname");
    for (const ModeIndex& mode : part.modes) {
      const Slot own = font_.mode_names.index.find_string_form(full_name(part, mode.fields.name()));
      if (own == no_slot) refuse_earlier_part("it has the mode " + mode.name, "wrmodes");
      read_earlier_mode(mode, font_.modes[own]);
    }
  }

  void read_earlier_mode(const ModeIndex& earlier, const ModeIndex& mode) {
    std::set<Slot>& sent = sent_[&mode];
    for (Slot slot = 0; slot < earlier.glyph_count(); ++slot) {
      const GlyphDetails& glyph = earlier.details(slot);
      const Slot own =
          mode.glyph_names().find_string_form(full_name(earlier.font, glyph.fields.name()));
      if (own == no_slot) refuse_earlier_part("it has the glyph '" + glyph.name + "'", "wrmodes");
      if (glyph.advance != mode.details(own).advance)
        refuse_earlier_part(
            "its glyph '" + glyph.name + "' has another advance, as after a lossy conversion",
            "wrmodes");
      sent.insert(own);
    }
  }

  void choose_modes() {
    std::set<const ModeIndex*> named;
    for (const std::string& name : options_.modes)
      named.insert(&index_of(metrics_.choose_mode(name).value()));
    for (const ModeIndex& mode : font_.modes) {
      const bool by_default = !options_.after || sent_.contains(&mode);
      if (named.empty() ? by_default : named.contains(&mode)) sets_.emplace_back(mode);
    }
  }

  /// Adds the glyph that `find` returns for each mode. Returns whether any mode has it.
  template <class Find>
  bool add_to_each_mode(Find find) {
    bool found = false;
    for (GlyphSet& set : sets_) {
      const Slot slot = find(set.mode());
      found = found || slot != no_slot;
      set.add(slot);
    }
    return found;
  }

  void add_text() {
    std::string_view rest = options_.text;
    for (std::u32string cluster; !(cluster = take_cluster(rest)).empty();)
      add_cluster(cluster, !only_lays_out_text(cluster[0]));
    if (rest.empty()) return;
    raise(ErrorKind::usage, "the text is not UTF-8 at its byte " +
                                std::to_string(options_.text.size() - rest.size()));
  }

  // Adds the glyphs of the cluster's own characters, and of the spelling that line layout uses.
  void add_cluster(const std::u32string& cluster, bool is_needed) {
    std::optional<std::u32string> least_missing;
    for (GlyphSet& set : sets_) {
      const CharacterMap& map = set.mode().characters();
      const auto has = [&](char32_t character) { return map.find(character) != no_slot; };
      for (const char32_t character : cluster) set.add(map.find(character));
      if (cluster.size() == 1 && has(cluster[0])) {
        is_needed = false;
        continue;
      }
      std::u32string spelled = spell(cluster, has);
      for (const char32_t character : spelled) set.add(map.find(character));
      std::erase_if(spelled, has);
      if (!least_missing || spelled.size() < least_missing->size()) least_missing = spelled;
    }
    if (!is_needed) return;
    for (const char32_t character : least_missing.value_or(cluster))
      missing_characters_.push_back(character);
  }

  void add_glyph(const std::string& name) {
    const auto find = [&](const ModeIndex& mode) { return mode.glyph_names().find(name); };
    if (!add_to_each_mode(find)) missing_glyphs_.insert(name);
  }

  template <class Items, class Describe>
  void report_missing(std::string message, const Items& items, Describe describe_item) {
    if (items.empty()) return;
    auto next = items.begin();
    for (std::size_t i = 0; i < std::min(items.size(), most_listed); ++i)
      message += (i == 0 ? "" : ", ") + describe_item(*next++);
    if (items.size() > most_listed)
      message += " and " + std::to_string(items.size() - most_listed) + " more";
    if (!options_.skip_missing) raise(ErrorCode::missing_glyph, message);
    notes_.push_back({.message = message, .code = ErrorCode::missing_glyph});
  }

  void report_missing() {
    std::vector<char32_t>& characters = missing_characters_;
    std::ranges::sort(characters);
    characters.erase(std::unique(characters.begin(), characters.end()), characters.end());
    report_missing("the font has no glyph for ", characters, describe);
    report_missing("the font has no glyph named ", missing_glyphs_,
                   [](const std::string& name) { return "'" + name + "'"; });
  }

  // A mode must have a glyph to conform, even if the receiver needs nothing more of it.
  void complete(GlyphSet& set) {
    const std::set<Slot>& sent = sent_[&set.mode()];
    if (!sent.empty()) set.leave_out(sent);
    if (set.empty() && set.mode().glyph_count() != 0) set.add(0);
  }

  const Metrics& metrics_;
  const FontIndex& font_;
  const SubsetOptions& options_;
  std::map<const ModeIndex*, std::set<Slot>> sent_;
  std::vector<GlyphSet> sets_;
  std::vector<char32_t> missing_characters_;
  std::set<std::string> missing_glyphs_;
  std::vector<Note> notes_;
};

}  // namespace

Result<FontResource> subset(const Metrics& font, const SubsetOptions& options) {
  return guarded([&] { return Subsetter(font, options).run(); });
}

}  // namespace fontwire
