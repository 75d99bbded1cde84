// One report on an input: the rules that it breaks, and how it is spelled.
#include <algorithm>

#include "base/raise.hpp"
#include "fontwire/formats.hpp"

namespace fontwire {

Result<Report> check_document(Bytes input, const ReadOptions& options) {
  return detail::guarded([&] {
    ReadOptions reading = options;
    if (!reading.format) reading.format = detect_format(input);
    Report spellings;
    if (reading.format == Format::ber)
      reading.on_note = [&](const Note& note) { spellings.add(note); };
    const Document document = read_document(input, reading).value();
    Report report = std::visit([](const auto& value) { return check(value); }, document);
    report.findings.insert(report.findings.end(), spellings.findings.begin(),
                           spellings.findings.end());
    std::ranges::stable_sort(report.findings, std::greater(), &Finding::severity);
    return report;
  });
}

}  // namespace fontwire
