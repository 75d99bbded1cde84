// Conformance, syntax and DER.
#include "fontwire/check.hpp"

#include "c/handles.hpp"
#include "fontwire/embedded.hpp"

using namespace fontwire;
using namespace fontwire::c;

struct fontwire_report : Handle {
  explicit fontwire_report(const Report& report) : conforms(report.conforms()) {
    findings.reserve(report.findings.size());
    for (const Finding& finding : report.findings) {
      findings.push_back({finding.severity == Severity::error ? 1 : 0, strings.keep(finding.rule),
                          strings.keep(finding.clause), strings.keep(finding.path),
                          strings.keep(finding.message), finding.count});
    }
  }

  const bool conforms;
  KeptStrings strings;
  Vector<fontwire_finding> findings;
};

fontwire_status fontwire_check(const fontwire_value* value, fontwire_report** report,
                               fontwire_error* error) {
  return run_for(report, memory_of(value), error, [&] {
    return with_type(given(value, "the value").type, [&]<class T>() {
      return std::make_unique<fontwire_report>(check(tree_of<T>(value)));
    });
  });
}

int fontwire_report_conforms(const fontwire_report* report) {
  return report != nullptr && report->conforms ? 1 : 0;
}

const fontwire_finding* fontwire_report_finding(const fontwire_report* report, size_t index) {
  return report != nullptr && index < report->findings.size() ? &report->findings[index] : nullptr;
}

void fontwire_report_free(fontwire_report* report) { delete report; }

fontwire_status fontwire_check_syntax(fontwire_type type, const void* bytes, size_t size,
                                      const fontwire_setup* setup, fontwire_error* error) {
  return run(memory_of(setup), error, [&] {
    with_type(type, [&]<class T>() {
      check_syntax<T>(input_of(bytes, size), decode_options(setup)).value();
    });
  });
}

fontwire_status fontwire_check_der(fontwire_type type, const void* bytes, size_t size,
                                   const fontwire_setup* setup, fontwire_error* error) {
  return run(memory_of(setup), error, [&] {
    with_type(type, [&]<class T>() {
      check_der<T>(input_of(bytes, size), decode_options(setup)).value();
    });
  });
}
