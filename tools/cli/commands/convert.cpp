// convert and dump.
#include "commands.hpp"
#include "fontwire/dump.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

int convert(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  const ReadOptions& read = arguments.read;
  Input input(arguments.input, read);
  const bool streams =
      options.encoding.form == Form::stream && input.is_ber() && read.settings.empty();
  if (!streams || read.type.value_or(ValueType::resource) != ValueType::resource) {
    save(input.read(true), arguments, options);
    return 0;
  }
  Output output(arguments.output);
  StreamEncoder encoder(output.sink(), options.encoding);
  Relay relay(encoder);
  EventDecoder decoder(relay, {.limits = read.limits});
  input.stream(decoder);
  output.require(relay.status(), arguments.input);
  output.commit();
  return 0;
}

int dump(const Arguments& arguments) {
  Input input(arguments.input, arguments.read);
  const Document document = input.read(true);
  Output output("-");
  std::visit(
      [&]<class T>(const T& value) {
        std::vector<std::uint8_t> encoded;
        if (!input.is_ber() || !arguments.read.settings.empty()) {
          encoded = require(encode(value), arguments.input);
          say(arguments.input, "the offsets are those of its BER form");
        }
        const Bytes bytes = encoded.empty() ? Bytes(input.bytes()) : Bytes(encoded);
        output.require(fontwire::dump<T>(output.sink(), bytes, {.limits = arguments.read.limits}),
                       arguments.input);
      },
      document);
  return 0;
}

}  // namespace cli
