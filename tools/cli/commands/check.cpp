#include <algorithm>

#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

/// With --der, it also adds the first thing that is not DER to `report`.
void check_ber(NamedInput& input, const Arguments& arguments, Report& report) {
  DecodeOptions options = input->decode_options();
  if (arguments.syntax_only) options.on_note = [&](const Note& note) { report.add(note); };
  const Result<void> status = with_type(input->type(), [&]<class T>(T*) {
    if (arguments.der) return check_der<T>(input.bytes(), options);
    SyntaxChecker<T> checker(options);
    return input.ber_feed()(checker);
  });
  if (status) return;
  if (status.error().code != ErrorCode::not_der && status.error().code != ErrorCode::shape_not_der)
    return input.require(status);
  const Error error = Failure("", status.error()).error;
  report.findings.insert(report.findings.begin(), {Severity::error, "not-der", "X.690 10, 11",
                                                   error.path, error.message, 1, error.offset});
}

Report check_file(const Source& source, const Arguments& arguments) {
  const bool alone = source.named && arguments.files.size() == 1;
  NamedInput input(source.file,
                   alone ? for_one_input(arguments.read) : for_several_inputs(arguments.read));
  if (arguments.der && input->format() && !input.is_ber())
    throw Failure{source.file, {ErrorKind::usage, "--der applies only to BER"}};
  Report report;
  if (!arguments.syntax_only) {
    report = input.require(input->check());
  } else if (!input->feed()) {
    if (input.is_ber()) input->expect(input->type());  // A check does not fall back.
    input.read();
  }
  if (input.is_ber() && (arguments.der || arguments.syntax_only))
    check_ber(input, arguments, report);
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
