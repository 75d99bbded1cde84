// Makes small inputs take the way through skeletons, which decoders keep for large ones.
#pragma once

#include "ber/decode/skeletons.hpp"

namespace support {

/// In its lifetime every decoder uses skeletons, with one of the processor's sets of instructions.
class WithSkeletons {
 public:
  explicit WithSkeletons(std::size_t choice) {
    const auto all = fontwire::detail::vector_codes();
    chosen = all[choice % all.size()];
    hits = 0;
    fontwire::detail::insisted_vector_code = &counting_;
  }
  WithSkeletons(const WithSkeletons&) = delete;
  WithSkeletons& operator=(const WithSkeletons&) = delete;
  ~WithSkeletons() { fontwire::detail::insisted_vector_code = nullptr; }

  /// The glyphs that have fitted a skeleton.
  static inline std::size_t hits = 0;

 private:
  static inline fontwire::detail::VectorCode chosen = {};

  fontwire::detail::VectorCode counting_ = {
      [](auto& table, auto... rest) {
        const fontwire::detail::Repeats found = chosen.match(table, rest...);
        hits += found.skeletons.size();
        return found;
      },
      [](const auto& items, auto out) { chosen.build(items, out); }};
};

}  // namespace support
