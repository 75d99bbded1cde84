// Passes the tokens of nlohmann-json's SAX parser to the builder, and gives errors their line.
#include <charconv>
#include <iterator>
#include <nlohmann/json.hpp>

#include "base/raise.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/common/text/lines.hpp"
#include "formats/common/text/quoting.hpp"
#include "formats/json/builder.hpp"
#include "formats/json/json.hpp"

namespace fontwire::detail {
namespace {

// The parser tells a handler no positions, so its input iterator leaves a mark of where it is.
struct MarkingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  MarkingIterator& operator++() {
    *last_read = at++;
    return *this;
  }
  bool operator==(const MarkingIterator& other) const { return at == other.at; }

  const char* at;
  const char** last_read;
};

// The library's sentence, without its own identifier and position, or the text it last read.
std::string cause_of(std::string_view what) {
  const std::size_t dash = what.find(" - ");
  what.remove_prefix(dash != std::string_view::npos ? dash + 3 : what.find("] ") + 2);
  return "not JSON: " + std::string(what.substr(0, what.find("; last read")).substr(0, 200));
}

struct Handler {
  using Json = nlohmann::json;

  bool null() {
    builder.null();
    return true;
  }
  bool boolean(bool value) {
    builder.boolean(value);
    return true;
  }
  bool number_integer(std::int64_t value) {
    builder.integer(value);
    return true;
  }
  bool number_unsigned(std::uint64_t value) {
    if (std::in_range<std::int64_t>(value)) return number_integer(static_cast<std::int64_t>(value));
    builder.integer(std::nullopt);
    return true;
  }
  // Some programs write every number with a point. The digits decide, since a double rounds.
  bool number_float(double /*value*/, const std::string& text) {
    std::int64_t whole = 0;
    const auto [stop, problem] = std::from_chars(text.data(), text.data() + text.size(), whole);
    if (std::string_view(stop).find_first_not_of(".,0") != std::string_view::npos) {
      builder.unexpected("the number " + excerpt(text));
    }
    builder.integer(problem == std::errc() ? std::optional(whole) : std::nullopt);
    return true;
  }
  bool string(const std::string& text) {
    builder.string(text);
    return true;
  }
  bool binary(const Json::binary_t& /*bytes*/) { builder.unexpected("binary data"); }
  bool start_object(std::size_t /*size*/) {
    builder.begin_object();
    return true;
  }
  bool key(const std::string& name) {
    builder.key(name);
    return true;
  }
  bool end_object() {
    builder.end_object();
    return true;
  }
  bool start_array(std::size_t /*size*/) {
    builder.begin_array();
    return true;
  }
  bool end_array() {
    builder.end_array();
    return true;
  }
  bool parse_error(std::size_t position, const std::string& token,
                   const Json::exception& error) const {
    if (position <= size && token.ends_with('/')) {
      raise(ErrorKind::malformed, "not JSON: comments are not allowed");
    }
    raise(position > size ? ErrorKind::truncated : ErrorKind::malformed, cause_of(error.what()));
  }

  JsonBuilder& builder;
  std::size_t size;
};

// A comment before the object is claimed too, so that the error can name it.
bool detect_json(const Sample& sample) {
  const std::string_view text = trim(sample.text);
  return text.starts_with('{') || text.starts_with("//") || text.starts_with("/*");
}

}  // namespace

Document read_json_exactly(std::string_view text, const ReadOptions& options) {
  const char* last_read = text.data();
  JsonBuilder builder(options);
  try {
    Handler handler{builder, text.size()};
    nlohmann::json::sax_parse(MarkingIterator{text.data(), &last_read},
                              MarkingIterator{text.data() + text.size(), &last_read}, &handler);
    // The parser takes a zero byte for the end of the input.
    if (*last_read == '\0') raise(ErrorKind::malformed, "not JSON: a zero byte");
  } catch (const Exception& failure) {
    Error error = failure.error();
    error.path = builder.path();
    error.line = line_at(text, static_cast<std::size_t>(last_read - text.data()));
    raise(std::move(error));
  }
  return std::move(builder).finish();
}

Document read_json(Bytes input, const ReadOptions& options, Remarks& remarks) {
  const UnicodeText text(input, "", remarks);
  if (auto document = read_json_quickly(text.view(), options)) return *std::move(document);
  return read_json_exactly(text.view(), options);
}

const FormatDriver json_driver = {Format::json, "json", detect_json, read_json, write_json};

}  // namespace fontwire::detail
