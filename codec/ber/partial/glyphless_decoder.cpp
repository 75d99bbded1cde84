#include "ber/partial/glyphless_decoder.hpp"

#include "base/messages.hpp"

namespace fontwire::detail {

void GlyphlessDecoder::connect(Machine& machine, const std::shared_ptr<GlyphlessDecoder>& decoder) {
  decoder->machine_ = &machine;
  decoder->arriving_ = FontResource(machine.memory().resource());
  machine.attach(place_of(decoder->arriving_));
  machine.send_events(*decoder, decoder->arriving_);
  machine.send_checked_glyphs(decoder);
}

Flow GlyphlessDecoder::on_description(const FontResource& font) {
  font_ = FontResource(machine_->memory().resource());
  beside_ = 0;
  copy_into(place_of(font_), node_of(font));
  return count_font();
}

Flow GlyphlessDecoder::on_mode_end(Mode mode) {
  font_.edit_modes().push_back(mode);
  return count_font();
}

void GlyphlessDecoder::on_end(const FontResource& font) {
  if (const List<Property> of_modes = font.mode_table().properties(); of_modes.present()) {
    font_.edit_mode_table().set_properties(of_modes);
  }
  if (font.properties().present()) font_.set_properties(font.properties());
  count_font();
}

Flow GlyphlessDecoder::count_font() {
  const std::size_t limit = machine_->limits().max_memory;
  if (font_.memory_used() > limit) return refuse();
  room_ = limit - font_.memory_used();
  return keep_beside(beside_);
}

Flow GlyphlessDecoder::refuse() {
  return machine_->refuse(ErrorKind::limit,
                          needs_more_than_max_memory(machine_->limits().max_memory));
}

}  // namespace fontwire::detail
