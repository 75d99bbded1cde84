// Passes a decoder's events on to a stream encoder.
#include "fontwire/stream.hpp"

namespace fontwire {

Flow Relay::keep(Result<void> status) {
  status_ = std::move(status);
  return status_ ? Flow::proceed : Flow::stop;
}

Flow Relay::on_description(const FontResource& font) { return keep(encoder_->open(font)); }
Flow Relay::on_mode_start(Mode mode) { return keep(encoder_->open_mode(mode)); }
Flow Relay::on_glyph(Glyph glyph) { return keep(encoder_->add_glyph(glyph)); }
Flow Relay::on_mode_end(Mode /*mode*/) { return keep(encoder_->close_mode()); }
Flow Relay::on_shape(Shape shape) { return keep(encoder_->add_shape(shape)); }
void Relay::on_end(const FontResource& /*font*/) { keep(encoder_->close()); }

}  // namespace fontwire
