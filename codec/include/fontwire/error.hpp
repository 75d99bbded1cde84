// Errors and results. A function that returns Result never throws, whatever its input, unless a
// callback of the caller's does.
#pragma once

#include <cstdint>
#include <exception>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "fontwire/export.h"

// Marks what is compiled differently without exceptions. It gets a name of its own there, so that
// the linker cannot give one kind of file the other kind's copy.
#if defined(__cpp_exceptions) || !defined(__GNUC__)
#define FONTWIRE_PER_EXCEPTION_MODE
#else
#define FONTWIRE_PER_EXCEPTION_MODE [[gnu::abi_tag("no_exceptions")]]
#endif

namespace fontwire {

enum class ErrorKind {
  truncated,      ///< The input ends inside a value.
  malformed,      ///< The input breaks the encoding rules or the schema.
  out_of_range,   ///< A number lies outside its type's range.
  limit,          ///< One of the Limits, or the size of the caller's buffer, was passed.
  out_of_memory,  ///< An allocation failed.
  io,             ///< A file, stream or sink failed.
  unsupported,    ///< The input is valid, but the target cannot hold it.
  not_found,      ///< The font has no such mode, glyph, character or adjustment.
  usage,          ///< A call came out of order, or an option is missing or wrong.
};

struct Error {
  ErrorKind kind = ErrorKind::malformed;
  std::string message = {};
  /// The field, as in "wrmodes.wrmode[0].nomescdir". Empty for the value as a whole.
  std::string path = {};
  /// For binary input: bytes from the start of the input.
  std::optional<std::uint64_t> offset = {};
  /// For text input: the line, counted from 1.
  std::optional<std::uint64_t> line = {};

  friend bool operator==(const Error&, const Error&) = default;
};

/// One line, "byte 12: fontdescription.weight: ...", with control bytes escaped.
FONTWIRE_API std::string to_string(const Error& error);
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const Error& error);

/// Something unusual that was read all the same.
struct Note {
  std::string message = {};
  std::string path = {};
  std::optional<std::uint64_t> offset = {};
  std::optional<std::uint64_t> line = {};
};

/// One line, in the form of an error's.
FONTWIRE_API std::string to_string(const Note& note);

/// UTF-8 that is safe to show, from any bytes, such as a glyph or file name: control characters and
/// bytes that are not UTF-8 appear as \xNN.
FONTWIRE_API std::string printable(std::string_view bytes);

namespace detail {
inline Error out_of_memory() noexcept { return {ErrorKind::out_of_memory, "out of memory"}; }
}  // namespace detail

/// Thrown only by a Result that is asked for a value which it does not have.
class FONTWIRE_API Exception : public std::exception {
 public:
  explicit Exception(Error error);
  [[nodiscard]] const char* what() const noexcept override;
  [[nodiscard]] const Error& error() const noexcept { return error_; }

 private:
  Error error_;
  std::string text_;
};

namespace detail {

/// Prints the error on standard error first.
[[noreturn]] FONTWIRE_API void abort_with(const Error& error) noexcept;

[[noreturn]] FONTWIRE_PER_EXCEPTION_MODE inline void refuse_value(const Error& error) {
#ifdef __cpp_exceptions
  throw Exception(error);
#else
  abort_with(error);
#endif
}

/// False if `work(context)` threw std::bad_alloc.
FONTWIRE_API bool has_memory_for(void (*work)(void*), void* context);

/// For code that cannot catch. Without exceptions no destructor in `work` would run, so it must
/// hold nothing that needs one.
template <class Work>
FONTWIRE_PER_EXCEPTION_MODE bool has_memory_for(Work work) {
  return has_memory_for([](void* context) { (*static_cast<Work*>(context))(); }, &work);
}

}  // namespace detail

/// A value or an error. value(), * and -> throw Exception if it is an error; in a file that is
/// compiled without exceptions, they print it and abort. error() needs one.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : state_(std::in_place_index<0>, std::move(value)) {}
  Result(Error error) : state_(std::in_place_index<1>, std::move(error)) {}

  explicit operator bool() const noexcept { return state_.index() == 0; }
  FONTWIRE_PER_EXCEPTION_MODE T& operator*() & { return value(); }
  FONTWIRE_PER_EXCEPTION_MODE const T& operator*() const& { return value(); }
  FONTWIRE_PER_EXCEPTION_MODE T operator*() && { return std::move(value()); }
  FONTWIRE_PER_EXCEPTION_MODE T* operator->() { return &**this; }
  FONTWIRE_PER_EXCEPTION_MODE const T* operator->() const { return &**this; }

  FONTWIRE_PER_EXCEPTION_MODE T& value() & {
    require();
    return std::get<0>(state_);
  }
  FONTWIRE_PER_EXCEPTION_MODE const T& value() const& {
    require();
    return std::get<0>(state_);
  }
  FONTWIRE_PER_EXCEPTION_MODE T value() && { return std::move(value()); }
  const Error& error() const& { return std::get<1>(state_); }
  Error error() && { return std::get<1>(std::move(state_)); }

 private:
  FONTWIRE_PER_EXCEPTION_MODE void require() const {
    if (!*this) detail::refuse_value(error());
  }

  std::variant<T, Error> state_;
};

template <>
class [[nodiscard]] Result<void> {
 public:
  Result() noexcept : error_(std::nullopt) {}
  Result(Error error) : error_(std::move(error)) {}

  explicit operator bool() const noexcept { return !error_; }
  FONTWIRE_PER_EXCEPTION_MODE void value() const {
    if (error_) detail::refuse_value(*error_);
  }
  const Error& error() const& { return error_.value(); }
  Error error() && { return std::move(error_).value(); }

 private:
  std::optional<Error> error_;
};

}  // namespace fontwire
