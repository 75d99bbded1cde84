// A signal handler cannot take a lock, so the list's entries are never freed, only used again.
#include "io/temporary_names.hpp"

#include <array>
#include <atomic>
#include <cstdlib>

#include "base/system.hpp"
#include "fontwire/io.hpp"
#include "io/system.hpp"

namespace fontwire::detail {
namespace {

struct Entry {
  Entry* next;
  std::atomic<bool> is_used = false;
  std::array<std::filesystem::path::value_type, 4096> name = {};
};

Mutex changing;
std::atomic<Entry*> first_entry = nullptr;

}  // namespace

void note_temporary(const std::filesystem::path& name) {
  const Lock lock(changing);
  Entry* entry = first_entry;
  while (entry != nullptr && entry->is_used) entry = entry->next;
  if (entry == nullptr) {
    // Not from operator new, which a host may point at memory that lasts for only one job.
    void* memory = std::malloc(sizeof(Entry));
    if (memory == nullptr) throw std::bad_alloc();
    first_entry = entry = new (memory) Entry{first_entry};
  }
  entry->name[name.native().copy(entry->name.data(), entry->name.size() - 1)] = 0;
  entry->is_used = true;
}

void forget_temporary(const std::filesystem::path& name) noexcept {
  const Lock lock(changing);
  for (Entry* entry = first_entry; entry != nullptr; entry = entry->next) {
    if (entry->is_used && name.native() == entry->name.data()) {
      entry->is_used = false;
      return;
    }
  }
}

void remove_temporary_files() noexcept {
  for (const Entry* entry = first_entry; entry != nullptr; entry = entry->next) {
    if (entry->is_used) os::remove(entry->name.data());
  }
}

}  // namespace fontwire::detail
