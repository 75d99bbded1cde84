#include <algorithm>

#include "commands.hpp"
#include "fontwire/batch.hpp"
#include "input.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "sources.hpp"

namespace cli {
namespace {

using namespace fontwire;

void convert_one(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  const ReadOptions& read = arguments.read;
  Input input(arguments.input, read, arguments.embedding);
  input.allow_mapping();
  const bool streams = options.encoding.form == Form::stream && input.is_ber() &&
                       read.settings.empty() && !arguments.compact;
  if (!streams || input.type() != ValueType::resource)
    return save(input.read(true), arguments, options);
  Output output(arguments.output, writes_gzip(arguments));
  StreamEncoder encoder(output.sink(), options.encoding);
  Relay relay(encoder);
  EventDecoder decoder(relay, {.limits = read.limits});
  input.stream(decoder);
  output.require(relay.status(), arguments.input);
  output.commit();
}

/// Returns the exit status.
int tell_of(const Conversion& done, const Arguments& arguments) {
  for (const Note& note : done.notes) warnings_for(done.input)(note);
  if (done.status) return 0;
  return report({done.output_failed ? done.output : done.input,
                 with_lossy_advice(done.status.error(), arguments)});
}

// Of a folder's files, those that this command could have written are not read, and so not
// replaced.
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
  if (arguments.embedding.offset || arguments.embedding.tag || arguments.out_tag)
    usage_error("--offset, --tag and --out-tag cannot be used with --out-dir");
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
  Progress progress(files.size(), 1, "files");
  const auto on_done = [&](const Conversion& done) {
    if (!done.status || !done.notes.empty()) progress.erase();
    status = std::max(status, tell_of(done, arguments));
    progress.show(++count);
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
