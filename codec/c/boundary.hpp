// What every function of the C API does on its way in and out: arguments, memory and errors.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <memory_resource>
#include <string>

#include "base/containers.hpp"
#include "base/raise.hpp"
#include "fontwire/fields.hpp"
#include "fontwire/fontwire.h"
#include "fontwire/options.hpp"

/// memory/host_memory.cpp has the class that derives from it.
struct fontwire_memory : std::pmr::memory_resource {};

namespace fontwire::c {

using detail::new_shared;
using detail::raise;
using detail::String;
using detail::Vector;

/// What every handle starts with.
struct Handle : detail::InScopedMemory {
  /// That of the call that made it.
  std::pmr::memory_resource* const memory = detail::scoped_memory();
};

inline std::pmr::memory_resource* memory_of(const Handle* handle) {
  return handle == nullptr ? nullptr : handle->memory;
}
std::pmr::memory_resource* memory_of(const fontwire_setup* setup);
/// The setup's memory if it has one, and otherwise the handle's.
inline std::pmr::memory_resource* memory_of(const fontwire_setup* setup, const Handle* handle) {
  return memory_of(setup) != nullptr ? memory_of(setup) : memory_of(handle);
}

/// The memory of the call that this thread is in, or null. Unlike scoped_memory(), it is never one
/// that a C++ caller has given.
FONTWIRE_API std::pmr::memory_resource* memory_of_call() noexcept;

/// Sets both scoped_memory() and memory_of_call().
class FONTWIRE_API CallScope {
 public:
  explicit CallScope(std::pmr::memory_resource* memory) noexcept;
  CallScope(const CallScope&) = delete;
  CallScope& operator=(const CallScope&) = delete;
  ~CallScope();

 private:
  detail::MemoryScope scope_;
  std::pmr::memory_resource* outer_;
};

FONTWIRE_API fontwire_status report(const Error& error, fontwire_error* target) noexcept;

/// Runs `work`, which may raise(), in `memory`.
template <class Work>
fontwire_status run(std::pmr::memory_resource* memory, fontwire_error* error, Work work) noexcept {
  const CallScope scope(memory);
  const Result<void> result = detail::guarded(work);
  return result ? FONTWIRE_OK : report(result.error(), error);
}

/// Raises ErrorKind::usage unless `holds`.
FONTWIRE_API void require(bool holds, const char* problem);

/// run() for a function that makes a handle, which `make` returns in a std::unique_ptr.
template <class Made, class Make>
fontwire_status run_for(Made** output, std::pmr::memory_resource* memory, fontwire_error* error,
                        Make make) noexcept {
  return run(memory, error, [&] {
    require(output != nullptr, "the output pointer is null");
    *output = nullptr;
    *output = make().release();
  });
}

[[noreturn]] void refuse_null(const char* what);

/// An argument that must be given.
template <class T>
T& given(T* pointer, const char* what) {
  if (pointer == nullptr) refuse_null(what);
  return *pointer;
}

/// Calls a function of the host's, which may allocate for itself, outside the call's memory.
template <class Function, class... Arguments>
auto call_host(Function function, Arguments... arguments) {
  const CallScope heap(nullptr);
  return function(arguments...);
}

/// Copies into `known` what it knows of a structure that starts with its size. Raises if the
/// caller's is from a later release and sets a member that this one does not have.
void copy_sized(const void* structure, void* known, std::size_t known_size);

template <class Structure>
Structure read_sized(const Structure* structure) {
  Structure known = {};
  copy_sized(structure, &known, sizeof known);
  return known;
}

/// Calls `work.operator()<T>()` with the C++ class of a type.
template <class Work>
auto with_type(fontwire_type type, Work work) {
  if (type == FONTWIRE_RESOURCE) return work.template operator()<FontResource>();
  if (type == FONTWIRE_REFERENCE) return work.template operator()<FontReference>();
  require(type == FONTWIRE_NAME, "no such type");
  return work.template operator()<StructuredName>();
}

/// For the functions that take only a fontwire_options.
fontwire_setup setup_of(const fontwire_options* options) noexcept;
DecodeOptions decode_options(const fontwire_setup* setup);
EncodeOptions encode_options(const fontwire_setup* setup);
std::function<void(const Note&)> note_handler(fontwire_note_handler handler, void* context);
Bytes input_of(const void* bytes, std::size_t size);
std::vector<std::string> names_of(const char* const* list);
/// names_of() for a list that may be long.
Vector<std::string_view> views_of(const char* const* list);

}  // namespace fontwire::c
