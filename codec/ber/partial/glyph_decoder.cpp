#include "ber/partial/glyph_decoder.hpp"

#include "base/raise.hpp"
#include "ber/partial/encoded_fields.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

GlyphDecoder::GlyphDecoder(std::size_t max_memory, Memory memory)
    : arena_(memory),
      glyph_(make_blank(arena_, TypeId::glyph_property_list)),
      name_arena_(memory),
      machine_(glyph_.type, {.limits = {deepest_nesting, max_memory, largest_count},
                             .memory = memory.resource()}) {
  machine_.attach(glyph_);
}

Glyph GlyphDecoder::decode(Bytes glyph) {
  if (auto status = machine_.decode(glyph); !status) {
    if (status.error().kind == ErrorKind::out_of_memory) throw std::bad_alloc();
    // Drop the error's offset and path, which count from the glyph and not from the input.
    raise(status.error().code, status.error().message);
  }
  return Glyph(glyph_);
}

GlobalName GlyphDecoder::decode_name(Bytes glyph) {
  const UsualName usual = usual_name_in(glyph);
  if (usual.encoded_size == 0) return decode(glyph).name();
  name_arena_.reset();
  const Place name = make_blank(name_arena_, TypeId::global_name);
  Arena::Lease lease(name_arena_);
  if (!build_usual_name(lease, usual, name.data)) throw std::bad_alloc();
  return GlobalName(name);
}

}  // namespace fontwire::detail

namespace fontwire {
namespace {

using namespace detail;

/// Builds only the glyphs whose names a caller accepts.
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
  const MemoryScope scope(memory());
  machine().send_checked_glyphs(new_shared<GlyphFilter>(machine(), wanted));
}

}  // namespace fontwire
