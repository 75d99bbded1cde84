
#include "base/ascii.hpp"
#include "base/hex.hpp"
#include "formats/json/json.hpp"

namespace fontwire::detail {
namespace {

// Deeper lines are indented no further, so that output stays linear in the size of the value.
constexpr std::size_t deepest_indent = 40;

bool fits_one_line(TypeId type) {
  switch (type) {
    case TypeId::rational:
    case TypeId::rel_rational:
    case TypeId::angle:
    case TypeId::global_name:
    case TypeId::message:
    case TypeId::match_string:
    case TypeId::value:
    case TypeId::name_prefix:
    case TypeId::data_version:
    case TypeId::design_group:
    case TypeId::c_indicator:
    case TypeId::pair_adjustment:
    case TypeId::sec_range:
    case TypeId::owner_name_component_sequence:
    case TypeId::object_name_component_sequence: return true;
    default: return false;
  }
}

class JsonWriter {
 public:
  explicit JsonWriter(Output& output) : out_(output) {}

  void write_top(Node root) {
    out_ << '{';
    new_line(++depth_);
    out_ << '"' << type_of(root.type).name << "\": ";
    write(root, false);
    out_ << "\n}\n";
  }

 private:
  void write(Node node, bool one_line) {
    const Type& type = type_of(node.type);
    if (type.members.empty()) return write_leaf(node, type);
    one_line = one_line || fits_one_line(node.type);
    out_ << (type.is_list() ? '[' : '{');
    ++depth_;
    bool empty = true;
    const std::size_t count = type.is_list() ? item_count(node) : type.members.size();
    for (std::size_t i = 0; i < count; ++i) {
      const Node part = type.is_list() ? item(node, i) : child(node, i);
      if (!part) continue;
      if (!std::exchange(empty, false)) out_ << (one_line ? ", " : ",");
      if (!one_line) new_line(depth_);
      if (!type.is_list()) out_ << '"' << type.members[i].name << "\": ";
      write(part, one_line);
    }
    --depth_;
    if (!one_line && !empty) new_line(depth_);
    out_ << (type.is_list() ? ']' : '}');
  }

  void write_leaf(Node node, const Type& type) {
    if (type.kind == Kind::boolean) {
      out_ << (load_integer(node) != 0 ? "true" : "false");
    } else if (type.kind == Kind::integer) {
      out_ << std::to_string(load_integer(node));
    } else if (type.kind == Kind::bits) {
      const Bits bits = load_bits(node);
      const std::uint64_t length =
          std::uint64_t{8} * bits.bytes.size() - static_cast<std::uint64_t>(bits.unused);
      out_ << R"({"value": ")" << to_hex(bits.bytes) << R"(", "length": )" << std::to_string(length)
           << '}';
    } else {
      write_bytes(load_bytes(node), type);
    }
  }

  void write_bytes(Bytes bytes, const Type& type) {
    if (is_hexadecimal_in_json(type.id)) return write_string(to_hex(bytes));
    if (type.kind == Kind::oid) {
      const std::string dotted = to_string(ObjectIdentifier(bytes));
      if (!dotted.starts_with('#')) return write_string(dotted);
    } else if (type.kind != Kind::any && is_all_ascii(bytes.chars())) {
      return write_string(bytes.chars());
    }
    out_ << R"({"hex": ")" << to_hex(bytes) << "\"}";
  }

  void write_string(std::string_view ascii) {
    out_ << '"';
    for (const char c : ascii) {
      if (c == '"' || c == '\\') {
        out_ << '\\' << c;
      } else if (c == '\n') {
        out_ << "\\n";
      } else if (c < 0x20 || c == 0x7F) {
        out_ << "\\u" << to_hex(static_cast<std::uint64_t>(c), 4);
      } else {
        out_ << c;
      }
    }
    out_ << '"';
  }

  void new_line(std::size_t depth) {
    static const std::string start = '\n' + std::string(2 * deepest_indent, ' ');
    out_ << std::string_view(start).substr(0, 1 + 2 * depth);
  }

  Output& out_;
  std::size_t depth_ = 0;
};

}  // namespace

void write_json(const Owner& value, Output& output, Remarks& /*remarks*/) {
  JsonWriter(output).write_top(node_of(value));
}

}  // namespace fontwire::detail
