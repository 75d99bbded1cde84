#include "model/transport/session/recorded_parts.hpp"

#include "base/raise.hpp"
#include "fontwire/session.hpp"
#include "model/transport/session/session_mark.hpp"

namespace fontwire::detail {
namespace {

FontResource replay(Bytes messages, const DecodeOptions& options) {
  Receiver receiver(options.limits);
  Result<void> status = receiver.feed(messages);
  if (status) status = receiver.finish();
  if (status)
    return decode<FontResource>(receiver.to_bytes().value(), {.limits = options.limits}).value();
  Error error = std::move(status).error();
  error.offset = options.origin + error.offset.value_or(0);
  raise(std::move(error));
}

}  // namespace

std::vector<FontResource> decode_parts(Bytes input, const DecodeOptions& options) {
  std::vector<FontResource> parts;
  DecodeOptions next = options;
  std::size_t memory = 0;
  for (Bytes rest = input; parts.empty() || !rest.empty();) {
    Decoder<FontResource> decoder(next);
    const Result<std::size_t> used = decoder.feed(rest);
    if (!used && parts.size() == 1 && SessionMark::of(node_of(parts[0]), NameTable(parts[0]))) {
      parts[0] = replay(input, options);
      break;
    }
    rest = rest.subspan(used.value());
    next.origin += *used;
    // A decoder sizes its memory by all the bytes that it is fed, and a copy has only the part's.
    const FontResource& part = rest.empty() ? parts.emplace_back(decoder.release().value())
                                            : parts.emplace_back(decoder.value());
    memory += part.memory_used();
    if (memory > options.limits.max_memory)
      raise(past_max_memory(options.limits.max_memory, "the parts need more"));
  }
  return parts;
}

}  // namespace fontwire::detail
