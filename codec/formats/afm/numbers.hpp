// An AFM file's numbers as the 32-bit rationals of a resource.
#pragma once

#include "formats/afm/afm_file.hpp"

namespace fontwire::detail::afm {

/// A number with too many digits is rounded, with a remark. One that is too large is refused.
class Numbers {
 public:
  explicit Numbers(Remarks& remarks) : remarks_(&remarks) {}

  Rational plain(std::uint64_t line, std::string_view key, const Fraction& value);
  /// `value` is in thousandths of the body size.
  RelRational length(std::uint64_t line, std::string_view key, const Fraction& value);

 private:
  template <class Spell>
  auto nearest(std::uint64_t line, std::string_view key, const Fraction& value, Spell spell);

  Remarks* remarks_;
};

}  // namespace fontwire::detail::afm
