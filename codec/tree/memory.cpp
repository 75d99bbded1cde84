#include "tree/memory.hpp"

#include <cstdint>

#include "base/compiler.hpp"

// Page faults decide the speed of a first decode, so large blocks are put on huge pages. Under
// AddressSanitizer they come from the heap, where their ends are guarded and leaks are seen.
#if defined(__linux__) && !FONTWIRE_ASAN
#include <sys/mman.h>
#define FONTWIRE_HUGE_PAGES 1
#else
#define FONTWIRE_HUGE_PAGES 0
#endif

namespace fontwire::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;
// From here on at least half of the huge pages is used.
constexpr std::size_t worth_a_huge_page = huge_page / 2;

bool is_huge(std::size_t size) {
  return FONTWIRE_HUGE_PAGES != 0 && size >= worth_a_huge_page && size < SIZE_MAX - 2 * huge_page;
}

std::size_t whole_pages(std::size_t size) { return (size + huge_page - 1) & ~(huge_page - 1); }

#if FONTWIRE_HUGE_PAGES
void* map_huge(std::size_t size) {
  void* area =
      mmap(nullptr, size + huge_page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (area == MAP_FAILED) return nullptr;
  const std::size_t lead = -reinterpret_cast<std::uintptr_t>(area) & (huge_page - 1);
  std::byte* block = static_cast<std::byte*>(area) + lead;
  if (lead != 0) munmap(area, lead);
  munmap(block + size, huge_page - lead);
  madvise(block, size, MADV_HUGEPAGE);
  return block;
}
#endif

}  // namespace

std::size_t Memory::good_size(std::size_t size) const noexcept {
  return resource_ == nullptr && is_huge(size) ? whole_pages(size) : size;
}

void* Memory::allocate(std::size_t size) const noexcept {
#if FONTWIRE_HUGE_PAGES
  if (resource_ == nullptr && is_huge(size)) return map_huge(whole_pages(size));
#endif
  if (resource_ == nullptr) return ::operator new(size, std::nothrow);
  try {
    return resource_->allocate(size);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void Memory::release(void* block, std::size_t size) const noexcept {
  if (resource_ != nullptr) return resource_->deallocate(block, size);
#if FONTWIRE_HUGE_PAGES
  if (is_huge(size)) {
    munmap(block, whole_pages(size));
    return;
  }
#endif
  ::operator delete(block);
}

}  // namespace fontwire::detail
