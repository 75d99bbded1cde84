#include "commands.hpp"
#include "input.hpp"
#include "output.hpp"

namespace cli {

using namespace fontwire;

int convert(const Arguments& arguments) {
  const WriteOptions options = write_options(arguments);
  const ReadOptions& read = arguments.read;
  Input input(arguments.input, read);
  input.allow_mapping();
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

}  // namespace cli
