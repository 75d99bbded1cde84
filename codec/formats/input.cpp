// Opens an input, and chooses how to read it. Input and the *_document() functions are both thin
// layers over OpenInput, so no way of reading can skip a check of the options.
#include "fontwire/input.hpp"

#include <algorithm>
#include <array>

#include "base/raise.hpp"
#include "base/utf8.hpp"
#include "formats/afm_beside.hpp"
#include "formats/common/gzip.hpp"
#include "formats/common/text/encodings.hpp"
#include "formats/detection.hpp"
#include "formats/matching.hpp"
#include "formats/settings.hpp"
#include "model/transport/session/recorded_parts.hpp"

namespace fontwire {
namespace detail {

/// Its functions raise their errors.
class OpenInput {
 public:
  using OnNote = std::function<void(const Note&)>;

  OpenInput(Bytes bytes, ReadOptions chosen) : options(std::move(chosen)), held_(bytes) {
    unpack_whole();
    examine();
  }

  /// `path` is null for standard input.
  OpenInput(const std::filesystem::path* path, ReadOptions chosen)
      : options(std::move(chosen)),
        path_(path != nullptr ? *path : ""),
        file_(path != nullptr ? std::make_unique<InputFile>(*path)
                              : std::make_unique<InputFile>()) {
    if (options.map_file) file_->allow_mapping();
    if (options.format == Format::dots) {
      unpack_whole();
    } else if (starts_as_gzip()) {
      file_->unpack_with(std::make_unique<Inflater>());
      if (starts_as_gzip()) raise({ErrorKind::malformed, "the input is gzipped twice", "", 0});
    }
    examine();
  }

  OpenInput(const OpenInput&) = delete;
  OpenInput& operator=(const OpenInput&) = delete;

  [[nodiscard]] ValueType type() const { return options.type.value_or(ValueType::resource); }
  [[nodiscard]] bool is_ber() const { return options.format == Format::ber; }
  /// Whether the bytes may go straight to a decoder.
  [[nodiscard]] bool is_plain_ber() const { return is_ber() && options.settings.empty(); }
  [[nodiscard]] DecodeOptions decode_options() const {
    return {.limits = options.limits, .origin = extracted_.origin};
  }

  Bytes bytes() { return file_ ? file_->whole(options.limits, options.on_progress) : held_; }

  Feed feed(bool keep = false) {
    if (!file_) return feed_of(held_);
    if (keep) file_->keep_up_to(Limits().max_memory);
    return [this](PushDecoder& decoder) {
      return guarded([&] { file_->feed(decoder, options.on_progress); });
    };
  }

  Metrics read_ber_metrics() {
    if (!file_ || !file_->mapping()) return Metrics::decode(feed(), decode_options()).value();
    const Bytes all(file_->mapping().get(), static_cast<std::size_t>(file_->size()));
    return view_metrics(all, file_->mapping(), decode_options());
  }

  /// Reads the whole value. Notes on padded integers and alternative tags go to
  /// `on_encoding_note`, and all others to on_note.
  Document read(const OnNote& on_encoding_note = {}) {
    if (!options.format) {
      // Read all of a gzipped input, so that an error of gzip comes before "unknown format".
      raise(unknown_format(file_ && !file_->is_packed() ? start(0) : bytes()));
    }
    Document document =
        is_ber() ? read_ber(on_encoding_note) : read_with(driver_of(*options.format));
    for (const auto& [field, value] : options.settings) apply_setting(document, field, value);
    return document;
  }

  FontResource read_font(const OnNote& on_encoding_note = {}) {
    options.type = ValueType::resource;
    return std::get<FontResource>(read(on_encoding_note));
  }

  FontResource read_font_for(const SubsetOptions& wanted) {
    if (!options.format || is_ber() || driver_of(*options.format).read_for == nullptr ||
        !options.settings.empty() || wanted.after || !wanted.glyphs.empty())
      return read_font();
    std::vector<char32_t> characters = wanted.characters;
    std::string_view rest = wanted.text;
    while (const auto character = take_utf8(rest)) characters.push_back(*character);
    const auto is_nominal = [](const std::string& mode) {
      return mode.empty() || mode == "LEFT-TO-RIGHT";
    };
    const Question question = {
        characters, !wanted.modes.empty() && std::ranges::all_of(wanted.modes, is_nominal)};
    return std::get<FontResource>(read_with(driver_of(*options.format), question));
  }

  std::vector<FontResource> read_parts() {
    std::vector<FontResource> parts;
    if (!is_ber()) {
      parts.push_back(read_font());
      return parts;
    }
    for (FontResource& part : decode_parts(bytes(), decode_options())) {
      Document document = std::move(part);
      for (const auto& [field, value] : options.settings) apply_setting(document, field, value);
      parts.push_back(std::get<FontResource>(std::move(document)));
    }
    return parts;
  }

