// What must hold for any bytes that are given to the decoder.
#pragma once

#include "fontwire/fontwire.hpp"
#include "harness.hpp"
#include "support/outcome.hpp"

namespace fuzz {

template <class T>
void decode_and_encode(fontwire::Bytes input) {
  using namespace fontwire;
  const Result<T> value = decode<T>(input);
  const Result<void> verdict = check_syntax<T>(input);
  require(!!value == !!verdict && (value || value.error() == verdict.error()),
          "checking alone gives the same verdict");
  if (!value)
    return require(value.error().offset <= input.size(), "an error lies within the input");
  if (!has_der(*value)) return require_round_trip(*value);
  const auto form = static_cast<Form>(input.size() % 3);
  require_round_trip(*value, {form});
  if (const auto itu = encode(*value, {form, Dialect::itu})) {
    const T completed = decode<T>(*itu).value();
    require(same_meaning(completed, *value) || form == Form::der, "ITU's form means the same");
    require_round_trip(completed, {form, Dialect::itu});
  }
  const std::string der = support::der(*value);
  require(support::der(decode<T>(der).value()) == der, "DER is stable");
  require(encoded_size(*value, {Form::der}).value() == der.size(), "the size is known beforehand");
  require(support::encoded(T(*value)) == support::encoded(*value), "a copy is the same");
}

/// Calls `test` with a blank value of one of the three types.
template <class Test>
void with_type(std::uint64_t choice, Test test) {
  support::with_type(std::array{"resource", "reference", "name"}[choice % 3], test);
}

}  // namespace fuzz
