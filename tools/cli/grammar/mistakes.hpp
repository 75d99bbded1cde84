// What to say about a word that the command line does not have.
#pragma once

#include <string>
#include <vector>

namespace cli {

/// "; did you mean check?", or nothing if none of `known` is near.
std::string did_you_mean(const std::string& word, const std::vector<std::string>& known);

std::string unknown_command(const std::string& word, const std::vector<std::string>& commands);

struct CommandOptions {
  std::string command;
  std::vector<std::string> options;
};

/// `word` may end in "=VALUE". `command` is empty if none was given.
std::string unknown_option(const std::string& word, const std::string& command,
                           const std::vector<CommandOptions>& all);

}  // namespace cli
