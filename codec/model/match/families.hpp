// What is known of a font family by its name: its kind, and which others have its widths.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/containers.hpp"

namespace fontwire::detail {

enum class FamilyKind : std::uint8_t {
  unknown,
  sans_serif,
  serif,
  fixed_pitch,
  decorative,
  mathematics,
  symbols,
  without_letters,  // has no alphabet with capitals, as a font for Arabic alone
};

/// In Unicode's composed form and in one letter case. A family has one such spelling.
String folded_family(std::string_view utf8);

/// The words of a name in lower case, each with a space on both sides. "LMSans10" has " lm sans ".
String words_in(std::string_view name);

class FamilyName {
 public:
  explicit FamilyName(std::string_view utf8);

  /// Whether the names differ at most in spaces, hyphens and a vendor's letters, as in "ArialMT".
  [[nodiscard]] bool is_spelling_of(const FamilyName& other) const { return key_ == other.key_; }
  [[nodiscard]] bool has_widths_of(const FamilyName& other) const;
  /// Whether it was also drawn to look like `other`, as Nimbus Sans was like Helvetica.
  [[nodiscard]] bool has_design_of(const FamilyName& other) const;
  /// How many letters the two names start with alike, or 0 if so few may do that by chance.
  [[nodiscard]] std::size_t shared_start(const FamilyName& other) const;

  /// From the table of families, or else from a word such as "Mono".
  [[nodiscard]] FamilyKind kind() const { return kind_; }
  /// Whether it only names a kind, as in CSS.
  [[nodiscard]] bool is_generic() const;
  [[nodiscard]] bool is_listed() const { return listed_.has_value(); }
  /// The lower, the more usual the family is as a substitute.
  [[nodiscard]] std::size_t place() const { return listed_ ? listed_->place : unlisted; }
  static constexpr std::size_t unlisted = 1000;

 private:
  struct Listed {
    std::size_t place = 0;
    std::size_t widths = 0;  // the same number for families with the same widths
    std::size_t design = 0;
  };

  void look_up();

  String key_;
  std::optional<Listed> listed_;
  FamilyKind kind_;
};

}  // namespace fontwire::detail
