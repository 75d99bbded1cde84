// Decoding BER, whole or in pieces. A decoded value does not refer to its input.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <new>
#include <optional>
#include <utility>

#include "fontwire/fields.hpp"
#include "fontwire/options.hpp"

namespace fontwire {

class EventHandler;

namespace detail {
class Machine;
/// Decodes into `root`, or only checks if it has no data.
FONTWIRE_API Result<void> decode_whole(Place root, Bytes input, const DecodeOptions& options);
/// decode_whole() for a `root` with data. It does not link the code that only checks.
FONTWIRE_API Result<void> build_whole(Place root, Bytes input, const DecodeOptions& options);

/// A blank T, or nothing if there is no memory for one.
template <class T>
FONTWIRE_PER_EXCEPTION_MODE std::optional<T> blank_value(std::pmr::memory_resource* memory) {
  std::optional<T> value;
  has_memory_for([&] { value.emplace(memory); });
  return value;
}
}  // namespace detail

/// Decodes exactly one value: bytes after it are an error.
template <TopLevel T = FontResource>
FONTWIRE_PER_EXCEPTION_MODE Result<T> decode(Bytes input, const DecodeOptions& options = {}) {
  std::optional<T> value = detail::blank_value<T>(options.memory);
  if (!value) return detail::out_of_memory();
  if (auto status = detail::build_whole(place_of(*value), input, options); !status) {
    return std::move(status).error();
  }
  return *std::move(value);
}

/// Gives decode()'s verdict without building anything, so Limits::max_memory plays no part.
template <TopLevel T = FontResource>
Result<void> check_syntax(Bytes input, const DecodeOptions& options = {}) {
  return detail::decode_whole({nullptr, T::type_id, nullptr}, input, options);
}

/// What Decoder, SyntaxChecker and EventDecoder share. However the input is cut into chunks, the
/// value or the error is the same. An error stands until reset(). One thread at a time.
/// Constructors throw std::bad_alloc. A moved-from decoder can only be assigned to or destroyed.
class FONTWIRE_API PushDecoder {
 public:
  /// Reads from `chunk`, which need not be kept, and returns how many bytes it used. That is all
  /// of them unless the value ended or a handler stopped.
  Result<std::size_t> feed(Bytes chunk);
  /// Says that the input has ended. An error unless done().
  Result<void> finish();
  /// Whether the value is complete or a handler has stopped.
  [[nodiscard]] bool done() const noexcept;
  /// Whether a handler has stopped.
  [[nodiscard]] bool stopped() const noexcept;
  /// The bytes used since reset(), plus DecodeOptions::origin.
  [[nodiscard]] std::uint64_t position() const noexcept;
  /// Prepares for another value and ends all views of the last. Memory is kept for reuse.
  void reset() noexcept;
  /// reset(), feed() and finish() for an input that holds exactly one value.
  Result<void> decode(Bytes input);

  PushDecoder(const PushDecoder&) = delete;
  PushDecoder& operator=(const PushDecoder&) = delete;

 protected:
  /// Selects the constructor that does not link the code for checking without building.
  struct OnlyBuilds {};

  PushDecoder(detail::TypeId type, const DecodeOptions& options);
  PushDecoder(detail::TypeId type, const DecodeOptions& options, OnlyBuilds tag);
  PushDecoder(PushDecoder&& other) noexcept;
  PushDecoder& operator=(PushDecoder&& other) noexcept;
  ~PushDecoder();

  /// Builds into `root` from now on, and resets.
  void attach(detail::Place root) noexcept;
  [[nodiscard]] detail::Machine& machine() const noexcept { return *machine_; }
  [[nodiscard]] std::pmr::memory_resource* memory() const noexcept;

 private:
  detail::Machine* machine_;
};

/// Builds the whole value. A reused decoder keeps its memory, and allocates only when an input does
/// not fit in the blocks that it has. release() gives those blocks away.
template <TopLevel T = FontResource>
class Decoder : public PushDecoder {
 public:
  FONTWIRE_PER_EXCEPTION_MODE explicit Decoder(const DecodeOptions& options = {})
      : PushDecoder(T::type_id, options, OnlyBuilds()), value_(options.memory) {
    attach(place_of(value_));
  }

  /// Complete once done(), blank after an error. Valid until reset(), decode() or release().
  [[nodiscard]] const T& value() const noexcept { return value_; }

  /// Calls finish(), hands over the value with its memory, and resets.
  FONTWIRE_PER_EXCEPTION_MODE Result<T> release() {
    if (auto status = finish(); !status) return std::move(status).error();
    std::optional<T> next = detail::blank_value<T>(memory());
    if (!next) return detail::out_of_memory();
    T result = std::exchange(value_, *std::move(next));
    attach(place_of(value_));
    return result;
  }

 private:
  T value_;
};

/// check_syntax() for input that comes in pieces.
template <TopLevel T = FontResource>
class SyntaxChecker : public PushDecoder {
 public:
  explicit SyntaxChecker(const DecodeOptions& options = {}) : PushDecoder(T::type_id, options) {}
};

/// A source of BER: a function that feeds the decoder it is given until that decoder is done().
/// feed_from_file() makes one. Every function that takes a Feed also takes Bytes.
using Feed = std::function<Result<void>(PushDecoder&)>;

enum class ValueType : std::uint8_t { resource, reference, name };

namespace detail {
inline Feed feed_of(Bytes input) {
  return [input](PushDecoder& decoder) { return decoder.decode(input); };
}

struct Reading {
  ValueType type = ValueType::resource;
  Result<void> status = {};
};
/// Like detect_type(), but for invalid input it also gives the type whose error is reported.
FONTWIRE_API Result<Reading> best_reading(const Feed& feed, const DecodeOptions& options);
}  // namespace detail

/// BER does not say which type it holds. This tries resource, reference and name in turn, and gives
/// the first that is valid, or else the error of the attempt that got furthest. A damaged resource
/// may be a valid reference. `feed` is called up to three times, and must start from the first byte
/// each time, as feed_from_file() does and a stream does not.
FONTWIRE_API Result<ValueType> detect_type(const Feed& feed, const DecodeOptions& options = {});
inline Result<ValueType> detect_type(Bytes input, const DecodeOptions& options = {}) {
  return detect_type(detail::feed_of(input), options);
}

}  // namespace fontwire
