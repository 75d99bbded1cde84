#include "sources.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/ascii.hpp"
#include "input.hpp"

namespace cli {
namespace {

using namespace fontwire;
namespace fs = std::filesystem;

bool is_named_as_a_font(const fs::path& file) {
  constexpr std::array only_read = {".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2",
                                    ".pfa", ".pfb", ".t1",  ".pcf", ".hex"};
  const fs::path name = detail::is_named_gzip(file) ? file.stem() : file;
  return format_for_file(name) ||
         std::ranges::count(only_read, detail::lower_case(name.extension().string())) != 0;
}

// A font whose start is damaged must not pass for some other kind of file.
bool may_be_a_font(const Source& source, const Arguments& arguments) try {
  if (source.named || arguments.read.embedding.offset || arguments.read.embedding.tag) return true;
  return is_named_as_a_font(source.file) ||
         NamedInput(source.file, for_several_inputs(arguments.read))->format().has_value();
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
  for (Source& source : list_sources(arguments.files)) {
    if (may_be_a_font(source, arguments)) {
      fonts.push_back(std::move(source));
    } else {
      say(source.file, "warning: skipped: it is in no known format; --from reads it all the same");
    }
  }
  if (fonts.empty())
    throw Failure{arguments.files[0],
                  {ErrorKind::not_found, "the folder has no file in a known format"}};
  return fonts;
}

}  // namespace cli
