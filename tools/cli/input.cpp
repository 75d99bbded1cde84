#include "input.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "progress.hpp"

namespace cli {

using namespace fontwire;

namespace {

constexpr std::size_t piece_size = std::size_t{64} << 10;
// So much of a pipe is kept, so that after an error it can be tried as another type.
constexpr std::size_t kept_of_a_stream = std::size_t{1} << 20;

}  // namespace

const char* type_name(ValueType type) {
  return std::array{"resource", "reference", "name"}.at(static_cast<std::size_t>(type));
}

Input::Input(std::string name, const ReadOptions& options)
    : name_(std::move(name)), options_(options) {
  if (name_ == "-") return;
  descriptor_ = ::open(name_.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) {
    throw Failure{name_, {ErrorKind::io, "cannot open: " + std::generic_category().message(errno)}};
  }
  struct stat status = {};
  if (::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode))
    size_ = static_cast<std::uint64_t>(status.st_size);
}

Input::~Input() {
  if (name_ != "-") ::close(descriptor_);
}

std::size_t Input::read_some(char* buffer, std::size_t size) {
  while (!ended_) {
    const ssize_t got = ::read(descriptor_, buffer, size);
    ended_ = got == 0;
    if (got > 0) return static_cast<std::size_t>(got);
    if (got < 0 && errno != EINTR) {
      throw Failure{name_,
                    {ErrorKind::io, "cannot read: " + std::generic_category().message(errno)}};
    }
  }
  return 0;
}

bool Input::read_more() {
  const std::size_t before = start_.size();
  start_.resize(before + piece_size);
  start_.resize(before + read_some(start_.data() + before, piece_size));
  return start_.size() != before;
}

std::optional<Format> Input::format() {
  if (options_.format) return options_.format;
  // BER shows in three bytes, and a stream of it should not have to wait for more.
  while (start_.size() < 3 && read_more()) {
  }
  while (detect_format(start_) != Format::ber && start_.size() < piece_size && read_more()) {
  }
  return options_.format = detect_format(start_);
}

const std::string& Input::bytes() {
  const std::size_t limit = std::max(options_.limits.max_memory, Limits().max_memory);
  if (size_ <= limit) start_.reserve(static_cast<std::size_t>(size_) + piece_size);
  Progress progress(size_, 1e6, "MB");
  while (size_ <= limit && start_.size() <= limit && read_more()) progress.show(start_.size());
  if (!ended_) {
    throw Failure{name_,
                  {ErrorKind::limit,
                   "the input is larger than max_memory, " + std::to_string(limit) + " bytes"}};
  }
  return start_;
}

Result<void> Input::feed(PushDecoder& decoder) {
  if (dropped_) {
    if (size_ == 0 || ::lseek(descriptor_, static_cast<off_t>(start_.size()), SEEK_SET) < 0) {
      return Error{ErrorKind::io, "cannot be read again"};
    }
    dropped_ = ended_ = false;
  }
  Progress progress(size_, 1e6, "MB");
  std::string buffer(piece_size, '\0');
  for (Bytes piece = start_; !decoder.stopped();) {
    const Result<std::size_t> used = decoder.feed(piece);
    if (!used) return used.error();
    if (decoder.stopped()) break;
    if (*used != piece.size()) {
      return Error{ErrorKind::malformed, "more bytes follow the value", "", decoder.position()};
    }
    progress.show(decoder.position());
    piece = {buffer.data(), read_some(buffer.data(), buffer.size())};
    if (piece.empty()) break;
    dropped_ = dropped_ || size_ != 0 || start_.size() >= kept_of_a_stream;
    if (!dropped_) start_ += piece.chars();
  }
  return decoder.finish();
}

bool Input::reads_as(ValueType type) {
  return with_type(type, [&]<class T>(T*) {
    SyntaxChecker<T> checker({.limits = options_.limits});
    return static_cast<bool>(feed(checker));
  });
}

void Input::fail(Error error) {
  if (options_.format == Format::ber && error.kind == ErrorKind::malformed) {
    for (const ValueType type : {ValueType::reference, ValueType::resource, ValueType::name}) {
      if (type == options_.type.value_or(ValueType::resource) || !reads_as(type)) continue;
      error.message += std::string("; it would read with --type ") + type_name(type);
      break;
    }
  }
  if (!options_.format && !start_.empty())
    error.message += "; --from names a format that has no mark";
  throw Failure{name_, std::move(error)};
}

void Input::stream(PushDecoder& decoder) {
  if (auto status = feed(decoder); !status) fail(std::move(status).error());
}

Document Input::read(bool fall_back) {
  const bool ber = is_ber();
  ReadOptions options = options_;
  if (!options.on_note && !ber) options.on_note = warnings_for(name_);
  // An input in no known format is refused from its start, without reading on.
  const std::string& input = options.format ? bytes() : start_;
  Result<Document> document = read_document(input, options);
  if (document) return *std::move(document);
  if (fall_back && ber && !options.type && document.error().kind == ErrorKind::malformed &&
      reads_as(ValueType::reference)) {
    options.type = ValueType::reference;
    Document reference = require(read_document(input, options), name_);
    say(name_, "read as a font reference, since it is not a resource (" +
                   to_string(document.error()) + ")");
    return reference;
  }
  fail(std::move(document).error());
}

FontResource Input::read_font() {
  if (options_.type.value_or(ValueType::resource) != ValueType::resource)
    usage_error("this command needs a font resource");
  options_.type = ValueType::resource;
  return std::get<FontResource>(read());
}

}  // namespace cli
