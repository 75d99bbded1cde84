#include "fontwire/subset.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

FontResource read_parts(const std::vector<std::string>& files, const ReadOptions& options,
                        const Embedding& embedding) {
  std::vector<FontResource> parts;
  for (const std::string& file : files) {
    Input input(file, options, embedding);
    input.drop_options_of_other_formats();
    parts.push_back(input.read_font());
  }
  Result<FontResource> merged = fontwire::merge({parts.begin(), parts.end()});
  if (merged) return *std::move(merged);
  // The library knows the parts only by their numbers.
  Error error = merged.error();
  std::string key;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::string part = "part " + std::to_string(i + 1);
    if (error.message.find(part + " has ") != std::string::npos ||
        error.message.starts_with(part + ":")) {
      key += (key.empty() ? " (" : "; ") + part + " is " + files[i];
    }
  }
  error.message += key.empty() ? "" : key + ")";
  throw Failure{"", std::move(error)};
}

int merge(const Arguments& arguments) {
  require_one_standard_input(arguments.files);
  // Other commands have OUT last, and this slip would replace the first part by the second.
  std::error_code ignored;
  if (arguments.files.size() == 1 && std::filesystem::is_regular_file(arguments.output, ignored) &&
      !is_same_file(arguments.files[0], arguments.output)) {
    usage_error("merge takes OUT first and then the parts; to add to '" + arguments.output +
                "', name it as a part too");
  }
  const WriteOptions options = write_options(arguments);
  save(read_parts(arguments.files, arguments.read, arguments.embedding), arguments, options);
  return 0;
}

}  // namespace cli
