#include "input.hpp"

#include <algorithm>
#include <array>

#include "base/raise.hpp"
#include "fontwire/gzip.hpp"
#include "progress.hpp"

namespace cli {

using namespace fontwire;
using detail::guarded;

const char* type_name(ValueType type) {
  return std::array{"resource", "reference", "name"}.at(static_cast<std::size_t>(type));
}

void require_one_standard_input(const std::vector<std::string>& files) {
  if (std::ranges::count(files, "-") > 1) usage_error("only one input can be standard input");
}

Input::Input(std::string name, const ReadOptions& options, const Embedding& embedding)
    : name_(std::move(name)), options_(options) {
  if (name_ == "-") {
    file_.emplace();
  } else {
    cli::require(guarded([&] { file_.emplace(name_); }), name_);
  }
  // Raw dots may only look like gzip, and read_document() can tell.
  if (options_.format != Format::dots)
    cli::require(guarded([&] { detail::unpack_if_gzip(*file_); }), name_);
  if (!embedding.offset && !embedding.tag) return;
  if (options_.format.value_or(Format::ber) != Format::ber)
    usage_error("--offset and --tag apply only to BER");
  options_.format = Format::ber;
  extract(embedding);
}

void Input::extract(const Embedding& embedding) {
  extracted_ = cli::require(extract_value(bytes(), embedding, options_.limits), name_);
}

void Input::drop_options_of_other_formats() {
  if (format() != Format::opentype) {
    options_.face = 0;
    options_.instance.clear();
  }
  if (format() != Format::dots) options_.heights.reset();
}

bool Input::is_plain_ber() {
  return is_ber() && options_.settings.empty() && options_.face == 0 && options_.instance.empty() &&
         !options_.heights;
}

void Input::expect_resource() {
  if (type() != ValueType::resource)
    usage_error("this command needs a font resource, so leave out --type");
  options_.type = ValueType::resource;
  needs_resource_ = true;
}

std::optional<Format> Input::format() {
  const auto start = [&](std::size_t count) {
    return cli::require(guarded([&] { return file_->start(count); }), name_);
  };
  // BER shows in three bytes, and a stream of it should not have to wait for more.
  if (!options_.format) {
    options_.format = detect_format(start(3)) == Format::ber
                          ? Format::ber
                          : detect_format(start(std::size_t{64} << 10));
  }
  if (options_.format == Format::ber && !extracted_ && detail::starts_external(start(1)))
    extract({});
  return options_.format;
}

Bytes Input::bytes() {
  if (extracted_) return extracted_->bytes;
  Progress progress(file_->size(), 1e6, "MB");
  const auto show = [&](std::uint64_t done) { progress.show(done); };
  return cli::require(guarded([&] { return file_->whole(options_.limits, show); }), name_);
}

Feed Input::feed() {
  return [this](PushDecoder& decoder) {
    if (extracted_) return decoder.decode(extracted_->bytes);
    Progress progress(file_->size(), 1e6, "MB");
    return guarded([&] { file_->feed(decoder, [&](std::uint64_t done) { progress.show(done); }); });
  };
}

std::optional<Result<ValueType>> Input::try_all_types(const Error& error) {
  if (options_.format != Format::ber || error.kind != ErrorKind::malformed) return std::nullopt;
  return detect_type(feed(), {.limits = options_.limits});
}

Error Input::placed(Error error) const {
  if (error.offset) *error.offset += origin();
  return error;
}

void Input::fail(Error error) {
  const std::optional<Result<ValueType>> tried = try_all_types(error);
  if (tried && !*tried && !options_.type && tried->error().kind != ErrorKind::io &&
      tried->error().offset > error.offset) {
    error = tried->error();
  }
  error.message = with_advice(error.message);
  if (tried && *tried && **tried != type()) {
    const std::string found = type_name(**tried);
    error.message += needs_resource_
                         ? "; this looks like a " + found + ", but a font is needed here"
                         : "; it can be read with --type " + found;
  }
  if (!options_.format && error.kind != ErrorKind::unsupported && !file_->start(0).empty()) {
    error.message += "; for raw dot-matrix data, add --from dots";
  }
  throw Failure{name_, placed(std::move(error))};
}

ReadOptions Input::reading_options() {
  const bool ber = is_ber();
  ReadOptions options = options_;
  if (!options.on_note && !ber) options.on_note = warnings_for(name_);
  return options;
}

// An input in no known format is refused from its start, without reading on. Of gzip, the fault may
// be that it is damaged or too large, and that shows later.
Bytes Input::bytes_to_read() { return format() || file_->is_packed() ? bytes() : file_->start(0); }

Document Input::read(bool fall_back) {
  const ReadOptions options = reading_options();
  Result<Document> document = read_document(bytes_to_read(), options);
  if (document || !fall_back) return require(std::move(document));
  fall_back_to_reference(document.error());
  return read();
}

void Input::fall_back_to_reference(const Error& error) {
  const auto tried = options_.type ? std::nullopt : try_all_types(error);
  if (!tried || !*tried || **tried != ValueType::reference) fail(error);
  options_.type = ValueType::reference;
  say(name_,
      "read as a font reference, since it is not a resource (" + to_string(placed(error)) + ")");
}

FontResource Input::read_font() {
  expect_resource();
  return std::get<FontResource>(read());
}

Metrics Input::read_metrics() {
  expect_resource();
  if (is_plain_ber()) return require(Metrics::decode(feed(), decode_options()));
  font_ = read_font();
  return cli::require(Metrics::of(*font_), name_);
}

std::optional<Substitute> Input::match(const FontReference& reference) {
  const ReadOptions options = reading_options();
  return require(match_document(reference, bytes_to_read(), options));
}

Report Input::check() {
  const ReadOptions options = reading_options();
  return require(check_document(bytes_to_read(), options));
}

}  // namespace cli
