// Reads BER and reports every value to the caller, with its path from the root.
#pragma once

#include "base/containers.hpp"
#include "ber/decode/machine.hpp"

namespace fontwire::detail {

/// A value that has begun and not yet ended. An item that is a CHOICE and its alternative are two
/// levels with the same offset.
struct Level : Trace {
  /// The number of earlier siblings, and the offset of the previous one.
  std::size_t index = 0;
  std::uint64_t previous = 0;
  std::size_t children = 0;
  std::uint64_t last_child = 0;
};

/// The root is first. The value that has just begun or is about to end is last.
using Levels = Vector<Level>;

/// Decodes into `root`, or only checks if it has no data. `on_end` also gets the offset of the
/// value's end. After an error, `open` holds the values that did not end.
template <class OnBegin, class OnEnd>
Result<void> trace(Place root, Bytes input, const DecodeOptions& options, Levels& open,
                   OnBegin on_begin, OnEnd on_end) {
  Machine machine(root.type, options);
  if (root.data != nullptr) machine.attach(root);
  machine.bypass_fast_path([&](const Trace& value) {
    if (value.member == nullptr) {
      for (; !open.empty() && open.back().depth >= value.depth; open.pop_back())
        on_end(value.offset);
      return;
    }
    Level level = {value};
    if (open.empty()) {
      level.member = &type_of(root.type).self;  // value.member would not outlive the machine.
    } else {
      level.index = open.back().children++;
      level.previous = std::exchange(open.back().last_child, value.offset);
    }
    open.push_back(level);
    on_begin();
  });
  return machine.decode(input);
}

}  // namespace fontwire::detail
