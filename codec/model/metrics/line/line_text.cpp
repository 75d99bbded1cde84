// From the characters of a line to its glyphs.
#include <algorithm>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/metrics/line/plain_text.hpp"

namespace fontwire::detail {
namespace {

constexpr char32_t zero_width_non_joiner = 0x200C;

bool is_variation_selector(char32_t character) {
  return character - 0xFE00 < 16 || character - 0xE0100 < 240;
}

std::string quoted(char32_t character) {
  std::string text = "U+" + to_hex(character, 4) + " '";
  append_utf8(text, character);
  return text + "'";
}

class TextReader {
 public:
  TextReader(const ModeIndex& mode, std::string_view text, std::size_t start,
             const MeasureOptions& options)
      : mode_(mode),
        plain_(mode),
        rules_(mode.left_out_rules()),
        text_(text),
        start_(start),
        options_(options) {}

  LineText read() && {
    line_.steps.reserve(text_.size() - start_ + 1);
    std::size_t at = plain_.read(text_, start_, line_.steps);
    const bool is_ascii = at == text_.size() && line_.steps.size() == at - start_;
    while (at != text_.size()) at = plain_.read(text_, read_cluster(at), line_.steps);
    if (rules_.has_rules(is_ascii)) rules_.add_doubts(text_, start_, line_.steps, line_.doubts);
    return std::move(line_);
  }

 private:
  std::size_t read_cluster(std::size_t at) {
    std::string_view rest = text_.substr(at);
    const U32String cluster = take_cluster(rest);
    if (cluster.empty())
      raise(ErrorKind::usage, "the text is not UTF-8 at its byte " + std::to_string(at));
    const auto has = [this](char32_t character) { return find(character) != no_slot; };
    const bool as_written = cluster.size() == 1 && has(cluster[0]);
    const U32String spelled = as_written ? cluster : spell(cluster, has);
    const auto replaced = std::ranges::find_if(cluster, may_be_replaced);
    if (!as_written && replaced != cluster.end() && awaits_glyphs(mode_, cluster)) {
      report_missing(*replaced, cluster, at);  // The whole font may have a glyph of its own for it.
      return text_.size() - rest.size();
    }
    if (std::ranges::all_of(spelled, has) && !is_spelled_as_by_harfbuzz(cluster, spelled, at, rest))
      doubt_spelling(cluster[0], at);
    const std::size_t first = line_.steps.size();
    for (const char32_t character : spelled) {
      if (!add(character, at)) report_missing(character, cluster, at);
    }
    if (is_variation_selector(cluster[0])) end_of_selector_ = text_.size() - rest.size();
    if (spelled[0] == ' ' && line_.steps.size() > first) {
      if (const auto width = width_of_space(cluster[0], has))
        resize_space(line_.steps[first], cluster[0], *width);
    }
    return text_.size() - rest.size();
  }

  // HarfBuzz composes jamo only in a line of Hangul, and there it composes nothing else.
  bool is_spelled_as_by_harfbuzz(const U32String& cluster, const U32String& spelled, std::size_t at,
                                 std::string_view rest) {
    // A mark after an invisible character is not alone for HarfBuzz, which then decomposes it.
    if (cluster.size() == 1 && spelled == cluster)
      return !kind_of(cluster[0]).combines() || !may_be_replaced(cluster[0]);
    if (cluster.size() > 1 && spelled != cluster) {
      if (!script_) script_ = script_of_line(text_.substr(start_));
      const bool has_jamo = script_of(cluster[1]) == hangul_script;
      if (has_jamo != (script_ == hangul_script)) return false;
    }
    const bool has_selector = is_variation_selector(take_utf8(rest).value_or(0)) ||
                              (kind_of(cluster[0]).combines() && end_of_selector_ == at);
    const auto has = [this](char32_t character) { return find(character) != no_slot; };
    return spelled == spell_as_harfbuzz(cluster, has, !has_selector);
  }

