#include "io/input_file.hpp"

#include <algorithm>
#include <cerrno>
#include <utility>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "ber/framing.hpp"
#include "io/system.hpp"

namespace fontwire::detail {
namespace {

constexpr std::size_t piece_size = std::size_t{64} << 10;

Error failure_to(const char* verb, std::optional<std::uint64_t> offset) {
  const ErrorCode code = errno == EISDIR ? ErrorCode::is_a_folder : ErrorCode::other;
  return {ErrorKind::io, cannot(verb, errno), "", offset, {}, code};
}

}  // namespace

InputFile::InputFile() : descriptor_(os::standard_input()) {}

InputFile::InputFile(const std::filesystem::path& file)
    : descriptor_(os::open_to_read(file)), opened_(true) {
  if (descriptor_ < 0) raise(failure_to("open", std::nullopt));
  size_ = os::size_of(descriptor_);
}

InputFile::~InputFile() {
  if (opened_) os::close(descriptor_);
}

std::size_t InputFile::read_raw(char* buffer, std::size_t size) {
  const std::ptrdiff_t got = ended_ ? 0 : os::read(descriptor_, buffer, size);
  if (got < 0) raise(failure_to("read", position_));
  ended_ = got == 0;
  position_ += static_cast<std::size_t>(got);
  return static_cast<std::size_t>(got);
}

void InputFile::unpack_with(std::unique_ptr<Unpacker> unpacker) {
  unpacker_ = std::move(unpacker);
  packed_ = std::exchange(kept_, {});
  unused_ = packed_;
}

std::size_t InputFile::read_some(char* buffer, std::size_t size) {
  if (!is_packed()) return read_raw(buffer, size);
  do {
    if (const std::size_t got = unpacker_->unpack(unused_, {buffer, size})) return got;
    packed_.resize(piece_size);
    unused_ = {packed_.data(), read_raw(packed_.data(), packed_.size())};
  } while (!unused_.empty());
  unpacker_->finish();
  return 0;
}

bool InputFile::keep_more() {
  const std::size_t before = kept_.size();
  kept_.resize(before + piece_size);
  try {
    kept_.resize(before + read_some(kept_.data() + before, piece_size));
  } catch (...) {
    kept_.resize(before);
    throw;
  }
  return kept_.size() != before;
}

Bytes InputFile::start(std::size_t count) {
  while (kept_.size() < count && keep_more()) {
  }
  return kept_;
}

// Not a small file: mapping gains nothing there, and those in /sys misstate their size.
const std::shared_ptr<const void>& InputFile::mapping() {
  if (may_map_ && !mapping_ && size() > piece_size && std::in_range<std::size_t>(size())) {
    mapping_ = os::map(descriptor_, static_cast<std::size_t>(size_));
  }
  return mapping_;
}

Bytes InputFile::whole(const Limits& limits, const OnProgress& on_progress) {
  const std::size_t limit =
      is_packed() ? limits.max_memory : std::max(limits.max_memory, Limits().max_memory);
  if (size() <= limit) {
    if (mapping()) return {mapping_.get(), static_cast<std::size_t>(size_)};
    if (dropped_) go_back();
    kept_.reserve(static_cast<std::size_t>(size()) + piece_size);
    while (kept_.size() <= limit && keep_more()) {
      if (on_progress) on_progress(kept_.size(), size());
      // Doubling all the way would hold the last bytes twice.
      if (size() == 0 && kept_.size() >= limit / 4 && limit == Limits().max_memory)
        kept_.reserve(limit + piece_size);
    }
  }
  if (size() > limit || kept_.size() > limit) {
    raise(is_packed() ? unpacks_past_max_memory(limit)
                      : past_max_memory(limit, "the input is larger"));
  }
  return kept_;
}

// To just after what is kept. A packed file can only be read from its start.
void InputFile::go_back() {
  if (is_packed() && size_ != 0) {
    kept_.clear();
    unused_ = {};
    unpacker_->restart();
  }
  if (size_ == 0 || !os::seek(descriptor_, kept_.size())) {
    raise(ErrorKind::io, "cannot read this input a second time; save it to a file first");
  }
  position_ = kept_.size();
  dropped_ = false;
  ended_ = false;
}

void InputFile::refuse_rest(Bytes start, std::uint64_t offset) {
  TrailingBytes rest;
  std::string buffer(piece_size, '\0');
  // A peer may hold a pipe open while it waits for our verdict.
  constexpr int patience = 200;  // milliseconds
  for (Bytes piece = start; !piece.empty() && rest.add(piece); piece = next_piece(buffer)) {
    if (os::has_input_within(descriptor_, patience)) continue;
    rest.leave_open();
    break;
  }
  raise(rest.error(offset));
}

Bytes InputFile::next_piece(std::string& buffer) {
  const Bytes piece(buffer.data(), read_some(buffer.data(), buffer.size()));
  if (!piece.empty() && (size_ != 0 || kept_.size() >= most_kept_)) dropped_ = true;
  if (!dropped_) kept_ += piece.chars();
  return piece;
}

void InputFile::feed(PushDecoder& decoder, const OnProgress& on_progress) {
  if (dropped_) go_back();
  std::string buffer(piece_size, '\0');
  Bytes piece = kept_;
  do {
    const std::size_t used = decoder.feed(piece).value();
    if (decoder.stopped()) break;
    if (used != piece.size()) refuse_rest(piece.subspan(used), decoder.position());
    if (on_progress) on_progress(decoder.position(), size());
    piece = next_piece(buffer);
  } while (!piece.empty());
  decoder.finish().value();
}

}  // namespace fontwire::detail
