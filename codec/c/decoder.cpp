// Decoding in pieces.
#include "c/handles.hpp"

using namespace fontwire;
using namespace fontwire::c;

namespace {

template <TopLevel T>
class DecoderOfValues final : public fontwire_decoder {
 public:
  explicit DecoderOfValues(const DecodeOptions& options) : decoder_(options) { push = &decoder_; }

  void finish(fontwire_value** value) override {
    require(value != nullptr, "the output pointer is null");
    // The handle comes first, so that a call that runs out of memory can be repeated.
    const auto tree = new_shared<T>();
    auto handle = std::make_unique<fontwire_value>(type_code<T>, tree);
    *tree = decoder_.release().value();
    *value = handle.release();
  }

 private:
  Decoder<T> decoder_;
};

}  // namespace

fontwire_status fontwire_decoder_new(fontwire_type type, const fontwire_options* options,
                                     fontwire_decoder** decoder, fontwire_error* error) {
  const fontwire_setup setup = setup_of(options);
  return fontwire_decoder_new_with(type, &setup, decoder, error);
}

fontwire_status fontwire_decoder_new_with(fontwire_type type, const fontwire_setup* setup,
                                          fontwire_decoder** decoder, fontwire_error* error) {
  return run_for(decoder, memory_of(setup), error, [&] {
    return with_type(type, [&]<class T>() -> std::unique_ptr<fontwire_decoder> {
      return std::make_unique<DecoderOfValues<T>>(decode_options(setup));
    });
  });
}

fontwire_status fontwire_decoder_feed(fontwire_decoder* decoder, const void* bytes, size_t size,
                                      size_t* used, fontwire_error* error) {
  return run(memory_of(decoder), error, [&] {
    const std::size_t taken =
        given(decoder, "the decoder").push->feed(input_of(bytes, size)).value();
    if (used != nullptr) *used = taken;
  });
}

int fontwire_decoder_done(const fontwire_decoder* decoder) {
  return decoder != nullptr && decoder->push->done() ? 1 : 0;
}

fontwire_status fontwire_decoder_finish(fontwire_decoder* decoder, fontwire_value** value,
                                        fontwire_error* error) {
  return run(memory_of(decoder), error, [&] {
    if (value != nullptr) *value = nullptr;
    given(decoder, "the decoder").finish(value);
  });
}

void fontwire_decoder_reset(fontwire_decoder* decoder) {
  if (decoder != nullptr) decoder->push->reset();
}

void fontwire_decoder_free(fontwire_decoder* decoder) { delete decoder; }
