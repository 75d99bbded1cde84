#include "formats/common/inflater.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>

#include "base/messages.hpp"
#include "base/raise.hpp"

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

void Inflater::finish() const {
  if (!ended_) raise({ErrorKind::truncated, "the gzip data is cut short", "", used_});
}

void Inflater::restart() {
  inflateReset(stream_.get());
  used_ = 0;
  ended_ = false;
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

}  // namespace fontwire::detail
