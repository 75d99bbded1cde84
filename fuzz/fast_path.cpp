// Each fast path against the general one. The first byte chooses the type.
#include "properties.hpp"
#include "support/respell.hpp"
#include "support/skeletons.hpp"

using namespace fontwire;

void fuzz::run(Bytes input) {
  if (input.empty()) return;
  const support::WithSkeletons skeletons(input.size());
  const Bytes bytes = input.subspan(1);
  with_type(input[0], [&]<class T>(const T&) {
    const Result<T> value = decode<T>(bytes);
    const std::string general = support::slowly<T>(bytes);
    require(general == (value ? support::outcome(*value) : support::outcome(value.error())),
            "the building path agrees");
    const Result<void> verdict = check_syntax<T>(bytes);
    require(verdict ? !!value : support::outcome(verdict.error()) == general,
            "the checking path agrees");
    if (!value) return;
    const std::string plain = support::spell_plainly(node_of(*value));
    require(support::encoded(*value) == plain, "the encoder agrees with the test encoder");
    std::vector<std::uint8_t> exact(plain.size());
    require(encode_into(exact, *value) && Bytes(exact) == Bytes(plain),
            "and does in a buffer with no room to spare");
  });
}
