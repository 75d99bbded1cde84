// The encoding API, and an encoder that goes by the tables. That writes the outer containers, where
// the forms and dialects differ, and in a small build everything.
#include "fontwire/encode.hpp"

#include "base/raise.hpp"
#include "ber/encode/itu_fields.hpp"
#include "ber/encode/put_leaf.hpp"
#include "ber/encode/writer.hpp"
#include "ber/framing.hpp"
#include "ber/spellings.hpp"

namespace fontwire {
namespace detail {
namespace {

Cursor put_contents(Writer& writer, Cursor at, const Type& type, const std::byte* data) {
  if constexpr (!is_small_build) {
    if (const ContentsEncoder encoder = contents_encoder(type.id)) return encoder(writer, at, data);
  }
  if (type.members.empty()) return put_leaf(writer, at, type, data);
  if (type.is_list()) {
    return writer.put_items(at, data, type.kind, [&](Cursor to, const std::byte* item) {
      return put_member(writer, to, type.members[0], item);
    });
  }
  const bool is_choice = type.kind == Kind::choice;
  if (is_choice && chosen_at(data) - 1 >= type.members.size()) writer.reject();
  for (std::size_t i = type.members.size(); i-- != 0;) {
    if (is_choice && chosen_at(data) != i + 1) continue;
    const Member& member = type.members[i];
    const std::byte* value = member_at(data, member);
    if (value == nullptr && !member.optional) writer.reject();
    if (value == nullptr || (writer.der() && member.default_value &&
                             integer_at(value, type_of(member.type)) == *member.default_value))
      continue;
    if (!member.recursive || writer.descend())
      at = put_member(writer, at, spelled(writer, type.id, member), value);
    if (member.recursive) writer.ascend();
  }
  return at;
}

Cursor put_root(Writer& writer, Node value) {
  return put_member(writer, writer.start(), root_member(writer, value.type), value.data);
}

Result<Bytes> encode_with(Writer& writer, Node value) {
  if (root_member(writer, value.type).tag == no_tag) return reserved_tag();
  if (writer.options().dialect != Dialect::itu)
    return writer.finish(put_root(writer, value), value);
  ItuFields fields(writer.memory());
  Result<Node> complete = guarded([&] { return fields.complete(value, value); });
  if (!complete) return std::move(complete).error();
  return writer.finish(put_root(writer, *complete), *complete);
}

}  // namespace

Member spelled(const Writer& writer, TypeId parent, const Member& member) {
  Member result = member;
  const Spelling* spelling =
      writer.options().dialect == Dialect::itu ? other_spelling(parent, member) : nullptr;
  if (spelling == nullptr || !spelling->itu) return result;
  if (spelling->tag == no_tag) result.wrapper = member.tag;
  result.tag = spelling->tag == no_tag ? type_of(member.type).self.tag : spelling->tag;
  return result;
}

Member root_member(const Writer& writer, TypeId type) {
  Member root = type_of(type).self;
  if (writer.options().tag) root.tag = wire_tag(*writer.options().tag);
  return root;
}

Cursor put_member(Writer& writer, Cursor at, const Member& member, const std::byte* data) {
  const Type& type = type_of(member.type);
  if (type.outer && writer.options().form == Form::stream) {
    at = put_contents(writer, writer.put_word(at, 0, 2), type, data);
    return writer.put_tag(writer.put_word(at, 0x80, 1), member.tag, true);
  }
  const std::size_t mark = writer.written(at);
  at = put_contents(writer, at, type, data);
  if (member.tag != no_tag) at = writer.put_header(at, member.tag, type.is_constructed(), mark);
  if (member.wrapper != no_tag) at = writer.put_header(at, member.wrapper, true, mark);
  return at;
}

Result<std::vector<std::uint8_t>> encode(Node value, const EncodeOptions& options) try {
  Writer writer(options);
  auto bytes = encode_with(writer, value);
  if (!bytes) return std::move(bytes).error();
  return std::vector<std::uint8_t>(bytes->begin(), bytes->end());
} catch (const std::bad_alloc&) {
  return out_of_memory();
}

Vector<std::uint8_t> encoded(Node value, Form form) {
  Writer writer({.form = form});
  const Bytes bytes = encode_with(writer, value).value();
  return {bytes.begin(), bytes.end()};
}

Result<std::size_t> encoded_size(Node value, const EncodeOptions& options) {
  Writer writer(options, Writer::Target::nowhere);
  auto bytes = encode_with(writer, value);
  if (!bytes) return std::move(bytes).error();
  return bytes->size();
}

Result<void> check_encodable(const Owner& value) {
  if (is_known_valid(value)) return {};
  Result<std::size_t> size = encoded_size(node_of(value), {});
  if (!size) return std::move(size).error();
  return {};
}

Result<std::size_t> encode_into(std::span<std::uint8_t> buffer, Node value,
                                const EncodeOptions& options) {
  Writer writer(options, Writer::Target::callers_buffer, buffer);
  auto bytes = encode_with(writer, value);
  if (!bytes) return std::move(bytes).error();
  if (bytes->data() != buffer.data()) std::memmove(buffer.data(), bytes->data(), bytes->size());
  return bytes->size();
}

}  // namespace detail

Encoder::Encoder(const EncodeOptions& options)
    : writer_(detail::Memory(options.memory).create<detail::Writer>(options)) {}

Encoder::Encoder(Encoder&& other) noexcept : writer_(std::exchange(other.writer_, nullptr)) {}

Encoder& Encoder::operator=(Encoder&& other) noexcept {
  detail::Memory::destroy(std::exchange(writer_, std::exchange(other.writer_, nullptr)));
  return *this;
}

Encoder::~Encoder() { detail::Memory::destroy(writer_); }

Result<Bytes> Encoder::encode_node(detail::Node value) {
  return detail::encode_with(*writer_, value);
}

}  // namespace fontwire
