#include "ber/encode/writer.hpp"

#include <bit>

#include "fontwire/encode.hpp"

namespace fontwire::detail {

// NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): local_ is written before it is read.
Writer::Writer(const EncodeOptions& options, Target target, std::span<std::uint8_t> buffer)
    : options_(options),
      memory_(options.memory),
      target_(target),
      buffer_(buffer),
      marks_(memory()),
      sorter_(memory()) {
  if (target != Target::callers_buffer) buffer_ = local_;
}

Writer::~Writer() {
  if (target_ == Target::own_buffer && buffer_.data() != local_.data()) {
    memory().release(buffer_.data(), buffer_.size());
  }
}

// Continues in `buffer`, whose last `kept` bytes are output. `total` counts discarded bytes too.
Cursor Writer::switch_buffer(std::span<std::uint8_t> buffer, std::size_t kept,
                             std::size_t total) noexcept {
  begin_ = buffer.data();
  Cursor at = begin_ + buffer.size() - kept;
  origin_ = reinterpret_cast<std::uintptr_t>(at) + total;
  return at;
}

Cursor Writer::start() noexcept {
  discarding_ = target_ == Target::nowhere;
  rejected_ = out_of_memory_ = false;
  marks_.truncate(0);
  return switch_buffer(buffer_, 0, 0);
}

Cursor Writer::discard(Cursor at, bool for_want_of_memory) noexcept {
  discarding_ = true;
  out_of_memory_ = out_of_memory_ || for_want_of_memory;
  return switch_buffer(local_, 0, written(at));
}

Cursor Writer::overflow(Cursor at, Bytes bytes) noexcept {
  const std::size_t size = written(at);
  const bool may_grow = target_ == Target::own_buffer && !discarding_;
  if (may_grow && size + bytes.size() < SIZE_MAX / 4) {
    const std::size_t capacity = memory().good_size(2 * (size + bytes.size()));
    if (auto* block = static_cast<std::uint8_t*>(memory().allocate(capacity))) {
      std::memcpy(block + capacity - size, at, size);
      if (buffer_.data() != local_.data()) memory().release(buffer_.data(), buffer_.size());
      buffer_ = {block, capacity};
      return put(switch_buffer(buffer_, size, size), bytes);
    }
  }
  at = discard(at, may_grow);
  origin_ += bytes.size();
  return at;
}

Cursor Writer::put_word_exactly(Cursor at, std::uint64_t word, std::size_t size) noexcept {
  std::array<std::uint8_t, 8> bytes{};
  boost::endian::store_big_u64(bytes.data(), word);
  return put(at, Bytes(bytes).last(size));
}

Cursor Writer::put_length(Cursor at, std::size_t length) noexcept {
  if (length < 0x80) return put_word(at, length, 1);
  const std::size_t size = (static_cast<std::size_t>(std::bit_width(length)) + 7) / 8;
  return put_word(put_word(at, length, size), 0x80 | size, 1);
}

Cursor Writer::put_tag(Cursor at, WireTag tag, bool constructed) noexcept {
  if (std::uint64_t number = tag_number(tag); number >= 31) {
    for (unsigned more = 0; number != 0; number >>= 7, more = 0x80) {
      at = put_word(at, (number & 0x7F) | more, 1);
    }
  }
  return put_word(at, first_octet(tag, constructed), 1);
}

Cursor Writer::sort_items(Cursor at, std::size_t base) noexcept {
  const std::span<std::size_t> starts(marks_.data() + base, marks_.size() - base);
  const std::size_t total = written(at);
  starts[0] = total;
  for (std::size_t& start : starts) start = total - start;
  const bool sorted = discarding_ || sorter_.sort(at, starts);
  marks_.truncate(base);
  return sorted ? at : discard(at, true);
}

Result<Bytes> Writer::finish(Cursor at, Node value) try {
  if (rejected_) {
    if (auto status = validate(value, options_.form); !status) return std::move(status).error();
    return out_of_memory();  // The value is valid, so is_one_value() ran out of memory.
  }
  if (out_of_memory_) return out_of_memory();
  if (discarding_ && target_ == Target::callers_buffer) {
    return Error{ErrorKind::limit, "the encoding takes " + std::to_string(written(at)) +
                                       " bytes and the buffer has " +
                                       std::to_string(buffer_.size())};
  }
  return Bytes(at, written(at));
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

}  // namespace fontwire::detail
