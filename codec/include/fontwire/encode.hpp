// Encoding a whole value. An error names the field that cannot be written, such as a rational
// with denominator 0 or a property that was given no value.
//
// Beyond the allocations that are stated below, an error's strings use the heap, and so does the
// check of a shape whose content nests more than 24 levels deep.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "fontwire/fields.hpp"
#include "fontwire/options.hpp"

namespace fontwire {
namespace detail {
class Writer;
/// Whether a tree can be encoded; if not, which field is at fault.
FONTWIRE_API Result<void> validate(Node value);
Result<void> validate(Node value, Form form);
/// Like validate(), but free for a tree that has not been edited since it was decoded. Code that
/// computes with a tree calls this first, since an editor may have stored a value such as 1/0.
FONTWIRE_API Result<void> check_encodable(const Owner& value);
FONTWIRE_API Result<std::vector<std::uint8_t>> encode(Node value, const EncodeOptions& options);
FONTWIRE_API Result<std::size_t> encoded_size(Node value, const EncodeOptions& options);
FONTWIRE_API Result<std::size_t> encode_into(std::span<std::uint8_t> buffer, Node value,
                                             const EncodeOptions& options);
}  // namespace detail

/// Encodes a value as BER, or in the form that `options` asks for.
template <TopLevel T>
Result<std::vector<std::uint8_t>> encode(const T& value, const EncodeOptions& options = {}) {
  return detail::encode(node_of(value), options);
}

template <TopLevel T>
Result<std::vector<std::uint8_t>> encode(const T& value, Form form) {
  return encode(value, {.form = form});
}

/// The exact size of the encoding. It allocates only for a copy that Dialect::itu needs.
template <TopLevel T>
Result<std::size_t> encoded_size(const T& value, const EncodeOptions& options = {}) {
  return detail::encoded_size(node_of(value), options);
}

/// Encodes into the start of `buffer` and returns the size. All of the buffer may be written to.
/// It allocates only to sort for Form::der, and for a copy that Dialect::itu needs. A buffer that
/// is too small gives ErrorKind::limit.
template <TopLevel T>
Result<std::size_t> encode_into(std::span<std::uint8_t> buffer, const T& value,
                                const EncodeOptions& options = {}) {
  return detail::encode_into(buffer, node_of(value), options);
}

/// For encoding many values. It keeps its buffer, so it allocates nothing once it has seen the
/// largest, except for a copy that Dialect::itu needs. A moved-from encoder can only be assigned to
/// or destroyed.
class FONTWIRE_API Encoder {
 public:
  /// Throws std::bad_alloc.
  explicit Encoder(const EncodeOptions& options = {});
  Encoder(Encoder&& other) noexcept;
  Encoder& operator=(Encoder&& other) noexcept;
  Encoder(const Encoder&) = delete;
  Encoder& operator=(const Encoder&) = delete;
  ~Encoder();

  /// The bytes are valid until the next call, or until the encoder is assigned to or destroyed.
  template <TopLevel T>
  Result<Bytes> encode(const T& value) FONTWIRE_LIFETIMEBOUND {
    return encode_node(node_of(value));
  }

 private:
  Result<Bytes> encode_node(detail::Node value);

  detail::Writer* writer_;
};

}  // namespace fontwire
