// Conformance to ISO/IEC 9541-2 clause 5 and the rules of ISO/IEC 9541-1.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "fontwire/fields.hpp"
#include "fontwire/options.hpp"

namespace fontwire {

enum class Severity : std::uint8_t { warning, error };

/// One fault, at the first place where it occurs.
struct Finding {
  Severity severity = Severity::error;
  /// A stable identifier, such as "repeated-name".
  std::string rule;
  /// Such as "9541-1 5.4".
  std::string clause;
  std::string path;
  std::string message;
  /// How often this rule is broken in this field, over all items of the lists on its path. A rule
  /// has at most 32 findings; the last one also counts the faults in any further fields.
  std::uint64_t count = 1;
  /// For a finding about the encoding of binary or text input.
  std::optional<std::uint64_t> offset = {};
  std::optional<std::uint64_t> line = {};
};

/// "error: PATH: MESSAGE [CLAUSE]", with control bytes escaped.
FONTWIRE_API std::string to_string(const Finding& finding);

struct FONTWIRE_API Report {
  std::vector<Finding> findings;

  /// Whether nothing worse than a warning was found.
  [[nodiscard]] bool conforms() const;
  /// Adds what DecodeOptions::on_note was told, as a warning.
  void add(const Note& note);
};

/// Checks a value against the standard's rules. A resource must have a minimum set of fields, and
/// a reference need not. A name is held only to the rules for names.
FONTWIRE_API Report check(const FontResource& font);
FONTWIRE_API Report check(const FontReference& reference);
FONTWIRE_API Report check(const StructuredName& name);

}  // namespace fontwire
