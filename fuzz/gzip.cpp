// The input is unpacked whole and in pieces, and is also packed and unpacked again.
#include "fontwire/gzip.hpp"

#include "harness.hpp"
#include "support/files.hpp"

using namespace fontwire;

namespace {

struct Unpacked {
  std::string contents;
  Result<void> status;
};

Unpacked unpack(Bytes packed, std::size_t chunk) {
  Unpacked result;
  Gunzip gunzip(support::sink_into(result.contents));
  for (std::size_t at = 0; at < packed.size() && result.status; at += chunk)
    result.status = gunzip.write(packed.subspan(at).first(std::min(chunk, packed.size() - at)));
  const Result<void> end = gunzip.finish();
  fuzz::require(result.status || (!end && end.error() == result.status.error()), "an error stands");
  result.status = end;
  return result;
}

}  // namespace

void fuzz::run(Bytes input) {
  const std::size_t chunk = 1 + input.size() % 13;
  const Unpacked whole = unpack(input, input.size());
  const Unpacked pieces = unpack(input, chunk);
  if (whole.status) {
    require(pieces.status && pieces.contents == whole.contents, "pieces give the same contents");
  } else {
    require(!pieces.status && pieces.status.error().kind == whole.status.error().kind,
            "pieces are refused alike");
    require(whole.status.error().offset <= input.size(), "an error lies within the input");
  }
  std::string packed;
  Gzip gzip(support::sink_into(packed));
  const Bytes half = input.first(input.size() / 2);
  require(gzip.write(half) && gzip.flush(), "any bytes can be packed");
  require(unpack(packed, chunk).contents == half.chars(), "what was flushed can be unpacked");
  require(gzip.write(input.subspan(half.size())) && gzip.finish(), "and so can the rest");
  const Unpacked again = unpack(packed, chunk);
  require(again.status && again.contents == input.chars(), "what was packed comes back");
}