  void doubt_spelling(char32_t character, std::size_t at) {
    if (std::exchange(warned_of_spelling_, true)) return;
    doubt(ErrorCode::needs_shaper,
          "a shaper may choose other glyphs for " + quoted(character) + " here", at);
  }

  // As in HarfBuzz, the result is a whole number of units: the nearest for a share of the em, and
  // otherwise the next towards 0.
  void resize_space(Step& step, char32_t space, SpaceWidth width) {
    if (width.model == ' ' && width.denominator == 1) return;
    const auto [glyph, fresh] = made_spaces_.try_emplace(space);
    if (fresh) {
      const std::size_t axis = mode_.axis;
      const Units units = mode_.font.units;
      const auto length = [&](char32_t character) {
        const Point advance = mode_.details(find(character)).advance;
        return axis == 0 ? advance.x : advance.y;
      };
      Fraction wanted = width.model != 0 ? length(width.model) : Fraction(length(' ') < 0 ? -1 : 1);
      if (width.denominator != 1) {
        const Fraction exact = abs(wanted) * units.per_em * width.numerator / width.denominator;
        Fraction whole = exact.rounded();
        if (whole > exact && (width.model != 0 || width.numerator != 1)) whole -= 1;
        // A font with coarse units, such as a bitmap font, would get no space at all.
        wanted = (whole == 0 ? exact : whole) / units.per_em * (wanted < 0 ? -1 : 1);
      }
      const std::optional<RelRational> spelled = units.spell(wanted);
      if (!spelled)
        raise(ErrorKind::out_of_range,
              "the width of " + quoted(space) + " needs more than 32 bits");
      GlyphSpacing& made = line_.made_spaces.emplace_back(*step.glyph);
      made.escapement[axis] = Amount::of(spelled, units.per_em);
      made.position[axis] = Amount::of(0, units.per_em);
      glyph->second = &made;
    }
    step.glyph = glyph->second;
    step.is_fixed_space = true;
  }

  [[nodiscard]] Slot find(char32_t character) const {
    const Slot own = plain_.characters.find(character);
    if (own != no_slot || !options_.glyph_for) return own;
    const std::string name = options_.glyph_for(character);
    const Slot named = name.empty() ? no_slot : mode_.glyph_names().find(name);
    if (named == no_slot && !name.empty())
      raise(missing_glyph_error("'" + name + "', which is given for " + quoted(character),
                                mode_.font.part.has_value()));
    return named;
  }

  /// False if the character needs a glyph and has none.
  bool add(char32_t character, std::size_t at) {
    const CharacterKind kind = kind_of(character);
    const Slot slot = find(character);
    Step step(slot == no_slot ? nullptr : &mode_.spacing(plain_.spacings, slot), at);
    if (kind.needs_shaper() && !std::exchange(warned_of_shaper_, true)) {
      doubt(
          ErrorCode::needs_shaper,
          quoted(character) +
              " needs a shaper such as HarfBuzz to join and order its glyphs, so the line is only "
              "approximate",
          at);
    }
    const std::optional<PartMark>& part = mode_.font.part;
    if (part && slot != no_slot && plain_.characters.find(character) == no_slot &&
        !part->absent.has(character) && reported_missing_.insert(character).second) {
      const String message = "the whole font may have a glyph of its own for ";
      line_.doubts_of_choice.push_back({ErrorCode::not_sent, message + quoted(character), at});
    }
    if (kind.is_invisible()) {
      step.role =
          character == zero_width_non_joiner ? Step::Role::non_joiner : Step::Role::invisible;
      line_.has_invisible = true;
    } else if (slot == no_slot) {
      return false;
    } else if (kind.combines() && rules_.takes_no_room(character)) {
      step.role = Step::Role::mark;
    }
    line_.steps.push_back(step);
    return true;
  }

