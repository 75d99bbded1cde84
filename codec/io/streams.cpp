#include "fontwire/io.hpp"

#include <cerrno>
#include <fstream>
#include <system_error>

#include "base/raise.hpp"

namespace fontwire {

using detail::guarded;
using detail::raise;

namespace {

// A stream buffer's unread bytes. Feeding them in place is the only way to take exactly one value
// from a stream in large pieces.
struct GetArea : std::streambuf {
  static Bytes of(std::streambuf& buffer) {
    const char* begin = (buffer.*&GetArea::gptr)();
    const auto size = static_cast<std::size_t>((buffer.*&GetArea::egptr)() - begin);
    return {begin, std::min<std::size_t>(size, 1U << 30)};
  }
  static void consume(std::streambuf& buffer, std::size_t size) {
    (buffer.*&GetArea::gbump)(static_cast<int>(size));
  }
};

bool at_end(std::streambuf& buffer, const PushDecoder& decoder) try {
  return buffer.sgetc() == std::streambuf::traits_type::eof();
} catch (const std::ios_base::failure& failure) {
  raise({ErrorKind::io, "cannot read: " + failure.code().message(), "", decoder.position()});
}

void feed_buffer(std::streambuf& buffer, PushDecoder& decoder) {
  if (decoder.done()) raise(ErrorKind::usage, "the decoder is done and needs reset()");
  while (!decoder.done() && !at_end(buffer, decoder)) {
    if (const Bytes area = GetArea::of(buffer); !area.empty()) {
      GetArea::consume(buffer, decoder.feed(area).value());
    } else {
      const auto byte = static_cast<std::uint8_t>(buffer.sbumpc());
      decoder.feed({&byte, 1}).value();
    }
  }
  decoder.finish().value();
}

}  // namespace

Result<void> feed(std::istream& in, PushDecoder& decoder) {
  return guarded([&] {
    if (!in) raise(ErrorKind::io, "the stream has failed");
    feed_buffer(*in.rdbuf(), decoder);
  });
}

Result<void> feed(const std::filesystem::path& file, PushDecoder& decoder) {
  return guarded([&] {
    std::vector<char> area(std::size_t{64} << 10);
    std::filebuf buffer;
    buffer.pubsetbuf(area.data(), static_cast<std::streamsize>(area.size()));
    if (buffer.open(file, std::ios::in | std::ios::binary) == nullptr) {
      raise(ErrorKind::io, "cannot open: " + std::generic_category().message(errno));
    }
    feed_buffer(buffer, decoder);
    if (!decoder.stopped() && !at_end(buffer, decoder)) {
      raise({ErrorKind::malformed, "more bytes follow the value", "", decoder.position()});
    }
  });
}

Sink sink_to(std::ostream& out) {
  return [&out](Bytes bytes) {
    try {
      out.write(bytes.chars().data(), static_cast<std::streamsize>(bytes.size()));
      return !out.flush().fail();
    } catch (const std::ios_base::failure&) {
      return false;
    }
  };
}

Result<void> detail::write(std::ostream& out, Node value, const EncodeOptions& options) {
  return guarded([&] {
    if (!sink_to(out)(encode(value, options).value())) raise(ErrorKind::io, "cannot write");
  });
}

Result<void> detail::save(const std::filesystem::path& file, Node value,
                          const EncodeOptions& options) {
  return guarded([&] {
    const std::vector<std::uint8_t> bytes = encode(value, options).value();
    OutputFile output = OutputFile::create(file).value();
    output.write(bytes).value();
    output.commit().value();
  });
}

}  // namespace fontwire
