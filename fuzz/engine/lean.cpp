// AddressSanitizer's settings for a lean harness. To see where a block was allocated, run the input
// again with ASAN_OPTIONS=malloc_context_size=30.

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming): not ours.
extern "C" const char* __asan_default_options() {
  return "malloc_context_size=0:quarantine_size_mb=8";
}
