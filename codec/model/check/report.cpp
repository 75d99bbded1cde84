// Findings as text, and the decoder's notes as findings.
#include <algorithm>

#include "base/messages.hpp"
#include "ber/decode/integers.hpp"
#include "fontwire/check.hpp"

namespace fontwire {
namespace {

// From the end, where two paths usually differ. Indexes do not count.
bool same_field(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    const bool index = a.back() == ']';
    a = a.substr(0, index ? std::min(a.rfind('['), a.size() - 1) : a.size() - 1);
    b = b.substr(0, index ? std::min(b.rfind('['), b.size() - 1) : b.size() - 1);
  }
  return a.empty() && b.empty();
}

}  // namespace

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
        (findings.size() > most_fields || same_field(finding.path, note.path))) {
      ++finding.count;
      return;
    }
  }
  const bool padded = note.message == detail::padded_note;
  findings.push_back({Severity::warning, padded ? "padded-integer" : "alternative-spelling",
                      padded ? "X.690 8.3.2" : "9541-2 6.1", note.path, note.message, 1,
                      note.offset});
}

}  // namespace fontwire
