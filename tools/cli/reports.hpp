// What the commands find out, before it is printed as text or, here, as JSON.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "fontwire/check.hpp"
#include "fontwire/diff.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"

namespace cli {

/// One line of `info`. `shown` is for people; `value` goes into the JSON under `key`.
struct Fact {
  std::string key;
  std::variant<std::string, fontwire::Fraction> value;
  std::string shown;
};
using Facts = std::vector<Fact>;

struct Summary {
  Facts facts;
  std::vector<Facts> modes;
};

struct CheckedFile {
  std::string file;
  fontwire::Report report;
};

struct Candidate {
  std::string file;
  fontwire::Substitute match;
};

// docs/command-line.md gives these shapes. They are part of the interface.
std::string to_json(const Summary& summary);
std::string to_json(const std::vector<CheckedFile>& files, bool syntax_only);
std::string to_json(const fontwire::Measurement& line);
std::string to_json(const std::vector<Candidate>& candidates);
/// One item of its list, on one line.
std::string to_json(const fontwire::Change& change);

}  // namespace cli
