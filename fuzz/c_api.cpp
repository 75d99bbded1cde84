// Every kind of call of the C API, with the host's allocator. The first two bytes choose the
// allocation that fails, and the rest is both a font and a reference.
#include "harness.hpp"
#include "support/choices.hpp"
#include "support/failing_allocator.hpp"

using namespace support;

namespace {

CJob job_on(std::string_view bytes, fontwire_memory* memory) {
  CJob job(memory);
  job.with_font(bytes, "AV ab").with_reference(bytes, bytes);
  return job;
}

}  // namespace

void fuzz::run(fontwire::Bytes input) {
  Choices choices(input);
  FailingAllocator allocator{.failing = static_cast<long>(choices.below(4096))};
  const std::string_view bytes = choices.rest().chars();
  CMemory memory;
  if (allocator.make(memory) != FONTWIRE_OK) return;
  const CJob job = job_on(bytes, memory);
  const bool failed = allocator.allocations > allocator.failing;
  require(failed || !job.ran_out_of_memory, "memory runs out only when an allocation fails");
  require(!failed || job.ran_out_of_memory || job.answers == job_on(bytes, nullptr).answers,
          "a failed allocation is reported or changes no answer");
  require(fontwire_memory_used(memory) == 0, "all memory is given back");
  memory.output();
  require(allocator.held == 0, "the host gets all its blocks back");
}
