// Each way of reading a resource, when memory is scarce. The first 4 bytes choose the size of a
// chunk, the allocation that fails, and max_memory.
#include "fontwire/fontwire.hpp"
#include "harness.hpp"
#include "support/choices.hpp"
#include "support/outcome.hpp"
#include "support/respell.hpp"

using namespace fontwire;

namespace {

class FailingMemory : public std::pmr::memory_resource {
 public:
  /// `failing` counts from 1, so that none fails for 0.
  explicit FailingMemory(std::size_t failing) : failing_(failing) {}
  FailingMemory(const FailingMemory&) = delete;
  FailingMemory& operator=(const FailingMemory&) = delete;
  ~FailingMemory() override { fuzz::require(held_ == 0, "all memory is given back"); }

  [[nodiscard]] bool failed() const { return failing_ != 0 && allocations_ >= failing_; }

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    if (++allocations_ == failing_) throw std::bad_alloc();
    held_ += size;
    return std::pmr::new_delete_resource()->allocate(size, alignment);
  }
  void do_deallocate(void* block, std::size_t size, std::size_t alignment) override {
    held_ -= size;
    std::pmr::new_delete_resource()->deallocate(block, size, alignment);
  }
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  std::size_t failing_;
  std::size_t allocations_ = 0;
  std::size_t held_ = 0;
};

using Answer = Result<std::string>;

Answer as_a_tree(const Feed& feed, const DecodeOptions& options) {
  Decoder first(options);
  Decoder decoder(std::move(first));
  decoder = Decoder(options);
  if (const Result<void> status = feed(decoder); !status) return status.error();
  fuzz::require(decoder.done(), "a decoder that has its value is done");
  fuzz::require(decoder.value().memory_used() <= options.limits.max_memory,
                "a tree is within max_memory");
  return support::encoded(decoder.value());
}

Answer as_a_summary(const Feed& feed, const DecodeOptions& options) {
  const Result<FontSummary> summary = summarize(feed, options);
  return summary ? Answer(support::encoded(summary->font)) : summary.error();
}

Answer as_metrics(const Feed& feed, const DecodeOptions& options) {
  const Result<Metrics> metrics = Metrics::decode(feed, options);
  return metrics ? Answer(std::to_string(metrics->glyph_count())) : metrics.error();
}

Answer as_selected_glyphs(const Feed& feed, const DecodeOptions& options) {
  struct Collector : EventHandler {
    std::string glyphs;
    Flow on_glyph(Glyph glyph) override {
      glyphs += support::spell_plainly(node_of(glyph));
      return Flow::proceed;
    }
  } collector;
  EventDecoder decoder(collector, options);
  decoder.select_glyphs([](GlobalName /*name*/) { return true; });
  const Result<void> status = feed(decoder);
  return status ? Answer(collector.glyphs) : status.error();
}

template <class Read>
Answer unless_it_throws(Read read, const Feed& feed, const DecodeOptions& options) try {
  return read(feed, options);
} catch (const std::bad_alloc&) {  // From a constructor.
  return Error{ErrorKind::out_of_memory, ""};
}

void read_at_once(Bytes bytes, std::size_t failing) {
  const auto require_cause = [&](const auto& read) {
    FailingMemory memory(failing);
    const auto result = read(DecodeOptions{.memory = &memory});
    fuzz::require(result || result.error().kind != ErrorKind::out_of_memory || memory.failed(),
                  "one buffer runs out of memory only when an allocation fails");
  };
  require_cause([&](const DecodeOptions& options) { return decode(bytes, options); });
  require_cause([&](const DecodeOptions& options) { return check_syntax(bytes, options); });
}

}  // namespace

void fuzz::run(Bytes input) {
  support::Choices choices(input);
  const std::size_t way = choices.index(256);
  const std::size_t chunk = way / 4 == 0 ? SIZE_MAX : way / 4 * (way / 4);
  const std::size_t failing = choices.index(32);
  FailingMemory memory(failing);
  const std::size_t max_memory = choices.index(65536);
  const Bytes bytes = choices.rest();
  if (way == 0) read_at_once(bytes, failing);
  const Feed feed = [&](PushDecoder& decoder) {
    return support::feed_in_pieces(decoder, bytes, [&] { return chunk; });
  };
  const auto read = std::array{as_a_tree, as_a_summary, as_metrics, as_selected_glyphs}[way % 4];

  DecodeOptions options = {.memory = &memory};
  if (max_memory != 0) options.limits.max_memory = max_memory;
  const Answer scarce = unless_it_throws(read, feed, options);
  if (!scarce && scarce.error().kind == ErrorKind::out_of_memory)
    return require(memory.failed(), "memory runs out only when an allocation fails");
  if (!scarce && scarce.error().code == ErrorCode::max_memory) return;
  const Answer plenty = read(feed, {});
  require(plenty ? scarce && *scarce == *plenty : !scarce && scarce.error() == plenty.error(),
          "scarce memory is reported or changes no answer");
}
