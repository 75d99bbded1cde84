#include "failure.hpp"
#include "grammar/grammar.hpp"
#include "output.hpp"

int main(int argc, char** argv) try {
  cli::hold_closed_streams();
  cli::handle_signals();
  return cli::run({argv + (argc > 0 ? 1 : 0), argv + argc});
} catch (const cli::Failure& failure) {
  return cli::report(failure);
} catch (const std::bad_alloc&) {
  std::fputs("fontwire: out of memory\n", stderr);
  return 1;
}
