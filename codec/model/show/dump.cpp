#include "fontwire/dump.hpp"

#include <vector>

#include "base/raise.hpp"
#include "ber/decode/machine.hpp"
#include "model/show/value_text.hpp"
#include "tree/field_path.hpp"

namespace fontwire::detail {
namespace {

struct Line : Trace {
  bool ended = false;
};

struct Listing {
  /// Every value in wire order, without the insides of those that are shown on one line.
  std::vector<Line> lines;
  Result<void> status;
};

bool is_one_line(const Trace& value) {
  return value.depth != 0 && is_single(type_of(value.node.type));
}

Listing read_lines(Place root, Bytes input, const DecodeOptions& options) {
  std::vector<Line> lines;
  std::vector<std::size_t> open;
  Machine machine(root.type, options);
  machine.attach(root);
  machine.bypass_fast_path([&](const Trace& value) {
    if (value.member == nullptr) {
      for (; !open.empty() && lines[open.back()].depth >= value.depth; open.pop_back())
        lines[open.back()].ended = true;
    } else if (open.empty() || !is_one_line(lines[open.back()])) {
      open.push_back(lines.size());
      lines.push_back({value});
    }
  });
  Result<void> status = machine.decode(input);
  // The root's member ends with the machine. All the others are in the schema's tables.
  if (!lines.empty()) lines.front().member = &type_of(root.type).self;
  if (!lines.empty() && !lines.back().ended && is_one_line(lines.back())) lines.pop_back();
  return {std::move(lines), std::move(status)};
}

std::string remark(Node node) {
  const Type& type = type_of(node.type);
  if (type.is_list()) return " (" + std::to_string(item_count(node)) + ")";
  if (is_text(type.id)) {
    return " (" + std::string(type.members[chosen(node) - 1].label) + ")";
  }
  if (const Node prefix = type.id == TypeId::global_name ? child(node, 0) : Node()) {
    return " (prefix " + std::to_string(load_integer(prefix)) + ")";
  }
  return "";
}

void write_lines(const Sink& sink, Node root, const std::vector<Line>& lines, std::uint64_t origin,
                 std::uint64_t size) {
  const ValueText describe(root);
  const std::size_t width = std::to_string(origin + size).size();
  struct Level {
    std::size_t depth;
    std::size_t items;
  };
  std::vector<Level> open;
  std::string text;
  const auto flush = [&] {
    if (!sink(text)) raise(ErrorKind::io, "cannot write");
    text.clear();
  };
  for (const Line& value : lines) {
    // An item that is a CHOICE starts at the same depth as its alternative.
    const Line* before = &value == lines.data() ? nullptr : &value - 1;
    const bool alternative = before != nullptr && before->offset == value.offset;
    while (!alternative && !open.empty() && open.back().depth >= value.depth) open.pop_back();
    if (value.member->flattened) continue;

    const std::string offset = std::to_string(origin + value.offset);
    text.append(width - offset.size(), ' ').append(offset).append(2 + 2 * open.size(), ' ');
    if (open.empty()) {
      text += type_of(root.type).name;
    } else if (value.member->label.empty()) {
      extend_path(text, open.back().items++);
    } else {
      text += value.member->label;
    }
    if (is_one_line(value)) text.append(": ").append(describe(value.node));
    text.append(value.ended ? remark(value.node) : "").append("\n");
    open.push_back({value.depth, 0});
    if (text.size() >= 65536) flush();
  }
  flush();
}

}  // namespace

Result<void> dump_up_to_error(const Sink& sink, TypeId type, Bytes input,
                              const DecodeOptions& options, std::uint64_t origin) {
  return guarded([&] {
    Arena arena{Memory(options.memory)};
    const Place root = make_blank(arena, type);
    const Listing listing = read_lines(root, input, options);
    write_lines(sink, root, listing.lines, origin, input.size());
    listing.status.value();
  });
}

Result<void> dump(const Sink& sink, TypeId type, Bytes input, const DecodeOptions& options) {
  return guarded([&] {
    Arena arena{Memory(options.memory)};
    const Place root = make_blank(arena, type);
    const Listing listing = read_lines(root, input, options);
    listing.status.value();
    write_lines(sink, root, listing.lines, 0, input.size());
  });
}

}  // namespace fontwire::detail
