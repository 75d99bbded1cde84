// Runs the harness, and fails if its work or memory is out of proportion to the input.
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cinttypes>

#include "../harness.hpp"
#include "meter.hpp"
#include "traits.hpp"

namespace {

// Every input counts as so much longer, for what even an empty one costs.
constexpr std::size_t allowance = 256;

struct Worst : fuzz::Usage {
  ~Worst() {
    std::fprintf(stderr, "most for a byte: %" PRIu64 " comparisons, %" PRIu64 " bytes\n", work,
                 memory);
  }
} worst;

// Of what a gzip file holds, as far as it can be unpacked.
std::size_t unpacked_size(fontwire::Bytes input) {
  z_stream stream = {};
  if (!input.chars().starts_with("\x1F\x8B") || inflateInit2(&stream, 16 + MAX_WBITS) != Z_OK)
    return 0;
  stream.next_in = input.data();
  stream.avail_in = static_cast<uInt>(input.size());
  std::size_t size = 0;
  std::array<Bytef, 4096> buffer = {};
  for (int status = Z_OK; status == Z_OK;) {
    stream.next_out = buffer.data();
    stream.avail_out = buffer.size();
    status = inflate(&stream, Z_NO_FLUSH);
    size += buffer.size() - stream.avail_out;
    if (status == Z_STREAM_END) status = inflateReset(&stream);  // Another member may follow.
  }
  inflateEnd(&stream);
  return size;
}

fuzz::Usage used_per_byte(fontwire::Bytes input) {
  fuzz::start_meter();
  fuzz::run(input);
  const fuzz::Usage used = fuzz::read_meter();
  const std::size_t size = input.size() + unpacked_size(input) + fuzz::bytes_made + allowance;
  return {used.work / size, used.memory / size};
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::Usage used = used_per_byte({data, size});
  if (used.work <= worst.work && used.memory <= worst.memory) return 0;
  // The first run may have built a table that later ones share.
  used = used_per_byte({data, size});
  worst.work = std::max(worst.work, used.work);
  worst.memory = std::max(worst.memory, used.memory);
  fuzz::require(used.work <= fuzz::traits.work, "work is in proportion to the input");
  fuzz::require(used.memory <= fuzz::traits.memory, "memory is in proportion to the input");
  return 0;
}
