#include "formats/bitmap/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

#include "base/raise.hpp"

namespace fontwire::detail::bitmap {
namespace {

class Inflater {
 public:
  explicit Inflater(Bytes input) : input_(input) {
    stream_.next_in = input.data();
    if (inflateInit2(&stream_, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  /// Up to `size` more bytes.
  std::string next(uInt size) {
    std::string piece(size, '\0');
    stream_.avail_in = static_cast<uInt>(std::min<std::size_t>(input_.size() - used(), 1U << 30));
    stream_.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream_.avail_out = size;
    status_ = inflate(&stream_, Z_NO_FLUSH);
    piece.resize(size - stream_.avail_out);
    return piece;
  }

  /// Raises if the last piece met a fault.
  bool has_more() {
    if (status_ == Z_OK) return true;
    if (status_ == Z_MEM_ERROR) throw std::bad_alloc();
    if (status_ == Z_BUF_ERROR)
      raise({ErrorKind::truncated, "the gzip data is cut short", "", used()});
    if (status_ != Z_STREAM_END) {
      const std::string cause = stream_.msg == nullptr ? "" : std::string(": ") + stream_.msg;
      raise({ErrorKind::malformed, "the gzip data is damaged" + cause, "", used()});
    }
    // Another member may follow.
    return used() != input_.size() && inflateReset(&stream_) == Z_OK;
  }

 private:
  [[nodiscard]] std::size_t used() const {
    return static_cast<std::size_t>(stream_.next_in - input_.data());
  }

  Bytes input_;
  z_stream stream_{};
  int status_ = Z_OK;
};

}  // namespace

std::string peek_gzip(Bytes start) { return Inflater(start).next(4096); }

std::string gunzip(Bytes input, ImportBudget& budget) {
  Inflater inflater(input);
  std::string contents;
  while (inflater.has_more()) {
    const std::string piece = inflater.next(16384);
    budget.allocate(piece.size());
    contents += piece;
  }
  return contents;
}

}  // namespace fontwire::detail::bitmap
