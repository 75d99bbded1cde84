// Where the members of asn1c's structures lie. The public headers cannot include those structures,
// so this works the offsets out by C's rules, and generated/fields.cpp asserts that they are right.
#include <algorithm>

#include "model.hpp"

namespace generator {
namespace {

constexpr std::size_t int_size = 4;

std::size_t aligned(std::size_t offset, std::size_t to) { return (offset + to - 1) / to * to; }

// For a platform whose pointers have `word` bytes, and whose longs have `long_size`.
class Layout {
 public:
  Layout(std::size_t word, std::size_t long_size) : word_(word), long_size_(long_size) {}

  /// With `index` members.size(), where the last member ends.
  [[nodiscard]] std::size_t offset(const Type& type, std::size_t index) const {
    if (type.kind == "choice") return word_;  // The union follows an enum.
    std::size_t at = 0;
    for (std::size_t i = 0; i < type.members.size(); ++i) {
      at = aligned(at, std::min(size(type.members[i]), word_));
      if (i == index) break;
      at += size(type.members[i]);
    }
    return at;
  }

 private:
  [[nodiscard]] std::size_t size(const Member& member) const {
    return member.indirect ? word_ : size(*member.type);
  }

  [[nodiscard]] std::size_t size(const Type& type) const {
    if (type.kind == "boolean") return int_size;
    if (type.kind == "integer") return long_size_;
    if (type.kind == "oid") return aligned(word_ + int_size, word_);
    const std::size_t context = 2 * int_size + 2 * word_;
    return aligned(size_before_context(type), word_) + context;
  }

  [[nodiscard]] std::size_t size_before_context(const Type& type) const {
    const std::size_t count = type.members.size();
    if (type.is_list()) return 2 * word_ + 2 * int_size;
    if (type.kind == "sequence") return offset(type, count);
    if (type.kind == "set") return offset(type, count) + (count + 31) / 32 * int_size;
    if (type.kind != "choice") return word_ + (type.kind == "bits" ? 2 : 1) * int_size;
    std::size_t largest = 0;
    for (const Member& member : type.members) largest = std::max(largest, size(member));
    return word_ + largest;
  }

  std::size_t word_;
  std::size_t long_size_;
};

}  // namespace

std::string offset_expression(const Type& type, std::size_t index) {
  const auto on = [&](std::size_t word, std::size_t long_size) {
    return std::to_string(Layout(word, long_size).offset(type, index));
  };
  return "detail::offset(" + on(4, 4) + ", " + on(8, 8) + ", " + on(8, 4) + ")";
}

}  // namespace generator
