#include "grammar/mistakes.hpp"

#include <algorithm>
#include <filesystem>

#include "base/ascii.hpp"
#include "base/edit_distance.hpp"

namespace cli {
namespace {

using fontwire::detail::edit_distance;
using fontwire::detail::lower_case;

std::string without_dashes(const std::string& word) {
  return lower_case(word.substr(std::min(word.find_first_not_of('-'), word.size())));
}

}  // namespace

std::string did_you_mean(const std::string& word, const std::vector<std::string>& known) {
  const std::string typed = without_dashes(word);
  const std::string* nearest = nullptr;
  std::size_t least = typed.size() / 4 + 2;
  for (const std::string& candidate : known) {
    const std::string meant = without_dashes(candidate);
    const bool shortened = !typed.empty() && typed != meant && meant.starts_with(typed);
    const std::size_t distance = shortened ? 1 : edit_distance(typed, meant);
    if (distance >= least) continue;
    least = distance;
    nearest = &candidate;
  }
  return nearest == nullptr ? "" : "; did you mean " + *nearest + "?";
}

std::string unknown_command(const std::string& word, const std::vector<std::string>& commands) {
  const std::string message = "there is no command '" + word + "'";
  if (const std::string guess = did_you_mean(word, commands); !guess.empty())
    return message + guess;
  std::error_code ignored;
  if (std::filesystem::exists(word, ignored))
    return message + "; a command comes before the file, as in: fontwire info " + word;
  return message + "; fontwire --help lists the commands";
}

std::string unknown_option(const std::string& word, const std::string& command,
                           const std::vector<CommandOptions>& all) {
  const std::string option = word.substr(0, word.find('='));
  std::string guess;
  std::string owners;
  for (const auto& [name, options] : all) {
    const bool has_it = std::ranges::count(options, option) != 0;
    if (name == command && has_it) return "give a command before " + option;
    if (name == command) guess = did_you_mean(option, options);
    if (has_it && !name.empty()) owners += (owners.empty() ? "" : ", ") + name;
  }
  if (command.empty() && !owners.empty()) return "give a command before " + option;
  const std::string subject = command.empty() ? "there is" : command + " has";
  const std::string message = subject + " no option " + option;
  if (!owners.empty())
    return message + "; it belongs to " + owners + ", so see fontwire help " + command;
  if (!guess.empty()) return message + guess;
  if (command == "measure" && !option.starts_with("--"))
    return message + "; put -- before a text that starts with a hyphen";
  return message + "; see fontwire " + (command.empty() ? "--help" : "help " + command);
}

}  // namespace cli
