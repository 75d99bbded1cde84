#include "fontwire/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>

#include "base/raise.hpp"
#include "formats/common/inflater.hpp"

namespace fontwire {

using namespace detail;

namespace {

/// What both directions have: a sink, a buffer for it, and an error that stands.
class Filter {
 public:
  explicit Filter(Sink out) : out_(std::move(out)) {}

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

}  // namespace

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

  Filter filter_;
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

  Filter filter;
  Inflater inflater;
};

Gunzip::Gunzip(Sink out) : impl_(std::make_unique<Impl>(std::move(out))) {}
Gunzip::~Gunzip() = default;

Result<void> Gunzip::write(Bytes bytes) {
  Filter& filter = impl_->filter;
  return filter.run([&] {
    while (const std::size_t size = impl_->inflater.unpack(bytes, filter.buffer))
      filter.pass_on(size);
  });
}

Result<void> Gunzip::finish() {
  return impl_->filter.run([&] { impl_->inflater.finish(); });
}

}  // namespace fontwire
