// Findings as text, and the decoder's notes as findings.
#include <algorithm>

#include "base/messages.hpp"
#include "fontwire/check.hpp"
#include "tree/field_path.hpp"

namespace fontwire {

std::string to_string(const Finding& finding) {
  const std::string more = detail::and_more_like_it(finding.count);
  return (finding.severity == Severity::error ? "error: " : "warning: ") +
         to_string(Note{finding.message + more + " [" + finding.clause + "]", finding.path,
                        finding.offset, finding.line});
}

bool Report::conforms() const {
  return std::ranges::none_of(
      findings, [](const Finding& finding) { return finding.severity == Severity::error; });
}

void Report::add(const Note& note) {
  // Nested properties make fields without end, so beyond this many the message alone decides.
  constexpr std::size_t most_fields = 16;
  for (Finding& finding : findings) {
    if (finding.message == note.message &&
        (findings.size() > most_fields || detail::same_field(finding.path, note.path))) {
      ++finding.count;
      return;
    }
  }
  const bool padded = note.code == ErrorCode::padded_integer;
  findings.push_back({Severity::warning, padded ? "padded-integer" : "alternative-spelling",
                      padded ? "X.690 8.3.2" : "9541-2 6.1", note.path, note.message, 1,
                      note.offset});
}

}  // namespace fontwire
