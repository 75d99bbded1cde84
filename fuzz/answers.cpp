// The ways to an answer that build no tree, against a tree. The first byte is the size of a chunk.
#include "harness.hpp"
#include "support/quick_ways.hpp"
#include "support/skeletons.hpp"

void fuzz::run(fontwire::Bytes input) {
  if (input.empty()) return;
  const support::WithSkeletons skeletons(input.size());
  const std::size_t chunk = input[0] == 0 ? SIZE_MAX : input[0];
  const std::string differs =
      support::quick_way_that_differs(input.subspan(1), [chunk] { return chunk; });
  require(differs.empty(), (differs + " gives what a tree gives").c_str());
}
