// Usage: plug_in_host PLUG-IN [ARGUMENT...]. A program with an operator new of its own, which loads
// a plug-in and calls its function run().
#include <dlfcn.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <new>

namespace {

// A block that the plug-in gave to another allocator, or took from one, would lack this.
struct alignas(std::max_align_t) Header {
  Header* self;
};

}  // namespace

void* operator new(std::size_t size) {
  auto* header = static_cast<Header*>(std::malloc(sizeof(Header) + size));
  if (header == nullptr) throw std::bad_alloc();
  header->self = header;
  return header + 1;
}

void operator delete(void* block) noexcept {
  if (block == nullptr) return;
  Header* header = static_cast<Header*>(block) - 1;
  if (header->self != header) std::abort();
  std::free(header);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { ::operator delete(block); }

int main(int argc, char** argv) {
  void* plug_in = argc < 2 ? nullptr : dlopen(argv[1], RTLD_NOW);
  void* run = plug_in == nullptr ? nullptr : dlsym(plug_in, "run");
  if (run != nullptr) return reinterpret_cast<int (*)(int, char**)>(run)(argc - 1, argv + 1);
  std::fprintf(stderr, "cannot load the plug-in: %s\n", dlerror());
  return 64;
}
