// The hot path alone: the fast path against the general machine, and whole against chunked. The
// first byte chooses the type, and the second the size of a chunk.
#include "harness.hpp"
#include "support/outcome.hpp"

using namespace fontwire;

namespace {

// They are kept from run to run, as a server keeps them, so that a run allocates little.
template <class T>
class ThreeDecoders {
 public:
  ThreeDecoders() {
    general_.attach(place_of(general_value_));
    general_.bypass_fast_path();
  }

  void compare(Bytes input, std::size_t chunk) {
    status_ = whole_.decode(input);
    fuzz::require(agrees(general_.decode(input), general_value_), "the general machine agrees");
    chunked_.reset();
    const Result<void> status = support::feed_in_pieces(chunked_, input, [&] { return chunk; });
    fuzz::require(agrees(status, chunked_.value()), "chunks give the whole-buffer result");
  }

 private:
  [[nodiscard]] bool agrees(const Result<void>& status, const T& value) const {
    if (!status_) return !status && status.error() == status_.error();
    return status && value.memory_used() == whole_.value().memory_used() && value == whole_.value();
  }

  Decoder<T> whole_;
  Result<void> status_;
  Decoder<T> chunked_;
  T general_value_;
  detail::Machine general_{T::type_id, {}};
};

template <class T>
void compare_as(Bytes input, std::size_t chunk) {
  static ThreeDecoders<T> decoders;
  decoders.compare(input, chunk);
}

}  // namespace

void fuzz::run(Bytes input) {
  if (input.size() < 2) return;
  const std::array compare = {compare_as<FontResource>, compare_as<FontReference>,
                              compare_as<StructuredName>};
  compare[input[0] % 3](input.subspan(2), input[1] + 1U);
}
