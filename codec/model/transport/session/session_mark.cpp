#include "model/transport/session/session_mark.hpp"

#include <algorithm>

#include "base/raise.hpp"
#include "ber/encode/writer.hpp"

namespace fontwire::detail {
namespace {

constexpr std::string_view holds_property = "Holds";

}  // namespace

std::optional<SessionMark> SessionMark::of(Node root, const NameTable& names) {
  OctetReader reader(own_octets(root, names, session_property).value_or(Bytes()));
  const std::uint64_t number = reader.number();
  const SessionMark mark = {reader.word(), reader.word(), reader.word(), number};
  return reader.is_sound() && mark.sender != 0 ? std::optional(mark) : std::nullopt;
}

// The number is written first. If it came last, a message that was cut short could be completed by
// the bytes of the next one, and so get a wrong number.
void SessionMark::write_to(Place root, const NameTable& names) const {
  set_own_octets(root, names, session_property,
                 OctetWriter().number(number).word(font).word(sender).word(previous_sender).octets);
}

Statement Statement::decode(Bytes bytes, std::size_t modes) {
  const FontReference value = fontwire::decode<FontReference>(bytes).value();
  const NameTable names(value);
  const std::optional<SessionMark> last = SessionMark::of(node_of(value), names);
  OctetReader reader(own_octets(node_of(value), names, holds_property).value_or(Bytes()));
  Statement statement = {last.value_or(SessionMark()), reader.word(), reader.characters()};
  const bool has_these_modes = reader.number() == modes;
  while (has_these_modes && statement.characters.size() < modes)
    statement.characters.push_back(reader.characters());
  if (!last || !reader.is_sound())
    raise(
        {ErrorKind::malformed, "this is not the statement of a receiver", "non-iso-properties", 0});
  return statement;
}

Vector<std::uint8_t> Statement::encode() const {
  FontReference value;
  const NameTable names(value);
  last.write_to(place_of(value), names);
  OctetWriter writer;
  writer.word(digest).characters(absent).number(characters.size());
  for (const CharacterSet& set : characters) writer.characters(set);
  set_own_octets(place_of(value), names, holds_property, writer.octets);
  return encoded(node_of(value));
}

Vector<const ModeIndex*> in_order_of_name(Vector<const ModeIndex*> modes) {
  sort_stably(modes, [](const ModeIndex* a, const ModeIndex* b) { return a->name < b->name; });
  return modes;
}

}  // namespace fontwire::detail
