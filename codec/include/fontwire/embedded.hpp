// A value inside other data, and whether it is DER.
#pragma once

#include <optional>
#include <vector>

#include "fontwire/decode.hpp"

namespace fontwire {

/// Where a value lies in its host's bytes.
struct Embedding {
  /// The value's first byte. If this is set, even to 0, other bytes may follow the value.
  std::optional<std::uint64_t> offset = {};
  std::optional<Tag> tag = {};
};

struct ExtractedValue {
  /// The value's encoding, without the host's tag or EXTERNAL. These bytes have not been checked.
  std::vector<std::uint8_t> bytes;
  /// Where `bytes` start in the host's data, for DecodeOptions::origin. If an EXTERNAL holds the
  /// value in segments, the bytes are not contiguous there, and this is the EXTERNAL's offset.
  std::uint64_t origin = 0;
};

/// Copies a value out, for the functions that take a whole input. Without a tag, it also takes the
/// value out of an EXTERNAL. A PushDecoder needs none of this: it takes DecodeOptions::tag, and
/// stops at the value's end.
FONTWIRE_API Result<ExtractedValue> extract_value(Bytes host, const Embedding& where,
                                                  const Limits& limits = {});

/// One reference in the fonts list of an ODA document profile. It lies under the tag [1].
struct ProfileFont {
  /// The number by which the document names the font. Several references may share one.
  std::int64_t identifier = 0;
  std::optional<std::int64_t> precedence = {};
  std::uint64_t offset = 0;
};

/// Finds the references in a document profile of ITU-T T.415, in their order. `input` starts with
/// the profile, and the rest of the document may follow. Only the framing of the profile is
/// checked. Input that starts with anything else gives ErrorCode::wrong_outer_tag.
FONTWIRE_API Result<std::vector<ProfileFont>> fonts_of_profile(Bytes input);

namespace detail {
FONTWIRE_API Result<void> check_der(TypeId type, Bytes input, const DecodeOptions& options);

inline bool starts_external(Bytes input) { return !input.empty() && input[0] == 0x28; }
}  // namespace detail

/// check_syntax(), and then an error for the first thing that is not DER (X.690 10 and 11). Each
/// published text's spelling counts as DER. Of a shape's content, only the lengths can be checked.
template <TopLevel T = FontResource>
Result<void> check_der(Bytes input, const DecodeOptions& options = {}) {
  return detail::check_der(T::type_id, input, options);
}

}  // namespace fontwire
