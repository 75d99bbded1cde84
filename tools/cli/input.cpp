#include "input.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/ascii.hpp"

namespace cli {

using namespace fontwire;

const char* type_name(ValueType type) {
  return std::array{"resource", "reference", "name"}.at(static_cast<std::size_t>(type));
}

void require_one_standard_input(const std::vector<std::string>& files) {
  if (std::ranges::count(files, "-") > 1) usage_error("only one input can be standard input");
}

ReadOptions for_one_input(ReadOptions options) {
  options.map_file = true;
  return options;
}

ReadOptions for_several_inputs(ReadOptions options) {
  options.mixed_formats = true;
  return options;
}

// Naming any text format keeps a text that starts like an EXTERNAL from being taken apart.
std::string read_text_file(const std::string& file, const Limits& limits) {
  const std::uint64_t most =
      limits.max_memory > Limits().max_memory ? limits.max_memory : std::uint64_t{128} << 20;
  const auto refuse_past_most = [&](std::uint64_t done, std::uint64_t size) {
    if (std::max(done, size) <= most) return;
    throw Exception(
        {ErrorKind::limit, "the text is larger than " + std::to_string(most >> 20) + " MiB"});
  };
  NamedInput input(file,
                   {.format = Format::afm, .limits = limits, .on_progress = refuse_past_most});
  return std::string(input.bytes().chars());
}

NamedInput::NamedInput(std::string name, ReadOptions options)
    : name_(std::move(name)), type_given_(options.type), input_(open(std::move(options))) {}

Input NamedInput::open(ReadOptions options) {
  options.on_note = warnings_for(name_);
  options.on_progress = [this, also = options.on_progress](std::uint64_t done, std::uint64_t size) {
    if (also) also(done, size);
    progress_.show(done, size);
  };
  return cli::require(name_ == "-" ? Input::standard_input(options) : Input::open(name_, options),
                      name_);
}

void NamedInput::expect_resource() {
  if (input_.type() != ValueType::resource)
    usage_error("this command needs a font resource, so leave out --type");
  input_.expect(ValueType::resource);
  needs_resource_ = true;
}

Feed NamedInput::ber_feed() {
  const Feed feed = input_.feed();
  return feed ? feed : detail::feed_of(bytes());
}

FontResource NamedInput::read_font() {
  expect_resource();
  return std::get<FontResource>(read());
}

Metrics NamedInput::read_metrics() {
  expect_resource();
  return require(input_.metrics());
}

Metrics NamedInput::read_metrics_for(const SubsetOptions& wanted) {
  expect_resource();
  return require(input_.metrics_for(wanted));
}

void NamedInput::fall_back_to_reference(const Error& error) {
  if (!cli::require(detail::fall_back_to_reference(input_, error), name_)) fail(error);
}

std::optional<std::vector<ProfileFont>> NamedInput::fonts_if_profile(const Error& error) {
  if (error.code != ErrorCode::wrong_outer_tag) return std::nullopt;
  const Result<Bytes> all = input_.bytes();
  Result<std::vector<ProfileFont>> fonts = all ? fonts_of_profile(*all) : all.error();
  if (!all || (!fonts && fonts.error().code == ErrorCode::wrong_outer_tag)) return std::nullopt;
  return cli::require(std::move(fonts), name_);
}

// BER does not say which type it holds, so the error may come from reading it as the wrong one.
void NamedInput::fail(const Error& error) {
  if (!is_ber() || error.kind != ErrorKind::malformed) throw Failure{name_, error};
  if (const Result<Bytes> all = error.code == ErrorCode::wrong_outer_tag ? input_.bytes() : Bytes();
      all) {
    if (const auto fonts = fonts_of_profile(*all); fonts && !fonts->empty()) {
      Failure failure(name_, error);
      failure.error.message +=
          "; this looks like an ODA document profile, whose fonts 'fontwire info' lists";
      throw std::move(failure);
    }
  }
  const Result<ValueType> found = detect_type(ber_feed(), input_.decode_options());
  const bool is_free = !type_given_ && !needs_resource_ && input_.type() == ValueType::resource;
  if (!found && is_free && found.error().kind != ErrorKind::io &&
      found.error().offset > error.offset)
    throw Failure{name_, found.error()};
  Failure failure(name_, error);
  if (found && *found != input_.type()) {
    const std::string type = type_name(*found);
    failure.error.message += needs_resource_
                                 ? "; this looks like a " + type + ", but a font is needed here"
                                 : "; it can be read with --type " + type;
  }
  throw std::move(failure);
}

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

// What cannot be read is listed all the same, so that the command reports it as it would any file.
// A link to a folder is not followed, since it may lead in a circle, or to the same fonts again.
void add_files(const fs::path& folder, std::vector<std::string>& files) {
  std::error_code failure;
  for (fs::directory_iterator entry(folder, failure); !failure && entry != fs::directory_iterator();
       entry.increment(failure)) {
    const std::string name = entry->path().string();
    std::error_code unknown;
    const fs::file_type type = entry->status(unknown).type();
    if (type == fs::file_type::directory && !entry->is_symlink(unknown)) {
      add_files(entry->path(), files);
    } else if (type == fs::file_type::directory) {
      say(name, "warning: skipped: it is a link to a folder; name it to search it");
    } else if (type == fs::file_type::not_found && !is_named_as_a_font(entry->path())) {
      say(name, "warning: skipped: it is a broken link");
    } else if (type == fs::file_type::regular || unknown) {
      files.push_back(name);
    } else {
      say(name, "warning: skipped: it is a device, a pipe or a socket; name it to read it");
    }
  }
  if (failure) files.push_back(folder.string());
}

}  // namespace

std::vector<Source> list_sources(const std::vector<std::string>& arguments) {
  std::vector<Source> sources;
  for (const std::string& argument : arguments) {
    if (std::error_code ignored; !fs::is_directory(argument, ignored)) {
      sources.push_back({argument, true});
      continue;
    }
    std::vector<std::string> files;
    add_files(argument, files);
    std::ranges::sort(files);
    for (const std::string& file : files) sources.push_back({file, file == argument});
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
