// Reads a resource in BER and keeps only a part of it. Every function that answers from bytes
// without building the whole tree is a class derived from this one.
#pragma once

#include <memory>

#include "base/containers.hpp"
#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

/// Keeps all of the resource but its glyphs and shapes. A derived class sees each glyph, and may
/// keep it too. If it overrides an event that is handled here, it must call this class's handler.
class PartialReader : public CheckedGlyphHandler, public EventHandler {
 public:
  enum class Glyphs : std::uint8_t {
    encoded,  // checked but not built, for on_checked_glyph()
    built,    // for on_glyph()
  };
  explicit PartialReader(Glyphs glyphs) : glyphs_(glyphs) {}

  /// Reads all that `feed` gives, or until a handler stops, and returns what was kept. It raises
  /// the decoder's errors.
  FontResource read(const Feed& feed, const DecodeOptions& options);

  /// For input that a caller pushes: makes `machine` send its events here, and keep `owner` alive.
  void attach_to(Machine& machine, const std::shared_ptr<void>& owner);
  /// Moves out the font that was kept. Call this once, when the value is complete.
  FontResource take_font() { return std::move(font_); }

  Flow on_description(const FontResource& font) override;
  Flow on_checked_glyph(Bytes /*encoding*/, const GlyphTally& /*tally*/) override {
    return Flow::proceed;
  }
  Flow on_mode_end(Mode mode) override;
  void on_end(const FontResource& /*font*/) override { keep_properties(); }

 protected:
  /// Adds the glyph to the mode that is being read.
  Flow keep_glyph(Glyph glyph);
  /// Keeps the properties that follow the modes and the shapes, as far as they have arrived.
  void keep_properties();
  /// Records that the derived class now holds `size` bytes of its own. The input is refused when
  /// those bytes and the kept font together pass max_memory.
  Flow count_against_limit(std::size_t size) {
    subclass_bytes_ = size;
    return has_room_for(size) ? Flow::proceed : refuse();
  }
  [[nodiscard]] bool has_room_for(std::size_t size) const { return size <= room_; }
  [[nodiscard]] const FontResource& font() const { return font_; }
  [[nodiscard]] Machine& machine() const { return *machine_; }

 private:
  Flow recount_memory();
  Flow refuse();

  Glyphs glyphs_;
  Machine* machine_ = nullptr;
  FontResource live_font_;  // The machine builds into this, and drops each mode after its end.
  FontResource font_;
  Vector<Place> kept_glyphs_;  // of the mode that is being read, in the arena of font_
  std::size_t room_ = 0;       // max_memory minus the size of font_
  std::size_t subclass_bytes_ = 0;
};

}  // namespace fontwire::detail
