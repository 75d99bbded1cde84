#include "ber/partial/partial_reader.hpp"

#include "base/messages.hpp"

namespace fontwire::detail {
namespace {

class PartialDecoder : public PushDecoder {
 public:
  PartialDecoder(PartialReader& reader, const DecodeOptions& options)
      : PushDecoder(FontResource::type_id, options) {
    reader.attach_to(machine(), nullptr);
  }
};

}  // namespace

FontResource PartialReader::read(const Feed& feed, const DecodeOptions& options) {
  PartialDecoder decoder(*this, options);
  feed(decoder).value();
  decoder.finish().value();
  return take_font();
}

void PartialReader::attach_to(Machine& machine, const std::shared_ptr<void>& owner) {
  machine_ = &machine;
  live_font_ = FontResource(machine.memory().resource());
  machine.attach(place_of(live_font_));
  machine.send_events(*this, live_font_);
  if (glyphs_ == Glyphs::encoded) machine.send_checked_glyphs({owner, this});
}

Flow PartialReader::on_description(const FontResource& font) {
  font_ = FontResource(machine_->memory().resource());
  kept_glyphs_.clear();
  subclass_bytes_ = 0;
  copy_into(place_of(font_), node_of(font));
  return recount_memory();
}

Flow PartialReader::keep_glyph(Glyph glyph) {
  const MemoryScope scope(machine_->memory().resource());
  kept_glyphs_.push_back(make_blank(*place_of(font_).arena, Glyph::viewed_type));
  copy_into(kept_glyphs_.back(), node_of(glyph));
  return recount_memory();
}

Flow PartialReader::on_mode_end(Mode mode) {
  font_.edit_modes().push_back(mode);
  ModeEditor kept = font_.edit_modes()[font_.modes().size() - 1];
  for (std::size_t i = 0; i < kept_glyphs_.size(); ++i)
    insert_item(place_of(kept.edit_glyphs()), i, kept_glyphs_[i]);
  kept_glyphs_.clear();
  return recount_memory();
}

void PartialReader::keep_properties() {
  const List<Property> of_modes = live_font_.mode_table().properties();
  if (of_modes.present() && !font_.mode_table().properties().present())
    font_.edit_mode_table().set_properties(of_modes);
  if (live_font_.properties().present()) font_.set_properties(live_font_.properties());
  recount_memory();
}

Flow PartialReader::recount_memory() {
  const std::size_t limit = machine_->limits().max_memory;
  if (font_.memory_used() > limit) return refuse();
  room_ = limit - font_.memory_used();
  return count_against_limit(subclass_bytes_);
}

Flow PartialReader::refuse() {
  return machine_->refuse(past_max_memory(machine_->limits().max_memory));
}

}  // namespace fontwire::detail
