// What the commands find out, before it is printed as text or, here, as JSON.
#pragma once

#include <algorithm>
#include <string>
#include <variant>
#include <vector>

#include "fontwire/check.hpp"
#include "fontwire/diff.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/input.hpp"
#include "fontwire/match.hpp"
#include "fontwire/metrics.hpp"
#include "fontwire/summary.hpp"

namespace cli {

inline fontwire::Fraction in_points(const fontwire::Fraction& millimetres) {
  return millimetres / fontwire::parse_size("1pt").value();
}

/// `text` with spaces before it, so that it is at least `width` bytes long.
inline std::string padded(const std::string& text, std::size_t width) {
  return std::string(width - std::min(width, text.size()), ' ') + text;
}

/// One line of `info`. `shown` is for people; `value` goes into the JSON under `key`.
struct Fact {
  std::string key;
  std::variant<std::string, fontwire::Fraction, std::vector<Fact>> value;
  std::string shown;
};
using Facts = std::vector<Fact>;

inline std::string label_of(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

struct Summary {
  Facts facts;
  std::vector<Facts> modes;
  /// Only for an ODA document profile.
  std::optional<std::vector<Facts>> fonts = {};
};

struct SummarizedFile {
  std::string file;
  fontwire::Result<Summary> summary;
};

struct CheckedFile {
  std::string file;
  fontwire::Report report;
  bool over_limit = false;
};

struct Candidate {
  std::string file;
  fontwire::MatchedFace match;
};

/// A line, and what was asked for beside it.
struct AnnotatedLine {
  fontwire::Measurement line;
  std::optional<std::vector<fontwire::Annotation>> ruby = {};
  std::optional<std::vector<fontwire::Annotation>> kendots = {};
};

// docs/command-line.md gives these shapes. They are part of the interface.
std::string to_json(const Summary& summary);
std::string to_json(const std::vector<SummarizedFile>& files);
std::string to_json(const std::vector<CheckedFile>& files, bool syntax_only);
std::string to_json(const AnnotatedLine& annotated);
std::string to_json(const std::vector<Candidate>& candidates);
/// One item of its list, on one line.
std::string to_json(const fontwire::Change& change);
std::string json_string(std::string_view text);

Summary facts_of(const fontwire::Document& document);
Summary facts_of(const fontwire::FontSummary& summary);

}  // namespace cli
