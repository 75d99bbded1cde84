// A session over a wire that loses, repeats, reorders and cuts messages, between sides that
// restart.
#pragma once

#include <string>
#include <vector>

#include "fontwire/metrics.hpp"
#include "support/choices.hpp"

namespace support {

struct SimulatedSession {
  /// Empty unless a line that was called exact differed from the font's, or the session did not
  /// recover.
  std::string fault;
  int exact_lines = 0;
  int refusals = 0;
  int resumptions = 0;
  int new_starts = 0;  // because the font had changed
};

/// The server changes among `versions` of its font. Texts are made of `pieces`.
SimulatedSession simulate_session(const std::vector<fontwire::Metrics>& versions,
                                  const std::vector<std::string>& pieces, int steps,
                                  Choices& choices);

/// The glyphs and pens of a line, or the code of its error.
std::string names_and_pens(const fontwire::Result<fontwire::Measurement>& line);

}  // namespace support
