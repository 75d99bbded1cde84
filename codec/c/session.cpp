// The two sides of a session.
#include "fontwire/session.hpp"

#include "c/handles.hpp"
#include "model/transport/session/sides.hpp"

using namespace fontwire;
using namespace fontwire::c;

struct fontwire_sender : Handle {
  fontwire_sender(const fontwire_metrics& font, Sender started)
      : tree(font.tree), sender(std::move(started)) {}

  const std::shared_ptr<const detail::Owner> tree;
  Sender sender;
  Vector<std::uint8_t> output;
};

struct fontwire_receiver : Handle {
  explicit fontwire_receiver(const Limits& limits) : receiver(limits) {}

  Receiver receiver;
  Vector<std::uint8_t> output;
  String missing;
};

namespace {

/// Keeps the bytes that `make` gives in the handle. It checks the outputs first, so none are lost.
template <class Side, class Make>
fontwire_status give_bytes(Side* side, const void** bytes, size_t* size, fontwire_error* error,
                           Make make) {
  return run(memory_of(side), error, [&] {
    require(bytes != nullptr && size != nullptr, "the output pointer is null");
    *bytes = nullptr;
    *size = 0;
    given(side, "the handle").output = make(given(side, "the handle"));
    *bytes = side->output.data();
    *size = side->output.size();
  });
}

}  // namespace

fontwire_status fontwire_sender_new(const fontwire_metrics* font,
                                    const fontwire_sender_options* options,
                                    fontwire_sender** sender, fontwire_error* error) {
  return run_for(sender, memory_of(font), error, [&] {
    const fontwire_metrics& whole = given(font, "the font");
    const fontwire_sender_options known = read_sized(options);
    const SenderOptions chosen = {names_of(known.modes), known.widths_only != 0};
    return std::make_unique<fontwire_sender>(
        whole,
        Sender::start(whole.font, chosen, input_of(known.statement, known.statement_size)).value());
  });
}

fontwire_status fontwire_sender_message(fontwire_sender* sender, const char* text, size_t text_size,
                                        const void** bytes, size_t* size, fontwire_error* error) {
  return give_bytes(sender, bytes, size, error, [&](fontwire_sender& side) {
    return next_message(state_of(side.sender), input_of(text, text_size).chars()).value();
  });
}

void fontwire_sender_free(fontwire_sender* sender) { delete sender; }

fontwire_status fontwire_receiver_new(const fontwire_setup* setup, fontwire_receiver** receiver,
                                      fontwire_error* error) {
  return run_for(receiver, memory_of(setup), error, [&] {
    const DecodeOptions options = decode_options(setup);
    require(!options.tag, "the messages of a session have no tag of the host's");
    return std::make_unique<fontwire_receiver>(options.limits);
  });
}

fontwire_status fontwire_receiver_feed(fontwire_receiver* receiver, const void* bytes, size_t size,
                                       fontwire_error* error) {
  return run(memory_of(receiver), error,
             [&] { given(receiver, "the receiver").receiver.feed(input_of(bytes, size)).value(); });
}

fontwire_status fontwire_receiver_finish(fontwire_receiver* receiver, fontwire_error* error) {
  return run(memory_of(receiver), error,
             [&] { given(receiver, "the receiver").receiver.finish().value(); });
}

fontwire_status fontwire_receiver_missing(fontwire_receiver* receiver, const char* text,
                                          size_t text_size, const char** missing, size_t* size,
                                          fontwire_error* error) {
  return run(memory_of(receiver), error, [&] {
    require(missing != nullptr && size != nullptr, "the output pointer is null");
    fontwire_receiver& side = given(receiver, "the receiver");
    side.missing = missing_text(state_of(side.receiver), input_of(text, text_size).chars());
    *missing = side.missing.c_str();
    *size = side.missing.size();
  });
}

fontwire_status fontwire_receiver_metrics(const fontwire_receiver* receiver,
                                          fontwire_metrics** metrics, fontwire_error* error) {
  return run_for(metrics, memory_of(receiver), error, [&] {
    const Metrics font = given(receiver, "the receiver").receiver.metrics().value();
    return std::make_unique<fontwire_metrics>(nullptr, font, font);
  });
}

fontwire_status fontwire_receiver_statement(fontwire_receiver* receiver, const void** bytes,
                                            size_t* size, fontwire_error* error) {
  return give_bytes(receiver, bytes, size, error,
                    [](fontwire_receiver& side) { return statement_of(state_of(side.receiver)); });
}

fontwire_status fontwire_receiver_to_bytes(fontwire_receiver* receiver, const void** bytes,
                                           size_t* size, fontwire_error* error) {
  return give_bytes(receiver, bytes, size, error,
                    [](fontwire_receiver& side) { return saved_state(state_of(side.receiver)); });
}

void fontwire_receiver_free(fontwire_receiver* receiver) { delete receiver; }
