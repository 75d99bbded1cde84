#include "advice.hpp"

#include <string_view>

namespace cli {
namespace {

struct Advice {
  std::string_view words;  // of the library's message
  std::string_view text;
  bool at_end = true;  // or else just after the words
};

// tests/cli/test_commands.py provokes each message, so a change of its words is noticed.
constexpr Advice all_advice[] = {
    {"unless the type is given", " (--type)", false},
    {"where a Font-Resource has [", "; for a value inside other data, give --tag or --offset"},
    {"where a Font-Attribute-Set has [", "; for a value inside other data, give --tag or --offset"},
    {"where a Structured-Name has [", "; for a value inside other data, give --tag or --offset"},
    {"look like the start of another value", "; give each value as a file of its own"},
    {"more bytes follow the value", "; --offset 0 passes over them"},
    {"the input ends before the value does", "; the file may have been cut short"},
    {"cannot read: Is a directory", "; give a file here"},
    {"than max_memory, ", "; --max-memory raises the limit"},
    {"than max_depth, ", "; --max-depth raises the limit"},
    {"than max_element, ", "; --max-element raises the limit"},
    {"is missing or too long, so", "; --set name= changes that"},
    {", but a cell of ", "; --cell gives another size"},
    {"without a height table the records", "; --heights gives one"},
    {"of a collection with faces", "; --face chooses another"},
    {"the default instance of a variable font", "; --instance chooses one"},
};

}  // namespace

std::string with_advice(std::string message) {
  for (const Advice& advice : all_advice) {
    const std::size_t at = message.find(advice.words);
    if (at == std::string::npos) continue;
    if (message.find(advice.text) != std::string::npos) break;
    message.insert(advice.at_end ? message.size() : at + advice.words.size(), advice.text);
    break;
  }
  return message;
}

}  // namespace cli
