// subset(): turns the caller's options into the glyphs to cut, and the mark that says what they
// are.
#include "fontwire/subset.hpp"

#include <algorithm>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/edit/compact/find_classes.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/transport/cut.hpp"
#include "model/transport/digest.hpp"
#include "model/transport/earlier_part.hpp"
#include "model/transport/glyph_choice.hpp"
#include "model/transport/parts.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr std::size_t most_listed = 8;

std::string describe(char32_t character) {
  std::string text = "U+" + to_hex(character, 4);
  if (character <= ' ' || (character >= 0x7F && character <= 0xA0) || !is_character(character))
    return text;
  append_utf8(text += " '", character);
  return text + "'";
}

class Subsetter {
 public:
  Subsetter(const Metrics& metrics, const SubsetOptions& options)
      : font_(index_of(metrics).font),
        options_(options),
        earlier_(options.after ? EarlierPart(font_, index_of(*options.after).font) : EarlierPart()),
        choice_(metrics, options.modes, [&](const ModeIndex& mode) {
          return !options.after || earlier_.glyphs.contains(&mode);
        }) {
    mark_.incomplete = font_.part && font_.part->incomplete;
    mark_.widths_only =
        options.widths_only || earlier_.mark.widths_only || (font_.part && font_.part->widths_only);
  }

  FontResource run(std::string_view text, std::span<const std::string_view> glyphs) {
    if (font_.has_shapes && !mark_.widths_only) leave_out_shapes();
    add_what_is_asked_for(text, glyphs);
    if (!options_.after && std::ranges::all_of(choice_.sets, &GlyphSet::empty))
      refuse_empty_subset();
    const bool adds_a_mode = std::ranges::any_of(
        choice_.sets, [&](const GlyphSet& set) { return !earlier_.glyphs.contains(&set.mode()); });
    for (GlyphSet& set : choice_.sets) complete(set);
    if (earlier_.has_gap || adds_a_mode) mark_.absent.add(earlier_.mark.absent);
    LeftOutRules rules = rules_for(font_, choice_.sets);
    if (options_.after && !earlier_.has_gap)
      leave_out_what_was_sent(index_of(*options_.after).font, rules);
    FontResource result = cut(font_, choice_.sets, mark_, rules);
    for (const Note& note : notes_) {
      if (options_.on_note) options_.on_note(note);
    }
    return mark_.widths_only ? compacted(result, SmallAs::gzipped_ber) : std::move(result);
  }

 private:
  [[noreturn]] void refuse_empty_subset() const {
    const bool lacks_all = !notes_.empty() && notes_.back().code != ErrorCode::would_lose;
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

  void add_what_is_asked_for(std::string_view text, std::span<const std::string_view> glyphs) {
    if (earlier_.has_gap) add_earlier_modes();
    U32String lacked = choice_.add_text(text);
    for (const char32_t character : options_.characters) lacked += choice_.add_cluster({character});
    // What a subset lacks is absent from the whole font only if the subset says so.
    const auto is_absent = [&](char32_t character) {
      return !font_.part || font_.part->absent.has(character);
    };
    for (const char32_t character : choice_.absent) {
      if (is_absent(character)) mark_.absent.add(character);
    }
    report_missing("for ", Set<char32_t>(lacked.begin(), lacked.end()), describe,
                   !std::ranges::all_of(lacked, is_absent));
    Set<std::string_view> unknown_names;
    for (const std::string_view name : glyphs) {
      if (!add_glyph(name)) unknown_names.insert(name);
    }
    report_missing(
        "named ", unknown_names, [](std::string_view name) { return "'" + abridged(name) + "'"; },
        font_.part.has_value());
    // A character that was absent from the earlier modes may have a glyph in a new one.
    earlier_.mark.absent.for_each([&](char32_t character) { choice_.add_character(character); });
  }

  // A gap may be in any mode that the receiver has.
  void add_earlier_modes() {
    const Vector<const ModeIndex*> chosen = modes_of(choice_.sets);
    choice_.sets.clear();
    for (const ModeIndex& mode : font_.modes) {
      if (earlier_.glyphs.contains(&mode) || std::ranges::count(chosen, &mode) != 0)
        choice_.sets.emplace_back(mode);
    }
  }

  /// Returns whether any mode has the glyph.
  bool add_glyph(std::string_view name) {
    bool found = false;
    for (GlyphSet& set : choice_.sets) {
      const Slot slot = set.mode().glyph_names().find(name);
      found = found || slot != no_slot;
      set.add(slot);
    }
    return found;
  }

  template <class Items, class Describe>
  void report_missing(std::string what, const Items& items, Describe describe_item,
                      bool may_be_unsent) {
    if (items.empty()) return;
    auto next = items.begin();
    for (std::size_t i = 0; i < std::min(items.size(), most_listed); ++i)
      what += (i == 0 ? "" : ", ") + describe_item(*next++);
    if (items.size() > most_listed)
      what += " and " + std::to_string(items.size() - most_listed) + " more";
    Error error = missing_glyph_error(what, may_be_unsent);
    if (!options_.skip_missing) raise(std::move(error));
    notes_.emplace_back() = {.message = error.message, .code = error.code};
  }

  // Makes `set` all that the receiver will have of its mode. A mode needs a glyph to conform.
  void complete(GlyphSet& set) {
    for (const Slot glyph : earlier_.glyphs[&set.mode()]) set.add(glyph);
    if (set.empty() && set.mode().glyph_count() != 0) set.add(0);
  }

  // The mark gets the digest that each mode will have once the receiver has merged this part.
  void leave_out_what_was_sent(const FontIndex& earlier, LeftOutRules& rules) {
    for (const auto& [number, known] : earlier.left_out_rules().by_number) {
      const auto rule = rules.by_number.find(number);
      if (rule != rules.by_number.end() && rule->second == known) rules.by_number.erase(rule);
    }
    mark_.is_later_part = !std::exchange(mark_.incomplete, true);
    for (GlyphSet& set : choice_.sets) {
      if (mark_.is_later_part) mark_.digests.insert(digest_of(set.mode(), set.slots()));
      if (const auto& sent = earlier_.glyphs[&set.mode()]; !sent.empty()) set.leave_out(sent);
    }
  }

  const FontIndex& font_;
  const SubsetOptions& options_;
  EarlierPart earlier_;
  GlyphChoice choice_;
  PartMark mark_;
  Vector<Note> notes_;
};

}  // namespace

FontResource detail::cut_subset(const Metrics& font, std::string_view text,
                                std::span<const std::string_view> glyphs,
                                const SubsetOptions& options) {
  return Subsetter(font, options).run(text, glyphs);
}

Result<FontResource> subset(const Metrics& font, const SubsetOptions& options) {
  return guarded([&] {
    const Vector<std::string_view> glyphs(options.glyphs.begin(), options.glyphs.end());
    return cut_subset(font, options.text, glyphs, options);
  });
}

}  // namespace fontwire