  /// If no type was given, and `error` says that BER is malformed as a resource, this gives the
  /// type that the input does decode as.
  std::optional<ValueType> other_type(const Error& error) {
    if (!is_ber() || options.type || error.kind != ErrorKind::malformed) return std::nullopt;
    const Result<ValueType> found = detect_type(feed(), decode_options());
    return found && *found != ValueType::resource ? std::optional(*found) : std::nullopt;
  }

  bool fall_back_to_reference(const Error& error) {
    if (other_type(error) != ValueType::reference) return false;
    options.type = ValueType::reference;
    if (options.on_note) {
      options.on_note({.message = "read as a font reference, since it is not a resource (" +
                                  to_string(error) + ")",
                       .code = ErrorCode::read_as_reference});
    }
    return true;
  }

  Report check() {
    Report spellings;
    const Document document = read([&](const Note& note) { spellings.add(note); });
    Report report = std::visit([](const auto& value) { return fontwire::check(value); }, document);
    report.findings.insert(report.findings.end(), spellings.findings.begin(),
                           spellings.findings.end());
    std::ranges::stable_sort(report.findings, std::greater(), &Finding::severity);
    return report;
  }

  std::optional<Substitute> match(const FontReference& reference) {
    // Which notes there are would depend on how much is read, so none are passed on.
    OnNote on_note = std::exchange(options.on_note, nullptr);
    Result<std::optional<Substitute>> result =
        guarded([&] { return match_reading_least(reference); });
    options.on_note = std::move(on_note);
    if (!result && other_type(result.error())) return std::nullopt;
    return std::move(result).value();
  }

  std::vector<MatchedFace> match_faces(const FontReference& reference) {
    // A Type 1 file has one font, and only match() would give it the kerning of its AFM file.
    if (options.format == Format::opentype && type() == ValueType::resource && !is_type1(bytes()))
      return match_each_face(reference, bytes(), options);
    std::vector<MatchedFace> found;
    if (std::optional<Substitute> only = match(reference))
      found.push_back({*std::move(only), 0, ""});
    return found;
  }

  /// Once the input is open, `format` is empty only if the format is unknown.
  ReadOptions options;

 private:
  Bytes start(std::size_t count) { return file_ ? file_->start(count) : held_; }
  bool starts_as_gzip() { return is_gzip(start(gzip_mark.size())); }

  /// From now on the input is `bytes`, which a member of this class holds.
  void replace_by(Bytes bytes) {
    held_ = bytes;
    file_.reset();
  }

  // Raw dot-matrix data can start with any bytes, so it counts as gzip only if it unpacks without a
  // fault.
  void unpack_whole() {
    if (!starts_as_gzip()) return;
    const Bytes packed = bytes();
    Result<std::string> contents = guarded([&] { return gunzip(packed, options.limits); });
    const bool unsound = !contents && (contents.error().kind == ErrorKind::malformed ||
                                       contents.error().kind == ErrorKind::truncated);
    if (unsound && options.format == Format::dots) return;
    unpacked_ = std::move(contents).value();
    replace_by(unpacked_);
  }

  /// Finds the format, checks the options against it, and takes BER out of its host's data.
  void examine() {
    const bool embedded = options.embedding.offset || options.embedding.tag;
    if (!options.format) {
      // Three bytes identify BER, so do not wait for more from a pipe.
      const bool ber = embedded || (file_ && detect_unpacked(start(3)) == Format::ber);
      options.format = ber ? Format::ber : detect_unpacked(start(sample_size));
    }
    if (embedded && !is_ber()) raise(ErrorKind::usage, "an offset or a tag applies only to BER");
    if (options.format && !options.mixed_formats) check_options();
    if (!is_ber() || !(embedded || starts_external(start(1)))) return;
    extracted_ = extract_value(bytes(), options.embedding, options.limits).value();
    replace_by(extracted_.bytes);
  }

  // Only the OpenType and dot-matrix readers look at these options.
  void check_options() const {
    if (options.format != Format::opentype && (options.face != 0 || !options.instance.empty()))
      raise(ErrorKind::usage, "only an OpenType or TrueType file has faces and instances");
    if (options.format != Format::opentype &&
        !(options.language + options.features + options.variations).empty())
      raise(ErrorKind::usage,
            "a language, features and variations are chosen when an OpenType or TrueType file is "
            "read");
    if (options.format != Format::dots && options.heights)
      raise(ErrorKind::usage, "only dot-matrix data has a height table");
  }

  Document read_ber(const OnNote& on_encoding_note) {
    DecodeOptions decoding = decode_options();
    decoding.on_note = on_encoding_note;
    Document document = blank_document(type());
    decode_whole(place_of(owner_of(document)), bytes(), decoding).value();
    return document;
  }

