// What a caller can choose about decoding and encoding.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>

#include "fontwire/detail/node.hpp"

namespace fontwire {

/// FontResource, FontReference or StructuredName.
template <class T>
concept TopLevel = std::derived_from<T, detail::Owner>;

/// Bounds for untrusted input. Each is checked before memory is allocated for what would exceed it.
struct Limits {
  /// How deep BER elements may nest, also inside segmented strings and shapes. A property list
  /// inside another adds four levels. Values above 4,096 count as 4,096.
  std::size_t max_depth = 256;
  /// Bytes of the decoded tree.
  std::size_t max_memory = std::size_t{1} << 30;
  /// Encoded bytes of one element: a glyph, a shape, the description, or any other member of the
  /// containers around glyphs and shapes. Values above 2^31-2 count as that.
  std::size_t max_element = std::size_t{64} << 20;
};

enum class TagClass : std::uint8_t { universal, application, context, private_use };

/// The implicit tag under which a host protocol holds a value: Tag{1} is [1].
struct Tag {
  std::uint32_t number = 0;
  TagClass tag_class = TagClass::context;
};

struct DecodeOptions {
  Limits limits = {};
  /// Expected in place of the outermost SEQUENCE tag.
  std::optional<Tag> tag = {};
  /// The memory for the decoder, the value and the index of Metrics; the heap if null. It must
  /// outlive them. Errors, notes, copies of callbacks, measured lines and std::vector results, such
  /// as FontSummary's, use the heap.
  std::pmr::memory_resource* memory = nullptr;
  /// Told of each padded integer and each spelling of the ITU or GB texts.
  std::function<void(const Note&)> on_note = {};
  /// Where the input starts in its host's data. The offsets of errors and notes count from here.
  std::uint64_t origin = 0;
};

enum class Form : std::uint8_t {
  ber,     ///< Definite lengths; lists keep their order.
  der,     ///< Canonical, for hashing and signing: SET OF is sorted, so glyph order is lost.
  stream,  ///< As ber, with indefinite lengths on the containers around glyphs and shapes.
};

/// Whose ASN.1 modules to follow. ITU-T's tag a resource's nominal alignment and last properties
/// differently, and require most of the fields that ISO's only expect. So with `itu`, an absent ex
/// or ey is written as 0, and a name that is only a prefix is written in full; both need a copy of
/// the value. A value that lacks any other required field is refused.
enum class Dialect : std::uint8_t { iso, itu };

struct EncodeOptions {
  Form form = Form::ber;
  Dialect dialect = Dialect::iso;
  /// Written in place of the outermost SEQUENCE tag.
  std::optional<Tag> tag = {};
  /// Where working memory comes from; the heap if null.
  std::pmr::memory_resource* memory = nullptr;
};

/// A memory resource over the caller's buffer that never falls back on the heap.
class FixedMemory : public std::pmr::monotonic_buffer_resource {
 public:
  explicit FixedMemory(std::span<std::byte> buffer)
      : monotonic_buffer_resource(buffer.data(), buffer.size(), std::pmr::null_memory_resource()) {}
};

}  // namespace fontwire
