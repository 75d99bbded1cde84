// The files that a list of files and folders stands for. Folders are searched to any depth.
#pragma once

#include <string>
#include <vector>

#include "commands.hpp"

namespace cli {

struct Source {
  std::string file;
  bool named;  // on the command line, not found in a folder
};

std::vector<Source> list_sources(const std::vector<std::string>& arguments);

/// The same, without the files of a folder that are fonts neither by content nor by name. It warns
/// of each, and fails if nothing is left.
std::vector<Source> list_fonts(const Arguments& arguments);

}  // namespace cli
