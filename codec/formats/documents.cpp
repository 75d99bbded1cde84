// read_document() and write_document(): choosing the format, and what all formats share.
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "fontwire/encode.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/settings.hpp"

namespace fontwire {

using namespace detail;

namespace {

constexpr std::size_t sample_size = std::size_t{64} << 10;
constexpr std::array type_names = {"a font resource", "a font reference", "a structured name"};

const FormatDriver& driver_of(Format format) {
  for (const FormatDriver* driver : format_drivers()) {
    if (driver->format == format) return *driver;
  }
  raise(ErrorKind::usage, "no such format");
}

// All three types are SEQUENCEs, so BER starts with 30, the digit 0. So can a line of dots, but
// what follows a length is a context tag or end-of-contents, and never text.
bool looks_like_ber(Bytes bytes) {
  if (bytes.empty() || bytes[0] != 0x30) return false;
  const auto is_text = [](std::uint8_t byte) { return byte >= '\t' && byte < 0x7F; };
  return bytes.size() < 3 || !is_text(bytes[1]) || !is_text(bytes[2]);
}

Document read_ber(Bytes input, const ReadOptions& options) {
  Document document = blank_document(options.type.value_or(ValueType::resource));
  const Place root = std::visit([](Owner& value) { return place_of(value); }, document);
  decode_whole(root, input, {.limits = options.limits, .on_note = options.on_note}).value();
  return document;
}

Document read_other(Format format, Bytes input, const ReadOptions& options) {
  Remarks remarks(options);
  Document document = driver_of(format).read(input, options, remarks);
  if (options.type && document.index() != static_cast<std::size_t>(*options.type)) {
    raise(ErrorKind::malformed, std::string("the input holds ") + type_names.at(document.index()) +
                                    ", not " +
                                    type_names.at(static_cast<std::size_t>(*options.type)));
  }
  if (std::visit([](const Owner& value) { return value.memory_used(); }, document) >
      options.limits.max_memory) {
    raise(ErrorKind::limit, "the value needs more than max_memory, " +
                                std::to_string(options.limits.max_memory) + " bytes");
  }
  remarks.deliver();
  return document;
}

std::string read_file(const std::filesystem::path& path, std::size_t limit) {
  const auto fail = [](const char* what) {
    raise(ErrorKind::io, what + std::generic_category().message(errno));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             std::fclose);
  if (!file) fail("cannot open: ");
  std::string bytes;
  std::error_code unknown;
  if (const auto size = std::filesystem::file_size(path, unknown); !unknown && size <= limit) {
    bytes.reserve(static_cast<std::size_t>(size));
  }
  std::vector<char> piece(sample_size);
  while (const std::size_t size = std::fread(piece.data(), 1, piece.size(), file.get())) {
    if (size > limit - bytes.size()) {
      raise(ErrorKind::limit,
            "the file is larger than max_memory, " + std::to_string(limit) + " bytes");
    }
    bytes.append(piece.data(), size);
  }
  if (std::ferror(file.get()) != 0) fail("cannot read: ");
  return bytes;
}

}  // namespace

std::optional<Format> detect_format(Bytes start) {
  start = start.first(std::min(start.size(), sample_size));
  if (looks_like_ber(start)) return Format::ber;
  const std::string text = unwrap_text(start, true);
  for (const FormatDriver* driver : format_drivers()) {
    if (driver->detect({start, text})) return driver->format;
  }
  return std::nullopt;
}

Result<Document> read_document(Bytes input, const ReadOptions& options) {
  return guarded([&] {
    const std::optional<Format> format = options.format ? options.format : detect_format(input);
    if (!format) {
      raise({input.empty() ? ErrorKind::truncated : ErrorKind::malformed,
             input.empty() ? "the input is empty"
                           : "not BER, nor any font or text format that fontwire reads",
             "", 0});
    }
    if (*format != Format::opentype && (options.face != 0 || !options.instance.empty())) {
      raise(ErrorKind::usage, "only an OpenType or TrueType file has faces and instances");
    }
    if (*format != Format::dots && options.heights)
      raise(ErrorKind::usage, "only dot-matrix data has a height table");
    Document document =
        *format == Format::ber ? read_ber(input, options) : read_other(*format, input, options);
    for (const auto& [field, value] : options.settings) apply_setting(document, field, value);
    return document;
  });
}

Result<Document> load_document(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] {
    const std::size_t limit = std::max(options.limits.max_memory, Limits().max_memory);
    return read_document(read_file(file, limit), options).value();
  });
}

Result<FontResource> load_font(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] {
    ReadOptions as_resource = options;
    as_resource.type = ValueType::resource;
    return std::get<FontResource>(load_document(file, as_resource).value());
  });
}

Result<void> detail::write_document(const Sink& sink, const Owner& value,
                                    const WriteOptions& options) {
  return guarded([&] {
    if (options.format == Format::ber) {
      if (!sink(encode(node_of(value), options.encoding).value()))
        raise(ErrorKind::io, "cannot write");
      return;
    }
    const FormatDriver& driver = driver_of(options.format);
    if (driver.write == nullptr)
      raise(ErrorKind::usage, std::string(driver.name) + " is only read");
    encoded_size(node_of(value), {}).value();
    Output output(sink);
    Remarks remarks(options);
    driver.write(value, output, remarks);
    output.flush();
    remarks.deliver();
  });
}

}  // namespace fontwire
