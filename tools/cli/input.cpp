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

Input::Input(std::string name, const ReadOptions& options)
    : name_(std::move(name)), options_(options) {
  if (name_ == "-") {
    file_.emplace();
  } else {
    cli::require(guarded([&] { file_.emplace(name_); }), name_);
  }
  // Raw dots may only look like gzip, and read_document() can tell.
  if (options_.format != Format::dots)
    cli::require(guarded([&] { detail::unpack_if_gzip(*file_); }), name_);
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
  if (type() != ValueType::resource) usage_error("this command needs a font resource");
  options_.type = ValueType::resource;
}

std::optional<Format> Input::format() {
  const auto detect_from = [&](std::size_t count) {
    return detect_format(cli::require(guarded([&] { return file_->start(count); }), name_));
  };
  if (options_.format) return options_.format;
  // BER shows in three bytes, and a stream of it should not have to wait for more.
  options_.format =
      detect_from(3) == Format::ber ? Format::ber : detect_from(std::size_t{64} << 10);
  return options_.format;
}

Bytes Input::bytes() {
  Progress progress(file_->size(), 1e6, "MB");
  const auto show = [&](std::uint64_t done) { progress.show(done); };
  return cli::require(guarded([&] { return file_->whole(options_.limits, show); }), name_);
}

Feed Input::feed() {
  return [this](PushDecoder& decoder) {
    Progress progress(file_->size(), 1e6, "MB");
    return guarded([&] { file_->feed(decoder, [&](std::uint64_t done) { progress.show(done); }); });
  };
}

// Another type than the one that gave `error`, as which the input is valid.
std::optional<ValueType> Input::better_type(const Error& error) {
  if (options_.format != Format::ber || error.kind != ErrorKind::malformed) return std::nullopt;
  const Result<ValueType> found = detect_type(feed(), {.limits = options_.limits});
  if (!found || *found == type()) return std::nullopt;
  return *found;
}

void Input::fail(Error error, std::optional<ValueType> better) {
  error.message = with_advice(error.message);
  if (better) {
    error.message += std::string("; it would read with --type ") + type_name(*better);
  }
  if (!options_.format && !file_->start(0).empty()) {
    error.message += "; for raw dot-matrix data, add --from dots";
  }
  throw Failure{name_, std::move(error)};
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
  const std::optional<ValueType> better = better_type(error);
  if (options_.type || better != ValueType::reference) fail(error, better);
  options_.type = ValueType::reference;
  say(name_, "read as a font reference, since it is not a resource (" + to_string(error) + ")");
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

Report Input::check() {
  const ReadOptions options = reading_options();
  return require(check_document(bytes_to_read(), options));
}

}  // namespace cli
