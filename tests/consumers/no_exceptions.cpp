// A program that is built with -fno-exceptions -fno-rtti, and with every public header. It is
// linked with one file that has exceptions, and both use the same templates.
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fontwire/asn1c.hpp>
#include <fontwire/fontwire.hpp>
#include <sstream>

bool a_failed_value_throws();

namespace {

using namespace fontwire;

/// Refuses all blocks after the first few, and knows whether any is still in use.
class ScarceMemory : public std::pmr::memory_resource {
 public:
  explicit ScarceMemory(int blocks) : left_(blocks) {}

  int in_use = 0;

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    if (left_-- <= 0) return std::pmr::null_memory_resource()->allocate(size, alignment);
    ++in_use;
    return std::pmr::new_delete_resource()->allocate(size, alignment);
  }
  void do_deallocate(void* block, std::size_t size, std::size_t alignment) override {
    --in_use;
    std::pmr::new_delete_resource()->deallocate(block, size, alignment);
  }
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  int left_;
};

template <class Decode>
bool each_failed_allocation_is_an_error(Decode decode_in) {
  for (int blocks = 0;; ++blocks) {
    ScarceMemory memory(blocks);
    std::optional<Result<FontResource>> font = decode_in(DecodeOptions{.memory = &memory});
    if (*font) return blocks > 1;
    const ErrorKind kind = font->error().kind;
    font.reset();
    if (kind != ErrorKind::out_of_memory || memory.in_use != 0) return false;
  }
}

bool a_failed_value_prints_its_error_and_aborts() {
  std::array<int, 2> ends = {};
  if (pipe(ends.data()) != 0) return false;
  if (fork() == 0) {
    dup2(ends[1], STDERR_FILENO);
    static_cast<void>(decode(std::string()).value());
    _exit(0);
  }
  close(ends[1]);
  int status = 0;
  wait(&status);
  std::array<char, 100> said = {};
  return ::read(ends[0], said.data(), said.size() - 1) > 0 &&
         std::string_view(said.data()) == "fontwire: byte 0: the input is empty\n" &&
         WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT;
}

struct GlyphCounter : EventHandler {
  int glyphs = 0;
  Flow on_glyph(Glyph /*glyph*/) override {
    ++glyphs;
    return Flow::proceed;
  }
};

}  // namespace

int main() {
  FontBuilder builder("Plain");
  builder.add_mode().add_glyph("A", 700);
  const FontResource font = builder.finish().value();
  const std::vector<std::uint8_t> bytes = encode(font).value();
  GlyphCounter counter;
  const std::array holds = {
      Metrics::decode(bytes)->measure("AA")->advance().x == Fraction(7, 5),
      Metrics::of(font)->measure("B").error().kind == ErrorKind::not_found,
      EventDecoder(counter).decode(bytes) && counter.glyphs == 1,
      *from_c(*to_c(font)) == font,
      each_failed_allocation_is_an_error(
          [&](const DecodeOptions& options) { return decode(bytes, options); }),
      each_failed_allocation_is_an_error([&](const DecodeOptions& options) {
        std::istringstream in(std::string(bytes.begin(), bytes.end()));
        return fontwire::read(in, options);
      }),
      a_failed_value_throws(),
      a_failed_value_prints_its_error_and_aborts(),
  };
  for (std::size_t i = 0; i < holds.size(); ++i) {
    if (!holds[i]) return static_cast<int>(i + 1);
  }
  return 0;
}
