#include "sources.hpp"

#include <algorithm>
#include <filesystem>

#include "base/messages.hpp"
#include "input.hpp"

namespace cli {
namespace {

using namespace fontwire;
namespace fs = std::filesystem;

bool may_be_a_font(const Source& source, const Arguments& arguments) try {
  if (source.named || arguments.embedding.offset || arguments.embedding.tag) return true;
  return Input(source.file, arguments.read).format().has_value();
} catch (const Failure&) {
  return true;  // The command meets the same error, and reports it.
}

}  // namespace

std::vector<Source> list_sources(const std::vector<std::string>& arguments) {
  std::vector<Source> sources;
  for (const std::string& argument : arguments) {
    std::error_code failure;
    if (!fs::is_directory(argument, failure)) {
      sources.push_back({argument, true});
      continue;
    }
    std::vector<std::string> files;
    fs::recursive_directory_iterator entry(argument, fs::directory_options::skip_permission_denied,
                                           failure);
    for (; !failure && entry != fs::recursive_directory_iterator(); entry.increment(failure)) {
      std::error_code dangling;
      if (entry->is_regular_file(dangling)) files.push_back(entry->path().string());
    }
    if (failure) throw Failure{argument, {ErrorKind::io, "cannot list: " + failure.message()}};
    std::ranges::sort(files);
    for (std::string& file : files) sources.push_back({std::move(file), false});
  }
  return sources;
}

std::vector<Source> list_fonts(const Arguments& arguments) {
  std::vector<Source> fonts;
  std::vector<std::string> others;
  for (Source& source : list_sources(arguments.files)) {
    if (may_be_a_font(source, arguments)) {
      fonts.push_back(std::move(source));
    } else {
      others.push_back(std::move(source.file));
    }
  }
  if (fonts.empty())
    throw Failure{arguments.files[0],
                  {ErrorKind::not_found, "the folder has no file in a known format"}};
  if (!others.empty())
    say(others[0],
        "warning: skipped: it is in no known format" + detail::and_more_like_it(others.size()));
  return fonts;
}

}  // namespace cli
