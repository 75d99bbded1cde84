// Two ways to add up the amounts of a line, both exact.
#pragma once

#include <cstdint>
#include <numeric>

#include "base/raise.hpp"
#include "model/metrics/index/spacing.hpp"

namespace fontwire::detail {

/// Turns amounts into integer numerators over one denominator, which starts as relunits. If an
/// amount needs a larger denominator, the sums are invalid: call widen() and sum the line again.
class CommonDenominator {
 public:
  using Number = std::int64_t;

  /// For sums of at most `terms` amounts.
  CommonDenominator(std::uint32_t per_em, double terms)
      : denominator_(per_em),
        needed_(per_em),
        largest_(static_cast<Number>(0x1p62 / terms)),
        too_large_(largest_ <= INT32_MAX) {}

  Number operator()(Amount amount) {
    return amount.denominator == denominator_ ? amount.numerator : scaled(amount);
  }

  [[nodiscard]] Number denominator() const { return denominator_; }
  [[nodiscard]] bool fits_64_bits() const { return !too_large_; }
  [[nodiscard]] bool sums_are_valid() const { return !too_large_ && needed_ == denominator_; }
  void widen() { denominator_ = needed_; }

 private:
  Number scaled(Amount amount) {
    const Number below = amount.denominator;
    Number multiple = 0;
    if (denominator_ % below != 0) {
      too_large_ =
          too_large_ || __builtin_mul_overflow(needed_, below / std::gcd(needed_, below), &needed_);
      return 0;
    }
    if (__builtin_mul_overflow(denominator_ / below, amount.numerator, &multiple) ||
        multiple > largest_ || multiple < -largest_) {
      too_large_ = true;
      return 0;
    }
    return multiple;
  }

  Number denominator_;
  Number needed_;
  Number largest_;  // the limit on one numerator that keeps the sums from overflowing
  bool too_large_;
};

/// The fallback for a line whose common denominator exceeds 64 bits. Each further factor of that
/// denominator makes every sum slower, so the number of factors is limited.
class ExactFractions {
 public:
  using Number = Fraction;

  Number operator()(Amount amount) {
    std::uint32_t fresh = amount.denominator;
    for (std::size_t i = 0; i < count_ && fresh != 1; ++i) fresh /= std::gcd(fresh, factors_[i]);
    if (fresh != 1 && count_ == factors_.size()) {
      raise(ErrorKind::limit,
            "the line cannot be summed exactly: its lengths have more than 64 unrelated "
            "denominators");
    }
    if (fresh != 1) factors_[count_++] = fresh;
    return Fraction(std::int64_t{amount.numerator}, std::int64_t{amount.denominator});
  }

 private:
  std::array<std::uint32_t, 64> factors_ = {};
  std::size_t count_ = 0;
};

}  // namespace fontwire::detail
