// Decodes a resource apart from its glyphs, which a derived class gets checked and not built.
#pragma once

#include <memory>

#include "ber/decode/machine.hpp"
#include "fontwire/stream.hpp"

namespace fontwire::detail {

class GlyphlessDecoder : public CheckedGlyphHandler, public EventHandler {
 public:
  /// Makes `machine`, which reads a resource, send its events to `decoder` and keep that alive.
  static void connect(Machine& machine, const std::shared_ptr<GlyphlessDecoder>& decoder);

  Flow on_description(const FontResource& font) override;
  Flow on_mode_end(Mode mode) override;
  void on_end(const FontResource& font) override;

  /// All but the glyphs and shapes. Once, when the value is complete.
  FontResource take_font() { return std::move(font_); }

 protected:
  /// Refuses the input if the font and `size` bytes beside it pass max_memory, now or later.
  Flow keep_beside(std::size_t size) {
    beside_ = size;
    return size <= room_ ? Flow::proceed : refuse();
  }
  [[nodiscard]] Machine& machine() const { return *machine_; }

 private:
  Flow count_font();
  Flow refuse();

  Machine* machine_ = nullptr;
  FontResource arriving_;  // the machine builds into it, and rewinds it after each mode
  FontResource font_;
  std::size_t room_ = 0;  // what font_ leaves of max_memory
  std::size_t beside_ = 0;
};

}  // namespace fontwire::detail
