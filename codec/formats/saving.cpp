// Writing a document to a file, and choosing the form of it that is smallest there.
#include "base/raise.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/gzip.hpp"
#include "fontwire/io.hpp"
#include "fontwire/subset.hpp"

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
