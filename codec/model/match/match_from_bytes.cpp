// Matches a font in BER, reading no more of it than the reference asks about.
#include <algorithm>

#include "base/raise.hpp"
#include "ber/partial/partial_reader.hpp"
#include "fontwire/match.hpp"
#include "model/match/kinship.hpp"
#include "model/match/repertoire.hpp"
#include "model/names/characters.hpp"
#include "model/names/structured_name.hpp"

namespace fontwire {

using namespace detail;

namespace {

// Copies the parts of a resource that a reference asks about, and stops after the last of them.
class Excerpt final : public PartialReader {
 public:
  explicit Excerpt(const FontReference& reference)
      : PartialReader(Glyphs::built), reference_(reference) {}

  Flow on_description(const FontResource& described) override {
    if (PartialReader::on_description(described) == Flow::stop) return Flow::stop;
    const MemoryScope scope(machine().memory().resource());
    names_ = NameTable(described);
    const NameTable wanted(reference_);
    for (const ReferenceMode mode : reference_.modes()) {
      for (const Glyph glyph : mode.glyphs()) {
        const String& name = *short_names_.insert(short_name_of(wanted, glyph.name())).first;
        if (const auto character = implied_character(wanted, glyph.name(), name))
          characters_.insert(*character);
      }
    }
    wants_all_glyphs_ = !description_settles_coverage();
    return wants_the_rest() || needs_kinship(reference_, described) ? Flow::proceed : Flow::stop;
  }

  Flow on_mode_start(Mode /*mode*/) override { return wants_glyphs() ? Flow::proceed : Flow::skip; }

  Flow on_mode_end(Mode mode) override {
    const Flow flow = PartialReader::on_mode_end(mode);
    const bool tells_the_kind = names_.is(mode.name(), "ISO/IEC 9541-1//LEFT-TO-RIGHT");
    return tells_the_kind && !wants_the_rest() ? Flow::stop : flow;
  }

  Flow on_glyph(Glyph glyph) override {
    const MemoryScope scope(machine().memory().resource());
    return wants_all_glyphs_ || is_wanted(glyph) ? keep_glyph(glyph) : Flow::proceed;
  }

  Flow on_shape(Shape /*shape*/) override {
    keep_properties();
    return reference_.properties().empty() ? Flow::stop : Flow::proceed;
  }

 private:
  [[nodiscard]] bool wants_glyphs() const { return wants_all_glyphs_ || !short_names_.empty(); }

  [[nodiscard]] bool is_wanted(Glyph glyph) const {
    const String name = short_name_of(names_, glyph.name());
    return short_names_.contains(name) ||
           std::ranges::any_of(characters_of(names_, glyph, name),
                               [&](char32_t c) { return characters_.contains(c); });
  }

  [[nodiscard]] bool wants_the_rest() const {
    return wants_glyphs() || reference_.mode_table() || !reference_.properties().empty();
  }

  // Whether the font's glyph complement lists all the glyphs that the reference's asks for.
  [[nodiscard]] bool description_settles_coverage() const {
    const auto description = reference_.description();
    const auto complement = description ? description->complement() : std::nullopt;
    if (complement && !complement->excluded_glyphs().empty()) return false;
    if (!complement || complement->included_glyphs().empty()) return true;
    NameIds ids;
    const ValueKeys wanted(node_of(reference_), ids);
    const ValueKeys found(node_of(font()), ids);
    const GlyphComplement own = font().description().complement();
    NameSet listed = names_in(node_of(own.included_glyphs()), found);
    for (const NameId name : names_in(node_of(own.excluded_glyphs()), found)) listed.erase(name);
    const List<GlobalName> glyphs = complement->included_glyphs();
    return std::all_of(glyphs.begin(), glyphs.end(), [&](GlobalName glyph) {
      return listed.contains(wanted.name(node_of(glyph)));
    });
  }

  const FontReference& reference_;
  NameTable names_{font()};
  bool wants_all_glyphs_ = false;  // or else only those with one of these names or characters
  HashSet<String> short_names_;
  HashSet<char32_t> characters_;
};

}  // namespace

Result<Substitute> as_substitute(const FontReference& reference, const Feed& feed,
                                 const DecodeOptions& options) {
  return guarded([&] {
    const FontResource font = Excerpt(reference).read(feed, options);
    const MemoryScope scope(Memory(options.memory).resource());
    return as_substitute(reference, font);
  });
}

Result<Match> match(const FontReference& reference, const Feed& feed,
                    const DecodeOptions& options) {
  return guarded([&]() -> Match { return as_substitute(reference, feed, options).value(); });
}

}  // namespace fontwire
