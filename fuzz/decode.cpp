// The hot path alone: the fast path against the general machine, and whole against chunked. The
// first byte chooses the type, and the second the size of a chunk. Any record or list of the schema
// can be the type, so that a short input reaches what lies deep in a font.
#include <algorithm>
#include <memory>

#include "ber/decode/machine.hpp"
#include "ber/framing.hpp"
#include "harness.hpp"

using namespace fontwire;
using namespace fontwire::detail;

namespace {

struct Reader {
  explicit Reader(TypeId type) : root(make_blank(arena, type)), machine(type, {}, nullptr) {
    machine.attach(root);
  }

  Arena arena{Memory(nullptr)};
  Place root;
  Machine machine;
};

// They are kept from run to run, as a server keeps them, so that a run allocates little.
class ThreeReaders {
 public:
  explicit ThreeReaders(TypeId type) : whole_(type), general_(type), chunked_(type) {
    general_.machine.bypass_fast_path();
  }

  void compare(Bytes input, std::size_t chunk) {
    const Result<void> expected = general_.machine.decode(input);
    const auto agrees = [&](const Result<void>& status, const Reader& reader) {
      if (!expected) return !status && status.error() == expected.error();
      return status && reader.arena.used() == general_.arena.used() &&
             same_der(reader.root, general_.root);
    };
    fuzz::require(agrees(whole_.machine.decode(input), whole_), "the fast path agrees");
    fuzz::require(agrees(feed(input, chunk), chunked_), "chunks give the whole-buffer result");
  }

 private:
  // Each chunk ends where the buffer does, and overwrites the last. That shows a read beyond it, or
  // after its call, without an allocation for each.
  Result<void> feed(Bytes input, std::size_t size) {
    Machine& machine = chunked_.machine;
    machine.reset();
    while (!input.empty()) {
      const std::span<std::uint8_t> chunk = std::span(buffer_).last(std::min(size, input.size()));
      std::ranges::copy(input.first(chunk.size()), chunk.begin());
      const Result<std::size_t> used = machine.feed(chunk);
      if (!used) return used.error();
      input = input.subspan(*used);
      if (*used != chunk.size()) {
        TrailingBytes rest;
        rest.add(input);
        return rest.error(machine.position());
      }
    }
    return machine.finish();
  }

  Reader whole_;
  Reader general_;
  Reader chunked_;
  std::vector<std::uint8_t> buffer_ = std::vector<std::uint8_t>(256);
};

}  // namespace

void fuzz::run(Bytes input) {
  static std::array<std::unique_ptr<ThreeReaders>, type_count> readers;
  if (input.size() < 2) return;
  const std::size_t index = input[0] % type_count;
  const Type& type = type_of(static_cast<TypeId>(index));
  if (!type.is_record() && !type.is_list()) return;
  if (!readers[index]) readers[index] = std::make_unique<ThreeReaders>(type.id);
  readers[index]->compare(input.subspan(2), input[1] + 1U);
}
