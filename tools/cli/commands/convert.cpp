#include <algorithm>

#include "commands.hpp"
#include "fontwire/batch.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {
namespace {

using namespace fontwire;

void convert_one(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  NamedInput input(arguments.input, for_one_input(arguments.read));
  const Feed feed = input->feed();
  const bool streams = feed && options.encoding.form == Form::stream && !arguments.compact &&
                       input->type() == ValueType::resource;
  if (!streams) return save(input.read(), arguments, options);
  Output output(arguments.output, writes_gzip(arguments));
  StreamEncoder encoder(output.sink(), options.encoding);
  Relay relay(encoder);
  EventDecoder decoder(relay, input->decode_options());
  input.require(feed(decoder));
  output.require(relay.status(), arguments.input);
  output.commit();
}

/// Returns the exit status.
int tell_of(const Conversion& done) {
  for (const Note& note : done.notes) warnings_for(done.input)(note);
  if (done.status) return 0;
  return report({done.output_failed ? done.output : done.input, done.status.error()});
}

// A file that is found in a folder is not an input if it already lies in the output folder and has
// the new extension. The output of another input with the same stem still replaces it.
std::vector<std::filesystem::path> inputs_of(const Arguments& arguments, const std::string& folder,
                                             const std::string& extension) {
  std::vector<std::filesystem::path> files;
  for (const Source& source : list_fonts(arguments)) {
    const std::filesystem::path file = source.file;
    if (source.named || !source.file.ends_with(extension) ||
        !is_same_file(file.parent_path(), folder))
      files.push_back(file);
  }
  if (files.empty()) usage_error("every font there is already in --out-dir, in that format");
  return files;
}

int convert_many(const Arguments& arguments, const std::string& folder) {
  if (arguments.to.empty()) usage_error("--out-dir needs --to, to say which format to write");
  if (arguments.out_tag) usage_error("--out-tag cannot be used with --out-dir");
  if (arguments.heights_out) usage_error("--heights-out cannot be used with --out-dir");
  if (std::ranges::count(arguments.files, "-") != 0)
    usage_error("--out-dir needs files with names, and not standard input");
  const BatchOptions options = {.extension = "." + arguments.to + (arguments.gzip ? ".gz" : ""),
                                .read = arguments.read,
                                .dialect = write_options(arguments).encoding.dialect,
                                .lossy = arguments.lossy,
                                .compact = arguments.compact};
  const std::vector<std::filesystem::path> files = inputs_of(arguments, folder, options.extension);
  int status = 0;
  std::size_t count = 0;
  const DeferredInterrupt interrupt;
  Progress progress(1, "files");
  const auto on_done = [&](const Conversion& done) {
    status = std::max(status, tell_of(done));
    progress.show(++count, files.size());
    return !DeferredInterrupt::has_come();
  };
  const Result<void> begun = convert_files(files, folder, options, on_done);
  require(begun, !begun && begun.error().kind == ErrorKind::io ? folder : "");
  return status;
}

}  // namespace

int convert(const Arguments& arguments) {
  if (arguments.out_dir) return convert_many(arguments, *arguments.out_dir);
  if (arguments.files.size() == 1) usage_error("OUT is required; see fontwire help convert");
  if (arguments.files.size() > 2)
    usage_error("convert takes IN and OUT; for several inputs, give --out-dir and --to");
  Arguments one = arguments;
  one.input = arguments.files[0];
  one.output = arguments.files[1];
  convert_one(one);
  return 0;
}

}  // namespace cli
