// Errors and notes as text.
#include "fontwire/error.hpp"

#include <ostream>

namespace fontwire {
namespace {

template <class Report>
std::string one_line(const Report& report) {
  constexpr std::size_t longest_path = 240;
  std::string text;
  if (report.line) text += "line " + std::to_string(*report.line) + ": ";
  if (report.offset && !report.line) text += "byte " + std::to_string(*report.offset) + ": ";
  if (report.path.size() > longest_path) {
    text += report.path.substr(0, longest_path / 2) + " ... " +
            report.path.substr(report.path.size() - longest_path / 2) + ": ";
  } else if (!report.path.empty()) {
    text += report.path + ": ";
  }
  return printable(text + report.message);
}

}  // namespace

std::string to_string(const Error& error) { return one_line(error); }
std::string to_string(const Note& note) { return one_line(note); }

std::ostream& operator<<(std::ostream& out, const Error& error) { return out << to_string(error); }

Exception::Exception(Error error) : error_(std::move(error)), text_(to_string(error_)) {}

const char* Exception::what() const noexcept { return text_.c_str(); }

}  // namespace fontwire
