#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"
#include "sources.hpp"

namespace cli {
namespace {

using namespace fontwire;

Report check_rules(Input& input, const Arguments& arguments) {
  if (!arguments.syntax_only) return input.check();
  Report report;
  if (!input.is_ber()) {
    input.read();
    return report;
  }
  const auto on_note = [&](const Note& note) { report.add(note); };
  with_type(arguments.read.type.value_or(ValueType::resource), [&]<class T>(T*) {
    SyntaxChecker<T> checker({.limits = arguments.read.limits, .on_note = on_note});
    input.stream(checker);
  });
  return report;
}

Report check_file(const Source& source, const Arguments& arguments) {
  Input input(source.file, arguments.read, arguments.embedding);
  if (source.named && arguments.files.size() == 1) {
    input.allow_mapping();
  } else {
    input.drop_options_of_other_formats();
  }
  if (arguments.der && input.format() && !input.is_ber())
    throw Failure{source.file, {ErrorKind::usage, "--der applies only to BER"}};
  const Bytes bytes = arguments.der && input.is_ber() ? input.bytes() : Bytes();
  Report report = check_rules(input, arguments);
  if (arguments.der) {
    const Result<void> status = with_type(
        input.type(), [&]<class T>(T*) { return check_der<T>(bytes, input.decode_options()); });
    if (!status) {
      Error error = status.error();
      error.message += "; convert --to der writes DER";
      report.findings.insert(report.findings.begin(), {Severity::error, "not-der", "X.690 10, 11",
                                                       error.path, error.message, 1, error.offset});
    }
  }
  for (Finding& finding : report.findings) {
    if (finding.offset) *finding.offset += input.origin();
  }
  return report;
}

std::string as_text(const CheckedFile& checked, bool syntax_only) {
  const std::string start = printable(checked.file) + ": ";
  std::string text;
  for (const Finding& finding : checked.report.findings) text += start + to_string(finding) + "\n";
  return text + start +
         (!checked.report.conforms() ? "does not conform\n"
          : syntax_only              ? "syntax ok\n"
                                     : "conforms\n");
}

}  // namespace

int check(const Arguments& arguments) {
  int status = 0;
  std::vector<CheckedFile> files;
  for (const Source& source : list_fonts(arguments)) {
    CheckedFile& checked = files.emplace_back(CheckedFile{source.file, {}});
    try {
      checked.report = check_file(source, arguments);
    } catch (const Failure& failure) {
      const int code = report(failure);
      const Error& error = failure.error;
      checked.report.findings = {{Severity::error, code == 1 ? "syntax" : "unreadable",
                                  code == 1 ? "9541-2 6" : "", error.path, error.message, 1,
                                  error.offset, error.line}};
      checked.over_limit = error.kind == ErrorKind::limit;
      status = std::max(status, code);
      continue;
    }
    if (!checked.report.conforms()) status = std::max(status, 1);
    if (!arguments.json) print(as_text(checked, arguments.syntax_only));
  }
  if (arguments.json) print(to_json(files, arguments.syntax_only));
  return status;
}

}  // namespace cli
