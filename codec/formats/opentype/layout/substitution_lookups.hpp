// The lookups of GSUB, each as the rules that need no context, and what remains.
#pragma once

#include <map>

#include "formats/opentype/layout/contexts.hpp"

namespace fontwire::detail::opentype {

struct Substitution {
  /// A ligature, or without successors one glyph for another.
  struct Rule {
    GlyphRun successors;
    GlyphId result;
  };
  /// By first glyph, in the order in which they are tried.
  using Rules = std::map<GlyphId, std::vector<Rule>>;

  Lookup lookup;
  Rules rules;
  std::vector<ContextRule> contexts;
  /// The glyphs that become several, or none, or one that is chosen at random.
  std::set<GlyphId> replaced_otherwise;
};

/// Reads each lookup once, when it is first asked for.
class SubstitutionLookups {
 public:
  SubstitutionLookups(Face& face, LayoutTable& gsub) : face_(&face), gsub_(&gsub) {}

  /// A contextual rule that comes to a plain one is among the result's `rules`.
  const Substitution& get(const Applied& applied);
  /// The lookup that `action` calls, without any contextual rules that it has. Null if it has some.
  const Substitution* called_by(const ContextRule::Action& action, const Applied& caller);

 private:
  void read_subtable(BinaryTable table, const Applied& applied, Substitution& found);
  void read_singles(BinaryTable table, Substitution& found);
  void read_sequences(BinaryTable table, const Applied& applied, Substitution& found);
  void read_ligatures(BinaryTable table, Substitution& found);
  bool fold(const ContextRule& context, const Applied& applied, Substitution::Rules& rules);
  Substitution& read_plain(const Applied& applied);

  Face* face_;
  LayoutTable* gsub_;
  std::map<std::tuple<unsigned, std::uint32_t, bool>, Substitution> lookups_;
  std::set<const Substitution*> with_contexts_read_;
};

}  // namespace fontwire::detail::opentype
