#include <utility>

#include "fontwire/detail/node.hpp"
#include "tree/arena.hpp"

namespace fontwire::detail {

// The arena is apart from the owner so that editors stay valid when the owner moves.
Owner::Owner(TypeId type, std::pmr::memory_resource* memory) {
  auto* arena = Memory(memory).create<Arena>(Memory(memory));
  try {
    root_ = make_blank(*arena, type);
  } catch (...) {
    Memory::destroy(arena);
    throw;
  }
}

Owner::Owner(const Owner& other) : Owner(other.root_.type, nullptr) {
  root_.arena->expect(other.memory_used());
  copy_into(root_, other.root_);
  if (other.root_.arena->known_valid()) root_.arena->note_valid();
}

Owner::Owner(Owner&& other) noexcept
    : root_(std::exchange(other.root_, {nullptr, other.root_.type, nullptr})) {}

Owner& Owner::operator=(const Owner& other) {
  if (this != &other) *this = Owner(other);
  return *this;
}

Owner& Owner::operator=(Owner&& other) noexcept {
  Owner taken(std::move(other));
  std::swap(root_, taken.root_);
  return *this;
}

Owner::~Owner() { Memory::destroy(root_.arena); }

bool is_known_valid(const Owner& owner) noexcept { return owner.root_.arena->known_valid(); }

std::size_t Owner::memory_used() const noexcept {
  return root_.arena == nullptr ? 0 : root_.arena->used();
}

}  // namespace fontwire::detail
