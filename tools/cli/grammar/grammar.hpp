// The one definition of the commands and their options. Help is made from it, and the manual page
// and completion from the help.
#pragma once

#include <string>
#include <vector>

namespace cli {

/// Parses the words after the program's name, and runs their command. Returns its exit status.
int run(std::vector<std::string> words);

}  // namespace cli
