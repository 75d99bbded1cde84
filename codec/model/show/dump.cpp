#include "fontwire/dump.hpp"

#include <vector>

#include "base/raise.hpp"
#include "ber/decode/machine.hpp"
#include "model/show/value_text.hpp"
#include "tree/field_path.hpp"

namespace fontwire::detail {
namespace {

// Every value in wire order, without the insides of those that are shown on one line.
std::vector<Trace> trace(Place root, Bytes input, const DecodeOptions& options) {
  std::vector<Trace> values;
  Machine machine(root.type, options);
  machine.attach(root);
  std::size_t inside = SIZE_MAX;
  machine.bypass_fast_path([&](const Trace& value) {
    if (value.depth > inside) return;
    const bool single = value.depth != 0 && is_single(type_of(value.node.type));
    inside = single ? value.depth : SIZE_MAX;
    values.push_back(value);
  });
  machine.decode(input).value();
  return values;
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

}  // namespace

Result<void> dump(const Sink& sink, TypeId type, Bytes input, const DecodeOptions& options) {
  return guarded([&] {
    Arena arena{Memory(options.memory)};
    const Place root = make_blank(arena, type);
    const std::vector<Trace> values = trace(root, input, options);
    const ValueText describe(root);
    const std::size_t width = std::to_string(input.size()).size();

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
    for (const Trace& value : values) {
      // An item that is a CHOICE starts at the same depth as its alternative.
      const Trace* before = &value == values.data() ? nullptr : &value - 1;
      const bool alternative = before != nullptr && before->offset == value.offset;
      while (!alternative && !open.empty() && open.back().depth >= value.depth) open.pop_back();
      if (value.member->flattened) continue;

      const std::string offset = std::to_string(value.offset);
      text.append(width - offset.size(), ' ').append(offset).append(2 + 2 * open.size(), ' ');
      if (open.empty()) {
        text += type_of(type).name;
      } else if (value.member->label.empty()) {
        extend_path(text, open.back().items++);
      } else {
        text += value.member->label;
      }
      if (!open.empty() && is_single(type_of(value.node.type)))
        text.append(": ").append(describe(value.node));
      text.append(remark(value.node)).append("\n");
      open.push_back({value.depth, 0});
      if (text.size() >= 65536) flush();
    }
    flush();
  });
}

}  // namespace fontwire::detail
