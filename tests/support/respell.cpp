#include "support/respell.hpp"

#include <vector>

#include "tree/schema.hpp"

namespace support {
namespace {

using namespace fontwire::detail;

class Speller {
 public:
  Speller(Choices* choices, unsigned oddness, bool indefinite)
      : choices_(choices), oddness_(oddness), indefinite_(indefinite) {}

  std::string member(TypeId parent, Member spec, Node node) {
    choose_alternative(parent, spec);
    std::string bytes = value(spec.tag, node);
    return spec.wrapper == no_tag ? bytes : frame(spec.wrapper, true, bytes);
  }

 private:
  bool odd() { return choices_ != nullptr && choices_->one_in(oddness_); }

  void choose_alternative(TypeId parent, Member& spec) {
    const bool last = spec.label == "non-iso-properties";
    if (parent == TypeId::font_resource && last && odd()) spec.tag = make_tag(2, 2);
    if (parent == TypeId::font_attribute_set && last && odd()) spec.tag = make_tag(2, 4);
    if (parent == TypeId::ligature_set && odd()) spec.tag = make_tag(0, 16);
    if (((parent == TypeId::modal_properties && spec.label == "nomalign") ||
         (parent == TypeId::font_description && spec.label == "dsnsize") ||
         parent == TypeId::vscript_properties) &&
        odd()) {
      spec.wrapper = spec.tag;
      spec.tag = make_tag(0, last ? 17 : 16);
    }
  }

  std::string frame(WireTag tag, bool constructed, const std::string& contents) {
    const unsigned top = tag_class(tag) << 6 | (constructed ? 0x20U : 0U);
    std::string bytes;
    if (tag_number(tag) > 30) bytes += static_cast<char>(top | 31);
    bytes += static_cast<char>(tag_number(tag) | (bytes.empty() ? top : 0));
    if (constructed && (indefinite_ || odd()))
      return bytes + '\x80' + contents + std::string(2, '\0');
    std::string length;
    for (std::size_t rest = contents.size(); rest != 0; rest >>= 8) {
      length.insert(length.begin(), static_cast<char>(rest & 0xFF));
    }
    if (odd()) {
      length.insert(
          0,
          choices_->pick<std::size_t>({length.empty() ? 1U : 0U, 1, 2, 3, 9, 126 - length.size()}),
          '\0');
    } else if (contents.size() < 128) {
      return bytes + static_cast<char>(contents.size()) + contents;
    }
    return bytes + static_cast<char>(0x80 + length.size()) + length + contents;
  }

  std::string integer(std::int64_t number) {
    std::string bytes;
    for (bool more = true; more; number >>= 8) {
      bytes.insert(bytes.begin(), static_cast<char>(number & 0xFF));
      more = number < -128 || number > 127;
    }
    if (odd() && odd()) bytes.insert(0, 1 + choices_->index(9), static_cast<char>(number));
    return bytes;
  }

  // `unused` is negative unless this is a BIT STRING.
  std::string string(WireTag tag, WireTag own, const std::string& bytes, int unused, int depth) {
    if (depth == 0 || !odd()) {
      return frame(tag, false, unused < 0 ? bytes : static_cast<char>(unused) + bytes);
    }
    std::string segments;
    for (std::size_t at = 0; at < bytes.size();) {
      const std::size_t size =
          std::min(choices_->index(bytes.size() + 1) + (at == 0 && segments.empty() ? 0 : 1),
                   bytes.size() - at);
      const WireTag segment = unused >= 0 || odd() ? own : make_tag(0, 4);
      const bool last = at + size == bytes.size();
      segments += string(segment, own, bytes.substr(at, size), last ? unused : std::min(unused, 0),
                         depth - 1);
      at += size;
    }
    return frame(tag, true, segments);
  }

  std::string children(WireTag tag, Node node, const Type& type) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < (type.is_list() ? item_count(node) : type.members.size()); ++i) {
      const Node part = type.is_list() ? item(node, i) : child(node, i);
      if (part) parts.push_back(member(type.id, type.members[type.is_list() ? 0 : i], part));
    }
    if (type.kind == Kind::set && tag != make_tag(0, 16) && odd()) {
      for (std::size_t i = parts.size(); i > 1; --i)
        std::swap(parts[i - 1], parts[choices_->index(i)]);
    }
    std::string contents;
    for (const std::string& part : parts) contents += part;
    return contents;
  }

  std::string value(WireTag tag, Node node) {
    const Type& type = type_of(node.type);
    if (type.kind == Kind::choice) return children(tag, node, type);
    if (type.is_constructed()) return frame(tag, true, children(tag, node, type));
    if (type.kind == Kind::integer) return frame(tag, false, integer(load_integer(node)));
    if (type.kind == Kind::boolean) {
      const std::uint64_t truth = odd() ? 1 + choices_->below(255) : 255;
      return frame(tag, false,
                   std::string(1, static_cast<char>(load_integer(node) != 0 ? truth : 0)));
    }
    std::string bytes(load_bytes(node).chars());
    if (type.kind == Kind::any) return bytes;
    if (type.kind == Kind::oid) return frame(tag, false, bytes);
    return string(tag, type.self.tag, bytes, type.kind == Kind::bits ? load_bits(node).unused : -1,
                  3);
  }

  Choices* choices_;
  unsigned oddness_;
  bool indefinite_;
};

}  // namespace

std::string respell(Node value, Choices& choices, unsigned oddness) {
  return Speller(&choices, oddness, false).member(TypeId::any, type_of(value.type).self, value);
}

std::string spell_plainly(Node value, bool indefinite) {
  return Speller(nullptr, 1, indefinite).member(TypeId::any, type_of(value.type).self, value);
}

}  // namespace support
