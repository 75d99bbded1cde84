// Every format that fontwire reads or writes. This header belongs to fontwire::formats.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "fontwire/check.hpp"
#include "fontwire/embedded.hpp"
#include "fontwire/match.hpp"
#include "fontwire/stream.hpp"

namespace fontwire {

enum class Format : std::uint8_t {
  ber,
  json,
  xml,
  sgml,
  afm,
  bdf,
  pcf,       ///< Read only.
  opentype,  ///< Read only: TrueType, OpenType, collections, WOFF, WOFF2 and Type 1.
  dots,      ///< Dot-matrix records, as in GB 25906.2. Hexadecimal lines are read too.
};

/// Any of the three values. Its index() equals the number of its ValueType.
using Document = std::variant<FontResource, FontReference, StructuredName>;

/// The size of a dot-matrix cell, in dots.
struct CellSize {
  std::uint32_t width = 48;
  std::uint32_t height = 48;
};

struct ReadOptions {
  /// Found from the content if empty.
  std::optional<Format> format = {};
  /// The type that the input must hold. If empty, BER is read as a resource, and a text form as the
  /// type that it declares.
  std::optional<ValueType> type = {};
  Limits limits = {};
  /// The face of a collection, from 0, and the named instance of a variable font.
  std::uint32_t face = 0;
  std::string instance = {};
  /// For Format::dots: the cell, and the contents of the height table.
  CellSize cell = {};
  std::optional<std::string> heights = {};
  /// Fields of the description to replace, such as {"weight", "bold"} or {"dsnsize", "12pt"}.
  std::vector<std::pair<std::string, std::string>> settings = {};
  /// Told of what was odd in the input or left out of the result.
  std::function<void(const Note&)> on_note = {};
  /// Where a BER value lies inside other data.
  Embedding embedding = {};
  /// Set this when one ReadOptions serves inputs of several formats. A format then ignores the
  /// options that belong to another, such as `face`, where it would give ErrorKind::usage.
  bool mixed_formats = false;
  /// Allows a file to be mapped into memory. That is faster, but if another process cuts the file
  /// short, this one gets SIGBUS.
  bool map_file = false;
  /// Told how many bytes of a file have been read, and its size, which is 0 if it is not known.
  std::function<void(std::uint64_t done, std::uint64_t size)> on_progress = {};
  /// For Format::opentype, and spelled as for hb-shape: a language such as "ko", features such as
  /// "tnum,-liga", and the values of axes such as "wght=550". The font records these choices.
  std::string language = {};
  std::string features = {};
  std::string variations = {};
};

struct WriteOptions {
  Format format = Format::ber;
  /// For Format::ber.
  EncodeOptions encoding = {};
  /// If true, what the format cannot hold is left out with a note. Otherwise it gives
  /// ErrorKind::unsupported.
  bool lossy = false;
  std::function<void(const Note&)> on_note = {};
  /// For Format::dots: takes the height table, without which the records have no codes or heights.
  Sink heights = {};
};

/// Recognises a format from the first 64 KB of an input, or of its contents if it is gzipped. Raw
/// dot-matrix records cannot be recognised.
FONTWIRE_API std::optional<Format> detect_format(Bytes start);

/// The format and form to write, from a name that ends in .ber, .der, .stream, .json, .xml, .sgml,
/// .sgm, .afm, .bdf or .dots, in either letter case, and then perhaps in .gz.
FONTWIRE_API std::optional<WriteOptions> format_for_file(const std::filesystem::path& file);

/// Reads any format. It may be gzipped: the contents must then be within Limits::max_memory, and
/// an error's offset counts unpacked bytes. BER may be inside an EXTERNAL. To ask several
/// things of one input, or to read no more of it than is needed, see <fontwire/input.hpp>.
FONTWIRE_API Result<Document> read_document(Bytes input, const ReadOptions& options = {});
/// read_document() for a file. A Type 1 font also gets the kerning of the AFM file beside it.
FONTWIRE_API Result<Document> load_document(const std::filesystem::path& file,
                                            const ReadOptions& options = {});
/// load_document() for a file that must give a resource.
FONTWIRE_API Result<FontResource> load_font(const std::filesystem::path& file,
                                            const ReadOptions& options = {});

/// read_document() and check() in one, with the errors first. Notes on BER, such as a padded
/// integer, become warnings in the report; the notes of other formats go to `options.on_note`.
FONTWIRE_API Result<Report> check_document(Bytes input, const ReadOptions& options = {});

/// as_substitute() for a font in any format, of which it reads only what the reference asks about.
/// So it may miss damage, and has no notes. Empty if the input holds a reference or a name.
FONTWIRE_API Result<std::optional<Substitute>> match_document(const FontReference& reference,
                                                              Bytes input,
                                                              const ReadOptions& options = {});

namespace detail {
/// Whether the file's name ends in .gz, in either letter case.
FONTWIRE_API bool is_named_gzip(const std::filesystem::path& file);
/// Converts a plain text file to UTF-8. It may be in UTF-8, UTF-16, UTF-32 or Windows-1252; the
/// last gives a note.
FONTWIRE_API Result<std::string> read_text(Bytes input,
                                           const std::function<void(const Note&)>& on_note);
FONTWIRE_API Result<void> write_document(const Sink& sink, const Owner& value,
                                         const WriteOptions& options);
FONTWIRE_API Result<void> save_document(const std::filesystem::path& file, const Owner& value,
                                        const WriteOptions& options);
/// Replaces a resource by the result of compact(), unless that is larger in the format to write.
FONTWIRE_API Result<void> compact_for(Document& document, const WriteOptions& options,
                                      bool gzipped);
}  // namespace detail

/// Writes a file in any format, whole or not at all. It is gzipped if its name ends in .gz.
template <TopLevel T>
Result<void> save_document(const std::filesystem::path& file, const T& value,
                           const WriteOptions& options) {
  return detail::save_document(file, value, options);
}

inline Result<void> save_document(const std::filesystem::path& file, const Document& document,
                                  const WriteOptions& options) {
  return std::visit([&](const auto& value) { return save_document(file, value, options); },
                    document);
}

/// Writes a value in any format. After an error, the sink may have had the start of the output.
template <TopLevel T>
Result<void> write_document(const Sink& sink, const T& value, const WriteOptions& options) {
  return detail::write_document(sink, value, options);
}

inline Result<void> write_document(const Sink& sink, const Document& document,
                                   const WriteOptions& options) {
  return std::visit([&](const auto& value) { return write_document(sink, value, options); },
                    document);
}

}  // namespace fontwire
