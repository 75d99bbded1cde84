// A value inside other data, its type, and whether it is DER. The first 4 bytes choose the type,
// and the tag and offset under which a host holds it.
#include "properties.hpp"

using namespace fontwire;

namespace {

// X.690 8.1.2, for a constructed value and a number below 128.
std::string identifier_of(const Tag& tag) {
  const unsigned first = static_cast<unsigned>(tag.tag_class) << 6 | 0x20;
  if (tag.number < 31) return {static_cast<char>(first | tag.number)};
  return {static_cast<char>(first | 31), static_cast<char>(tag.number)};
}

template <class T>
void read_from_host(Bytes bytes, const T& value, const Tag& tag, std::size_t offset) {
  const std::string tagged = identifier_of(tag).append(bytes.chars().substr(1));
  const Result<T> in_place = decode<T>(tagged, {.tag = tag});
  fuzz::require(in_place && *in_place == value, "a value is the same under a host's tag");
  const std::string host = std::string(offset, '\x30') + tagged + "\x30";
  const Result<ExtractedValue> taken = extract_value(host, {offset, tag});
  fuzz::require(taken && Bytes(taken->bytes) == bytes, "a value is taken out of its host whole");
}

template <class T>
void read_as(Bytes bytes, const Tag& tag, std::size_t offset) {
  bool unusual = false;  // Another published text's spelling counts as DER too.
  const auto on_note = [&](const Note& note) {
    unusual = true;
    fuzz::require(note.offset < bytes.size(), "a note lies within the input");
  };
  const Result<T> value = decode<T>(bytes, {.on_note = on_note});
  const Result<void> canonical = check_der<T>(bytes);
  if (!value)
    return fuzz::require(!canonical && canonical.error() == value.error(), "DER must be valid BER");
  if (bytes[0] == 0x30) read_from_host(bytes, *value, tag, offset);
  if (!fuzz::has_der(*value)) return;
  const std::string der = support::der(*value);
  fuzz::require(canonical || der != bytes.chars(), "our own DER passes as DER");
  fuzz::require(!canonical || unusual || der == bytes.chars(), "only our own DER passes as DER");
  fuzz::require(!canonical || check_der<T>(der), "what was DER stays DER");
}

std::optional<ValueType> first_valid_type(Bytes bytes) {
  if (check_syntax<FontResource>(bytes)) return ValueType::resource;
  if (check_syntax<FontReference>(bytes)) return ValueType::reference;
  if (check_syntax<StructuredName>(bytes)) return ValueType::name;
  return std::nullopt;
}

void read_as_profile(Bytes bytes) {
  const Result<std::vector<ProfileFont>> fonts = fonts_of_profile(bytes);
  if (!fonts)
    return fuzz::require(fonts.error().offset <= bytes.size(), "an error lies within the profile");
  for (const ProfileFont& font : *fonts) {
    fuzz::require(font.offset < bytes.size() && (bytes[font.offset] | 0x20) == 0xA1,
                  "a profile's reference has the tag [1]");
  }
}

}  // namespace

void fuzz::run(Bytes input) {
  if (input.size() < 4) return;
  const Tag tag = {input[1] % 128U, static_cast<TagClass>(1 + input[2] % 3)};
  const std::size_t offset = input[3] % 8U;
  const Bytes bytes = input.subspan(4);
  with_type(input[0], [&]<class T>(const T&) { read_as<T>(bytes, tag, offset); });
  read_as_profile(bytes);

  const Result<ValueType> type = detect_type(bytes);
  require((type ? std::optional(*type) : std::nullopt) == first_valid_type(bytes),
          "the type is the first that the input is valid as");
  for (const Embedding& where : {Embedding{}, Embedding{offset}, Embedding{offset, tag}}) {
    const Result<ExtractedValue> taken = extract_value(bytes, where);
    require(taken ? taken->origin + taken->bytes.size() <= bytes.size()
                  : taken.error().offset <= bytes.size(),
            "what is taken out, or the error, lies within the host");
  }
}
