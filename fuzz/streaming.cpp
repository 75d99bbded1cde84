// The first 12 bytes choose the type, the limits and the chunk sizes.
#include "properties.hpp"
#include "support/choices.hpp"
#include "support/files.hpp"
#include "support/skeletons.hpp"

using namespace fontwire;

namespace {

// The resource that the events add up to, or the error.
template <class NextSize>
std::string relayed(Bytes input, NextSize next_size, const DecodeOptions& options) {
  std::string bytes;
  StreamEncoder encoder(support::sink_into(bytes));
  Relay relay(encoder);
  EventDecoder decoder(relay, options);
  const Result<void> status = support::feed_in_pieces(decoder, input, next_size);
  fuzz::require(!!relay.status(), "what was decoded can be relayed");
  return status ? support::encoded(decode(bytes).value()) : support::outcome(status.error());
}

}  // namespace

void fuzz::run(Bytes input) {
  const support::WithSkeletons skeletons(input.size());
  support::Choices choices(input);
  const std::uint64_t type = choices.below(256);
  const std::uint64_t limited = choices.below(256);
  const Limits tight{choices.index(256), choices.index(65536), choices.index(65536)};
  std::array<std::size_t, 5> sizes = {};
  for (std::size_t& size : sizes) size = choices.index(256);
  sizes[0] += 1;
  sizes[4] *= 16;
  DecodeOptions options;
  if ((limited & 1) != 0) options.limits.max_depth = tight.max_depth;
  if ((limited & 2) != 0) options.limits.max_memory = tight.max_memory;
  if ((limited & 4) != 0) options.limits.max_element = tight.max_element;
  const Bytes bytes = choices.rest();
  const auto next_size = [sizes, turn = std::size_t{0}]() mutable {
    return sizes[turn++ % sizes.size()];
  };

  with_type(type, [&]<class T>(const T&) {
    require(support::in_pieces<T>(bytes, next_size, options) == support::whole<T>(bytes, options),
            "chunks give the whole-buffer result");
    SyntaxChecker<T> checker(options);
    const Result<void> pieces = support::feed_in_pieces(checker, bytes, next_size);
    const Result<void> whole = check_syntax<T>(bytes, options);
    require(!!pieces == !!whole && (whole || pieces.error() == whole.error()), "so does checking");
  });
  if (type % 3 != 0) return;
  const std::string events = relayed(bytes, next_size, options);
  require(events == relayed(
                        bytes, [] { return SIZE_MAX; }, options),
          "so do events");
  if (const auto font = decode(bytes, options))
    require(events == support::encoded(*font), "events add up to the value");
}
