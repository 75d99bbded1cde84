// Errors and results. A function that returns Result never throws, whatever its input, unless a
// callback of the caller's does.
#pragma once

#if __cplusplus <= 201703L && !defined(_MSC_VER)
#error "fontwire's C++ headers need C++20; compile with -std=c++20"
#endif

#include <cstdint>
#include <exception>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "fontwire/export.h"

// Marks a function that is compiled differently without exceptions. There it gets an ABI tag, so
// that the linker cannot mix up the two versions in a program that has both kinds of file.
#if defined(__cpp_exceptions) || !defined(__GNUC__)
#define FONTWIRE_PER_EXCEPTION_MODE
#else
#define FONTWIRE_PER_EXCEPTION_MODE [[gnu::abi_tag("no_exceptions")]]
#endif

// Marks an argument, or `this`, that the result points into. Clang then warns when such a result
// outlives a temporary.
#if defined(__clang__)
#define FONTWIRE_LIFETIMEBOUND [[clang::lifetimebound]]
#else
#define FONTWIRE_LIFETIMEBOUND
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

/// The cause of an error or a note, for a program to act on. The wording of a message may change in
/// any release, and a code does not. A later release may give a new code to what is `other` today.
enum class ErrorCode : std::uint8_t {
  other,  ///< No code says more than the kind does.

  empty_input,           ///< The input has no bytes.
  cut_short,             ///< BER ends before its value does.
  bad_framing,           ///< A tag, a length or an end-of-contents marker breaks X.690.
  wrong_outer_tag,       ///< The first tag is not that of the expected type.
  unexpected_tag,        ///< A tag inside the value is not one that the schema allows there.
  shape_in_reference,    ///< A reference has a glyph shape, so the input may be a damaged resource.
  missing_field,         ///< A required field is absent.
  misplaced_field,       ///< A field appears twice or out of order.
  bad_contents,          ///< The bytes of a number, string, time or identifier are not valid.
  integer_out_of_range,  ///< An INTEGER lies outside the range of its field.
  trailing_bytes,        ///< More bytes follow the value.
  another_value,         ///< More bytes follow the value, and they look like a second one.
  not_der,               ///< The input is BER, but not DER.
  shape_not_der,         ///< A shape's content is not DER. An encoder copies it unchanged.
  time_not_for_der,      ///< DER needs a time in UTC, where it lies outside 1950 to 2049.
  max_depth,             ///< Limits::max_depth was passed.
  max_memory,            ///< Limits::max_memory was passed.
  max_element,           ///< Limits::max_element was passed.
  too_many_items,        ///< A list has 2^31 items or more.
  missing_glyph,         ///< The font has no glyph of that name, or for that character.
  missing_mode,          ///< The font has no such writing mode.
  missing_item,          ///< The mode has no such adjustment, script, score or alignment.
  would_lose,            ///< The result cannot hold a field. The option `lossy` leaves it out.
  different_fonts,       ///< Parts, or the two sides of a session, are of different fonts.
  contradiction,         ///< Parts have different values for a field, or differ from the font.
  not_sent,       ///< A subset has no glyph for the character, but the whole font may have one.
  out_of_turn,    ///< A message does not follow the last one that the receiver took.
  missing_part,   ///< Of a note: the file is a later part of a font, or a merge with a gap.
  needs_shaper,   ///< Of a note: a shaper may set a character otherwise.
  rule_left_out,  ///< Of a note: a rule of the source font that was left out may change the line.
  missing_converter,   ///< The system has no converter for a character set that the input uses.
  outside_size_range,  ///< Of a note: the font was not designed for the size of the line.

  // These come from files and from fontwire::formats, so the C API does not have them.
  is_a_folder,     ///< The path names a folder.
  unknown_format,  ///< The input is in no format that can be recognised.
  type_needed,     ///< JSON does not say which type it holds, and ReadOptions::type is empty.
  cell_size,       ///< The rows of dot-matrix data do not fit ReadOptions::cell.
  height_table,    ///< The fault is in a height table, and the position counts from its start.

  // These are only for notes.
  padded_integer,        ///< An INTEGER has a needless leading byte.
  alternative_spelling,  ///< A field is tagged as in the ITU or GB text.
  read_as_reference,     ///< BER is not a resource, and was read as a reference.
  untitled,              ///< The font has no usable name, so it is called Untitled.
  unnamed_records,       ///< Dot-matrix records have no height table to give their codes.
  first_face,            ///< The file has several faces, and the first was read.
  default_instance,      ///< The font is variable, and its default instance was read.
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
  ErrorCode code = ErrorCode::other;

  friend bool operator==(const Error&, const Error&) = default;
};

/// One line, "byte 12: fontdescription.weight: ...", with control bytes escaped.
FONTWIRE_API std::string to_string(const Error& error);
FONTWIRE_API std::ostream& operator<<(std::ostream& out, const Error& error);

/// Something unusual in the input that did not stop it from being read.
struct Note {
  std::string message = {};
  std::string path = {};
  std::optional<std::uint64_t> offset = {};
  std::optional<std::uint64_t> line = {};
  ErrorCode code = ErrorCode::other;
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

/// Lets code that is compiled without exceptions detect std::bad_alloc. Such code runs no
/// destructors during unwinding, so `work` must hold nothing that needs one.
template <class Work>
FONTWIRE_PER_EXCEPTION_MODE bool has_memory_for(Work work) {
  return has_memory_for([](void* context) { (*static_cast<Work*>(context))(); }, &work);
}

}  // namespace detail

/// A value or an error. value(), * and -> throw Exception if it is an error; in a file that is
/// compiled without exceptions, they print it and abort. Call error() only if it is an error.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : state_(std::in_place_index<0>, std::move(value)) {}
  Result(Error error) : state_(std::in_place_index<1>, std::move(error)) {}

  explicit operator bool() const noexcept { return state_.index() == 0; }
  FONTWIRE_PER_EXCEPTION_MODE T& operator*() & { return value(); }
  FONTWIRE_PER_EXCEPTION_MODE const T& operator*() const& { return value(); }
  FONTWIRE_PER_EXCEPTION_MODE T operator*() && { return std::move(value()); }
  FONTWIRE_PER_EXCEPTION_MODE T* operator->() FONTWIRE_LIFETIMEBOUND { return &**this; }
  FONTWIRE_PER_EXCEPTION_MODE const T* operator->() const FONTWIRE_LIFETIMEBOUND { return &**this; }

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
