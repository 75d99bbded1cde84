// What each format provides to read_document() and write_document(). Readers and writers raise()
// their errors (base/raise.hpp).
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/raise.hpp"
#include "fontwire/formats.hpp"
#include "fontwire/stream.hpp"
#include "formats/common/remarks.hpp"

namespace fontwire::detail {

/// Buffered text on its way to a caller's sink. Raises ErrorKind::io when the sink fails. The last
/// piece is not written without flush().
class Output {
 public:
  explicit Output(const Sink& sink, Sink table = {}) : heights(std::move(table)), sink_(&sink) {}

  Output& operator<<(std::string_view text) {
    constexpr std::size_t piece_size = std::size_t{64} << 10;
    for (; text.size() + buffer_.size() >= piece_size; flush()) {
      const std::string_view piece = text.substr(0, piece_size);
      buffer_ += piece;
      text.remove_prefix(piece.size());
    }
    buffer_ += text;
    return *this;
  }
  Output& operator<<(char c) { return *this << std::string_view(&c, 1); }

  void flush() {
    if (!buffer_.empty() && !(*sink_)(buffer_)) raise(ErrorKind::io, "cannot write");
    buffer_.clear();
  }

  /// WriteOptions::heights.
  const Sink heights;

 private:
  const Sink* sink_;
  std::string buffer_;
};

/// The start of an input: its bytes, and the same through unwrap_text().
struct Sample {
  Bytes bytes;
  std::string_view text;
};

/// The fonts that a file holds beside the one that was read.
struct OtherFonts {
  struct Instance {
    std::string name;  // for ReadOptions::instance
    bool is_default;
  };

  std::uint32_t faces = 1;          // in all
  std::vector<Instance> instances;  // of the face that was read
};

/// What a caller will do with a font: measure text of these characters, or cut a subset for them.
struct Question {
  std::span<const char32_t> characters;
  bool only_nominal_mode = false;
  /// If this is set, it will only rank the font. That needs the description, without what is
  /// derived from all the glyphs, and the left-to-right escapements of these characters, the
  /// letters and the digits.
  bool only_ranks = false;
  /// If not null, the reader fills this in.
  OtherFonts* others = nullptr;
  /// For a Type 1 font: the AFM file that lies beside it. Such a font is always read whole.
  const FontResource* afm = nullptr;
};

struct FormatDriver {
  Format format;
  std::string_view name;  // for messages
  bool (*detect)(const Sample& sample);
  /// The result must be a tree that encode() accepts, within options.limits.
  Document (*read)(Bytes input, const ReadOptions& options, Remarks& remarks);
  /// Null if the format is only read. `value` is a tree that encode() accepts.
  void (*write)(const Owner& value, Output& output, Remarks& remarks);
  /// If not null, a quicker read() that need only answer a question.
  FontResource (*read_for)(Bytes input, const Question* question, const ReadOptions& options,
                           Remarks& remarks) = nullptr;
};

/// For a writer that takes only resources; raises otherwise.
const FontResource& require_resource(const Owner& value, std::string_view format);

/// A blank value of that type.
Document blank_document(ValueType type);

Owner& owner_of(Document& document);

extern const FormatDriver opentype_driver;
extern const FormatDriver pcf_driver;
extern const FormatDriver bdf_driver;
extern const FormatDriver dots_driver;
extern const FormatDriver afm_driver;
extern const FormatDriver json_driver;
extern const FormatDriver xml_driver;
extern const FormatDriver sgml_driver;

}  // namespace fontwire::detail
