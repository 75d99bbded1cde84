// Detects a font whose meaning depends on the order of a set, or on an undefined prefix.
#pragma once

#include <algorithm>
#include <optional>

#include "fontwire/check.hpp"

namespace fontwire::detail {

/// The first repeated name or prefix, or unknown prefix.
inline std::optional<Finding> find_ambiguity(const FontResource& font) {
  const Report report = check(font);
  const auto found = std::ranges::find_if(report.findings, [](const Finding& finding) {
    return finding.rule == "repeated-name" || finding.rule == "repeated-prefix" ||
           finding.rule == "unknown-prefix";
  });
  return found == report.findings.end() ? std::nullopt : std::optional(*found);
}

}  // namespace fontwire::detail
