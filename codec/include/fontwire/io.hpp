// BER on standard streams and files.
#pragma once

#include <filesystem>
#include <iosfwd>

#include "fontwire/encode.hpp"
#include "fontwire/stream.hpp"

namespace fontwire {

/// Feeds `decoder` from `in` until it is done, and takes no byte more, so that another value or
/// the host's own data can follow. `in.peek() == EOF` tells when no value is left. The decoder
/// needs reset() between values. A handler's fontwire::Exception comes back as an error.
FONTWIRE_API Result<void> feed(std::istream& in, PushDecoder& decoder);

/// Feeds `decoder` from a file that holds exactly one value.
FONTWIRE_API Result<void> feed(const std::filesystem::path& file, PushDecoder& decoder);

/// A Feed that reads the file from its first byte each time it is called.
inline Feed feed_from_file(std::filesystem::path file) {
  return [file = std::move(file)](PushDecoder& decoder) { return feed(file, decoder); };
}

/// A sink for StreamEncoder. `out` must outlive it.
FONTWIRE_API Sink sink_to(std::ostream& out);

/// A file that appears whole or not at all. Bytes go to a temporary file beside the target, which
/// commit() syncs and renames; until then an existing file is untouched. Its owner, group, mode and
/// access list pass to the new one, where the process may set them, and its other hard links keep
/// the old bytes. A device or pipe is written directly.
class FONTWIRE_API OutputFile {
 public:
  static Result<OutputFile> create(const std::filesystem::path& file);
  OutputFile(OutputFile&& other) noexcept;
  OutputFile& operator=(OutputFile&& other) noexcept;
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Removes the temporary file unless it was committed.
  ~OutputFile();

  /// After a failure, every later write and commit() fail too.
  Result<void> write(Bytes bytes);
  Result<void> commit();
  /// The temporary file's path, or empty if there is none. A signal handler may want to remove it.
  [[nodiscard]] const std::filesystem::path& temporary() const noexcept { return temporary_; }

 private:
  OutputFile() = default;

  int descriptor_ = -1;
  int failure_ = 0;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
};

namespace detail {
/// Returns errno, or 0. It waits for a descriptor that does not block.
FONTWIRE_API int write_all(int descriptor, Bytes bytes) noexcept;
/// For a signal handler that ends the process: removes the temporary file of every OutputFile.
FONTWIRE_API void remove_temporary_files() noexcept;

FONTWIRE_API Result<void> write(std::ostream& out, Node value, const EncodeOptions& options);
FONTWIRE_API Result<void> save(const std::filesystem::path& file, Node value,
                               const EncodeOptions& options);

FONTWIRE_API Result<void> read_into(Place root, std::istream& in, const DecodeOptions& options);
FONTWIRE_API Result<void> read_into(Place root, const std::filesystem::path& file,
                                    const DecodeOptions& options);

template <class T, class Source>
FONTWIRE_PER_EXCEPTION_MODE Result<T> read(Source& source, const DecodeOptions& options) {
  std::optional<T> value = blank_value<T>(options.memory);
  if (!value) return out_of_memory();
  if (auto status = read_into(place_of(*value), source, options); !status)
    return std::move(status).error();
  return *std::move(value);
}
}  // namespace detail

/// Reads the next value and leaves `in` just after it. Offsets count from the value's start.
template <TopLevel T = FontResource>
FONTWIRE_PER_EXCEPTION_MODE Result<T> read(std::istream& in, const DecodeOptions& options = {}) {
  return detail::read<T>(in, options);
}

/// Reads a file of BER. load_font() in <fontwire/formats.hpp> reads font files and the text forms
/// too.
template <TopLevel T = FontResource>
FONTWIRE_PER_EXCEPTION_MODE Result<T> load(const std::filesystem::path& file,
                                           const DecodeOptions& options = {}) {
  return detail::read<T>(file, options);
}

/// Writes BER to a stream, and flushes it.
template <TopLevel T>
Result<void> write(std::ostream& out, const T& value, const EncodeOptions& options = {}) {
  return detail::write(out, node_of(value), options);
}

/// Writes a file of BER, whole or not at all.
template <TopLevel T>
Result<void> save(const std::filesystem::path& file, const T& value,
                  const EncodeOptions& options = {}) {
  return detail::save(file, node_of(value), options);
}

template <TopLevel T>
Result<void> write(std::ostream& out, const T& value, Form form) {
  return write(out, value, {.form = form});
}

template <TopLevel T>
Result<void> save(const std::filesystem::path& file, const T& value, Form form) {
  return save(file, value, {.form = form});
}

}  // namespace fontwire