  Document read_with(const FormatDriver& driver, std::optional<Question> question = {}) {
    constexpr std::array names = {"a font resource", "a font reference", "a structured name"};
    Remarks remarks(options);
    const Bytes input = bytes();
    const std::optional<FontResource> afm = driver.format == Format::opentype
                                                ? afm_beside(path_, input, options.limits, remarks)
                                                : std::nullopt;
    if (afm) question = {.characters = {}, .afm = &*afm};
    Document document = question ? driver.read_for(input, &*question, options, remarks)
                                 : driver.read(input, options, remarks);
    if (options.type && document.index() != static_cast<std::size_t>(*options.type)) {
      raise(ErrorKind::malformed, std::string("the input holds ") + names.at(document.index()) +
                                      ", not " + names.at(static_cast<std::size_t>(*options.type)));
    }
    if (owner_of(document).memory_used() > options.limits.max_memory)
      raise(past_max_memory(options.limits.max_memory));
    remarks.deliver();
    return document;
  }

  std::optional<Substitute> match_reading_least(const FontReference& reference) {
    const bool may_read_part =
        options.format && options.settings.empty() && type() == ValueType::resource;
    if (may_read_part && is_ber())
      return as_substitute(reference, feed(), decode_options()).value();
    if (may_read_part) {
      if (auto found = match_quickly(reference, driver_of(*options.format), bytes(), options))
        return found;
    }
    const Document document = read();
    const auto* font = std::get_if<FontResource>(&document);
    return font == nullptr ? std::nullopt : std::optional(as_substitute(reference, *font));
  }

  std::filesystem::path path_;       // empty unless a file was opened by its name
  std::unique_ptr<InputFile> file_;  // null if the input is held_
  Bytes held_;
  std::string unpacked_;
  ExtractedValue extracted_;
};

}  // namespace detail

using namespace detail;

Input::Input(std::unique_ptr<OpenInput> input) : input_(std::move(input)) {}
Input::Input(Input&& other) noexcept = default;
Input& Input::operator=(Input&& other) noexcept = default;
Input::~Input() = default;

Result<Input> Input::open(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] { return Input(std::make_unique<OpenInput>(&file, options)); });
}

Result<Input> Input::standard_input(const ReadOptions& options) {
  const std::filesystem::path* none = nullptr;
  return guarded([&] { return Input(std::make_unique<OpenInput>(none, options)); });
}

Result<Input> Input::of(Bytes bytes, const ReadOptions& options) {
  return guarded([&] { return Input(std::make_unique<OpenInput>(bytes, options)); });
}

std::optional<Format> Input::format() const { return input_->options.format; }
ValueType Input::type() const { return input_->type(); }
void Input::expect(ValueType type) { input_->options.type = type; }
Feed Input::feed(bool keep) { return input_->is_plain_ber() ? input_->feed(keep) : nullptr; }
DecodeOptions Input::decode_options() const { return input_->decode_options(); }

Result<Bytes> Input::bytes() {
  return guarded([&] { return input_->bytes(); });
}

Result<bool> detail::fall_back_to_reference(Input& input, const Error& error) {
  return guarded([&] { return input.input_->fall_back_to_reference(error); });
}

Result<Document> Input::document() {
  return guarded([&] {
    Result<Document> first = guarded([&] { return input_->read(); });
    if (!first && input_->fall_back_to_reference(first.error())) return input_->read();
    return std::move(first).value();
  });
}

Result<Metrics> Input::metrics() {
  return guarded([&] {
    if (input_->is_plain_ber()) return input_->read_ber_metrics();
    return Metrics::owning(input_->read_font());
  });
}

Result<Metrics> Input::metrics_for(const SubsetOptions& wanted) {
  if (input_->is_plain_ber()) return metrics();
  return guarded([&] { return Metrics::owning(input_->read_font_for(wanted)); });
}

Result<std::vector<FontResource>> Input::parts() {
  return guarded([&] { return input_->read_parts(); });
}

Result<Report> Input::check() {
  return guarded([&] { return input_->check(); });
}

Result<std::vector<MatchedFace>> Input::match_faces(const FontReference& reference) {
  return guarded([&] { return input_->match_faces(reference); });
}

Result<Document> read_document(Bytes input, const ReadOptions& options) {
  return guarded([&] { return OpenInput(input, options).read(options.on_note); });
}

Result<Document> load_document(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] { return OpenInput(&file, options).read(options.on_note); });
}

Result<FontResource> load_font(const std::filesystem::path& file, const ReadOptions& options) {
  return guarded([&] { return OpenInput(&file, options).read_font(options.on_note); });
}

Result<Report> check_document(Bytes input, const ReadOptions& options) {
  return guarded([&] { return OpenInput(input, options).check(); });
}

Result<std::optional<Substitute>> match_document(const FontReference& reference, Bytes input,
                                                 const ReadOptions& options) {
  return guarded([&] { return OpenInput(input, options).match(reference); });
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

}  // namespace fontwire
