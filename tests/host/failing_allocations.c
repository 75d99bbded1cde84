// Runs examples/host_stack.c with each of its allocations failed in turn: first only that one, and
// then all from that one on. Each run must end in FONTWIRE_OUT_OF_MEMORY or in success, and give
// back every block.
#include <fontwire/fontwire.h>
#include <stdio.h>
#include <stdlib.h>

static long allocations;
static long fail_from;
static long fail_until;
static size_t held;

static void* allocate(void* context, size_t size) {
  (void)context;
  const long number = allocations++;
  if (number >= fail_from && number < fail_until) return NULL;
  held += size;
  return malloc(size);
}

static void release(void* context, void* block, size_t size) {
  (void)context;
  held -= size;
  free(block);
}

static fontwire_status failing_memory(void* buffer, size_t size, fontwire_memory** memory,
                                      fontwire_error* failure) {
  (void)buffer;
  (void)size;
  return fontwire_memory_new(allocate, release, NULL, memory, failure);
}

#define fontwire_memory_from_buffer failing_memory
#define main run_example
#include "../../examples/host_stack.c"  // NOLINT(bugprone-suspicious-include)
#undef main

#ifdef PLUG_IN
#define main run
#endif

int main(int argc, char** argv) {
  if (freopen("/dev/null", "w", stdout) == NULL || run_example(argc, argv) != FONTWIRE_OK) return 1;
  const long count = allocations;
  long refused = 0;
  for (long run = 0; run < 2 * count; ++run) {
    allocations = 0;
    fail_from = run % count;
    fail_until = run < count ? fail_from + 1 : 2 * count;
    const int status = run_example(argc, argv);
    if (held != 0 || (status != FONTWIRE_OK && status != FONTWIRE_OUT_OF_MEMORY)) {
      fprintf(stderr, "allocation %ld: status %d, %zu bytes held: %s\n", fail_from, status, held,
              error.message);
      return 1;
    }
    if (status == FONTWIRE_OUT_OF_MEMORY) ++refused;
  }
  fprintf(stderr, "%ld allocations; %ld of %ld runs were refused\n", count, refused, 2 * count);
  return count > 20 && refused > count ? 0 : 1;
}