  void report_missing(char32_t character, const U32String& cluster, std::size_t at) {
    if (!reported_missing_.insert(character).second) return;
    Error error = missing_glyph_error("for " + quoted(character), awaits_glyphs(mode_, cluster));
    if (character == '\t') error.message += "; measure the text between two tabs by itself";
    if (character == '\n' || character == '\r' || character == 0x85 || character == 0x2028 ||
        character == 0x2029)
      error.message += "; measure each line by itself, without its end";
    error.offset = at;
    if (!options_.skip_missing) raise(std::move(error));
    doubt(error.code, "skipped: " + error.message, at);
  }

  void doubt(ErrorCode code, const std::string& message, std::size_t at) {
    line_.doubts.push_back({code, String(message), at});
  }

  const ModeIndex& mode_;
  const PlainText plain_;
  const RuleMatcher& rules_;
  std::string_view text_;
  std::size_t start_;
  const MeasureOptions& options_;
  LineText line_;
  std::optional<ScriptTag> script_;
  std::size_t end_of_selector_ = SIZE_MAX;
  bool warned_of_shaper_ = false;
  bool warned_of_spelling_ = false;
  Set<char32_t> reported_missing_;
  Map<char32_t, const GlyphSpacing*> made_spaces_;
};

}  // namespace

// If each character that spell() asks about is either here or known to be absent, then it takes the
// same course as in the whole font. GlyphChoice records the characters that this needs.
bool awaits_glyphs(const ModeIndex& mode, const U32String& cluster) {
  const std::optional<PartMark>& part = mode.font.part;
  if (!part) return false;
  bool met_unknown = false;
  const auto has = [&](char32_t character) {
    const bool found = mode.characters().find(character) != no_slot;
    met_unknown = met_unknown || !(found || part->absent.has(character));
    return found;
  };
  if (cluster.size() == 1 && (has(cluster[0]) || kind_of(cluster[0]).is_invisible())) return false;
  const bool is_set = std::ranges::all_of(spell(cluster, has), has);
  return met_unknown && (!is_set || std::ranges::any_of(cluster, may_be_replaced));
}

Error missing_glyph_error(std::string_view what, bool may_be_unsent) {
  if (!may_be_unsent)
    return error_of(ErrorCode::missing_glyph, "the font has no glyph " + abridged(what));
  return error_of(ErrorCode::not_sent, "this subset was not sent a glyph " + abridged(what));
}

LineText read_line_text(const ModeIndex& mode, std::string_view utf8, std::size_t start,
                        const MeasureOptions& options) {
  if (utf8.size() >= UINT32_MAX / 2) raise(ErrorKind::limit, "a line of 2^31 bytes or more");
  return TextReader(mode, utf8, start, options).read();
}

Vector<Run> split_into_runs(const ModeIndex& mode, std::string_view utf8,
                            const MeasureOptions& options) {
  const auto font_for = [&](const U32String& cluster) -> std::uint16_t {
    for (std::size_t font = 0; font <= options.fallback.size(); ++font) {
      const ModeIndex& own = font == 0 ? mode : index_of(options.fallback[font - 1].get());
      const auto has = [&](char32_t character) {
        return own.characters().find(character) != no_slot ||
               (font == 0 && options.glyph_for && !options.glyph_for(character).empty());
      };
      if (std::ranges::all_of(cluster, has) || std::ranges::all_of(spell(cluster, has), has) ||
          awaits_glyphs(own, cluster))
        return static_cast<std::uint16_t>(font);
    }
    return 0;
  };
  if (options.fallback.size() >= UINT16_MAX)
    raise(ErrorKind::limit, "65,535 fallback fonts or more");
  Vector<Run> runs = {{0, 0}};
  std::string_view rest = utf8;
  for (U32String cluster; !(cluster = take_cluster(rest)).empty();) {
    // A joiner or a variation selector belongs with the character before it.
    const std::uint16_t font =
        kind_of(cluster[0]).is_invisible() ? runs.back().font : font_for(cluster);
    if (font != runs.back().font) runs.push_back({font, 0});
    runs.back().end = utf8.size() - rest.size();
  }
  runs.back().end = utf8.size();  // Its reader reports any bytes that are not UTF-8.
  return runs;
}

}  // namespace fontwire::detail
