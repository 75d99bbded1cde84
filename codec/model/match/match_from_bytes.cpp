// Matches a font in BER, reading no more of it than the reference asks about.
#include <algorithm>
#include <unordered_set>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "fontwire/match.hpp"
#include "fontwire/stream.hpp"
#include "model/match/repertoire.hpp"
#include "model/names/characters.hpp"

namespace fontwire {

using namespace detail;

namespace {

// Copies the parts of a resource that a reference bears on, and stops after the last of them.
class Excerpt : public EventHandler {
 public:
  Excerpt(const FontReference& reference, const DecodeOptions& options)
      : reference_(reference), font_(options.memory), limit_(options.limits.max_memory) {}

  [[nodiscard]] const FontResource& font() const { return font_; }

  Flow on_description(const FontResource& font) override {
    copy_into(place_of(font_), node_of(font));
    source_ = &font;
    names_ = NameTable(font);
    const NameTable wanted(reference_);
    for (const ReferenceMode mode : reference_.modes()) {
      for (const Glyph glyph : mode.glyphs()) {
        const std::string& name = *short_names_.insert(wanted.short_name(glyph.name())).first;
        if (const auto character = implied_character(wanted, glyph.name(), name))
          characters_.insert(*character);
      }
    }
    all_glyphs_ = !lists_wanted_glyphs();
    glyphs_ = all_glyphs_ || !short_names_.empty();
    return glyphs_ || reference_.mode_table() ? Flow::proceed : after_modes();
  }

  Flow on_mode_start(Mode /*mode*/) override {
    font_.edit_modes().add();
    return glyphs_ ? Flow::proceed : Flow::skip;
  }

  Flow on_glyph(Glyph glyph) override {
    if (all_glyphs_ || is_wanted(glyph)) last_mode().edit_glyphs().push_back(glyph);
    return within_limit();
  }

  Flow on_mode_end(Mode mode) override {
    const Place glyphs = place_of(last_mode().edit_glyphs());
    font_.edit_modes().set(font_.modes().size() - 1, mode);
    if (item_count(glyphs) != 0) adopt_child(place_of(last_mode().edit_glyph_table()), 0, glyphs);
    return within_limit();
  }

  Flow on_shape(Shape /*shape*/) override {
    copy_trailing();
    return after_modes();
  }

  void on_end(const FontResource& /*font*/) override { copy_trailing(); }

 private:
  [[nodiscard]] Flow within_limit() const {
    if (font_.memory_used() <= limit_) return Flow::proceed;
    raise(ErrorKind::limit, needs_more_than_max_memory(limit_));
  }

  [[nodiscard]] bool is_wanted(Glyph glyph) const {
    const std::string name = names_.short_name(glyph.name());
    return short_names_.contains(name) ||
           std::ranges::any_of(characters_of(names_, glyph, name),
                               [&](char32_t c) { return characters_.contains(c); });
  }

  ModeEditor last_mode() { return font_.edit_modes()[font_.modes().size() - 1]; }

  [[nodiscard]] Flow after_modes() const {
    return reference_.properties().empty() ? Flow::stop : Flow::proceed;
  }

  void copy_trailing() {
    const List<Property> of_modes = source_->mode_table().properties();
    if (of_modes.present() && !font_.mode_table().properties().present())
      font_.edit_mode_table().set_properties(of_modes);
    if (source_->properties().present()) font_.set_properties(source_->properties());
  }

  [[nodiscard]] bool lists_wanted_glyphs() const {
    const auto description = reference_.description();
    const auto complement = description ? description->complement() : std::nullopt;
    if (complement && !complement->excluded_glyphs().empty()) return false;
    if (!complement || complement->included_glyphs().empty()) return true;
    NameIds ids;
    const ValueKeys wanted(node_of(reference_), ids);
    const ValueKeys found(node_of(font_), ids);
    const GlyphComplement own = font_.description().complement();
    NameSet listed = names_in(node_of(own.included_glyphs()), found);
    for (const NameId name : names_in(node_of(own.excluded_glyphs()), found)) listed.erase(name);
    const List<GlobalName> glyphs = complement->included_glyphs();
    return std::all_of(glyphs.begin(), glyphs.end(), [&](GlobalName glyph) {
      return listed.contains(wanted.name(node_of(glyph)));
    });
  }

  const FontReference& reference_;
  const FontResource* source_ = nullptr;
  FontResource font_;
  std::size_t limit_;
  NameTable names_{font_};
  bool glyphs_ = false;
  bool all_glyphs_ = false;  // or else only those with one of these names or characters
  std::unordered_set<std::string> short_names_;
  std::unordered_set<char32_t> characters_;
};

}  // namespace

Result<Substitute> as_substitute(const FontReference& reference, const Feed& feed,
                                 const DecodeOptions& options) {
  return guarded([&] {
    Excerpt excerpt(reference, options);
    EventDecoder decoder(excerpt, options);
    feed(decoder).value();
    decoder.finish().value();
    return as_substitute(reference, excerpt.font());
  });
}

Result<Match> match(const FontReference& reference, const Feed& feed,
                    const DecodeOptions& options) {
  return guarded([&]() -> Match { return as_substitute(reference, feed, options).value(); });
}

}  // namespace fontwire
