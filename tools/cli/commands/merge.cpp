#include "fontwire/subset.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

FontResource read_parts(const std::vector<std::string>& files, const ReadOptions& options,
                        const std::function<void(const Note&)>& on_note) {
  std::vector<FontResource> parts;
  MergeOptions merging = {.on_note = on_note};
  for (const std::string& file : files) {
    NamedInput input(file, for_several_inputs(options));
    input.expect_resource();
    for (FontResource& part : input.require(input->parts())) {
      parts.push_back(std::move(part));
      merging.names.push_back(file);
    }
  }
  return require(fontwire::merge({parts.begin(), parts.end()}, merging), "");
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
  save(read_parts(arguments.files, arguments.read, warnings_for("")), arguments, options);
  return 0;
}

}  // namespace cli
