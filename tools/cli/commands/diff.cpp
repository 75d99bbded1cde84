#include "fontwire/diff.hpp"

#include "input.hpp"
#include "output.hpp"
#include "reports.hpp"

namespace cli {
namespace {

using namespace fontwire;

bool print_changes(const Arguments& arguments) {
  require_one_standard_input(arguments.files);
  const Document first = NamedInput(arguments.files[0], for_several_inputs(arguments.read)).read();
  const Document second = NamedInput(arguments.files[1], for_several_inputs(arguments.read)).read();
  if (first.index() != second.index()) {
    usage_error(std::string("a ") + type_name(static_cast<ValueType>(first.index())) +
                " cannot be compared with a " + type_name(static_cast<ValueType>(second.index())));
  }
  // Classes can imply millions of differences, so they are printed as they are found.
  std::string text = arguments.json ? "{\n  \"differences\": [" : "";
  const char* separator = "\n    ";
  const auto on_change = [&](const Change& change) {
    text += arguments.json ? std::exchange(separator, ",\n    ") + to_json(change)
                           : to_string(change) + "\n";
    if (text.size() >= std::size_t{64} << 10) {
      print(text);
      text.clear();
    }
    return true;
  };
  const Result<bool> differ = std::visit(
      [&]<class T>(const T& value) {
        return fontwire::diff(value, std::get<T>(second), on_change);
      },
      first);
  if (arguments.json && differ) text += *differ ? "\n  ]\n}\n" : "]\n}\n";
  print(text);
  return require(differ, "");
}

}  // namespace

// As with diff(1), 1 says only that they differ.
int diff(const Arguments& arguments) try {
  return print_changes(arguments) ? 1 : 0;
} catch (const Failure& failure) {
  report(failure);
  return 2;
} catch (const std::bad_alloc&) {
  say("", "out of memory");
  return 2;
}

}  // namespace cli
