// Encoding a resource one glyph at a time.
#include "c/handles.hpp"
#include "fontwire/stream.hpp"

using namespace fontwire;
using namespace fontwire::c;
using fontwire::detail::TypeId;

struct fontwire_encoder : Handle {
  fontwire_encoder(Sink sink, const EncodeOptions& options) : stream(std::move(sink), options) {}

  StreamEncoder stream;
  std::shared_ptr<const detail::Owner> font;
  const Fw_Writing_Mode* mode = nullptr;  // while one is open
  /// The stream remembers its own errors. This also has those of the checks before it.
  fontwire_error failure = {};
};

namespace {

template <class Work>
fontwire_status encode_step(fontwire_encoder* encoder, fontwire_error* error, Work work) {
  if (encoder == nullptr) return run(nullptr, error, [] { refuse_null("the encoder"); });
  if (encoder->failure.status == FONTWIRE_OK) {
    run(encoder->memory, &encoder->failure, [&] { work(encoder->stream).value(); });
  }
  if (encoder->failure.status != FONTWIRE_OK && error != nullptr) *error = encoder->failure;
  return encoder->failure.status;
}

}  // namespace

fontwire_status fontwire_encoder_new(fontwire_sink sink, void* context, const fontwire_setup* setup,
                                     fontwire_encoder** encoder, fontwire_error* error) {
  return run_for(encoder, memory_of(setup), error, [&] {
    require(sink != nullptr, "the sink is null");
    const auto send = [sink, context](Bytes bytes) {
      return call_host(sink, context, bytes.data(), bytes.size()) == 0;
    };
    return std::make_unique<fontwire_encoder>(send, encode_options(setup));
  });
}

fontwire_status fontwire_encoder_open(fontwire_encoder* encoder, const fontwire_value* font,
                                      fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    const auto& resource = tree_of<FontResource>(font);
    encoder->font = font->tree;
    return stream.open(resource);
  });
}

fontwire_status fontwire_encoder_open_mode(fontwire_encoder* encoder, const Fw_Writing_Mode* mode,
                                           fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    encoder->mode = mode;
    return stream.open_mode(Mode(checked_node(mode, TypeId::writing_mode)));
  });
}

fontwire_status fontwire_encoder_add_glyph(fontwire_encoder* encoder,
                                           const Fw_Glyph_Property_List* glyph,
                                           fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    return stream.add_glyph(Glyph(checked_node(glyph, TypeId::glyph_property_list)));
  });
}

fontwire_status fontwire_encoder_close_mode(fontwire_encoder* encoder, fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    // The host may have filled in more of the mode since it was opened.
    const Fw_Writing_Mode* mode = std::exchange(encoder->mode, nullptr);
    if (mode != nullptr) checked_node(mode, TypeId::writing_mode);
    return stream.close_mode();
  });
}

fontwire_status fontwire_encoder_add_shape(fontwire_encoder* encoder, const Fw_Glyph_Shape* shape,
                                           fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    return stream.add_shape(Shape(checked_node(shape, TypeId::glyph_shape)));
  });
}

fontwire_status fontwire_encoder_close(fontwire_encoder* encoder, fontwire_error* error) {
  return encode_step(encoder, error, [&](StreamEncoder& stream) {
    Result<void> status = stream.close();
    encoder->font.reset();
    return status;
  });
}

fontwire_status fontwire_encoder_flush(fontwire_encoder* encoder, fontwire_error* error) {
  return encode_step(encoder, error, [](StreamEncoder& stream) { return stream.flush(); });
}

void fontwire_encoder_free(fontwire_encoder* encoder) { delete encoder; }
