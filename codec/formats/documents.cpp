// read_document() and write_document(): choosing the format, and what all formats share.
#include <algorithm>
#include <array>

#include "base/ascii.hpp"
#include "base/messages.hpp"
#include "base/raise.hpp"
#include "ber/decode/header.hpp"
#include "ber/encode/encodable.hpp"
#include "fontwire/embedded.hpp"
#include "fontwire/encode.hpp"
#include "formats/common/driver.hpp"
#include "formats/common/inflater.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/settings.hpp"
#include "formats/unread_formats.hpp"
#include "io/input_file.hpp"

namespace fontwire {

using namespace detail;

namespace {

constexpr std::size_t sample_size = std::size_t{64} << 10;
constexpr std::array type_names = {"a font resource", "a font reference", "a structured name"};

// Every format but BER, in the order in which they are tried.
constexpr std::array drivers = {&opentype_driver, &pcf_driver,  &bdf_driver, &dots_driver,
                                &afm_driver,      &json_driver, &xml_driver, &sgml_driver};

const FormatDriver& driver_of(Format format) {
  for (const FormatDriver* driver : drivers) {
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

// An EXTERNAL, or a value under a host's tag. Each shows in the first member of its contents.
bool looks_like_embedded_ber(Bytes bytes) {
  const std::optional<PlacedHeader> outer = header_at(bytes, 0);
  const std::optional<PlacedHeader> first =
      outer ? header_at(bytes, outer->contents) : std::nullopt;
  if (!first || !outer->constructed) return false;
  if (!outer->indefinite && first->end() > outer->end()) return false;
  if (tag_class(first->tag) == 2 && tag_number(first->tag) <= 5)
    return starts_external(bytes) || (tag_class(outer->tag) != 0 && first->constructed);
  return starts_external(bytes) && (first->tag == make_tag(0, 6) || first->tag == make_tag(0, 2));
}

Document read_ber(Bytes input, const ReadOptions& options) {
  ExtractedValue inner;
  if (starts_external(input)) {
    inner = extract_value(input, {}, options.limits).value();
    input = inner.bytes;
  }
  DecodeOptions decoding = {.limits = options.limits};
  if (options.on_note) {
    decoding.on_note = [&](Note note) {
      if (note.offset) *note.offset += inner.origin;
      options.on_note(note);
    };
  }
  Document document = blank_document(options.type.value_or(ValueType::resource));
  Result<void> status = decode_whole(place_of(owner_of(document)), input, decoding);
  if (status) return document;
  Error error = std::move(status).error();
  if (error.offset) *error.offset += inner.origin;
  raise(std::move(error));
}

Document read_other(Format format, Bytes input, const ReadOptions& options) {
  Remarks remarks(options);
  Document document = driver_of(format).read(input, options, remarks);
  if (options.type && document.index() != static_cast<std::size_t>(*options.type)) {
    raise(ErrorKind::malformed, std::string("the input holds ") + type_names.at(document.index()) +
                                    ", not " +
                                    type_names.at(static_cast<std::size_t>(*options.type)));
  }
  if (owner_of(document).memory_used() > options.limits.max_memory) {
    raise(ErrorKind::limit, needs_more_than_max_memory(options.limits.max_memory));
  }
  remarks.deliver();
  return document;
}

std::optional<Format> detect_unpacked(Bytes start) {
  start = start.first(std::min(start.size(), sample_size));
  if (looks_like_ber(start)) return Format::ber;
  const std::string text = unwrap_text(start, true);
  for (const FormatDriver* driver : drivers) {
    if (driver->detect({start, text})) return driver->format;
  }
  return looks_like_embedded_ber(start) ? std::optional(Format::ber) : std::nullopt;
}

/// The contents of gzip. Raw dots can start with any bytes, so for them it must also be sound.
std::optional<std::string> unpack(Bytes input, const ReadOptions& options) {
  if (!is_gzip(input)) return std::nullopt;
  Result<std::string> contents = guarded([&] { return gunzip(input, options.limits); });
  const bool unsound = !contents && (contents.error().kind == ErrorKind::malformed ||
                                     contents.error().kind == ErrorKind::truncated);
  if (unsound && options.format == Format::dots) return std::nullopt;
  return std::move(contents).value();
}

}  // namespace

std::optional<Format> detect_format(Bytes start) {
  return is_gzip(start) ? detect_unpacked(peek_gzip(start, sample_size)) : detect_unpacked(start);
}

bool detail::is_named_gzip(const std::filesystem::path& file) {
  return lower_case(file.extension().string()) == ".gz";
}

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
                                             {".bdf", Format::bdf}};
  const std::filesystem::path name = is_named_gzip(file) ? file.stem() : file;
  const auto* found =
      std::ranges::find(extensions, lower_case(name.extension().string()), &Extension::text);
  if (found == std::end(extensions)) return std::nullopt;
  return WriteOptions{found->format, {found->form}};
}

Result<Document> read_document(Bytes input, const ReadOptions& options) {
  return guarded([&] {
    const std::optional<std::string> contents = unpack(input, options);
    if (contents) input = *contents;
    const std::optional<Format> format = options.format ? options.format : detect_unpacked(input);
    if (!format) raise(unknown_format(input));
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
    InputFile input(file);
    return read_document(input.whole(options.limits), options).value();
  });
}

Result<FontResource> load_font(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] {
    ReadOptions as_resource = options;
    as_resource.type = ValueType::resource;
    return std::get<FontResource>(load_document(file, as_resource).value());
  });
}

Result<std::string> detail::read_text(Bytes input,
                                      const std::function<void(const Note&)>& on_note) {
  return guarded([&] {
    const ReadOptions options = {.on_note = on_note};
    Remarks remarks(options);
    std::string text =
        guess_utf8(unwrap_text(input), Fallback::windows_1252_unless_mixed, remarks, "", 1);
    remarks.deliver();
    return text;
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
    check_encodable(value).value();
    Output output(sink);
    Remarks remarks(options);
    driver.write(value, output, remarks);
    output.flush();
    remarks.deliver();
  });
}

}  // namespace fontwire
