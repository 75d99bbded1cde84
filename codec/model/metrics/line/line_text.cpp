// From the characters of a line to its glyphs.
#include <algorithm>
#include <set>

#include "base/hex.hpp"
#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "model/metrics/line/placement.hpp"
#include "model/metrics/line/unicode.hpp"

namespace fontwire::detail {
namespace {

constexpr char32_t zero_width_non_joiner = 0x200C;

std::string quoted(char32_t character) {
  std::string text = "U+" + to_hex(character, 4) + " '";
  append_utf8(text, character);
  return text + "'";
}

class TextReader {
 public:
  TextReader(const ModeIndex& mode, std::string_view text, const MeasureOptions& options)
      : mode_(mode),
        characters_(mode.characters()),
        spacings_(mode.spacings()),
        text_(text),
        options_(options) {}

  LineText read() && {
    line_.steps.reserve(text_.size() + 1);
    for (std::size_t at = read_plain(0); at != text_.size();) at = read_plain(read_cluster(at));
    return std::move(line_);
  }

 private:
  // The fast path, for characters that are one glyph each. Returns where read_cluster() must go on.
  std::size_t read_plain(std::size_t start) {
    const CharacterMap& characters = characters_;
    Steps& steps = line_.steps;
    for (std::string_view rest = text_.substr(start); !rest.empty();) {
      const std::size_t at = text_.size() - rest.size();
      char32_t character = static_cast<std::uint8_t>(rest[0]);
      if (character < 0x80) {
        rest.remove_prefix(1);
      } else {
        const auto decoded = take_utf8(rest);
        if (!decoded) return at;
        character = *decoded;
        if (const CharacterKind kind = kind_of(character); kind.flags != 0) [[unlikely]] {
          return kind.combines() && at != start ? undo_last_step() : at;
        }
      }
      const Slot glyph = characters.find(character);
      if (glyph == no_slot) return at;
      steps.emplace_back(&mode_.spacing(spacings_, glyph), at);
    }
    return text_.size();
  }

  std::size_t undo_last_step() {
    const std::size_t at = line_.steps.back().cluster;
    line_.steps.pop_back();
    return at;
  }

  std::size_t read_cluster(std::size_t at) {
    std::string_view rest = text_.substr(at);
    const std::u32string cluster = take_cluster(rest);
    if (cluster.empty())
      raise(ErrorKind::usage, "the text is not UTF-8 at its byte " + std::to_string(at));
    const auto has = [this](char32_t character) { return find(character) != no_slot; };
    const bool as_written = cluster.size() == 1 && has(cluster[0]);
    for (const char32_t character : as_written ? cluster : spell(cluster, has)) {
      if (!add(character, at)) report_missing(character, cluster, at);
    }
    return text_.size() - rest.size();
  }

  [[nodiscard]] Slot find(char32_t character) const {
    const Slot own = characters_.find(character);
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
    Step step(slot == no_slot ? nullptr : &mode_.spacing(spacings_, slot), at);
    if (kind.needs_shaper() && !std::exchange(warned_of_shaper_, true)) {
      doubt(
          ErrorCode::needs_shaper,
          quoted(character) +
              " needs a shaper such as HarfBuzz to join and order its glyphs, so the line is only "
              "approximate",
          at);
    }
    const std::optional<PartMark>& part = mode_.font.part;
    if (part && slot != no_slot && characters_.find(character) == no_slot &&
        !part->absent.has(character) && reported_missing_.insert(character).second) {
      line_.doubts_of_choice.emplace_back() = {
          .message = "the whole font may have a glyph of its own for " + quoted(character),
          .offset = at,
          .code = ErrorCode::not_sent};
    }
    if (kind.is_invisible()) {
      step.role =
          character == zero_width_non_joiner ? Step::Role::non_joiner : Step::Role::invisible;
      line_.has_invisible = true;
    } else if (slot == no_slot) {
      return false;
    } else if (kind.takes_no_room()) {
      step.role = Step::Role::mark;
    }
    line_.steps.push_back(step);
    return true;
  }

  void report_missing(char32_t character, const std::u32string& cluster, std::size_t at) {
    if (!reported_missing_.insert(character).second) return;
    Error error = missing_glyph_error("for " + quoted(character), awaits_glyphs(mode_, cluster));
    if (!options_.skip_missing) raise(std::move(error));
    doubt(error.code, "skipped: " + error.message, at);
  }

  void doubt(ErrorCode code, const std::string& message, std::size_t at) {
    line_.doubts.emplace_back() = {.message = message, .offset = at, .code = code};
  }

  const ModeIndex& mode_;
  const CharacterMap& characters_;
  const ModeIndex::Spacings& spacings_;
  std::string_view text_;
  const MeasureOptions& options_;
  LineText line_;
  bool warned_of_shaper_ = false;
  std::set<char32_t> reported_missing_;
};

}  // namespace

// If each character that spell() asks about is either here or known to be absent, then it takes the
// same course as in the whole font. GlyphChoice records the characters that this needs.
bool awaits_glyphs(const ModeIndex& mode, const std::u32string& cluster) {
  const std::optional<PartMark>& part = mode.font.part;
  if (!part) return false;
  bool met_unknown = false;
  const auto has = [&](char32_t character) {
    const bool found = mode.characters().find(character) != no_slot;
    met_unknown = met_unknown || !(found || part->absent.has(character));
    return found;
  };
  if (cluster.size() == 1 && (has(cluster[0]) || kind_of(cluster[0]).is_invisible())) return false;
  return !std::ranges::all_of(spell(cluster, has), has) && met_unknown;
}

Error missing_glyph_error(const std::string& what, bool may_be_unsent) {
  if (!may_be_unsent) return error_of(ErrorCode::missing_glyph, "the font has no glyph " + what);
  return error_of(ErrorCode::not_sent, "this subset was not sent a glyph " + what);
}

LineText read_line_text(const ModeIndex& mode, std::string_view utf8,
                        const MeasureOptions& options) {
  if (utf8.size() >= UINT32_MAX / 2) raise(ErrorKind::limit, "a line of 2^31 bytes or more");
  return TextReader(mode, utf8, options).read();
}

}  // namespace fontwire::detail
