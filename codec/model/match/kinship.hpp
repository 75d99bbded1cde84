// How near a font's family is to the one that a reference wants. docs/choosing.md has the rules.
#pragma once

#include "base/containers.hpp"
#include "fontwire/match.hpp"

namespace fontwire::detail {

/// The lower value wins in each member.
struct Kinship {
  enum class Degree : std::uint8_t {
    same_widths,
    same_kind,
    other_signs,  // mathematics for symbols, or the reverse
    any_text,
    other_kind,
    without_letters,
    signs_for_text,
  };

  Degree degree = Degree::same_widths;
  double design = 0;    // among the families with the same widths
  double spelling = 0;  // how unlike the names are
  double place = 0;     // how unusual a substitute the family is
};

/// Whether `reference` states a family, and that is one of the names of the font's.
bool has_wanted_family(const FontReference& reference, const FontResource& font);

/// Whether the font has neither the wanted name nor the wanted family. Only then does kinship_of()
/// ask what kind of font it is, for which it reads the fields of LEFT-TO-RIGHT.
bool needs_kinship(const FontReference& reference, const FontResource& font);

Kinship kinship_of(const FontReference& reference, const FontResource& font);

/// The start of the last component of the font name that `reference` states, if it does.
String wanted_name(const FontReference& reference);

/// A text in UTF-8, or its bytes if they cannot be read. Empty if `text` is absent.
String plain_text(Node text);

}  // namespace fontwire::detail
