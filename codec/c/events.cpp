// A decoder that calls the host's functions.
#include "c/handles.hpp"
#include "fontwire/stream.hpp"

using namespace fontwire;
using namespace fontwire::c;

namespace {

class DecoderOfEvents final : public fontwire_decoder, EventHandler {
 public:
  DecoderOfEvents(const fontwire_events& events, const DecodeOptions& options)
      : events_(events),
        decoder_(new_shared<EventDecoder>(static_cast<EventHandler&>(*this), options)) {
    push = decoder_.get();
  }

  void finish(fontwire_value** value) override {
    require(value == nullptr, "a decoder of events builds no value; finish it with a null pointer");
    decoder_->finish().value();
  }

 private:
  Flow on_description(const FontResource& font) override {
    font_.emplace(FONTWIRE_RESOURCE, std::shared_ptr<const FontResource>(decoder_, &font));
    return send(events_.on_description);
  }
  Flow on_mode_start(Mode mode) override {
    return send(events_.on_mode_start, structure_of<Fw_Writing_Mode>(mode));
  }
  Flow on_glyph(Glyph glyph) override {
    return send(events_.on_glyph, structure_of<Fw_Glyph_Property_List>(glyph));
  }
  Flow on_mode_end(Mode mode) override {
    return send(events_.on_mode_end, structure_of<Fw_Writing_Mode>(mode));
  }
  Flow on_shape(Shape shape) override {
    return send(events_.on_shape, structure_of<Fw_Glyph_Shape>(shape));
  }
  void on_end(const FontResource& /*font*/) override {
    if (events_.on_end != nullptr) call_host(events_.on_end, events_.context, &*font_);
  }

  template <class Function, class... Item>
  Flow send(Function function, Item... item) {
    if (function == nullptr) return Flow::proceed;
    const fontwire_flow flow = call_host(function, events_.context, &*font_, item...);
    if (flow == FONTWIRE_PROCEED) return Flow::proceed;
    return flow == FONTWIRE_SKIP ? Flow::skip : Flow::stop;
  }

  fontwire_events events_;
  // It owns the tree of `font_`, which an encoder may read after this handle is freed.
  std::shared_ptr<EventDecoder> decoder_;
  std::optional<fontwire_value> font_;
};

}  // namespace

fontwire_status fontwire_decoder_new_events(const fontwire_events* events,
                                            const fontwire_setup* setup, fontwire_decoder** decoder,
                                            fontwire_error* error) {
  return run_for(decoder, memory_of(setup), error, [&] {
    return std::make_unique<DecoderOfEvents>(read_sized(events), decode_options(setup));
  });
}
