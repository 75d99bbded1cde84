// Writing a document in any format, to a sink or to a file.
#include <algorithm>

#include "base/ascii.hpp"
#include "base/raise.hpp"
#include "fontwire/encode.hpp"
#include "fontwire/gzip.hpp"
#include "fontwire/io.hpp"
#include "fontwire/subset.hpp"
#include "formats/detection.hpp"

namespace fontwire::detail {
namespace {

Result<void> write_maybe_gzipped(const Sink& sink, const Owner& value, const WriteOptions& options,
                                 bool gzipped) {
  if (!gzipped) return write_document(sink, value, options);
  Gzip gzip(sink);
  const Result<void> status = write_document(gzip.sink(), value, options);
  return status ? gzip.finish() : status;
}

/// The largest there is if it cannot be written.
std::uint64_t written_size(const FontResource& font, WriteOptions options, bool gzipped) {
  std::uint64_t size = 0;
  const Sink count = [&](Bytes bytes) {
    size += bytes.size();
    return true;
  };
  options.on_note = nullptr;
  return write_maybe_gzipped(count, font, options, gzipped) ? size : UINT64_MAX;
}

}  // namespace

bool is_named_gzip(const std::filesystem::path& file) {
  return lower_case(file.extension().string()) == ".gz";
}

Result<void> write_document(const Sink& sink, const Owner& value, const WriteOptions& options) {
  return guarded([&] {
    if (options.heights && options.format != Format::dots)
      raise(ErrorKind::usage, "only dot-matrix records have a height table");
    if (options.format == Format::ber) {
      if (!sink(encode(node_of(value), options.encoding).value()))
        raise(ErrorKind::io, "cannot write");
      return;
    }
    const FormatDriver& driver = driver_of(options.format);
    if (driver.write == nullptr)
      raise(ErrorKind::usage, std::string(driver.name) + " is only read");
    check_encodable(value).value();
    Output output(sink, options.heights);
    Remarks remarks(options);
    driver.write(value, output, remarks);
    output.flush();
    remarks.deliver();
  });
}

Result<void> save_document(const std::filesystem::path& file, const Owner& value,
                           const WriteOptions& options) {
  return guarded([&] {
    OutputFile output = OutputFile::create(file).value();
    Result<void> written;
    const Sink sink = [&](Bytes bytes) { return static_cast<bool>(written = output.write(bytes)); };
    const Result<void> status = write_maybe_gzipped(sink, value, options, is_named_gzip(file));
    written.value();  // It has the cause, where the writer knows only that its sink failed.
    status.value();
    output.commit().value();
  });
}

Result<void> compact_for(Document& document, const WriteOptions& options, bool gzipped) {
  return guarded([&] {
    auto* font = std::get_if<FontResource>(&document);
    if (font == nullptr) raise(ErrorKind::usage, "only a font resource can be made compact");
    FontResource smaller = compact(*font).value();
    if (written_size(smaller, options, gzipped) <= written_size(*font, options, gzipped))
      *font = std::move(smaller);
  });
}

}  // namespace fontwire::detail

namespace fontwire {

std::optional<WriteOptions> format_for_file(const std::filesystem::path& file) {
  struct Extension {
    std::string_view text;
    Format format;
    Form form = Form::ber;
  };
  static constexpr Extension extensions[] = {{".ber", Format::ber},
                                             {".der", Format::ber, Form::der},
                                             {".stream", Format::ber, Form::stream},
                                             {".json", Format::json},
                                             {".xml", Format::xml},
                                             {".sgml", Format::sgml},
                                             {".sgm", Format::sgml},
                                             {".afm", Format::afm},
                                             {".bdf", Format::bdf},
                                             {".dots", Format::dots}};
  const std::filesystem::path name = detail::is_named_gzip(file) ? file.stem() : file;
  const auto* found = std::ranges::find(extensions, detail::lower_case(name.extension().string()),
                                        &Extension::text);
  if (found == std::end(extensions)) return std::nullopt;
  return WriteOptions{found->format, {found->form}};
}

}  // namespace fontwire
