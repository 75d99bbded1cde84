// Builds only the glyphs whose names a caller accepts.
#include "base/raise.hpp"
#include "ber/partial/glyph_decoder.hpp"
#include "fontwire/stream.hpp"

namespace fontwire {
namespace {

using namespace detail;

class GlyphFilter final : public CheckedGlyphHandler {
 public:
  GlyphFilter(Machine& machine, std::function<bool(GlobalName)> wanted)
      : machine_(machine),
        wanted_(std::move(wanted)),
        decoder_(machine.limits().max_memory, machine.memory()) {}

  Flow on_checked_glyph(Bytes encoding, const GlyphTally& /*tally*/) override {
    // The caller's functions are called outside guarded(), so that their exceptions pass through.
    const auto name = guarded([&] { return decoder_.decode_name(encoding); });
    if (!name) return machine_.refuse(name.error());
    if (!wanted_(*name)) return Flow::proceed;
    const auto glyph = guarded([&] { return decoder_.decode(encoding); });
    return glyph ? machine_.handler()->on_glyph(*glyph) : machine_.refuse(glyph.error());
  }

 private:
  Machine& machine_;
  std::function<bool(GlobalName)> wanted_;
  GlyphDecoder decoder_;
};

}  // namespace

void EventDecoder::select_glyphs(const std::function<bool(GlobalName)>& wanted) {
  if (!wanted) return machine().send_checked_glyphs(nullptr);
  const std::pmr::polymorphic_allocator<> allocator(
      memory() == nullptr ? std::pmr::new_delete_resource() : memory());
  machine().send_checked_glyphs(std::allocate_shared<GlyphFilter>(allocator, machine(), wanted));
}

}  // namespace fontwire
