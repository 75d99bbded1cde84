// The input chooses a valid value and its spelling, which reaches fields that mutation rarely does.
#include "properties.hpp"
#include "support/random_value.hpp"
#include "support/respell.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  support::Choices choices(input);
  support::Choices spelling(choices.below(65536));
  const auto oddness = static_cast<unsigned>(2 + choices.below(64));
  with_type(choices.below(3), [&]<class T>(const T&) {
    const T value = support::random_value<T>(choices);
    const std::string bytes = support::respell(node_of(value), spelling, oddness);
    bytes_made = bytes.size();
    const Result<T> again = decode<T>(bytes);
    require(!!again, "every spelling is read");
    require(support::encoded(*again) == support::spell_plainly(node_of(value)),
            "as the value that was spelled");
    require_round_trip(value, {Form::der});
  });
}
