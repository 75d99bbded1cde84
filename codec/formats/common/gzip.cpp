#include "formats/common/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>

#include "base/messages.hpp"
#include "base/raise.hpp"
#include "fontwire/gzip.hpp"

namespace fontwire::detail {

Inflater::Inflater() : stream_(std::make_unique<z_stream>()) {
  constexpr int only_gzip = 16;
  if (inflateInit2(stream_.get(), MAX_WBITS + only_gzip) != Z_OK) throw std::bad_alloc();
}

Inflater::~Inflater() { inflateEnd(stream_.get()); }

std::size_t Inflater::unpack(Bytes& input, std::span<char> buffer) {
  constexpr std::size_t most = std::size_t{1} << 30;  // zlib counts in 32 bits
  buffer = buffer.first(std::min(buffer.size(), most));
  while (!ended_ || !input.empty()) {
    if (ended_ && (input[0] == 0 || is_padded_)) {
      skip_padding(input);
      continue;
    }
    if (std::exchange(ended_, false)) inflateReset(stream_.get());
    stream_->next_in = input.data();
    stream_->avail_in = static_cast<uInt>(std::min(input.size(), most));
    stream_->next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_->avail_out = static_cast<uInt>(buffer.size());
    const int status = inflate(stream_.get(), Z_NO_FLUSH);
    const auto taken = static_cast<std::size_t>(stream_->next_in - input.data());
    input = input.subspan(taken);
    used_ += taken;
    ended_ = status == Z_STREAM_END;
    // After a fault, zlib reports it again at the next call.
    if (stream_->avail_out != buffer.size()) return buffer.size() - stream_->avail_out;
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
      const std::string cause = stream_->msg == nullptr ? "" : std::string(": ") + stream_->msg;
      raise({ErrorKind::malformed, "the gzip data is damaged" + cause, "", used_});
    }
    if (input.empty()) break;
  }
  return 0;
}

// Tapes and archives fill their last block with zeros, and gzip passes over them.
void Inflater::skip_padding(Bytes& input) {
  is_padded_ = true;
  for (; !input.empty(); input = input.subspan(1), ++used_) {
    if (input[0] != 0)
      raise(
          {ErrorKind::malformed, "the gzip data is damaged: more follows its padding", "", used_});
  }
}

void Inflater::finish() const {
  if (!ended_) raise({ErrorKind::truncated, "the gzip data is cut short", "", used_});
}

void Inflater::restart() {
  inflateReset(stream_.get());
  used_ = 0;
  ended_ = is_padded_ = false;
}

std::string peek_gzip(Bytes start, std::size_t size) {
  std::string contents(size, '\0');
  std::size_t filled = 0;
  try {
    Inflater inflater;
    for (std::size_t more = 1; more != 0 && filled < size; filled += more)
      more = inflater.unpack(start, std::span(contents).subspan(filled));
  } catch (const Exception&) {
    // Reading the whole input will report it.
  }
  contents.resize(filled);
  return contents;
}

std::string gunzip(Bytes input, const Limits& limits) {
  Inflater inflater;
  std::string contents;
  std::array<char, 16384> piece = {};
  while (const std::size_t size = inflater.unpack(input, piece)) {
    if (size > limits.max_memory - contents.size())
      raise(unpacks_past_max_memory(limits.max_memory));
    contents.append(piece.data(), size);
  }
  inflater.finish();
  return contents;
}

/// What both directions have: a sink, a buffer for it, and an error that stands.
class GzipFilter {
 public:
  explicit GzipFilter(Sink out) : out_(std::move(out)) {}

  template <class Work>
  Result<void> run(Work work) {
    if (status_) status_ = guarded(work);
    return status_;
  }

  void pass_on(std::size_t size) const {
    if (size != 0 && !out_({buffer.data(), size})) raise(ErrorKind::io, "cannot write");
  }

  std::array<char, std::size_t{64} << 10> buffer = {};

 private:
  Sink out_;
  Result<void> status_;
};

}  // namespace fontwire::detail

namespace fontwire {

using namespace detail;

class Gzip::Impl {
 public:
  explicit Impl(Sink out) : filter_(std::move(out)) {
    constexpr int with_gzip_header = 16;
    if (deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + with_gzip_header,
                     MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  Impl(const Impl&) = delete;
  Impl& operator=(const Impl&) = delete;
  ~Impl() { deflateEnd(&stream_); }

  Result<void> pack(Bytes bytes, int flush) {
    return filter_.run([&] {
      if (finished_) raise(ErrorKind::usage, "the gzip data is already finished");
      finished_ = flush == Z_FINISH;
      do {
        const std::size_t size = std::min(bytes.size(), std::size_t{1} << 30);
        pack_piece(bytes.first(size), flush);
        bytes = bytes.subspan(size);
      } while (!bytes.empty());
    });
  }

 private:
  void pack_piece(Bytes piece, int flush) {
    stream_.next_in = piece.data();
    stream_.avail_in = static_cast<uInt>(piece.size());
    do {
      stream_.next_out = reinterpret_cast<Bytef*>(filter_.buffer.data());
      stream_.avail_out = static_cast<uInt>(filter_.buffer.size());
      deflate(&stream_, flush);  // With room to write to, it cannot fail.
      filter_.pass_on(filter_.buffer.size() - stream_.avail_out);
    } while (stream_.avail_out == 0);
  }

  GzipFilter filter_;
  z_stream stream_ = {};
  bool finished_ = false;
};

Gzip::Gzip(Sink out) : impl_(std::make_unique<Impl>(std::move(out))) {}
Gzip::~Gzip() = default;

Result<void> Gzip::write(Bytes bytes) { return impl_->pack(bytes, Z_NO_FLUSH); }
Result<void> Gzip::flush() { return impl_->pack({}, Z_SYNC_FLUSH); }
Result<void> Gzip::finish() { return impl_->pack({}, Z_FINISH); }

Sink Gzip::sink() {
  return [this](Bytes bytes) { return static_cast<bool>(write(bytes)); };
}

class Gunzip::Impl {
 public:
  explicit Impl(Sink out) : filter(std::move(out)) {}

  GzipFilter filter;
  Inflater inflater;
};

Gunzip::Gunzip(Sink out) : impl_(std::make_unique<Impl>(std::move(out))) {}
Gunzip::~Gunzip() = default;

Result<void> Gunzip::write(Bytes bytes) {
  GzipFilter& filter = impl_->filter;
  return filter.run([&] {
    while (const std::size_t size = impl_->inflater.unpack(bytes, filter.buffer))
      filter.pass_on(size);
  });
}

Result<void> Gunzip::finish() {
  return impl_->filter.run([&] { impl_->inflater.finish(); });
}

}  // namespace fontwire
