// Usage: fuzz_NAME FILE|FOLDER... Runs a harness on each input. It needs no fuzzing engine, so any
// compiler builds it.
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <iostream>

#include "../harness.hpp"
#include "support/files.hpp"

namespace {

std::string if_it_fails;

extern "C" void name_the_input(int signal) {
  [[maybe_unused]] const auto written =
      write(STDERR_FILENO, if_it_fails.data(), if_it_fails.size());
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

}  // namespace

int main(int argc, char** argv) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  for (const fs::path path : std::span(argv + 1, argv + argc)) {
    if (fs::is_directory(path)) {
      files.insert(files.end(), fs::directory_iterator(path), fs::directory_iterator());
    } else {
      files.push_back(path);
    }
  }
  std::ranges::sort(files);
  for (const int signal : {SIGABRT, SIGSEGV, SIGFPE, SIGBUS})
    static_cast<void>(std::signal(signal, name_the_input));
  for (const fs::path& file : files) {
    if_it_fails = "the input was " + file.string() + "\n";
    const std::string bytes = support::read_file(file);
    // Of the exact size, so that Valgrind sees a read past its end.
    fuzz::run(std::vector<std::uint8_t>(bytes.begin(), bytes.end()));
  }
  std::cout << files.size() << " inputs\n";
  return files.empty() ? 1 : 0;
}
