// Finds the fonts list in an ODA document profile (ITU-T T.415). Every level on the way to a
// reference is a SET or a SET OF.
#include "base/raise.hpp"
#include "ber/decode/header.hpp"
#include "ber/framing.hpp"
#include "fontwire/embedded.hpp"
#include "tree/layout.hpp"
#include "values/contents.hpp"

namespace fontwire {
namespace {

using namespace detail;

constexpr WireTag integer_tag = make_tag(0, 2);
constexpr WireTag set_tag = make_tag(0, 17);
constexpr WireTag context_tag(unsigned number) { return make_tag(2, number); }

/// Its framing must be sound.
class Profile {
 public:
  explicit Profile(Bytes bytes) : bytes_(bytes) {}

  [[nodiscard]] std::vector<ProfileFont> fonts() const {
    // The document characteristics, the additional ones among them, the fonts list and its entries.
    const Offsets entries = below({0}, {context_tag(2), context_tag(9), context_tag(2), set_tag});
    std::vector<ProfileFont> fonts;
    for (const std::size_t entry : entries) {
      const std::optional<std::int64_t> identifier = number_in(entry, integer_tag);
      if (!identifier)
        raise(error_of(ErrorCode::missing_field, "a font has no identifier", "fonts-list", entry));
      // The font's specification, its reference properties and their items.
      for (const std::size_t item : below({entry}, {set_tag, context_tag(2), set_tag})) {
        const std::optional<std::int64_t> precedence = number_in(item, context_tag(0));
        for (const std::size_t reference : below({item}, {context_tag(1)}))
          fonts.push_back({*identifier, precedence, reference});
      }
    }
    return fonts;
  }

 private:
  using Offsets = std::vector<std::size_t>;

  /// The values that `tags` lead to from `values`, one level for each tag.
  [[nodiscard]] Offsets below(Offsets values, std::initializer_list<WireTag> tags) const {
    for (const WireTag tag : tags) {
      for (const std::size_t parent : std::exchange(values, {})) {
        const PlacedHeader outer = header_at(bytes_, parent).value();
        if (!outer.constructed)
          raise(error_of(ErrorCode::bad_framing,
                         "the encoding is primitive, but must be constructed", "", parent));
        for (std::size_t at = outer.contents;
             outer.indefinite ? bytes_[at] != 0 : at < outer.end();) {
          const PlacedHeader inner = header_at(bytes_, at).value();
          if (inner.tag == tag) values.push_back(at);
          at = inner.indefinite ? at + first_value(bytes_.subspan(at)).size() : inner.end();
        }
      }
    }
    return values;
  }

  [[nodiscard]] std::optional<std::int64_t> number_in(std::size_t parent, WireTag tag) const {
    const Offsets found = below({parent}, {tag});
    if (found.empty()) return std::nullopt;
    const PlacedHeader header = header_at(bytes_, found[0]).value();
    const Bytes contents = bytes_.subspan(header.contents, header.end() - header.contents);
    const auto number =
        header.constructed || contents.empty() ? std::nullopt : parse_integer(contents);
    if (!number)
      raise(error_of(ErrorCode::bad_contents, "not an INTEGER of up to 64 bits", "fonts-list",
                     found[0]));
    return number;
  }

  Bytes bytes_;
};

}  // namespace

Result<std::vector<ProfileFont>> fonts_of_profile(Bytes input) {
  return guarded([&] {
    if (input.empty() || input[0] != first_octet(context_tag(0), true))
      raise(error_of(ErrorCode::wrong_outer_tag, "an ODA document profile starts with the tag [0]",
                     "", 0));
    const Bytes profile = first_value(input);
    const Limits limits = {.max_depth = deepest_nesting, .max_element = largest_count};
    decode_whole({nullptr, TypeId::any, nullptr}, profile, {.limits = limits}).value();
    return Profile(profile).fonts();
  });
}

}  // namespace fontwire
