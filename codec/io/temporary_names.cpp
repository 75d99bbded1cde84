// A signal handler cannot take a lock, so the list's entries are never freed, only used again.
#include "io/temporary_names.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <cstdlib>
#include <mutex>

#include "fontwire/io.hpp"

namespace fontwire::detail {
namespace {

struct Entry {
  Entry* next;
  std::atomic<bool> is_used = false;
  std::array<char, PATH_MAX> name = {};
};

std::mutex changing;
std::atomic<Entry*> first_entry = nullptr;

}  // namespace

void note_temporary(const std::filesystem::path& name) {
  const std::lock_guard lock(changing);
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
  const std::lock_guard lock(changing);
  for (Entry* entry = first_entry; entry != nullptr; entry = entry->next) {
    if (entry->is_used && name.native() == entry->name.data()) {
      entry->is_used = false;
      return;
    }
  }
}

void remove_temporary_files() noexcept {
  for (const Entry* entry = first_entry; entry != nullptr; entry = entry->next) {
    if (entry->is_used) ::unlink(entry->name.data());
  }
}

}  // namespace fontwire::detail
