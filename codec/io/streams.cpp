#include "fontwire/io.hpp"

#include <istream>
#include <ostream>

#include "base/raise.hpp"
#include "io/input_file.hpp"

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

void require_not_done(const PushDecoder& decoder) {
  if (decoder.done()) raise(ErrorKind::usage, "the decoder is done and needs reset()");
}

void feed_buffer(std::streambuf& buffer, PushDecoder& decoder) {
  require_not_done(decoder);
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

class DecoderInto : public PushDecoder {
 public:
  DecoderInto(detail::Place root, const DecodeOptions& options) : PushDecoder(root.type, options) {
    attach(root);
  }
};

template <class Source>
Result<void> decode_from(Source& source, detail::Place root, const DecodeOptions& options) try {
  DecoderInto decoder(root, options);
  return feed(source, decoder);
} catch (const std::bad_alloc&) {
  return detail::out_of_memory();
}

}  // namespace

Result<void> feed(std::istream& in, PushDecoder& decoder) {
  return guarded([&] {
    if (!in) raise(ErrorKind::io, "the stream is in a failed state; check that it was opened");
    feed_buffer(*in.rdbuf(), decoder);
  });
}

Result<void> feed(const std::filesystem::path& file, PushDecoder& decoder) {
  return guarded([&] {
    detail::InputFile input(file);
    require_not_done(decoder);
    input.feed(decoder);
  });
}

Result<void> detail::read_into(Place root, std::istream& in, const DecodeOptions& options) {
  return decode_from(in, root, options);
}

Result<void> detail::read_into(Place root, const std::filesystem::path& file,
                               const DecodeOptions& options) {
  return guarded([&] {
    Result<void> status = decode_from(file, root, options);
    if (status) return;
    Error error = std::move(status).error();
    if (error.kind == ErrorKind::malformed && error.offset == options.origin)
      error.message +=
          "; load() reads only BER, so for a font file or a text form use load_font() from "
          "<fontwire/formats.hpp>";
    raise(std::move(error));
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
