// Usage: stack_depth FONT... Prints how much stack the C API takes, on those fonts and on a value
// that is nested as deeply as the default limits allow. Fails if that is more than
// docs/embedding.md says.
#include <pthread.h>

#include <algorithm>
#include <iostream>

#include "support/c_job.hpp"
#include "support/files.hpp"
#include "support/hostile.hpp"

namespace {

constexpr std::size_t kb = 1024;

// Paints a thread's stack, and finds how far down the paint is gone.
std::size_t stack_used_by(std::function<void()> work) {
  constexpr std::uint8_t paint = 0xA5;
  std::vector<std::uint8_t> stack(1024 * kb, paint);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack.data(), stack.size());
  const auto run = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_t thread = {};
  if (pthread_create(&thread, &attributes, run, &work) != 0) std::abort();
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  const auto lowest = std::ranges::find_if(stack, [](std::uint8_t byte) { return byte != paint; });
  return static_cast<std::size_t>(stack.end() - lowest);
}

bool fits(const char* what, std::size_t stated, const std::function<void()>& work) {
  const std::size_t used = stack_used_by(work) - stack_used_by([] {});
  std::cout << what << ": " << used << " bytes\n";
  return used <= stated;
}

void decode(fontwire_type type, const std::string& bytes) {
  support::CValue value;
  fontwire_decode(type, bytes.data(), bytes.size(), nullptr, nullptr, value.output(), nullptr);
}

}  // namespace

int main(int argc, char** argv) {
  std::vector<std::string> fonts;
  for (int i = 1; i < argc; ++i) fonts.push_back(support::read_file(argv[i]));
  const std::string deep = support::nested_lists(63);
  const std::array results = {fits("decoding", 16 * kb,
                                   [&] {
                                     for (const std::string& font : fonts)
                                       decode(FONTWIRE_RESOURCE, font);
                                     for (const support::Vector& row : support::vectors())
                                       decode(FONTWIRE_RESOURCE, row.bytes);
                                     decode(FONTWIRE_REFERENCE, deep);
                                   }),
                              fits("everything", 32 * kb,
                                   [&] {
                                     for (const std::string& font : fonts)
                                       support::CJob(nullptr).with_font(font, "AVA fi");
                                   }),
                              fits("everything, deeply nested", 128 * kb, [&] {
                                support::CJob(nullptr).with_reference(deep, fonts.at(0));
                              })};
  return std::ranges::count(results, false) == 0 ? 0 : 1;
}
