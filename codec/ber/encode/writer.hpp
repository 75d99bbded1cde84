// The encoder's output. It is written backwards, so a length is known by the time its header is.
//
// The cursor travels in a register: each function takes it and returns the new one. When the buffer
// cannot grow, the writer goes on counting bytes and discards them, so nothing has to check for
// failure until the end.
#pragma once

#include <array>
#include <boost/endian/conversion.hpp>
#include <cstdint>
#include <span>

#include "ber/encode/set_order.hpp"
#include "fontwire/options.hpp"
#include "tree/layout.hpp"
#include "tree/memory.hpp"

namespace fontwire::detail {

using Cursor = std::uint8_t*;

class Writer {
 public:
  enum class Target : std::uint8_t { own_buffer, callers_buffer, nowhere };

  explicit Writer(const EncodeOptions& options, Target target = Target::own_buffer,
                  std::span<std::uint8_t> buffer = {});
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  ~Writer();

  Cursor start() noexcept;
  /// The bytes written since start(), or the reason why `value` could not be encoded. With
  /// Target::nowhere, only the size of the result means anything.
  Result<Bytes> finish(Cursor at, Node value);
  /// The bytes in the writer's own buffer, even after reject(). Throws std::bad_alloc.
  [[nodiscard]] Bytes bytes(const std::uint8_t* at) const {
    if (out_of_memory_) throw std::bad_alloc();
    return {at, written(at)};
  }

  [[nodiscard]] std::size_t written(const std::uint8_t* at) const {
    return origin_ - reinterpret_cast<std::uintptr_t>(at);
  }
  /// Bytes before `at` that may be overwritten freely.
  [[nodiscard]] std::size_t room(const std::uint8_t* at) const {
    return static_cast<std::size_t>(at - begin_);
  }

  Cursor put(Cursor at, Bytes bytes) noexcept {
    if (FONTWIRE_RARELY(bytes.size() > room(at))) return overflow(at, bytes);
    at -= bytes.size();
    if (!bytes.empty()) std::memcpy(at, bytes.data(), bytes.size());
    return at;
  }

  /// The low `size` bytes of `word`, most significant first.
  FONTWIRE_INLINE Cursor put_word(Cursor at, std::uint64_t word, std::size_t size) noexcept {
    if (FONTWIRE_RARELY(room(at) < 8)) return put_word_exactly(at, word, size);
    boost::endian::store_big_u64(at - 8, word);
    return at - size;
  }

  /// Writes the tag and length for the contents that were written since written() was `mark`.
  FONTWIRE_INLINE Cursor put_header(Cursor at, WireTag tag, bool constructed,
                                    std::size_t mark) noexcept {
    const std::size_t length = written(at) - mark;
    if (FONTWIRE_RARELY(length >= 0x80 || tag_number(tag) >= 31 || room(at) < 2))
      return put_tag(put_length(at, length), tag, constructed);
    boost::endian::store_little_u16(
        at - 2, static_cast<std::uint16_t>(length << 8 | first_octet(tag, constructed)));
    return at - 2;
  }

  Cursor put_length(Cursor at, std::size_t length) noexcept;
  Cursor put_tag(Cursor at, WireTag tag, bool constructed) noexcept;

  /// Writes the items of a list with `put_item`, sorted if it is a SET OF and the form is DER.
  template <class PutItem>
  FONTWIRE_INLINE Cursor put_items(Cursor at, const std::byte* list, Kind kind, PutItem put_item) {
    const std::size_t count = count_at(list);
    std::byte* const* items = items_at(list);
    const bool sorted = kind == Kind::set_of && der() && count > 1 && !discarding_;
    const std::size_t base = marks_.size();
    if (sorted && marks_.extend(count + 1) == nullptr) return discard(at, true);
    for (std::size_t i = count; i-- != 0;) {
      if (sorted) marks_[base + i + 1] = written(at);
      at = put_item(at, items[i]);
    }
    return sorted ? sort_items(at, base) : at;
  }

  /// The value cannot be encoded; finish() finds out why.
  void reject() noexcept { rejected_ = true; }
  /// Call these around a recursive member. Past the depth limit, descend() rejects and is false.
  bool descend() noexcept {
    if (++recursion_ > deepest_recursion) reject();
    return recursion_ <= deepest_recursion;
  }
  void ascend() noexcept { --recursion_; }

  [[nodiscard]] bool der() const { return options_.form == Form::der; }
  [[nodiscard]] const EncodeOptions& options() const { return options_; }
  [[nodiscard]] Memory memory() const { return memory_; }

 private:
  Cursor overflow(Cursor at, Bytes bytes) noexcept;
  Cursor put_word_exactly(Cursor at, std::uint64_t word, std::size_t size) noexcept;
  Cursor discard(Cursor at, bool for_want_of_memory) noexcept;
  Cursor sort_items(Cursor at, std::size_t base) noexcept;
  Cursor switch_buffer(std::span<std::uint8_t> buffer, std::size_t kept,
                       std::size_t total) noexcept;

  std::uint8_t* begin_ = nullptr;
  std::uintptr_t origin_ = 0;  // the cursor's address plus the bytes written
  EncodeOptions options_;
  Memory memory_;
  std::size_t recursion_ = 0;
  Target target_;
  bool discarding_ = false;
  bool rejected_ = false;
  bool out_of_memory_ = false;
  std::span<std::uint8_t> buffer_;
  Stack<std::size_t, 32> marks_;  // written() at each item boundary of the sets that are open
  SetSorter sorter_;
  std::array<std::uint8_t, 512> local_;  // the first buffer, and scratch space while discarding
};

/// Writes a value's contents octets. contents_encoder() is null for a type with an outer member.
using ContentsEncoder = Cursor (*)(Writer& writer, Cursor at, const std::byte* data);
ContentsEncoder contents_encoder(TypeId type) noexcept;

/// As encode(), but it raises its errors.
Vector<std::uint8_t> encoded(Node value, Form form = Form::ber);

/// A whole member, with its headers.
Cursor put_member(Writer& writer, Cursor at, const Member& member, const std::byte* data);
/// The member as the writer's dialect spells it.
Member spelled(const Writer& writer, TypeId parent, const Member& member);
/// The member for a top-level value, with EncodeOptions::tag applied.
Member root_member(const Writer& writer, TypeId type);

}  // namespace fontwire::detail
