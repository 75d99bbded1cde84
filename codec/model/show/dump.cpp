#include "fontwire/dump.hpp"

#include <vector>

#include "base/raise.hpp"
#include "ber/decode/trace.hpp"
#include "model/show/value_text.hpp"
#include "tree/field_path.hpp"
#include "tree/prefixes.hpp"

namespace fontwire::detail {
namespace {

struct Line : Trace {
  std::size_t indent;
  std::size_t index;  // in its list
  bool ended = true;

  [[nodiscard]] bool shows_value() const { return indent != 0 && is_single(type_of(node.type)); }
};

/// Adds a line for each value in wire order, except for the parts of a value shown on one line.
Result<void> read_lines(Place root, Bytes input, const DecodeOptions& options,
                        std::vector<Line>& lines) {
  Levels open;
  std::vector<std::size_t> open_lines;
  const auto is_line_of = [&](const Level& value) {
    return !open_lines.empty() && lines[open_lines.back()].member == value.member &&
           lines[open_lines.back()].offset == value.offset;
  };
  const auto on_begin = [&] {
    if (open.back().member->flattened) return;
    if (!open_lines.empty() && lines[open_lines.back()].shows_value()) return;
    lines.push_back({open.back(), open_lines.size(), open.back().index});
    open_lines.push_back(lines.size() - 1);
  };
  const auto on_end = [&](std::uint64_t /*end*/) {
    if (is_line_of(open.back())) open_lines.pop_back();
  };
  Result<void> status = trace(root, input, options, open, on_begin, on_end);
  for (const std::size_t line : open_lines) lines[line].ended = false;
  if (!lines.empty() && !lines.back().ended && lines.back().shows_value()) lines.pop_back();
  return status;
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
  const ValueText describe{NameTable(prefixes_of(root))};
  const std::size_t width = std::to_string(origin + size).size();
  std::string text;
  const auto flush = [&] {
    if (!sink(text)) raise(ErrorKind::io, "cannot write");
    text.clear();
  };
  for (const Line& value : lines) {
    const std::string offset = std::to_string(origin + value.offset);
    text.append(width - offset.size(), ' ').append(offset).append(2 + 2 * value.indent, ' ');
    if (value.indent == 0) {
      text += type_of(root.type).name;
    } else if (value.member->label.empty()) {
      extend_path(text, value.index);
    } else {
      text += value.member->label;
    }
    if (value.shows_value()) text.append(": ").append(describe(value.node));
    text.append(value.ended ? remark(value.node) : "").append("\n");
    if (text.size() >= 65536) flush();
  }
  flush();
}

}  // namespace

Result<void> dump(const Sink& sink, TypeId type, Bytes input, const DecodeOptions& options,
                  bool up_to_error, std::uint64_t origin) {
  return guarded([&] {
    Arena arena{Memory(options.memory)};
    const Place root = make_blank(arena, type);
    std::vector<Line> lines;
    const Result<void> status = read_lines(root, input, options, lines);
    if (status || up_to_error)
      write_lines(sink, root, lines, options.origin + origin, input.size());
    status.value();
  });
}

}  // namespace fontwire::detail
